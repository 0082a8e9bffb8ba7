package org.sightline.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.sightline.testing.FxTest;

/**
 * Finds how long the JavaFX thread leaves an event waiting. It posts one event after another and, while one waits,
 * samples the thread's stack, to tell JavaFX's own drawing from everything else. Garbage collection counts as ours.
 */
final class StallWatch {
    /** Waiting for the render thread, and measuring new meshes and handing them to it. */
    private static final Set<String> DRAWING =
            Set.of("waitForRenderingToComplete", "runWithRenderLock", "synchronizeSceneNodes", "computeBounds");

    private final Thread uiThread = FxTest.ask(Thread::currentThread);
    private double longest;
    private double longestDrawing;

    /** Runs something on the JavaFX thread, and counts the time until that has returned. */
    <T> T ask(Supplier<T> event) throws InterruptedException {
        long last = System.nanoTime();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(event, Platform::runLater);
        double ours = 0;
        double drawing = 0;
        boolean wasInPulse = false;
        while (!answer.isDone()) {
            Thread.sleep(2);
            StackTraceElement[] stack = uiThread.getStackTrace();
            long now = System.nanoTime();
            List<String> methods =
                    Arrays.stream(stack).map(StackTraceElement::getMethodName).toList();
            if (methods.contains("pulseFromQueue") != wasInPulse) {
                // A pulse and a posted task are two events, and input comes between them.
                wasInPulse = !wasInPulse;
                longest = Math.max(longest, ours);
                ours = 0;
            }
            if (methods.stream().anyMatch(DRAWING::contains)) {
                drawing += (now - last) / 1e9;
            } else {
                ours += (now - last) / 1e9;
            }
            last = now;
        }
        longest = Math.max(longest, ours);
        longestDrawing = Math.max(longestDrawing, drawing);
        return answer.join();
    }

    /** In seconds, apart from JavaFX's drawing. */
    double longest() {
        return longest;
    }

    double longestDrawing() {
        return longestDrawing;
    }
}
