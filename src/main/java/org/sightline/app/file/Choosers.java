package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks the user for files. */
public interface Choosers {
    /** A kind of file, with lower-case extensions that have no dot. */
    record FileType(String name, List<String> extensions) {
        boolean matches(Path file) {
            String lower = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            return extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
        }
    }

    /** Empty when the user cancels. */
    List<Path> toRead(String title, FileType type, boolean several);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> toWrite(String title, FileType type, String suggestedName);
}
