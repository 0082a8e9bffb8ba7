package org.sightline.view.overlay;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** A picture that is painted on another thread, to be taken when it is done. */
final class BackgroundPainting {
    /** One thread for all, so that painters need no locks for what they reuse. */
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "sightline-overlay");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable done;
    private @Nullable CompletableFuture<PixelLayer> picture;

    /** {@code done} runs on the JavaFX thread when there may be a picture to take. */
    BackgroundPainting(Runnable done) {
        this.done = done;
    }

    void start(PixelLayer layer, Consumer<PixelLayer> paint) {
        cancel();
        picture = CompletableFuture.supplyAsync(
                () -> {
                    paint.accept(layer);
                    return layer;
                },
                PAINTER);
        var unused = picture.whenComplete((result, failure) -> Platform.runLater(done));
    }

    /** What has been begun is painted to its end, and dropped. */
    void cancel() {
        if (picture != null) {
            picture.cancel(false);
            picture = null;
        }
    }

    /** The finished picture, once. A failure is thrown here, where it is reported. */
    Optional<PixelLayer> take() {
        CompletableFuture<PixelLayer> taken = picture;
        if (taken == null || !taken.isDone()) {
            return Optional.empty();
        }
        picture = null;
        return Optional.of(taken.join());
    }
}
