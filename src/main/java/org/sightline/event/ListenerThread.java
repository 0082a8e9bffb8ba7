package org.sightline.event;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Lets a worker change things whose listeners expect another thread. It waits while they are told there. */
public final class ListenerThread {
    private static final ThreadLocal<Executor> HOME = new ThreadLocal<>();

    private ListenerThread() {}

    /** Runs some work on this thread, and the listeners that it sets off on another. */
    public static void during(Executor home, Runnable work) {
        HOME.set(home);
        try {
            work.run();
        } finally {
            HOME.remove();
        }
    }

    static void run(Runnable telling) {
        Executor home = HOME.get();
        if (home == null) {
            telling.run();
        } else {
            CompletableFuture.runAsync(telling, home).join();
        }
    }
}
