package org.sightline.app.file;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Sheets;

/** Logs an exception that nothing caught, shows it, and offers to save the scene. */
public final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final long LARGEST_LOG = 1 << 20;

    private final Path log;
    private final Sheets sheets;
    private final Saver saver;
    private final Set<List<Object>> seen = ConcurrentHashMap.newKeySet();
    private Sheets.@Nullable Sheet shown;

    public ErrorReporter(Path folder, Sheets sheets, Saver saver) {
        log = folder.resolve("errors.log");
        this.sheets = sheets;
        this.saver = saver;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        // A fault that comes back every frame must not keep the user from saving.
        if (seen.add(List.of(
                error.getClass(), Stream.of(error.getStackTrace()).limit(4).toList()))) {
            boolean logged = append(thread, error);
            Platform.runLater(() -> show(error, logged));
        }
    }

    private synchronized boolean append(Thread thread, Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        String entry = Instant.now() + " on " + thread.getName() + System.lineSeparator() + trace;
        try {
            Files.createDirectories(log.toAbsolutePath().getParent());
            boolean full = Files.exists(log) && Files.size(log) > LARGEST_LOG;
            Files.write(
                    log,
                    entry.getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            System.err.print(entry);
            return false;
        }
    }

    private void show(Throwable error, boolean logged) {
        if (shown == null || !shown.isShowing()) {
            String summary = error.toString();
            shown = sheets.ask(
                    "Something went wrong",
                    summary.substring(0, Math.min(summary.length(), 400))
                            + "\n\nYour scene is still open; it is wise to save a copy now. The details are "
                            + (logged ? "in " + log : "on standard error") + ".",
                    new Sheets.Answer("Save as…", saver::saveAs),
                    Sheets.Answer.dismiss("Carry on"));
        }
    }
}
