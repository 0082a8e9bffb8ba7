package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sightline.fx.SceneTools;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the program with the real mouse, on the module path. */
@Timeout(120)
class ShapesTest {
    private final FxRobot robot = new FxRobot();

    @Test
    void theUserSelectsMovesUndoesAndStillOrbits() throws Exception {
        assertEquals("org.sightline", SceneTools.class.getModule().getName());
        FxToolkit.registerPrimaryStage();
        assertTrue(Platform.isSupported(ConditionalFeature.SCENE3D), "JavaFX has no 3D here");
        SubScene view = ask(() -> {
            Stage stage = new Stage(StageStyle.UNDECORATED);
            new Shapes().start(stage);
            stage.requestFocus();
            return (SubScene) stage.getScene().lookup("SubScene");
        });
        Node torus = view.getRoot().lookup("#torus");
        Node box = view.getRoot().lookup("#box");
        Node ball = view.getRoot().lookup("#ball");

        // A marquee over the torus and the box, then a drag of the box, which takes the torus along.
        Point2D boxPixel = ask(() -> box.localToScreen(0, -40, 0));
        drag(MouseButton.PRIMARY, ask(() -> view.localToScreen(20, 20)), boxPixel);
        drag(MouseButton.PRIMARY, boxPixel, boxPixel.add(0, 90));
        assertTrue(ask(torus::getTranslateZ) < -50);
        assertEquals(ask(box::getTranslateZ), ask(torus::getTranslateZ), 1e-9);
        assertEquals(0, ask(ball::getTranslateZ));

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals(0, ask(torus::getTranslateZ));

        // Those drags have left the program's camera alone, and a right drag still turns it.
        assertEquals(boxPixel, ask(() -> box.localToScreen(0, -40, 0)));
        drag(MouseButton.SECONDARY, boxPixel, boxPixel.add(80, 0));
        assertNotEquals(boxPixel, ask(() -> box.localToScreen(0, -40, 0)));
    }

    private void drag(MouseButton button, Point2D from, Point2D to) {
        robot.moveTo(from).press(button).moveTo(to).release(button);
    }

    private static <T> T ask(Callable<T> question) throws Exception {
        WaitForAsyncUtils.waitForFxEvents();
        return WaitForAsyncUtils.asyncFx(question).get();
    }
}
