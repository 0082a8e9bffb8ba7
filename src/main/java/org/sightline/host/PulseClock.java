package org.sightline.host;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task at each of a node's pulses, after layout and so after all of a program's own animations, which a
 * {@link FrameClock} might come before. It asks for a pulse only when told to.
 */
public final class PulseClock {
    /** {@code seconds} have passed since the last pulse, if that was not long ago. */
    public interface Task {
        void run(boolean requested, double seconds);
    }

    private static final double LONGEST_STEP = 0.1;

    private final Task task;
    private final Runnable pulse = this::pulse;
    private final Subscription showing;
    private @Nullable Scene scene;
    private boolean requested = true;
    private long last;

    public PulseClock(Node node, Task task) {
        this.task = task;
        // Until it is showing, a scene may belong to another thread, from which it takes no pulse listener.
        showing = node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .subscribe(shown -> listenTo(isShowing(node) ? node.getScene() : null));
    }

    public static boolean isShowing(Node node) {
        Scene scene = node.getScene();
        return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
    }

    public void request() {
        requested = true;
        if (scene != null) {
            Platform.requestNextPulse();
        }
    }

    public void close() {
        showing.unsubscribe();
        listenTo(null);
    }

    private void listenTo(@Nullable Scene next) {
        if (scene != null) {
            scene.removePostLayoutPulseListener(pulse);
        }
        scene = next;
        if (next != null) {
            next.addPostLayoutPulseListener(pulse);
            request();
        }
    }

    private void pulse() {
        long now = System.nanoTime();
        double seconds = (now - last) / 1e9;
        last = now;
        boolean asked = requested;
        requested = false;
        task.run(asked, seconds > 0 && seconds < LONGEST_STEP ? seconds : 0);
    }
}
