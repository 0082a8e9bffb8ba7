package org.sightline.app;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sightline.io.Format;

/**
 * Files that macOS asks us to open, from the Finder or the Dock. They come as events and not as arguments. JavaFX has
 * no public way to them, and starting AWT for its way would cost the system's menu bar.
 */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkits =
            Application.GetApplication().getEventHandler();
    private final Set<Path> arguments = new HashSet<>();
    private final Consumer<List<Path>> open;

    private FinderFiles(Consumer<List<Path>> open) {
        this.open = open;
    }

    /** Call on the JavaFX thread. The files that started the program are passed on at once. */
    static void listen(List<Path> arguments, Consumer<List<Path>> open) {
        FinderFiles handler = new FinderFiles(open);
        arguments.forEach(file -> handler.arguments.add(file.toAbsolutePath()));
        Application.GetApplication().setEventHandler(handler);
    }

    @Override
    public void handleOpenFilesAction(Application app, long time, String[] names) {
        // macOS sends the words of the command line this way too, the jar's name among them.
        List<Path> files = Stream.of(names)
                .map(name -> Path.of(name).toAbsolutePath())
                .filter(file -> !arguments.remove(file) && Format.of(file).isPresent())
                .toList();
        if (!files.isEmpty()) {
            open.accept(files);
        }
    }

    @Override
    public void handleQuitAction(Application app, long time) {
        toolkits.handleQuitAction(app, time);
    }

    @Override
    public boolean handleThemeChanged(String themeName) {
        return toolkits.handleThemeChanged(themeName);
    }
}
