package org.sightline.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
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

    /** Three clocks, which only ever go forwards. */
    private record Reading(double wall, double processor, double collecting) {}

    private final Thread uiThread = FxTest.ask(Thread::currentThread);
    private double longest;
    private double longestHeld;
    private double longestDrawing;

    /** Runs something on the JavaFX thread, and counts the time until that has returned. */
    <T> T ask(Supplier<T> task) throws InterruptedException {
        Reading last = read();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(task, Platform::runLater);
        double event = 0;
        double held = 0;
        double drawing = 0;
        boolean wasInPulse = false;
        while (!answer.isDone()) {
            Thread.sleep(2);
            ThreadInfo sample = THREADS.getThreadInfo(uiThread.getId(), Integer.MAX_VALUE);
            List<String> methods = Arrays.stream(sample.getStackTrace())
                    .map(StackTraceElement::getMethodName)
                    .toList();
            Reading now = read();
            double passed = now.wall - last.wall;
            if (methods.contains("pulseFromQueue") != wasInPulse) {
                // A pulse and a posted task are two events, and input comes between them.
                wasInPulse = !wasInPulse;
                event = 0;
                held = 0;
            }
            if (methods.stream().anyMatch(DRAWING::contains)) {
                drawing += passed;
            } else {
                event += passed;
                held += sample.getThreadState() == Thread.State.RUNNABLE
                        ? Math.min(passed, now.processor - last.processor + now.collecting - last.collecting)
                        : passed;
            }
            longest = Math.max(longest, event);
            longestHeld = Math.max(longestHeld, held);
            longestDrawing = Math.max(longestDrawing, drawing);
            last = now;
        }
        return answer.join();
    }

    private Reading read() {
        return new Reading(
                System.nanoTime() / 1e9,
                THREADS.getThreadCpuTime(uiThread.getId()) / 1e9,
                ManagementFactory.getGarbageCollectorMXBeans().stream()
                                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                                .sum()
                        / 1e3);
    }

    /** The thread's own work, its waits for locks and the collector's pauses, apart from JavaFX's drawing. */
    double longestHeld() {
        return longestHeld;
    }

    /** By the clock, which adds the time for which other threads had the cores, such as those of software OpenGL. */
    double longest() {
        return longest;
    }

    double longestDrawing() {
        return longestDrawing;
    }
}
