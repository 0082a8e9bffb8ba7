package org.sightline.app;

import java.util.function.Supplier;
import org.sightline.app.file.FileWork;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.Workshop;
import org.sightline.io.Progress;
import org.sightline.tool.Editor;
import org.sightline.view.Viewport;

/** Makes and indexes large meshes off the UI thread, behind a sheet that keeps the scene as it is meanwhile. */
final class BackgroundWorkshop implements Workshop {
    private static final long LARGE = 100_000;

    private final Editor editor;
    private final FileWork background;

    BackgroundWorkshop(Editor editor, FileWork background) {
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
            made.meshes().forEach(Viewport::prepare);
            progress.report(1);
            return made.finish();
        } catch (EditRefusedException refusal) {
            return () -> editor.say(refusal.reason());
        }
    }
}
