package org.sightline.workspace;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.edit.TreeEdit;
import org.sightline.mesh.JobMonitor;

/** Keeps a {@link LiveOperation}'s preview up with its parameters. One that makes many objects is planned as a job. */
final class PreviewJobs {
    private final Editor editor;
    private final LiveOperation operation;
    private final DoubleSupplier objectCount;
    private final Function<JobMonitor, History.Outcome> plan;

    /** Whether another thread is reading the document, which must then stay as it is. */
    private volatile boolean planning;

    private int started;
    private boolean changedMeanwhile;
    private boolean shown;
    private Runnable onceShown = () -> {};

    PreviewJobs(
            Editor editor,
            LiveOperation operation,
            DoubleSupplier objectCount,
            Function<JobMonitor, History.Outcome> plan) {
        this.editor = editor;
        this.operation = operation;
        this.objectCount = objectCount;
        this.plan = plan;
    }

    void parametersChanged() {
        onceShown = () -> {};
        changedMeanwhile = true;
        if (!planning) {
            start();
        }
    }

    /** Runs an action once the preview is of the present parameters. A job that was cancelled is started again for it. */
    void whenShown(Runnable action) {
        if (shown) {
            action.run();
            return;
        }
        onceShown = action;
        if (!planning) {
            start();
        }
    }

    private void start() {
        int job = ++started;
        changedMeanwhile = false;
        shown = false;
        if (objectCount.getAsDouble() < MeshJobRunner.MANY_OBJECTS) {
            show(() -> plan.apply(JobMonitor.NONE));
            return;
        }
        // A plan starts from the scene without the last preview.
        operation.preview(() -> new History.Outcome(new TreeEdit(), null));
        planning = true;
        editor.history().meshJobs().run(operation.label(), monitor -> {
            Supplier<History.Outcome> planned = planned(monitor);
            return new MeshJobRunner.Made(List.of(), () -> finish(job, planned));
        });
    }

    /** A refusal is kept for the preview, which shows it among the parameters. */
    private Supplier<History.Outcome> planned(JobMonitor monitor) {
        try {
            History.Outcome outcome = plan.apply(monitor);
            return () -> outcome;
        } catch (EditRefusedException refusal) {
            return () -> {
                throw refusal;
            };
        } finally {
            planning = false;
        }
    }

    private void finish(int job, Supplier<History.Outcome> planned) {
        if (job == started && changedMeanwhile) {
            start();
        } else if (job == started) {
            show(planned);
        }
    }

    private void show(Supplier<History.Outcome> planned) {
        operation.preview(planned);
        shown = true;
        onceShown.run();
    }
}
