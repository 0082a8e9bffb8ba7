package org.sightline.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.testing.Meshes;

/** The robot has no fingers, so the events are those that JavaFX documents for a trackpad. */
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
