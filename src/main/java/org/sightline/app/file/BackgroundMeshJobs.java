package org.sightline.app.file;

import java.util.function.Function;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.MeshJobRunner;
import org.sightline.io.Progress;
import org.sightline.mesh.JobMonitor;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Editor;

/** Makes and indexes large meshes off the UI thread, behind a sheet that keeps the scene as it is meanwhile. */
public final class BackgroundMeshJobs implements MeshJobRunner {

    private final Editor editor;
    private final BackgroundTasks background;

    public BackgroundMeshJobs(Editor editor, BackgroundTasks background) {
        this.editor = editor;
        this.background = background;
    }

    @Override
    public void run(String label, Function<JobMonitor, Made> work) {
        background.run(label, progress -> make(work, progress), editor::attempt);
    }

    private Runnable make(Function<JobMonitor, Made> work, Progress progress) {
        try {
            Made made = work.apply(fraction -> progress.report(0.8 * fraction));
            progress.report(0.8);
            made.meshes().forEach(ScenePreparation::prepare);
            progress.report(1);
            return made.finish();
        } catch (EditRefusedException refusal) {
            return () -> editor.say(refusal.reason());
        }
    }
}
