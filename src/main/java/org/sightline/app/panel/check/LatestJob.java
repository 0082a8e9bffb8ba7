package org.sightline.app.panel.check;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.sightline.mesh.JobMonitor;
import org.sightline.simplify.Simplifier;
import org.sightline.workspace.Jobs;

/** Runs one job at a time in the background. A new one cancels the last, whose result is then never delivered. */
final class LatestJob {
    private final Executor worker =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "sightline-meshes");
                thread.setDaemon(true);
                return thread;
            });
    private final AtomicLong latest = new AtomicLong();
    private final Consumer<String> failed;

    /** {@code failed} is told why, on the UI thread, if the machine cannot do a job. */
    LatestJob(Consumer<String> failed) {
        this.failed = failed;
    }

    /** {@code then} runs on the UI thread. */
    <T> void start(Function<JobMonitor, T> job, Consumer<T> then) {
        long number = latest.incrementAndGet();
        JobMonitor monitor = fraction -> {
            if (latest.get() != number) {
                throw new CancellationException();
            }
        };
        worker.execute(() -> {
            Runnable outcome = outcomeOf(job, monitor, then);
            Platform.runLater(() -> {
                if (latest.get() == number) {
                    outcome.run();
                }
            });
        });
    }

    void cancel() {
        latest.incrementAndGet();
    }

    private <T> Runnable outcomeOf(Function<JobMonitor, T> job, JobMonitor monitor, Consumer<T> then) {
        try {
            monitor.reached(0);
            T result = job.apply(monitor);
            return () -> then.accept(result);
        } catch (OutOfMemoryError full) {
            return () -> failed.accept(Jobs.OUT_OF_MEMORY);
        } catch (LinkageError missing) {
            return () -> failed.accept(Simplifier.UNAVAILABLE);
        } catch (RuntimeException cancelledOrUnexpected) {
            return () -> {
                throw cancelledOrUnexpected;
            };
        }
    }
}
