package org.sightline.app.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import org.sightline.edit.MeshJobRunner;
import org.sightline.workspace.Editor;

/**
 * Lets panels read the editor only when no job has it. In a large scene it also spreads their updates over several
 * events, one to each, so that input and frames come between them.
 */
public final class Turns {
    private record Turn(Editor editor, Runnable update) {}

    private static final Map<Object, Turn> WAITING = new LinkedHashMap<>();
    private static boolean posted;

    private Turns() {}

    /** Runs an update now or in its turn. It replaces one of the same owner that is still waiting. */
    public static void take(Editor editor, Object owner, Runnable update) {
        if (!editor.jobs().isLent() && editor.document().objects().size() < MeshJobRunner.MANY_OBJECTS) {
            WAITING.remove(owner);
            update.run();
        } else {
            WAITING.put(owner, new Turn(editor, update));
            post();
        }
    }

    private static void post() {
        if (!posted && !WAITING.isEmpty()) {
            posted = true;
            Platform.runLater(Turns::runNext);
        }
    }

    private static void runNext() {
        Map.Entry<Object, Turn> next = WAITING.entrySet().stream().findFirst().orElse(null);
        if (next != null && next.getValue().editor.jobs().isLent()) {
            next.getValue().editor.jobs().whenFree(() -> Platform.runLater(Turns::runNext));
            return;
        }
        try {
            if (next != null) {
                WAITING.remove(next.getKey());
                next.getValue().update.run();
            }
        } finally {
            posted = false;
            post();
        }
    }
}
