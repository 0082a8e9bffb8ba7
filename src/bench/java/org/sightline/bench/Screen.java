package org.sightline.bench;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.sightline.testing.FxTest;
import org.sightline.view.toolkit.Graphics3d;

/** A real 1280×800 window in which frames are timed. */
final class Screen {
    static final int WIDTH = 1280;
    static final int HEIGHT = 800;

    private final Stage stage;

    Screen() throws IOException {
        System.setProperty("javafx.animation.fullspeed", "true");
        System.setProperty("prism.vsync", "false");
        Graphics3d.start();
        stage = FxTest.ask(() -> {
            Stage window = new Stage(StageStyle.UNDECORATED);
            window.setScene(new Scene(new Group(), WIDTH, HEIGHT));
            window.show();
            return window;
        });
    }

    void show(Supplier<Parent> root) {
        FxTest.run(() -> stage.getScene().setRoot(root.get()));
        FxTest.settle();
    }

    /** The first picture of the window with something new in it. */
    Image picture(Parent root) {
        return FxTest.ask(() -> {
            stage.getScene().setRoot(root);
            return stage.getScene().snapshot(null);
        });
    }

    /** Makes a change at each of some pulses. A pulse waits for the frame before it, so this takes that many frames. */
    void frames(int count, Runnable change) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        FxTest.run(() -> new AnimationTimer() {
            private int left = count;

            @Override
            public void handle(long now) {
                change.run();
                if (--left == 0) {
                    stop();
                    done.complete(true);
                }
            }
        }.start());
        done.join();
    }

    void close() {
        Platform.exit();
    }
}
