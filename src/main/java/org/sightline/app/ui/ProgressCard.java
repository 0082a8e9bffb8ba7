package org.sightline.app.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.sightline.io.Progress;

/** A progress bar and a Cancel button, which a worker thread reports to. */
public final class ProgressCard extends VBox implements Progress {
    private final Label title = Controls.paragraph("", "sheet-title");
    private final ProgressBar bar = Controls.growing(new ProgressBar());
    private final Label remark = Controls.growing(Controls.paragraph("", "muted"));
    private final Button cancel = Controls.button("Cancel", this::cancel);
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;

    public ProgressCard(String text) {
        getStyleClass().add("question");
        cancel.setFocusTraversable(false);
        cancel.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(title, bar, Controls.styled(Controls.row(remark, cancel), "answers"));
        show(text, 0);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
        cancel.setText("Cancelling…");
        cancel.setDisable(true);
    }

    /** Says something beside the button. */
    public void remark(String text) {
        remark.setText(text);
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

    /** Until something is done, the bar only shows that work is going on. */
    public void show(String text, double fraction) {
        bar.setProgress(fraction > 0 ? fraction : ProgressBar.INDETERMINATE_PROGRESS);
        title.setText(text);
        bar.setAccessibleText(text);
    }
}
