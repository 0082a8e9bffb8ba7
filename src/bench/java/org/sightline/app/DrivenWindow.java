package org.sightline.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.stage.Stage;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.Settings;
import org.sightline.io.ImportOptions;
import org.sightline.testing.FxTest;
import org.sightline.workspace.Editor;

/** The editor's real window, for a benchmark to work in. All but the constructor is for the JavaFX thread. */
public final class DrivenWindow {
    private final MainWindow window;
    private List<Path> toImport = List.of();

    /** Opens it at 1280×800, with its settings and autosaves in a folder. */
    public DrivenWindow(Path folder) {
        window = FxTest.ask(() -> {
            Settings settings = new Settings(folder);
            Map.of("x", 0, "y", 0, "width", 1280, "height", 800)
                    .forEach((key, value) -> settings.put("window." + key, value));
            MainWindow made =
                    new MainWindow(new Stage(), settings, new ImportChooser(), java.time.Duration.ofSeconds(15));
            made.show(new Launch(List.of(), Optional.empty(), (editor, rig) -> {}), () -> {});
            return made;
        });
    }

    public Editor editor() {
        return window.editor();
    }

    public void open(Path file) {
        open(file, () -> {});
    }

    public void open(Path file, Runnable then) {
        window.opener().open(List.of(file), ImportOptions.AS_IS, then);
    }

    public void importFile(Path file) {
        toImport = List.of(file);
        window.opener().chooseAndImport();
    }

    public void run(String command) {
        window.commands().get(command).run();
    }

    /** A number that stands still once the view is complete; negative while a job is under way. */
    public long activity() {
        return window.isBusy() ? -1 : window.views().main().framesDrawn();
    }

    private final class ImportChooser implements Choosers {
        @Override
        public List<Path> toRead(String title, FileType type, boolean several) {
            return toImport;
        }

        @Override
        public Optional<Path> toWrite(String title, FileType type, String suggestedName) {
            return Optional.empty();
        }
    }
}
