package org.sightline.app.file;

import java.util.List;
import org.sightline.app.ui.Notices;
import org.sightline.app.ui.Sheets;
import org.sightline.io.ReadAhead;
import org.sightline.workspace.Editor;

/** What opening, saving and recovering all work with. */
public record FileContext(
        OpenScene scene,
        BackgroundTasks work,
        Choosers choosers,
        RecentFiles recent,
        Sheets sheets,
        Notices notices,
        ReadAhead reader) {
    Editor editor() {
        return scene.editor();
    }

    /** One notice for them all, so that none pushes another out of sight. */
    void warn(List<String> warnings) {
        if (!warnings.isEmpty()) {
            notices.warn(firstLinesOf(warnings));
        }
    }

    static String firstLinesOf(List<String> sentences) {
        int shown = Math.min(sentences.size(), 8);
        return String.join("\n", sentences.subList(0, shown))
                + (shown < sentences.size() ? "\n… and " + (sentences.size() - shown) + " more." : "");
    }
}
