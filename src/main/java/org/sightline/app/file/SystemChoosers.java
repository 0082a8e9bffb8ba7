package org.sightline.app.file;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The desktop's own file dialogs, which open in the folder last used. */
public final class SystemChoosers implements Choosers {
    /** The key of the setting that holds that folder. */
    public static final String FOLDER = "files.folder";

    private final Stage owner;
    private final Settings settings;

    public SystemChoosers(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public List<Path> toRead(String title, FileType type, boolean several) {
        FileChooser chooser = chooser(title, type);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        Stream<File> chosen = keepingMaximized(() -> several
                ? Stream.ofNullable(chooser.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(chooser.showOpenDialog(owner)));
        return chosen.map(this::noted).toList();
    }

    @Override
    public Optional<Path> toWrite(String title, FileType type, String suggestedName) {
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName);
        return keepingMaximized(() -> Optional.ofNullable(chooser.showSaveDialog(owner)))
                .map(this::noted);
    }

    /** Under GTK, JavaFX fixes the size of a dialog's owner, and some window managers then stop maximizing it. */
    private <T> T keepingMaximized(Supplier<T> dialog) {
        boolean maximized = owner.isMaximized();
        T answer = dialog.get();
        if (maximized && !owner.isMaximized()) {
            // The window manager refuses until it has heard that the size is free again.
            PauseTransition wait = new PauseTransition(javafx.util.Duration.millis(200));
            wait.setOnFinished(event -> owner.setMaximized(true));
            wait.play();
        }
        return answer;
    }

    private FileChooser chooser(String title, FileType type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        // GTK's patterns mind the case.
        List<String> patterns = type.extensions().stream()
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.name(), patterns));
        chooser.setInitialDirectory(settings.path(FOLDER)
                .filter(Files::isDirectory)
                .orElse(Path.of(""))
                .toAbsolutePath()
                .toFile());
        return chooser;
    }

    private Path noted(File file) {
        settings.put(FOLDER, file.getParent());
        return file.toPath();
    }
}
