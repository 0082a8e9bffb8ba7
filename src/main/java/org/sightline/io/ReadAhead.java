package org.sightline.io;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Reads a file before it is asked for, as the editor's first one is while the toolkit starts. */
public final class ReadAhead {
    private record Started(Path file, ImportOptions options, FutureTask<LoadedModel> model) {}

    private final AtomicReference<@Nullable Started> started = new AtomicReference<>();
    private volatile double fraction;
    private volatile boolean unwanted;

    public void start(Path file, ImportOptions options) {
        FutureTask<LoadedModel> model = new FutureTask<>(() -> ModelFiles.readToEdit(file, options, reached -> {
            fraction = reached;
            if (unwanted) {
                throw new CancellationException();
            }
        }));
        started.set(new Started(file, options, model));
        Thread thread = new Thread(model, "sightline-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }

    /** As {@link ModelFiles#readToEdit}. Only the first call can take over what was started, since files change. */
    public LoadedModel readToEdit(Path file, ImportOptions options, Progress progress) throws ModelFileException {
        Started early = started.getAndSet(null);
        try {
            return early != null && early.file.equals(file) && early.options.equals(options)
                    ? await(early.model, progress)
                    : ModelFiles.readToEdit(file, options, progress);
        } finally {
            unwanted = true;
        }
    }

    private LoadedModel await(FutureTask<LoadedModel> model, Progress progress) throws ModelFileException {
        while (true) {
            try {
                return model.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                progress.report(fraction);
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof ModelFileException badFile) {
                    throw badFile;
                }
                throw new IllegalStateException(failed.getCause());
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }
}
