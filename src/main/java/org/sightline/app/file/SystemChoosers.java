package org.sightline.app.file;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The desktop's own file dialogs, which open in the folder last used. */
public final class SystemChoosers implements Choosers {
    private static final String FOLDER = "files.folder";

    private final Window owner;
    private final Settings settings;

    public SystemChoosers(Window owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public List<Path> toRead(String title, FileType type, boolean several) {
        FileChooser chooser = chooser(title, type);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        Stream<File> chosen = several
                ? Stream.ofNullable(chooser.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(chooser.showOpenDialog(owner));
        return chosen.map(this::noted).toList();
    }

    @Override
    public Optional<Path> toWrite(String title, FileType type, String suggestedName) {
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::noted);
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
