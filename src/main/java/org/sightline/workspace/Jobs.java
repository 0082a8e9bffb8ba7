package org.sightline.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.event.ListenerThread;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/**
 * Keeps long work on a document off the UI thread, by lending the whole editor to a worker. The worker runs the same
 * code as the UI thread would have, and listeners are still told on the UI thread. Until the editor is given back,
 * nothing else may touch it: the {@link Host} holds input back, and views and panels wait {@link #whenFree}.
 *
 * <p>Without a host, as in the library, everything is done at once.
 */
public final class Jobs implements MeshJobRunner {
    /** The window. */
    public interface Host {
        /** Runs a task on the UI thread, in an event of its own. Any thread may ask. */
        void post(Runnable task);

        /** As {@link #post}, once a frame has been drawn. */
        void postAfterFrame(Runnable task);

        void setBusy(boolean busy);

        /** Shows what the worker is doing now. The monitor is how it learns that the user has cancelled. */
        JobMonitor describe(String label);

        /** Does the slow part of drawing a new mesh, on the worker. */
        void prepare(Mesh mesh);
    }

    public static final String OUT_OF_MEMORY =
            "Sightline ran out of memory. Give Java more, as in: java -Xmx8g -jar sightline.jar";

    private final Editor editor;
    private final Listeners<Jobs> finishers = new Listeners<>();
    private final Set<Runnable> waiting = new LinkedHashSet<>();
    private final Executor executor = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "sightline-jobs");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Host host;
    private boolean lent;
    private boolean wasLarge;
    private @Nullable Runnable latest;
    private volatile @Nullable Thread worker;
    private JobMonitor monitor = JobMonitor.NONE;

    Jobs(Editor editor) {
        this.editor = editor;
    }

    public void setHost(Host value) {
        host = value;
        editor.history().setMeshJobs(this);
    }

    /**
     * Whether there is a worker, and the scene is so large that anything done to it may take long. A scene that has been
     * large counts too, since Undo may bring all of it back.
     */
    public boolean areNeeded() {
        wasLarge = wasLarge || (host != null && isLarge(editor.document().objects()));
        return wasLarge;
    }

    private static boolean isLarge(List<SceneObject> objects) {
        return objects.size() >= MANY_OBJECTS
                || MeshJobRunner.trianglesOf(objects.stream()
                                .map(SceneObject::mesh)
                                .filter(Objects::nonNull)
                                .toList())
                        >= LARGE;
    }

    public boolean isLent() {
        return lent;
    }

    /** Whether a job is under way, or waiting for a frame. */
    public boolean isBusy() {
        return lent || latest != null;
    }

    /** Works something out as a job would, and gives it to {@code then} on the UI thread, unless it is cancelled. */
    public <T> void compute(String label, Supplier<T> work, Consumer<T> then) {
        AtomicReference<T> result = new AtomicReference<>();
        run(label, () -> {
            T value = work.get();
            monitor().reached(0);
            result.set(value);
        });
        whenFree(() -> Optional.ofNullable(result.get()).ifPresent(then));
    }

    /** Runs an action now or, once however often it is asked for, when the editor has been given back. */
    public void whenFree(Runnable action) {
        if (lent) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    /**
     * Does some work on the editor after all that has been asked for: as a job if they {@link #areNeeded}, else right
     * here. It must not touch JavaFX. A job that is refused says why, and one that is cancelled is taken back.
     */
    public void run(String label, Runnable work) {
        dispatch(label, work, this::areNeeded);
    }

    /** After a load, which is no job. If the old scene or the new is large, a job runs the {@linkplain #addFinisher finishers}. */
    public void finishLoading(String label) {
        boolean oldWasLarge = wasLarge;
        wasLarge = false;
        dispatch(label, () -> {}, () -> areNeeded() || oldWasLarge);
    }

    /** As {@link #run(String, Runnable)}, for work that may take long however small the scene is. */
    public void runLong(String label, Runnable work) {
        dispatch(label, work, () -> true);
    }

    /** As {@link #run(String, Runnable)}, for a step of a drag: a job waits for a frame, and a later step replaces it. */
    public void runStep(String label, Runnable work) {
        Host window = host;
        if (window == null || isOnWorker() || !(lent || areNeeded())) {
            work.run();
        } else {
            latest = () -> run(label, work);
            window.postAfterFrame(() -> whenFree(this::runLatestStep));
        }
    }

    @Override
    public void run(String label, Function<JobMonitor, Made> work) {
        runLong(label, () -> {
            JobMonitor own = describe(label);
            Made made = work.apply(own.stage(0, 0.8));
            own.reached(0.8);
            if (host != null) {
                made.meshes().forEach(host::prepare);
            }
            own.reached(1);
            made.finish().run();
        });
    }

    @Override
    public JobMonitor monitor() {
        return isOnWorker() ? monitor : JobMonitor.NONE;
    }

    /** Gives the job that this thread is doing another title, and its progress a new start. */
    public JobMonitor describe(String label) {
        return host == null || !isOnWorker() || monitor == JobMonitor.NONE ? JobMonitor.NONE : host.describe(label);
    }

    /** The finisher runs on the worker at the end of each job, to work out what the next frame would have to. */
    public Registration addFinisher(Runnable finisher) {
        return finishers.addForAnyThread(jobs -> finisher.run());
    }

    private boolean isOnWorker() {
        return Thread.currentThread().equals(worker);
    }

    private void dispatch(String label, Runnable work, BooleanSupplier needsJob) {
        Host window = host;
        if (window == null || isOnWorker()) {
            work.run();
            return;
        }
        runLatestStep();
        whenFree(() -> {
            if (needsJob.getAsBoolean()) {
                lend(window, label, work);
            } else {
                work.run();
            }
        });
    }

    private void runLatestStep() {
        Runnable step = latest;
        latest = null;
        if (step != null) {
            step.run();
        }
    }

    private void lend(Host window, String label, Runnable work) {
        lent = true;
        window.setBusy(true);
        monitor = window.describe(label);
        // The event that asks may go on reading the editor until it ends.
        window.post(() -> executor.execute(() -> {
            worker = Thread.currentThread();
            try {
                ListenerThread.during(window::post, () -> runOrTakeBack(work));
            } catch (OutOfMemoryError full) {
                window.post(() -> editor.say(OUT_OF_MEMORY));
            } catch (RuntimeException | Error unexpected) {
                window.post(() -> {
                    throw unexpected;
                });
            } finally {
                worker = null;
                window.post(() -> giveBack(window));
            }
        }));
    }

    private void runOrTakeBack(Runnable work) {
        History history = editor.history();
        Runnable takeBack = history.checkpoint();
        boolean inGesture = history.isGestureOpen();
        Selection selection = editor.selection();
        try {
            editor.attempt(work);
            monitor.reached(0);
            finishers.fire(this);
            monitor.reached(0);
        } catch (CancellationException cancelled) {
            monitor = JobMonitor.NONE;
            if (editor.operation.get().isEmpty()) {
                history.cancelGesture();
            }
            takeBack.run();
            // A gesture's selection may be of meshes that have gone with it.
            if (!inGesture) {
                editor.document().select(selection);
            }
            finishers.fire(this);
        }
    }

    private void giveBack(Host window) {
        lent = false;
        window.setBusy(false);
        runWaiting(window);
    }

    private void runWaiting(Host window) {
        try {
            while (!lent && !waiting.isEmpty()) {
                Runnable next = waiting.iterator().next();
                waiting.remove(next);
                editor.attempt(next);
            }
        } finally {
            // One that fails must not strand the rest, among which is the user's input.
            if (!lent && !waiting.isEmpty()) {
                window.post(() -> runWaiting(window));
            }
        }
    }
}
