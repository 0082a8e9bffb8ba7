package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files last opened or saved, newest first. */
public final class RecentFiles {
    private static final int MOST = 10;

    private final Settings settings;

    public RecentFiles(Settings settings) {
        this.settings = settings;
    }

    public List<Path> list() {
        return IntStream.range(0, MOST)
                .mapToObj(i -> settings.path("recent." + i))
                .flatMap(Optional::stream)
                .filter(path -> path.getFileName() != null)
                .toList();
    }

    public void clear() {
        store(List.of());
    }

    void add(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        // It may have come by a double click or a drop, of which the dialogs know nothing.
        settings.put(SystemChoosers.FOLDER, absolute.getParent());
        store(Stream.concat(Stream.of(absolute), list().stream()).distinct().toList());
    }

    private void store(List<Path> files) {
        for (int i = 0; i < MOST; i++) {
            settings.put("recent." + i, i < files.size() ? files.get(i) : null);
        }
        settings.saveInBackground();
    }
}
