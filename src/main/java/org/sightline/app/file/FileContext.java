package org.sightline.app.file;

import java.util.List;
import org.sightline.app.ui.Notices;
import org.sightline.app.ui.Sheets;
import org.sightline.workspace.Editor;

/** What opening, saving and recovering all work with. */
public record FileContext(
        OpenScene scene, BackgroundTasks work, Choosers choosers, RecentFiles recent, Sheets sheets, Notices notices) {
    Editor editor() {
        return scene.editor();
    }

    /** One notice for them all, so that none pushes another out of sight. */
    void warn(List<String> warnings) {
        if (!warnings.isEmpty()) {
            int shown = Math.min(warnings.size(), 8);
            notices.warn(String.join("\n", warnings.subList(0, shown))
                    + (shown < warnings.size() ? "\n… and " + (warnings.size() - shown) + " more." : ""));
        }
    }
}
