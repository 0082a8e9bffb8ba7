package org.sightline.io.common;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names one save's temporary files in a folder: {@code .sightline-ID-1.tmp} and so on. The save holds a lock on an empty
 * {@code .sightline-ID.tmp}, by which a later one tells the leftovers of a killed process from the work of a living one.
 */
final class TemporaryNames {
    private static final Pattern MARKER =
            Pattern.compile("\\.sightline-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    private final Path marker;
    private final @Nullable ProcessLock lock;
    private int count;

    /** Clears the folder of leftovers first, since they may be what fills the disk. */
    TemporaryNames(Path folder) throws IOException {
        Path real = folder.toRealPath();
        clearLeftovers(real);
        marker = real.resolve(".sightline-" + UUID.randomUUID() + ".tmp");
        lock = ProcessLock.claim(marker);
        if (lock == null) {
            // Some network shares have no locks. Files without a marker are never taken for leftovers.
            deleteIfAllowed(marker);
        }
    }

    Path next() {
        return marker.resolveSibling(stemOf(marker) + "-" + ++count + ".tmp");
    }

    /** Call when the files have been moved or deleted. */
    void close() {
        if (lock != null) {
            lock.release();
            deleteIfAllowed(marker);
        }
    }

    private static void clearLeftovers(Path folder) {
        for (Path marker : list(folder, ".sightline-*.tmp")) {
            boolean ours = MARKER.matcher(FileNames.nameOf(marker)).matches() && Files.isRegularFile(marker);
            ProcessLock abandoned = ours ? ProcessLock.claim(marker) : null;
            if (abandoned != null) {
                list(folder, stemOf(marker) + "-*.tmp").forEach(TemporaryNames::deleteIfAllowed);
                deleteIfAllowed(marker);
                abandoned.release();
            }
        }
    }

    private static String stemOf(Path marker) {
        return FileNames.nameOf(marker).replace(".tmp", "");
    }

    private static List<Path> list(Path folder, String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            files.forEach(found::add);
        } catch (IOException | DirectoryIteratorException e) {
            // A folder may allow writing and not listing.
        }
        return found;
    }

    private static void deleteIfAllowed(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // Leftovers cost only space, and must not stop a save.
        }
    }
}
