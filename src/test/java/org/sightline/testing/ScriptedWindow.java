package org.sightline.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.MeshIndex;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Jobs;

/** A window for {@link Jobs} with no toolkit. The test's thread is its UI thread. */
public final class ScriptedWindow implements Jobs.Host {
    public final List<String> labels = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Jobs jobs;
    private volatile boolean cancelled;

    public ScriptedWindow(Editor editor) {
        jobs = editor.jobs();
        jobs.setHost(this);
    }

    /** Presses Cancel on the job that is under way. */
    public void cancel() {
        cancelled = true;
    }

    /** Runs events until no job is left. */
    public void finish() {
        while (jobs.isBusy() || !events.isEmpty()) {
            Runnable event = assertDoesNotThrow(() -> events.poll(60, TimeUnit.SECONDS));
            assertNotNull(event, "The job is stuck");
            event.run();
        }
    }

    @Override
    public void post(Runnable task) {
        events.add(task);
    }

    @Override
    public void postAfterFrame(Runnable task) {
        events.add(task);
    }

    @Override
    public void setBusy(boolean busy) {
        cancelled = false;
    }

    @Override
    public JobMonitor describe(String label) {
        labels.add(label);
        return fraction -> {
            if (cancelled) {
                throw new CancellationException();
            }
        };
    }

    @Override
    public void prepare(Mesh mesh) {
        MeshIndex.of(mesh);
    }
}
