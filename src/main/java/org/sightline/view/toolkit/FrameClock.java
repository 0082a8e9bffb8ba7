package org.sightline.view.toolkit;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Runs a task at the next pulse when asked, and otherwise leaves JavaFX idle. */
public final class FrameClock extends AnimationTimer {
    private static final double LONGEST_STEP = 0.25;

    private final DoubleConsumer frame;
    private boolean wanted;
    private boolean running;
    private long last;

    /** The task is given the seconds since the frame before, or 0 after a rest. */
    public FrameClock(DoubleConsumer frame) {
        this.frame = frame;
    }

    public void request() {
        wanted = true;
        if (!running) {
            running = true;
            last = 0;
            start();
        }
    }

    @Override
    public void handle(long now) {
        if (!wanted) {
            running = false;
            stop();
            return;
        }
        wanted = false;
        double seconds = last == 0 ? 0 : Math.min(LONGEST_STEP, (now - last) / 1e9);
        last = now;
        frame.accept(seconds);
    }
}
