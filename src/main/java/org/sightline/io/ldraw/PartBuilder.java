package org.sightline.io.ldraw;

import java.io.IOException;
import java.util.ArrayList;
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
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;

/** Flattens a part, with all the subparts and primitives that it refers to, into one mesh and its edge lines. */
final class PartBuilder {
    /** A part in the main colour. */
    record Built(Part part, Mesh mesh, List<Material> materials) {}

    /** What the files above have made of a file's lines. */
    private record Context(Mat4 meshFromFile, BrickColor color, Palette palette, boolean inverted, boolean culled) {}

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
    private boolean incomplete;

    PartBuilder(Subfiles subfiles, Palette palette, Job job) {
        this.subfiles = subfiles;
        this.palette = palette;
        this.job = job;
        edgeColor = palette.main().ofEdges();
        // Slot 0 is the main colour's even if no face has that: it is where a use of the part keeps its colour.
        slots.add(new Slot(palette.main(), false));
    }

    /** Without a file, or with nothing to draw for want of one, it is a placeholder. */
    Built build(String name, @Nullable LDrawFile file, boolean inverted, boolean culled) throws IOException {
        Context top = new Context(LDrawSpace.OURS_FROM_LDRAW, palette.main(), palette, inverted, culled);
        if (file != null) {
            add(name, file, top);
        }
        if (file == null || (incomplete && surface.triangleCount() == 0)) {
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
    private String descriptionOf(LDrawFile file) throws IOException {
        String description = file.description();
        LDrawFile successor = description.startsWith("~Moved to") && file.subfiles.size() == 1
                ? subfiles.find(file.subfiles.get(0).name(), file)
                : null;
        return successor != null ? descriptionOf(successor) : description.replaceFirst("^[~=_|]+(?=.)", "");
    }

    private void add(String name, LDrawFile file, Context given) throws IOException {
        if (file.document.path != null) {
            ownFiles.computeIfAbsent(file, same -> same.text(name));
        }
        Context context = given;
        boolean turned = context.inverted ^ context.meshFromFile.mirrors();
        int first = surface.addVertices(file.points, context.meshFromFile);
        job.tick();
        for (int i = 0; i < file.statements.size(); i++) {
            Statement statement = file.statements.get(i);
            if (statement instanceof Statement.Shape shape) {
                addShape(shape, first, context, turned);
            } else if (statement instanceof Statement.Subfile subfile) {
                addSubfile(subfile, file, context);
            } else if (statement instanceof Statement.Meta meta
                    && meta.keyword().equals("!COLOUR")) {
                context = new Context(
                        given.meshFromFile,
                        given.color,
                        context.palette.with(file.lines.get(i), job),
                        given.inverted,
                        given.culled);
            } else if (statement instanceof Statement.Meta meta
                    && meta.keyword().equals("!TEXMAP")) {
                job.warn("parts with textures are shown without them");
            }
        }
    }

    private void addSubfile(Statement.Subfile subfile, LDrawFile from, Context context) throws IOException {
        LDrawFile target = subfiles.find(subfile.name(), from);
        if (target == null) {
            incomplete = true;
            job.warn(FormatException.quote(from.name) + " is incomplete, since " + FormatException.quote(subfile.name())
                    + " was not found");
            return;
        }
        add(
                subfile.name(),
                target,
                new Context(
                        context.meshFromFile.times(subfile.parentFromFile()),
                        context.palette.resolve(subfile.color(), context.color, job),
                        context.palette,
                        context.inverted ^ subfile.inverted(),
                        // A whole part is a closed solid, so its own certificate holds wherever it is used.
                        (context.culled && subfile.culled()) || subfiles.kindOf(target) == LDrawFile.Kind.PART));
    }

    /** Its corners are counted from the vertex {@code first}. */
    private void addShape(Statement.Shape shape, int first, Context context, boolean turned) {
        int[] corners = shape.corners();
        if (corners.length > 2) {
            boolean culled = context.culled && shape.culled();
            surface.addPolygon(
                    first, corners, turned ^ shape.clockwise(), slotOf(colorOf(shape, context), !culled), culled);
        } else if (shape.type() == Statement.Shape.LINE) {
            addLine(first + corners[0], first + corners[1], colorOf(shape, context));
        } else {
            surface.addLine(first + corners[0], first + corners[1], true);
        }
    }

    /** The edges of a subpart with a colour of its own do not follow the colour of the whole. */
    private BrickColor colorOf(Statement.Shape shape, Context context) {
        if (shape.color().equals(BrickColor.EDGE)) {
            return context.color.code().equals(BrickColor.MAIN) ? edgeColor : BrickColor.direct(context.color.edge());
        }
        return context.palette.resolve(shape.color(), context.color, job);
    }

    private void addLine(int from, int to, BrickColor color) {
        surface.addLine(from, to, false);
        Ends ends = lines.get(color.code());
        if (ends == null) {
            ends = new Ends(color, new FloatList());
            lines.put(color.code(), ends);
        }
        surface.copyPosition(from, ends.coordinates);
        surface.copyPosition(to, ends.coordinates);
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
        for (int axis = 0; axis < 3; axis++) {
            int u = 1 << ((axis + 1) % 3);
            int v = 1 << ((axis + 2) % 3);
            for (int side : new int[] {0, 1 << axis}) {
                surface.addPolygon(first, new int[] {side, side + u, side + u + v, side + v}, side == 0, slot, true);
                addLine(first + side, first + side + u, edgeColor);
                addLine(first + side + v, first + side + u + v, edgeColor);
            }
        }
    }
}
