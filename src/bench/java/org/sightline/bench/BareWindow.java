package org.sightline.bench;

import java.io.IOException;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.sightline.view.toolkit.Graphics3d;

/** The least that a JavaFX program can do to show something in 3D: a red box, in a window of the editor's size. */
final class BareWindow {
    private BareWindow() {}

    /** Where the editor opens at first. Call it on the JavaFX thread. */
    static Rectangle2D bounds() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1440, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }

    public static void main(String[] args) throws IOException {
        Graphics3d.start();
        Platform.runLater(() -> {
            Rectangle2D bounds = bounds();
            Box box = new Box(2, 2, 2);
            box.setMaterial(new PhongMaterial(Color.RED));
            box.setTranslateZ(10);
            Scene scene =
                    new Scene(new Group(box), bounds.getWidth(), bounds.getHeight(), true, SceneAntialiasing.BALANCED);
            scene.setCamera(new PerspectiveCamera(true));
            Stage stage = new Stage();
            stage.setScene(scene);
            stage.setX(bounds.getMinX());
            stage.setY(bounds.getMinY());
            stage.show();
        });
    }
}
