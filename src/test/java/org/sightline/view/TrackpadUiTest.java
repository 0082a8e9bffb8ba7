package org.sightline.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.testing.Meshes;

/** The robot has no fingers and no Mac, so the events are those that JavaFX makes for a trackpad and on macOS. */
class TrackpadUiTest extends ViewportFixture {
    private void scroll(EventType<ScrollEvent> type, double pixels, boolean shift, boolean inertia) {
        run(() -> Event.fireEvent(
                viewport,
                new ScrollEvent(
                        type,
                        320,
                        240,
                        320,
                        240,
                        shift,
                        false,
                        false,
                        false,
                        false,
                        inertia,
                        pixels,
                        pixels,
                        0,
                        0,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
    }

    /** By how much a wheel's event brings the camera nearer. */
    private double zoomBy(float units, double multiplier) {
        double before = camera().focus();
        run(() -> Event.fireEvent(
                viewport,
                new ScrollEvent(
                        ScrollEvent.SCROLL,
                        320,
                        240,
                        320,
                        240,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        units * multiplier,
                        0,
                        0,
                        multiplier,
                        multiplier,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        return before / camera().focus();
    }

    @Test
    void aSlowNotchOnMacOsZoomsAsFarAsElsewhereAndASmoothWheelStaysSmooth() {
        open();
        double notch = zoomBy(1, 40);
        assertTrue(notch > 1.05);
        assertEquals(notch, zoomBy(6554 / 65536f, 10), 1e-6);
        assertEquals(1 / notch, zoomBy(-6554 / 65536f, 10), 1e-6);
        assertEquals(Math.pow(notch, 3 / 40.0), zoomBy(0.3f, 10), 1e-6);
    }

    private void leftButton(EventType<MouseEvent> type, boolean control) {
        boolean down = type == MouseEvent.MOUSE_PRESSED;
        run(() -> Event.fireEvent(
                viewport,
                new MouseEvent(
                        type,
                        320,
                        240,
                        320,
                        240,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        control,
                        false,
                        false,
                        down,
                        false,
                        false,
                        false,
                        control && down,
                        true,
                        null)));
    }

    @Test
    void controlClickOnMacOsOpensTheMenuEvenIfControlIsLetGoFirst() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        List<String> menus = new ArrayList<>();
        run(() -> viewport.controller()
                .onContextMenu((pixel, hits) -> menus.add(hits.get(0).object().name())));
        leftButton(MouseEvent.MOUSE_PRESSED, true);
        leftButton(MouseEvent.MOUSE_RELEASED, false);
        assertEquals(List.of("cube"), menus);
        awaitSelected();

        leftButton(MouseEvent.MOUSE_PRESSED, false);
        leftButton(MouseEvent.MOUSE_RELEASED, false);
        assertEquals(List.of("cube"), menus);
        awaitSelected("cube");
    }

    @Test
    void twoFingersOrbitAndPanAPinchZoomsAndInertiaDoesNothing() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        Camera start = camera();
        scroll(ScrollEvent.SCROLL_STARTED, 0, false, false);
        scroll(ScrollEvent.SCROLL, 30, false, false);
        Camera orbited = camera();
        assertNotEquals(start.orientation(), orbited.orientation());
        assertEquals(start.focus(), orbited.focus(), 1e-9);

        scroll(ScrollEvent.SCROLL, 30, true, false);
        Camera panned = camera();
        assertEquals(orbited.orientation(), panned.orientation());
        assertNotEquals(orbited.target(), panned.target());

        scroll(ScrollEvent.SCROLL_FINISHED, 0, false, false);
        scroll(ScrollEvent.SCROLL, 30, false, true);
        assertEquals(panned, camera());

        run(() -> Event.fireEvent(
                viewport,
                new ZoomEvent(
                        ZoomEvent.ZOOM, 320, 240, 320, 240, false, false, false, false, false, false, 1.5, 1.5, null)));
        assertTrue(camera().focus() < 0.9 * panned.focus());
    }
}
