package org.sightline.app.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.Convention;
import org.sightline.io.Format;

/** The files that a scene was made from and exported to, which decide what the next export proposes. */
public final class Origins {
    private final Set<Path> sources = new HashSet<>();
    private final Set<Path> exports = new HashSet<>();
    private final Map<Format, Convention> conventions = new EnumMap<>(Format.class);
    private @Nullable Convention first;

    /** The convention is null for a file that says nothing of how its author measures. */
    public void noteRead(Path file, @Nullable Convention convention) {
        sources.add(file.toAbsolutePath());
        if (convention != null) {
            Format.of(file).ifPresent(format -> conventions.putIfAbsent(format, convention));
            first = Objects.requireNonNullElse(first, convention);
        }
    }

    /** The convention is null for a format that states its own. */
    public void noteExported(Path file, @Nullable Convention convention) {
        exports.add(file.toAbsolutePath());
        if (convention != null) {
            Format.of(file).ifPresent(format -> conventions.put(format, convention));
        }
    }

    /** As this format last went out or first came in; else as the first model came in; else as is usual. */
    public Convention conventionFor(Format format) {
        return conventions.getOrDefault(format, Objects.requireNonNullElse(first, Convention.usualFor(format)));
    }

    /** A name that no source has, nor any file beside one that this scene did not export. */
    public String exportName(String stem, String suffix) {
        String name = stem + suffix;
        for (int n = 1; isTaken(name); n++) {
            name = stem + "-edited" + (n == 1 ? "" : "-" + n) + suffix;
        }
        return name;
    }

    private boolean isTaken(String name) {
        return sources.stream()
                .anyMatch(source -> name.equalsIgnoreCase(String.valueOf(source.getFileName()))
                        || (Files.exists(source.resolveSibling(name))
                                && !exports.contains(source.resolveSibling(name))));
    }
}
