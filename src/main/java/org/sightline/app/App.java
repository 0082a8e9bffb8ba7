package org.sightline.app;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.sightline.app.file.Settings;
import org.sightline.app.file.SystemChoosers;
import org.sightline.io.ImportOptions;
import org.sightline.io.ReadAhead;
import org.sightline.view.toolkit.Fx;
import org.sightline.view.toolkit.Graphics3d;

/** Runs the editor. */
public final class App {
    private static final java.time.Duration AUTOSAVE_DELAY = java.time.Duration.ofSeconds(15);

    private App() {}

    /** Opens the window, and returns when it has been closed. Without a display it throws, saying what to do. */
    public static void run(Launch launch) throws IOException {
        ReadAhead reader = new ReadAhead();
        launch.files().stream().findFirst().ifPresent(first -> reader.start(first, ImportOptions.AS_IS));
        Graphics3d.start();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        CompletableFuture.runAsync(
                        () -> {
                            Stage stage = new Stage();
                            Settings settings = new Settings(Settings.usualFolder());
                            MainWindow window = new MainWindow(
                                    stage, settings, new SystemChoosers(stage, settings), AUTOSAVE_DELAY, reader);
                            Thread.setDefaultUncaughtExceptionHandler(window.errors());
                            window.show(launch, () -> closed.complete(true));
                            if (Fx.isMac()) {
                                FinderFiles.listen(launch.files(), window::openWhenIdle);
                            }
                        },
                        Platform::runLater)
                .join();
        closed.join();
    }
}
