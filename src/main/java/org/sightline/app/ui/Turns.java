package org.sightline.app.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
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

    private Turns() {}

    /** Runs an update now or, in a large scene, in its turn. It replaces one of the same owner that is still waiting. */
    public static void take(Editor editor, Object owner, Runnable update) {
        if (editor.document().objects().size() < SceneIndex.MANY_OBJECTS) {
            update.run();
            return;
        }
        if (WAITING.isEmpty()) {
            Platform.runLater(Turns::runNext);
        }
        WAITING.put(owner, new Turn(editor, update));
    }

    private static void runNext() {
        Object owner = WAITING.keySet().iterator().next();
        Turn turn = Objects.requireNonNull(WAITING.get(owner));
        boolean spent = turn.editor.catchUpWithMany();
        if (!spent) {
            WAITING.remove(owner);
        }
        if (!WAITING.isEmpty()) {
            // Twice, so that it comes after whatever is posted during this update.
            Platform.runLater(() -> Platform.runLater(Turns::runNext));
        }
        if (!spent) {
            turn.update.run();
        }
    }
}
