package org.sightline.io.ldraw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Submodel;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.LinkedFiles;

/** Finds the file that a reference names: in the document, then in the model's folder, then in the library. */
final class Subfiles {
    private record Lookup(@Nullable LDrawDocument from, String name) {}

    /** What a file amounts to with all that it refers to. Doubles, since a few lines can multiply beyond any long. */
    private record Size(double objects, double statements, double triangles, int depth) {}

    private final PartLibrary library;
    private final Job job;
    private final @Nullable LDrawDocument main;
    private final @Nullable LinkedFiles neighbours;
    private final Map<Lookup, Optional<LDrawFile>> found = new HashMap<>();
    private final IdentityHashMap<Statement.Subfile, LDrawFile> targets = new IdentityHashMap<>();
    private final Map<Object, LDrawFile> loaded = new HashMap<>();
    private final Map<LDrawFile, Size> sizes = new HashMap<>();
    private final Map<LDrawFile, LDrawFile.Kind> kinds = new HashMap<>();
    private final Map<String, String> missing = new LinkedHashMap<>();
    private final Set<LDrawFile> onPath = new LinkedHashSet<>();

    /** Without a main document, only the library is searched. */
    Subfiles(@Nullable LDrawDocument main, PartLibrary library, Job job) throws IOException {
        this.main = main;
        this.library = library;
        this.job = job;
        neighbours = main == null || main.path == null ? null : new LinkedFiles(main.path);
        if (main != null && main.path != null) {
            loaded.put(main.path.toRealPath(), main.main());
        }
    }

    /** The names that examined files refer to and that were not found. */
    Collection<String> missing() {
        return missing.values();
    }

    /** Null if there is no such file. */
    @Nullable
    LDrawFile find(String name, @Nullable LDrawFile from) throws IOException {
        Lookup lookup = new Lookup(from == null || from.document.path == null ? null : from.document, name);
        Optional<LDrawFile> file = found.get(lookup);
        if (file == null) {
            file = Optional.ofNullable(search(lookup));
            found.put(lookup, file);
        }
        return file.orElse(null);
    }

    /** Reads all that a file uses, and refuses it if it includes itself or multiplies beyond the limits. */
    void examine(LDrawFile file) throws IOException {
        measure(file);
    }

    /** What a line of an examined file refers to; null if that is missing. */
    @Nullable
    LDrawFile targetOf(Statement.Subfile subfile) {
        return targets.get(subfile);
    }

    /** Whether an examined file uses this one. */
    boolean isUsed(LDrawFile file) {
        return sizes.containsKey(file);
    }

    /** Of a file that has been examined; never unknown. */
    LDrawFile.Kind kindOf(LDrawFile file) {
        return Objects.requireNonNull(kinds.get(file));
    }

    /** How many lines a part has with all that it refers to. */
    long statementsOf(LDrawFile part) {
        return (long) Objects.requireNonNull(sizes.get(part)).statements;
    }

    private Size measure(LDrawFile file) throws IOException {
        Size known = sizes.get(file);
        if (known != null) {
            return known;
        }
        if (!onPath.add(file)) {
            throw includesItself(file);
        }
        check(file, Limit.LDRAW_DEPTH, onPath.size());
        job.tick();
        double objects = 1;
        double statements = file.shapeCount;
        double triangles = file.runs.stream().mapToLong(ShapeRun::triangleCount).sum();
        int depth = 0;
        Set<LDrawFile.Kind> used = EnumSet.noneOf(LDrawFile.Kind.class);
        for (Statement.Subfile subfile : file.subfiles) {
            LDrawFile target = find(subfile.name(), file);
            if (target != null) {
                targets.put(subfile, target);
            } else {
                missing.putIfAbsent(LineParser.keyOf(subfile.name()), subfile.name());
            }
            Size size = target == null ? new Size(1, 0, 0, 1) : measure(target);
            used.add(target == null ? LDrawFile.Kind.UNKNOWN : kindOf(target));
            objects += size.objects;
            statements += 1 + size.statements;
            triangles += size.triangles;
            depth = Math.max(depth, size.depth);
        }
        onPath.remove(file);
        kinds.put(file, kindOf(file, used));
        boolean isModel = kindOf(file) == LDrawFile.Kind.MODEL;
        if (isModel) {
            check(file, Limit.OBJECTS, objects);
        } else {
            check(file, Limit.TRIANGLES, triangles);
            check(file, Limit.PART_LINES, statements);
        }
        check(file, Limit.LDRAW_DEPTH, depth + 1);
        Size size = new Size(isModel ? objects : 1, statements, triangles, depth + 1);
        sizes.put(file, size);
        return size;
    }

    /** A file that does not say is a part if it is made of shapes and pieces of parts, and has no whole part in it. */
    private static LDrawFile.Kind kindOf(LDrawFile file, Set<LDrawFile.Kind> used) {
        if (file.declared != LDrawFile.Kind.UNKNOWN) {
            return file.declared;
        }
        boolean hasParts = used.contains(LDrawFile.Kind.PART) || used.contains(LDrawFile.Kind.MODEL);
        String key = LineParser.keyOf(file.name);
        if (key.startsWith("s/") || key.startsWith("48/") || key.startsWith("8/")) {
            return LDrawFile.Kind.PIECE;
        }
        boolean hasShapes = file.shapeCount > 0 || used.contains(LDrawFile.Kind.PIECE);
        return hasShapes && (key.endsWith(".dat") || !(hasParts || used.contains(LDrawFile.Kind.UNKNOWN)))
                ? LDrawFile.Kind.PART
                : LDrawFile.Kind.MODEL;
    }

    private static void check(LDrawFile file, Limit limit, double count) throws FormatException {
        try {
            limit.check((long) count);
        } catch (Limit.Exceeded e) {
            throw new FormatException(FormatException.quote(file.name), "with all that it includes, " + e.getMessage());
        }
    }

    private FormatException includesItself(LDrawFile file) {
        List<String> between = onPath.stream()
                .dropWhile(other -> other != file)
                .skip(1)
                .limit(5)
                .map(other -> FormatException.quote(other.name))
                .toList();
        return new FormatException(FormatException.quote(file.name) + " includes itself"
                + (between.isEmpty() ? "" : ", by way of " + String.join(", ", between)));
    }

    private @Nullable LDrawFile search(Lookup lookup) throws IOException {
        String key = LineParser.keyOf(lookup.name);
        LDrawFile file = lookup.from == null ? null : lookup.from.find(key);
        if (file == null && main != null) {
            file = main.find(key);
        }
        // Only LDraw's own files, since a neighbour's text is written into the model when that is saved.
        if (file == null
                && lookup.from != null
                && lookup.from.path != null
                && !Submodel.titleOf(key).equals(key)) {
            file = neighbour(lookup.from.path, lookup.name);
        }
        String entry = file == null ? library.find(key) : null;
        return entry == null ? file : fromLibrary(entry);
    }

    private @Nullable LDrawFile neighbour(Path from, String name) throws IOException {
        LinkedFiles folder = Objects.requireNonNull(neighbours);
        Path beside = from.toAbsolutePath().resolveSibling("");
        Path path = folder.find(beside, name);
        if (path == null && !beside.equals(folder.folder())) {
            path = folder.find(folder.folder(), name);
        }
        if (path == null) {
            return null;
        }
        if (!folder.isInside(path)) {
            job.warn(FormatException.quote(name) + " lies outside the model's folder, and was not read");
            return null;
        }
        if (!loaded.containsKey(path)) {
            loaded.put(path, LDrawDocument.read(path, name, job).main());
        }
        return loaded.get(path);
    }

    private LDrawFile fromLibrary(String entry) throws IOException {
        LDrawFile file = loaded.get(entry);
        if (file == null) {
            file = new LDrawDocument(FileNames.lastPartOf(entry), library.text(entry), null, job).main();
            if (file.declared != LDrawFile.Kind.PIECE && PartLibrary.kindOf(entry) != LDrawFile.Kind.UNKNOWN) {
                file.declared = PartLibrary.kindOf(entry);
            }
            loaded.put(entry, file);
        }
        return file;
    }
}
