package org.sightline.app.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The files that a scene was made from and exported to, which decide what the next export proposes. */
public final class Origins {
    private static final String FIRST = "first";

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

    /** A scene to save, with the conventions on its first object, where {@link #recall} finds them. */
    public List<ModelNode> notedIn(List<ModelNode> roots) {
        Map<String, String> all = new HashMap<>();
        conventions.forEach((format, convention) -> all.put(format.extension(), textOf(convention)));
        if (first != null) {
            all.put(FIRST, textOf(first));
        }
        List<ModelNode> noted = new ArrayList<>();
        for (ModelNode root : roots) {
            SourceData source = root.attributes()
                    .source()
                    .with(SourceKeys.CONVENTIONS, noted.isEmpty() && !all.isEmpty() ? new SourceData(all) : null);
            noted.add(
                    source.equals(root.attributes().source())
                            ? root
                            : new ModelNode(root.attributes().withSource(source), root.children()));
        }
        return noted;
    }

    /** Takes up what a saved scene's first object tells, where nothing is known yet. */
    public void recall(Attributes firstObject) {
        SourceData all = firstObject.source().child(SourceKeys.CONVENTIONS);
        for (Format format : Format.readable()) {
            parse(all.text(format.extension(), ""))
                    .ifPresent(convention -> conventions.putIfAbsent(format, convention));
        }
        if (first == null) {
            first = parse(all.text(FIRST, "")).orElse(null);
        }
    }

    private static String textOf(Convention convention) {
        return convention.unit().symbol() + (convention.zUp() ? " z" : " y");
    }

    private static Optional<Convention> parse(String text) {
        return Stream.of(LengthUnit.values())
                .flatMap(unit -> Stream.of(new Convention(unit, false), new Convention(unit, true)))
                .filter(convention -> textOf(convention).equals(text))
                .findFirst();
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
