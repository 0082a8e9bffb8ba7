package org.sightline.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.sightline.testing.FxTest;

/**
 * Finds the longest event on the JavaFX thread. It posts one task after another and, while one waits, samples the
 * thread's stack, to tell JavaFX's own drawing from everything else. Times are in seconds.
 */
final class StallWatch {
    /** Waiting for the render thread, and measuring new meshes and handing them to it. */
    private static final Set<String> DRAWING =
            Set.of("waitForRenderingToComplete", "runWithRenderLock", "synchronizeSceneNodes", "computeBounds");

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Thread uiThread = FxTest.ask(Thread::currentThread);
    private double longest;
    private double longestWork;
    private double longestDrawing;

    /** Runs something on the JavaFX thread, and counts the time until that has returned. */
    <T> T ask(Supplier<T> task) throws InterruptedException {
        long last = System.nanoTime();
        long lastWork = THREADS.getThreadCpuTime(uiThread.getId());
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(task, Platform::runLater);
        double ours = 0;
        double work = 0;
        double drawing = 0;
        boolean wasInPulse = false;
        while (!answer.isDone()) {
            Thread.sleep(2);
            List<String> methods = Arrays.stream(uiThread.getStackTrace())
                    .map(StackTraceElement::getMethodName)
                    .toList();
            long now = System.nanoTime();
            long nowWork = THREADS.getThreadCpuTime(uiThread.getId());
            if (methods.contains("pulseFromQueue") != wasInPulse) {
                // A pulse and a posted task are two events, and input comes between them.
                wasInPulse = !wasInPulse;
                ours = 0;
                work = 0;
            }
            if (methods.stream().anyMatch(DRAWING::contains)) {
                drawing += (now - last) / 1e9;
            } else {
                ours += (now - last) / 1e9;
                work += (nowWork - lastWork) / 1e9;
            }
            longest = Math.max(longest, ours);
            longestWork = Math.max(longestWork, work);
            longestDrawing = Math.max(longestDrawing, drawing);
            last = now;
            lastWork = nowWork;
        }
        return answer.join();
    }

    /** By the clock, apart from JavaFX's drawing. It includes garbage collection, locks and waits for a core. */
    double longest() {
        return longest;
    }

    /** The same by the thread's own processor time, which includes none of those. */
    double longestWork() {
        return longestWork;
    }

    double longestDrawing() {
        return longestDrawing;
    }
}
