package org.sightline.io.ldraw;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.brick.FileText;
import org.sightline.brick.Reference;
import org.sightline.brick.Submodel;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Reads .ldr, .mpd and .dat files: a part becomes an object, and a model a group. */
public final class LDrawReader {

    /** Uses with equal keys share a mesh. {@code file} is the name of one that is missing. */
    private record MeshKey(Object file, boolean inverted, boolean culled) {}

    private record Colored(Mesh mesh, BrickColor color) {}

    /** What a model or a part takes from the line that uses it. */
    private record Use(BrickColor color, Palette palette, boolean inverted) {}

    private final Subfiles subfiles;
    private final Job job;
    private final Map<MeshKey, PartBuilder.Built> parts = new HashMap<>();
    private final Map<Colored, List<Material>> materials = new HashMap<>();
    private final Map<LDrawFile, ModelOutline> outlines = new HashMap<>();

    private LDrawReader(Subfiles subfiles, Job job) {
        this.subfiles = subfiles;
        this.job = job;
    }

    public static List<ModelNode> read(Job job) throws IOException {
        job.setUnit(LengthUnit.MILLIMETRES);
        LDrawDocument document = LDrawDocument.read(job.file(), FileNames.nameOf(job.file()), job);
        if (!document.isLDraw()) {
            throw new FormatException("it is not an LDraw file: none of its lines can be understood");
        }
        Optional<PartLibrary> found = LibrarySearch.open(job::warn);
        try (PartLibrary library = found.orElse(PartLibrary.NONE)) {
            // One of the library's own parts is written as a reference to it, and not as a copy.
            String name = library.nameOf(job.file().toRealPath());
            if (name != null) {
                return List.of(new ModelNode(readPart(library, name, job)));
            }
            LDrawReader reader = new LDrawReader(new Subfiles(document, library, job), job);
            reader.subfiles.examine(document.main());
            reader.warnOfMissing(found.isPresent());
            return List.of(reader.readMain(document.main(), library.palette()));
        }
    }

    /** One of a library's parts, at the origin and in the main colour. */
    public static Attributes readPart(PartLibrary library, String name, Job job) throws IOException {
        Subfiles subfiles = new Subfiles(null, library, job);
        LDrawFile file = subfiles.find(name, null);
        if (file == null) {
            throw new FormatException("the library has no part " + FormatException.quote(name));
        }
        subfiles.examine(file);
        Palette palette = library.palette();
        LDrawReader reader = new LDrawReader(subfiles, job);
        reader.warnOfMissing(true);
        return reader.part(name, file, Reference.NONE, new Use(palette.main(), palette, false), true);
    }

    private ModelNode readMain(LDrawFile main, Palette library) throws IOException {
        job.progress(0.3);
        Palette palette = library;
        for (String line : main.document.preamble) {
            palette = palette.parse(line, true).isPresent() ? palette.with(line, job) : palette;
        }
        Use use = new Use(palette.main(), palette, false);
        List<FileText> unused = unusedIn(main.document);
        if (unused.isEmpty() && isLonePart(main)) {
            return new ModelNode(part(main.name, main, Reference.NONE, use, true));
        }
        Submodel model = outlineOf(main).submodel(main.name).asMain(List.copyOf(main.document.preamble), unused);
        return new ModelNode(group(model, Reference.NONE), members(main, use));
    }

    /** Old models are .dat files too, with no header to say so. */
    private boolean isLonePart(LDrawFile main) {
        boolean hasParts = main.subfiles.stream()
                .map(subfiles::targetOf)
                .anyMatch(target -> target != null && subfiles.kindOf(target) != LDrawFile.Kind.PIECE);
        return subfiles.kindOf(main) != LDrawFile.Kind.MODEL
                && !main.name.matches("(?i).*\\.(ldr|mpd)")
                && (main.declared != LDrawFile.Kind.UNKNOWN || !hasParts);
    }

    private ModelOutline outlineOf(LDrawFile file) {
        return outlines.computeIfAbsent(file, ModelOutline::new);
    }

    private static Attributes group(Submodel model, Reference reference) {
        return reference.to(model).on(Attributes.group(Submodel.titleOf(model.name()), Transform.IDENTITY));
    }

    private List<ModelNode> members(LDrawFile file, Use use) throws IOException {
        ModelOutline outline = outlineOf(file);
        List<ModelNode> members = new ArrayList<>();
        Palette palette = use.palette;
        for (int i = 0; i < file.statements.size(); i++) {
            job.tick();
            Statement statement = file.statements.get(i);
            if (statement instanceof Statement.Subfile subfile) {
                Use inner = new Use(
                        palette.resolve(subfile.color(), use.color, job), palette, use.inverted ^ subfile.inverted());
                members.add(member(subfile, outline, i, inner));
            } else if (statement instanceof Statement.Meta meta
                    && meta.keyword().equals("!COLOUR")) {
                palette = palette.with(file.lines.get(i), job);
            }
        }
        LDrawFile shapes = outline.shapes();
        if (shapes != null) {
            subfiles.examine(shapes);
            members.add(new ModelNode(part(
                    shapes.name, shapes, outline.shapesReference(), new Use(use.color, palette, use.inverted), true)));
        }
        return members;
    }

    private ModelNode member(Statement.Subfile subfile, ModelOutline outline, int line, Use use) throws IOException {
        job.spend(Limit.OBJECTS, 1);
        LDrawFile target = subfiles.targetOf(subfile);
        Reference reference = outline.referenceAt(line);
        boolean isPiece = target != null && subfiles.kindOf(target) == LDrawFile.Kind.PIECE;
        ModelNode node = target != null && subfiles.kindOf(target) == LDrawFile.Kind.MODEL
                ? new ModelNode(group(outlineOf(target).submodel(subfile.name()), reference), members(target, use))
                : new ModelNode(part(subfile.name(), target, reference, use, !isPiece || subfile.culled()));
        return new ModelNode(
                node.attributes()
                        .withTransform(Transform.of(LDrawSpace.toOurs(subfile.parentFromFile())))
                        .withHidden(outline.isHidden(line)),
                node.children());
    }

    private Attributes part(String name, @Nullable LDrawFile file, Reference reference, Use use, boolean culled)
            throws IOException {
        MeshKey key = new MeshKey(file == null ? LineParser.keyOf(name) : file, use.inverted, culled);
        PartBuilder.Built built = parts.get(key);
        if (built == null) {
            if (file != null) {
                job.spend(Limit.PART_LINES, subfiles.statementsOf(file));
            }
            built = new PartBuilder(subfiles, use.palette, job).build(name, file, use.inverted, culled);
            parts.put(key, built);
        }
        PartBuilder.Built part = built;
        List<Material> colored = materials.computeIfAbsent(
                new Colored(part.mesh(), use.color), unused -> part.part().recolored(part.materials(), use.color));
        return reference
                .to(part.part())
                .on(Attributes.of(part.part().description(), Transform.IDENTITY, part.mesh(), colored));
    }

    /** The files that the main model does not use, those that they use in turn, and the embedded images. */
    private List<FileText> unusedIn(LDrawDocument document) {
        Set<LDrawFile> kept = new LinkedHashSet<>();
        Deque<LDrawFile> waiting = new ArrayDeque<>();
        document.files.stream().filter(file -> !subfiles.isUsed(file)).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            LDrawFile file = waiting.remove();
            if (kept.add(file)) {
                file.subfiles.stream()
                        .map(subfile -> document.find(LineParser.keyOf(subfile.name())))
                        .filter(Objects::nonNull)
                        .forEach(waiting::add);
            }
        }
        return Stream.concat(kept.stream().map(file -> file.text(file.name)), document.data.stream())
                .toList();
    }

    private void warnOfMissing(boolean hasLibrary) {
        Collection<String> missing = subfiles.missing();
        if (missing.isEmpty()) {
            return;
        }
        int named = hasLibrary ? 10 : 2;
        String names = missing.stream().limit(named).map(FormatException::quote).collect(Collectors.joining(", "))
                + (missing.size() > named ? " and " + (missing.size() - named) + " more" : "");
        job.warn(
                hasLibrary
                        ? "magenta boxes stand for what was not found: " + names
                        : "magenta boxes stand for " + names + ", since no parts library was found. Get "
                                + LibrarySearch.DOWNLOAD + ", and choose it in the Bricks panel or with --ldraw");
    }
}
