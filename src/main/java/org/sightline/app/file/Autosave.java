package org.sightline.app.file;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Sheets;
import org.sightline.io.AbandonedAutosave;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.RecoveryStore;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Jobs;
import org.sightline.workspace.StagedScene;

/** Writes unsaved work to the recovery store a while after it changes, and offers what a crash has left there. */
public final class Autosave {
    private interface StoreTask {
        void run(RecoveryStore store) throws ModelFileException;
    }

    private final FileContext context;
    private final OpenScene scene;
    private final Path folder;
    private final Duration delay;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "sightline-autosave");
        thread.setDaemon(true);
        return thread;
    });

    /** Touched by the worker alone. */
    private @Nullable RecoveryStore store;

    private boolean due;
    /** Whether the last snapshot is still to come, or was cancelled. */
    private boolean behind;

    private boolean written;
    private boolean warned;

    public Autosave(FileContext context, Path folder, Duration delay) {
        this.context = context;
        this.folder = folder;
        this.delay = delay;
        scene = context.scene();
        scene.addListener(this::sceneChanged);
    }

    /** Offers the newest autosave that a dead editor left; discarding it brings up the next. */
    public void offerRecovery(Saver saver, Opener opener) {
        submit(opened -> opened.abandonedAutosaves().stream()
                .findFirst()
                .ifPresent(abandoned ->
                        Platform.runLater(() -> context.work().whenIdle(() -> offer(abandoned, saver, opener)))));
    }

    /** Deletes this editor's autosave, since its work is saved or given up, and waits until that is done. */
    public void close() {
        submit(opened -> {
            try (opened) {
                opened.clear();
            }
        });
        worker.shutdown();
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void offer(AbandonedAutosave abandoned, Saver saver, Opener opener) {
        String time = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(abandoned.time().atZone(ZoneId.systemDefault()));
        context.sheets()
                .ask(
                        "Recover “" + abandoned.title() + "”?",
                        "Sightline stopped before this scene was saved. It kept a copy on " + time + ".",
                        new Sheets.Answer("Recover", () -> saver.afterSafeguarding(() -> recover(abandoned, opener))),
                        Sheets.Answer.dismiss("Later"),
                        new Sheets.Answer("Discard", () -> {
                            submit(opened -> abandoned.discard());
                            offerRecovery(saver, opener);
                        }));
    }

    private void recover(AbandonedAutosave abandoned, Opener opener) {
        context.work()
                .run(
                        "Recovering " + abandoned.title(),
                        progress -> {
                            LoadedModel loaded = abandoned.read(progress);
                            ScenePreparation.prepare(loaded.roots());
                            return new StagedScene(loaded.roots(), loaded.unit());
                        },
                        staged -> {
                            opener.replace(staged, abandoned.title(), abandoned.original(), null);
                            scene.markUnsaved();
                            // The old copy goes only once this editor has one of its own.
                            write(opened -> abandoned.discard());
                        });
    }

    private void sceneChanged() {
        if (scene.isModified()) {
            schedule();
        } else if (written) {
            written = false;
            submit(RecoveryStore::clear);
        }
    }

    private void schedule() {
        if (!due) {
            due = true;
            CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> context.editor().jobs().whenFree(this::timeIsUp));
        }
    }

    private void timeIsUp() {
        due = false;
        if (worker.isShutdown() || !scene.isModified()) {
            return;
        }
        if (context.editor().history().isGestureOpen()) {
            schedule();
        } else {
            write(opened -> {});
        }
    }

    private void write(StoreTask then) {
        Jobs jobs = context.editor().jobs();
        behind = true;
        jobs.compute("Autosave", this::snapshot, saving -> {
            behind = false;
            written = true;
            submit(opened -> {
                saving.run(opened);
                then.run(opened);
            });
        });
        jobs.whenFree(() -> {
            if (behind) {
                schedule();
            }
        });
    }

    private StoreTask snapshot() {
        List<ModelNode> nodes = scene.snapshot();
        Path original = scene.saveTarget().orElse(null);
        String title = scene.title();
        LengthUnit unit = context.editor().document().chosenUnit();
        return opened -> opened.save(nodes, unit, original, title);
    }

    private void submit(StoreTask task) {
        if (worker.isShutdown()) {
            return;
        }
        worker.execute(() -> {
            try {
                if (store == null) {
                    store = RecoveryStore.open(folder);
                }
                task.run(store);
            } catch (ModelFileException failure) {
                Platform.runLater(() -> warnOnce(failure));
            }
        });
    }

    private void warnOnce(ModelFileException failure) {
        if (!warned) {
            warned = true;
            context.notices().warn("Autosave is not working. " + failure.getMessage());
        }
    }
}
