package org.sightline.app.file;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.util.Duration;
import org.sightline.app.ui.ProgressCard;
import org.sightline.app.ui.Sheets;
import org.sightline.io.ModelFileException;
import org.sightline.io.Progress;
import org.sightline.workspace.Jobs;

/** Reads and writes off the UI thread, behind a sheet that shows the progress and can cancel. */
public final class BackgroundTasks {
    /** Work that reports to its {@link Progress} often, since that is how it is cancelled. */
    public interface Task<T> {
        T run(Progress progress) throws ModelFileException;
    }

    private final Sheets sheets;
    private final Jobs jobs;
    private final List<Runnable> waiting = new ArrayList<>();
    private int running;

    public BackgroundTasks(Sheets sheets, Jobs jobs) {
        this.jobs = jobs;
        this.sheets = sheets;
    }

    /** {@code then} runs on the UI thread, and only after a success. A failure is shown. */
    public <T> void run(String title, Task<T> task, Consumer<T> then) {
        ProgressCard card = new ProgressCard(title);
        Sheets.Sheet sheet = sheets.hold(card, card, card::cancel);
        sheet.revealAfter(Duration.millis(200));
        running++;
        Thread thread = new Thread(
                () -> {
                    Runnable outcome = outcomeOf(task, card, then);
                    Platform.runLater(() -> jobs.whenFree(() -> finish(sheet, outcome)));
                },
                "sightline-files");
        thread.setDaemon(true);
        thread.start();
    }

    public boolean isBusy() {
        return running > 0 || jobs.isBusy();
    }

    /** Runs now, or as soon as no file is being read or written, and no job is under way. */
    public void whenIdle(Runnable action) {
        if (running > 0) {
            waiting.add(action);
        } else if (jobs.isLent()) {
            jobs.whenFree(() -> whenIdle(action));
        } else {
            action.run();
        }
    }

    private <T> Runnable outcomeOf(Task<T> task, Progress progress, Consumer<T> then) {
        try {
            T result = task.run(progress);
            return () -> then.accept(result);
        } catch (CancellationException cancelled) {
            return () -> {};
        } catch (ModelFileException failure) {
            return () -> showFailure(String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError full) {
            return () -> showFailure(Jobs.OUT_OF_MEMORY);
        } catch (RuntimeException | Error unexpected) {
            return () -> {
                throw unexpected;
            };
        }
    }

    private void showFailure(String message) {
        sheets.ask("There is a problem with the file", message, Sheets.Answer.dismiss("OK"));
    }

    private void finish(Sheets.Sheet sheet, Runnable outcome) {
        running--;
        sheet.close();
        List<Runnable> next = List.copyOf(waiting);
        waiting.clear();
        outcome.run();
        next.forEach(this::whenIdle);
    }
}
