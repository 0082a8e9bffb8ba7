package org.sightline.io.ldraw;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.brick.FileText;
import org.sightline.brick.Part;
import org.sightline.brick.StudGrid;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;

/** Flattens a part, with all the subparts and primitives that it refers to, into one mesh and its edge lines. */
final class PartBuilder {
    /** A part in the main colour. */
    record Built(Part part, Mesh mesh, List<Material> materials) {}

    /** A file, and what the files above it have made of its lines. */
    private record Use(
            String name,
            LDrawFile file,
            Mat4 meshFromFile,
            BrickColor color,
            Palette palette,
            boolean inverted,
            boolean culled) {}

    private record Slot(BrickColor color, boolean doubleSided) {}

    private record Ends(BrickColor color, FloatList coordinates) {}

    private final Subfiles subfiles;
    private final Job job;
    private final Palette palette;
    private final BrickColor edgeColor;
    private final PartSurface surface = new PartSurface();
    private final List<Slot> slots = new ArrayList<>();
    /** By colour code: the one-sided slot and the two-sided one, each −1 until it is needed. */
    private final Map<String, int[]> slotNumbers = new HashMap<>();

    private final Map<String, Ends> lines = new LinkedHashMap<>();
    private final Map<LDrawFile, FileText> ownFiles = new LinkedHashMap<>();
    private final Deque<Use> waiting = new ArrayDeque<>();
    private boolean incomplete;

    PartBuilder(Subfiles subfiles, Palette palette, Job job) {
        this.subfiles = subfiles;
        this.palette = palette;
        this.job = job;
        edgeColor = palette.main().ofEdges();
        // Slot 0 is the main colour's even if no face has that: it is where a use of the part keeps its colour.
        slots.add(new Slot(palette.main(), false));
    }

    /** A placeholder stands for the file if there is none, and for whatever it refers to and is missing. */
    Built build(String name, @Nullable LDrawFile file, boolean inverted, boolean culled) throws IOException {
        if (file != null) {
            waiting.add(new Use(name, file, LDrawSpace.OURS_FROM_LDRAW, palette.main(), palette, inverted, culled));
        }
        while (!waiting.isEmpty()) {
            add(waiting.remove());
        }
        if (file == null || incomplete) {
            addPlaceholder();
        }
        job.spend(Limit.TRIANGLES, surface.triangleCount());
        Mesh mesh = MeshWithMaterials.checked(surface.build(), FormatException.quote(name));
        List<Part.UncoloredLines> edges = lines.values().stream()
                .map(ends -> new Part.UncoloredLines(ends.coordinates.toArray(), ends.color))
                .toList();
        return new Built(
                Part.of(
                        name,
                        file == null ? "Missing " + name : descriptionOf(file),
                        mesh,
                        slots.stream().map(Slot::color).toList(),
                        edges,
                        List.copyOf(ownFiles.values())),
                mesh,
                slots.stream()
                        .map(slot -> slot.color.material(slot.doubleSided))
                        .toList());
    }

    /** Without the library's marks for sorting. A part that has been renumbered is described by its successor. */
    private String descriptionOf(LDrawFile file) {
        String description = file.description();
        LDrawFile successor = description.startsWith("~Moved to") && file.subfiles.size() == 1
                ? subfiles.targetOf(file.subfiles.get(0))
                : null;
        return successor != null ? descriptionOf(successor) : description.replaceFirst("^[~=_|]+(?=.)", "");
    }

    private void add(Use use) {
        job.tick();
        LDrawFile file = use.file;
        if (file.document.path != null && !ownFiles.containsKey(file)) {
            ownFiles.put(file, file.text(use.name));
        }
        if (file.textured) {
            job.warn("parts with textures are shown without them");
        }
        Palette colors = use.palette;
        for (String definition : file.colorDefinitions) {
            colors = colors.with(definition, job);
        }
        int first = surface.addVertices(file.points, use.meshFromFile);
        for (ShapeRun run : file.runs) {
            addShapes(run, first, use, colors);
        }
        for (Statement.Subfile subfile : file.subfiles) {
            follow(subfile, use, colors);
        }
    }

    private void follow(Statement.Subfile subfile, Use from, Palette colors) {
        LDrawFile target = subfiles.targetOf(subfile);
        if (target == null) {
            incomplete = true;

            return;
        }
        waiting.push(new Use(
                subfile.name(),
                target,
                from.meshFromFile.times(subfile.parentFromFile()),
                colors.resolve(subfile.color(), from.color, job),
                colors,
                from.inverted ^ subfile.inverted(),
                // A whole part is a closed solid, so its own certificate holds wherever it is used.
                (from.culled && subfile.culled()) || subfiles.kindOf(target) == LDrawFile.Kind.PART));
    }

    /** Their corners are counted from the vertex {@code first}. */
    private void addShapes(ShapeRun run, int first, Use use, Palette colors) {
        Statement.Shape like = run.first();
        if (like.type() == Statement.Shape.CONDITIONAL_LINE) {
            surface.addLines(first, run.corners(), true);
            return;
        }
        BrickColor color = like.color().equals(BrickColor.EDGE)
                ? edgeColorOf(use.color)
                : colors.resolve(like.color(), use.color, job);
        if (like.type() == Statement.Shape.LINE) {
            addLines(first, run.corners(), color);
        } else {
            boolean culled = use.culled && like.culled();
            boolean reversed = use.inverted ^ use.meshFromFile.mirrors() ^ like.clockwise();
            surface.addPolygons(first, run.corners(), like.type(), reversed, slotOf(color, !culled), culled);
        }
    }

    /** The edges of a subpart with a colour of its own do not follow the colour of the whole. */
    private BrickColor edgeColorOf(BrickColor color) {
        return color.code().equals(BrickColor.MAIN) ? edgeColor : BrickColor.direct(color.edge());
    }

    private void addLines(int first, IntList ends, BrickColor color) {
        surface.addLines(first, ends, false);
        FloatList coordinates =
                lines.computeIfAbsent(color.code(), unused -> new Ends(color, new FloatList())).coordinates;
        surface.copyPositions(first, ends, coordinates);
    }

    private int slotOf(BrickColor color, boolean doubleSided) {
        int[] numbers = slotNumbers.computeIfAbsent(color.code(), unused -> new int[] {-1, -1});
        int side = doubleSided ? 1 : 0;
        if (numbers[side] < 0 && numbers[1 - side] < 0 && color.code().equals(BrickColor.MAIN)) {
            numbers[side] = 0;
            slots.set(0, new Slot(color, doubleSided));
        } else if (numbers[side] < 0) {
            numbers[side] = slots.size();
            slots.add(new Slot(color, doubleSided));
        }
        return numbers[side];
    }

    /** A magenta box where a brick of one stud would be. */
    private void addPlaceholder() {
        Box3 box = new Box3(new Vec3(-10, -24, -10), new Vec3(10, 0, 10));
        int first = surface.addVertices(
                IntStream.range(0, 8).mapToObj(box::corner).toList(), Mat4.scale(Vec3.ONE.times(StudGrid.UNIT)));
        int slot = slotOf(BrickColor.direct(Palette.PLACEHOLDER), false);
        IntList faces = new IntList();
        IntList edges = new IntList();
        for (int axis = 0; axis < 3; axis++) {
            int u = 1 << ((axis + 1) % 3);
            int v = 1 << ((axis + 2) % 3);
            int w = 1 << axis;
            IntStream.of(0, v, u + v, u, w, w + u, w + u + v, w + v).forEach(faces::add);
            IntStream.of(0, w, u, u + w, v, v + w, u + v, u + v + w).forEach(edges::add);
        }
        surface.addPolygons(first, faces, 4, false, slot, true);
        addLines(first, edges, edgeColor);
    }
}
