package org.sightline.app.file;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.io.Progress;

/** A progress bar and a Cancel button, which a worker thread reports to. */
final class ProgressCard extends VBox implements Progress {
    private final ProgressBar bar = Controls.growing(new ProgressBar());
    private final Button cancel = Controls.button("Cancel", this::cancel);
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;

    ProgressCard(String title) {
        getStyleClass().add("question");
        bar.setAccessibleText(title);
        getChildren()
                .addAll(
                        Controls.paragraph(title, "sheet-title"),
                        bar,
                        Controls.styled(Controls.row(cancel), "answers"));
    }

    void cancel() {
        cancelled = true;
        requestFocus();
        cancel.setText("Cancelling…");
        cancel.setDisable(true);
    }

    @Override
    public void report(double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        int now = (int) (100 * fraction);
        // Several threads may report, out of order.
        if (percent.getAndAccumulate(now, Math::max) < now) {
            Platform.runLater(() -> bar.setProgress(fraction));
        }
    }
}
