package org.sightline.view.toolkit;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/**
 * Runs a task at the next pulse when asked, and otherwise leaves JavaFX idle. When the tasks of several clocks are
 * too much for one pulse, they take turns.
 */
public final class FrameClock extends AnimationTimer {
    private static final double LONGEST_STEP = 0.25;

    /** No further task is begun in a pulse whose tasks have taken this long. */
    private static final long PULSE_NANOS = 15_000_000;

    /** The clocks that found a pulse used up, longest waiting first. */
    private static final Set<FrameClock> PASSED_OVER = new LinkedHashSet<>();

    private static long pulse;
    private static long spentInPulse;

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
        if (!takesTurn(now)) {
            return;
        }
        wanted = false;
        double seconds = last == 0 ? 0 : Math.min(LONGEST_STEP, (now - last) / 1e9);
        last = now;
        long start = System.nanoTime();
        frame.accept(seconds);
        spentInPulse += System.nanoTime() - start;
    }

    private boolean takesTurn(long now) {
        if (now != pulse) {
            pulse = now;
            spentInPulse = 0;
        }
        boolean next = PASSED_OVER.isEmpty() || PASSED_OVER.iterator().next() == this;
        if (next && spentInPulse < PULSE_NANOS) {
            PASSED_OVER.remove(this);
            return true;
        }
        PASSED_OVER.add(this);
        return false;
    }
}
