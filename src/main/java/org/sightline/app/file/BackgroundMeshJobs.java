package org.sightline.app.file;

import java.util.function.Supplier;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.MeshJobRunner;
import org.sightline.io.Progress;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Editor;

/** Makes and indexes large meshes off the UI thread, behind a sheet that keeps the scene as it is meanwhile. */
public final class BackgroundMeshJobs implements MeshJobRunner {
    private static final long LARGE = 100_000;

    private final Editor editor;
    private final BackgroundTasks background;

    public BackgroundMeshJobs(Editor editor, BackgroundTasks background) {
        this.editor = editor;
        this.background = background;
    }

    @Override
    public void run(String label, long triangles, Supplier<Made> work) {
        if (triangles < LARGE) {
            AT_ONCE.run(label, triangles, work);
        } else {
            background.run(label, progress -> make(work, progress), editor::attempt);
        }
    }

    private Runnable make(Supplier<Made> work, Progress progress) {
        try {
            Made made = work.get();
            progress.report(0.5);
            made.meshes().forEach(ScenePreparation::prepare);
            progress.report(1);
            return made.finish();
        } catch (EditRefusedException refusal) {
            return () -> editor.say(refusal.reason());
        }
    }
}
