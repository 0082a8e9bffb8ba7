package org.sightline.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.sightline.math.Vec2;
import org.sightline.view.toolkit.Graphics3d;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Tests on a real window with the real robot. Without a display or without 3D they fail. */
@Timeout(120)
public abstract class FxTest {
    protected static FxRobot robot;
    protected Stage stage;

    @BeforeAll
    public static void startToolkit() throws Exception {
        System.setProperty("testfx.robot", "glass");
        Graphics3d.prepare();
        FxToolkit.registerPrimaryStage();
        assertEquals(Optional.empty(), Graphics3d.problem());
        robot = new FxRobot();
    }

    @AfterEach
    public void closeWindows() throws Throwable {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        WaitForAsyncUtils.checkException();
    }

    /** Shows a node in a new window at the screen's top left. */
    protected void show(Supplier<? extends Parent> root, double width, double height) {
        run(() -> {
            stage = new Stage(StageStyle.UNDECORATED);
            stage.setScene(new Scene(root.get(), width, height));
            stage.setX(0);
            stage.setY(0);
            stage.show();
            stage.requestFocus();
        });
        await("the window to take the focus", () -> stage.isFocused());
        settle();
    }

    /** Works something out on the JavaFX thread. */
    public static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    public static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Waits until a condition, tested on the JavaFX thread, holds. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!ask(condition::getAsBoolean)) {
            assertTrue(System.nanoTime() < deadline, "Timed out waiting for " + what);
            WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
        }
    }

    public static void awaitCollected(String what, WeakReference<?> reference) {
        await(what + " to be collected", () -> {
            System.gc();
            return reference.get() == null;
        });
    }

    /** Lets pending events and the frames that answer them go by. */
    public static void settle() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 3) {
                    stop();
                    done.complete(true);
                }
            }
        }.start());
        done.join();
    }

    /** Puts the mouse on a pixel of a node. */
    protected static void moveTo(Node node, Vec2 pixel) {
        Point2D onScreen = ask(() -> node.localToScreen(Math.rint(pixel.x()), Math.rint(pixel.y())));
        robot.robotContext().getBaseRobot().moveMouse(onScreen);
        settle();
    }

    protected static void click(Node node, Vec2 pixel) {
        moveTo(node, pixel);
        robot.press(MouseButton.PRIMARY).release(MouseButton.PRIMARY);
        settle();
    }

    /** Presses at the first pixel and moves through the others, leaving the button down. */
    protected static void startDrag(Node node, MouseButton button, Vec2... path) {
        moveTo(node, path[0]);
        robot.press(button);
        Arrays.stream(path).skip(1).forEach(pixel -> moveTo(node, pixel));
    }

    protected static void drag(Node node, Vec2... path) {
        startDrag(node, MouseButton.PRIMARY, path);
        robot.release(MouseButton.PRIMARY);
        settle();
    }
}
