package org.sightline.app.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import org.sightline.pick.index.SceneIndex;
import org.sightline.workspace.Editor;

/**
 * Spreads updates that go through every object of a large scene over several events, one to each, so that input and
 * frames come between them.
 */
public final class Turns {

    private record Turn(Editor editor, Runnable update) {}

    private static final Map<Object, Turn> WAITING = new LinkedHashMap<>();

    private static boolean posted;

    private Turns() {}

    /** Runs an update now or, in a large scene, in its turn. It replaces one of the same owner that is still waiting. */
    public static void take(Editor editor, Object owner, Runnable update) {
        if (editor.document().objects().size() < SceneIndex.MANY_OBJECTS) {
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
        try {
            WAITING.entrySet().stream().findFirst().ifPresent(next -> run(next.getKey(), next.getValue()));
        } finally {
            posted = false;
            post();
        }
    }

    private static void run(Object owner, Turn turn) {
        if (!turn.editor.catchUpWithMany()) {
            WAITING.remove(owner);
            turn.update.run();
        }
    }
}
