package org.sightline.view.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.scene.shape.Box;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.FxTest;
import org.sightline.testing.Meshes;
import org.sightline.tool.Toolbox;
import org.sightline.view.toolkit.FrameClock;
import org.sightline.workspace.Editor;

/** Input and overlays over a SubScene that is not ours: a plain JavaFX box, with a cube of ours as its stand-in. */
class InteractionLayerUiTest extends FxTest {
    private static final Vec2 MIDDLE = new Vec2(200, 150);

    private final Editor editor = new Editor();
    private final Toolbox toolbox = new Toolbox(editor);
    private InteractionLayer layer;
    private Pane host;

    private void open() {
        show(
                () -> {
                    editor.load(List.of(Meshes.cubeAt("cube", 0, 0, 0)));
                    PerspectiveCamera camera = new PerspectiveCamera(true);
                    camera.setFieldOfView(45);
                    camera.setTranslateZ(-4);
                    SubScene theirs =
                            new SubScene(new Group(new Box(1, 1, 1)), 400, 300, true, SceneAntialiasing.DISABLED);
                    theirs.setCamera(camera);
                    theirs.setFill(Color.BLACK);
                    host = new Pane(theirs);
                    layer = new InteractionLayer(toolbox, host);
                    host.getChildren().add(layer.node());
                    layer.controller().rig().resize(400, 300);
                    layer.controller().rig().set(Camera.lookingAt(new Vec3(0, 0, 4), Vec3.ZERO));
                    InteractionLayer driven = layer;
                    FrameClock clock = new FrameClock(seconds -> {
                        driven.advance(seconds);
                        driven.draw(false);
                    });
                    layer.addListener(clock::request);
                    return host;
                },
                400,
                300);
    }

    private Color colorAt(double x, double y) {
        return new Robot().getPixelColor(host.localToScreen(x, y));
    }

    @Test
    void aClickOutlinesTheirBoxAndADragMovesItsStandIn() {
        open();
        click(host, MIDDLE.plus(new Vec2(-30, 30)));
        // Their box's left edge: half a unit aside, 3.5 units away.
        double edge = 200 - 150 * (0.5 / 3.5) / Math.tan(Math.toRadians(22.5));
        await(
                "the outline",
                () -> colorAt(edge, 170).getRed() > colorAt(edge, 170).getBlue() + 0.3);
        assertEquals(Color.BLACK, ask(() -> colorAt(edge - 5, 170)));
        drag(host, MIDDLE, MIDDLE.plus(new Vec2(20, 0)), MIDDLE.plus(new Vec2(60, 0)));
        assertEquals(List.of("Move"), ask(() -> editor.history().labels()));
    }

    @Test
    void aClosedLayerTakesNoInputAndIsCollected() {
        open();
        moveTo(host, MIDDLE);
        WeakReference<Object> controller = new WeakReference<>(layer.controller());
        run(() -> {
            layer.close();
            host.getChildren().remove(layer.node());
            layer = null;
        });
        click(host, MIDDLE);
        assertTrue(ask(() -> editor.selection().isEmpty()));
        awaitCollected("the closed layer", controller);
    }
}
