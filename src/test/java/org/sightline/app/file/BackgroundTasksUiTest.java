package org.sightline.app.file;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.sightline.app.ui.Sheets;
import org.sightline.math.Vec2;
import org.sightline.testing.FxTest;
import org.sightline.workspace.Editor;

class BackgroundTasksUiTest extends FxTest {
    @Test
    void longWorkShowsItsProgressAndStopsWhenCancelled() {
        Sheets sheets = ask(Sheets::new);
        show(() -> new StackPane(sheets), 600, 300);
        BackgroundTasks work = new BackgroundTasks(sheets, new Editor().jobs());
        AtomicBoolean finished = new AtomicBoolean();
        run(() -> work.run(
                "Reading",
                progress -> {
                    while (true) {
                        progress.report(0.5);
                        java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                    }
                },
                result -> finished.set(true)));
        await("the bar to move", () -> ((ProgressBar) sheets.lookup(".progress-bar")).getProgress() == 0.5);
        settle();
        click(ask(() -> sheets.lookup(".button")), new Vec2(10, 10));
        await("the work to stop", () -> !work.isBusy() && !sheets.isOpen());
        assertFalse(finished.get());
    }
}
