package org.sightline.spatial;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares short jobs with the common pool, one at a time. A parallel stream would wait for a helper that has yet to wake,
 * and then fall asleep itself; either can cost more than all the jobs take.
 */
public final class Crew<W> {
    private static final int HELPERS = Math.min(4, Runtime.getRuntime().availableProcessors()) - 1;

    private final int jobs;
    private final ObjIntConsumer<W> job;
    private final Queue<W> workers = new ConcurrentLinkedQueue<>();
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Crew(int jobs, ObjIntConsumer<W> job) {
        this.jobs = jobs;
        this.job = job;
    }

    /** Has each numbered job done once, by the caller's worker or by a helper's. Returns the helpers' that did any. */
    public static <W> List<W> share(int jobs, W own, Supplier<W> hire, ObjIntConsumer<W> job) {
        return share(jobs, own, Math.min(HELPERS, jobs - 1), hire, job);
    }

    @SuppressWarnings("ThreadPriorityCheck") // The last job may belong to a helper that is waiting for this core.
    static <W> List<W> share(int jobs, W own, int helpers, Supplier<W> hire, ObjIntConsumer<W> job) {
        Crew<W> crew = new Crew<>(jobs, job);
        for (int i = 0; i < helpers; i++) {
            ForkJoinPool.commonPool().execute(() -> crew.help(hire));
        }
        crew.work(own, crew.taken.getAndIncrement());
        while (crew.finished.get() < jobs) {
            Thread.yield();
        }
        Throwable thrown = crew.failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return List.copyOf(crew.workers);
    }

    /** A helper touches nothing before it has a job: without one, the caller may have gone on to edit the scene. */
    private void help(Supplier<W> hire) {
        int first = taken.getAndIncrement();
        if (first < jobs) {
            try {
                W worker = hire.get();
                workers.add(worker);
                work(worker, first);
            } catch (RuntimeException | Error thrown) {
                failure.set(thrown);
                finished.incrementAndGet();
            }
        }
    }

    private void work(W worker, int first) {
        for (int number = first; number < jobs; number = taken.getAndIncrement()) {
            try {
                job.accept(worker, number);
            } catch (RuntimeException | Error thrown) {
                failure.set(thrown);
            }
            finished.incrementAndGet();
        }
    }
}
