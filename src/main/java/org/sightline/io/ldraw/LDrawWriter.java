package org.sightline.io.ldraw;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.brick.BrickColor;
import org.sightline.brick.FileText;
import org.sightline.brick.Part;
import org.sightline.brick.Reference;
import org.sightline.brick.Submodel;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Trees;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.scene.UniqueNames;

/**
 * Writes .ldr and .mpd files. Every use of a submodel is written from its own objects, and those that come out alike share
 * a file, so an edit of one use reaches no other.
 */
public final class LDrawWriter {
    /** Codes for see-through colours that have none, which a direct colour cannot express. LDConfig.ldr stays far below. */
    private static final int FIRST_OWN_CODE = 900_000;

    private record CustomPart(Mesh mesh, List<Material> materials) {}

    /** A model as it is being written: its lines, the code of the colour that it is used in, and the colours defined so far. */
    private record Body(List<String> lines, String color, Map<String, String> definitions) {}

    private final Job job;
    private final OutputFiles files;
    private final Palette basicColors = Palette.of("");
    private final Map<Part, String> partNames = new HashMap<>();
    private final Map<CustomPart, String> customNames = new HashMap<>();
    private final Numbering<Integer> ownColors = new Numbering<>();
    private final List<FileText> unused = new ArrayList<>();

    private LDrawWriter(String mainName, Job job) {
        this.job = job;
        files = new OutputFiles(mainName, job);
    }

    public static void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        List<FlatNode> nodes = FlatNode.all(roots);
        Limit.LDRAW_DEPTH.check(nodes.stream().mapToInt(FlatNode::depth).max().orElse(0));
        ModelNode main = mainOf(roots);
        Submodel model = Submodel.of(main.attributes());
        String name = main.attributes().name().equals(Submodel.UNTITLED)
                ? asFileName(job.baseName()) + ".ldr"
                : fileNameOf(main.attributes());
        LDrawWriter writer = new LDrawWriter(name, job);
        nodes.stream()
                .flatMap(node -> Part.of(node.attributes()).stream())
                .distinct()
                .forEach(writer.files::reserveNameOf);
        Body body = new Body(new ArrayList<>(), BrickColor.MAIN, new HashMap<>());
        model.preamble().forEach(line -> writer.noteDefinition(line, body));
        writer.addModel(main, name, body);
        writer.unused.forEach(writer.files::keep);
        writer.files.write(
                model.preamble(), body.lines, FileNames.extensionOf(job.file()).equals("mpd"), out);
    }

    /** The main model that was read, with whatever stands beside it; or else a new one around everything. */
    private static ModelNode mainOf(List<ModelNode> roots) throws FormatException {
        List<ModelNode> others = new ArrayList<>(roots);
        for (int i = 0; i < roots.size(); i++) {
            Attributes root = roots.get(i).attributes();
            if (root.mesh() == null
                    && !root.hidden()
                    && (roots.size() == 1 || Submodel.of(root).isMain())) {
                others.addAll(0, placedChildren(others.remove(i)));
                return new ModelNode(root, others);
            }
        }
        return new ModelNode(Attributes.group(Submodel.UNTITLED, Transform.IDENTITY), others);
    }

    /** A node's children in the space of its parent. */
    private static List<ModelNode> placedChildren(ModelNode node) throws FormatException {
        return Trees.moved(node.children(), node.attributes().transform().matrix());
    }

    private static String fileNameOf(Attributes group) {
        String read = Submodel.of(group).name();
        String title = UniqueNames.withoutCount(group.name());
        return title.equals(Submodel.titleOf(read)) && !read.isBlank() ? read : asFileName(title) + ".ldr";
    }

    private static String asFileName(String title) {
        return title.replaceAll("[\\p{Cc}\\\\/:*?\"<>|]", "_").strip();
    }

    static List<String> partHeader(String title, String name) {
        return List.of("0 " + asTitle(title), "0 Name: " + name, "0 !LDRAW_ORG Unofficial_Part");
    }

    /** A title that would be taken for a command is made a comment. */
    private static String asTitle(String title) {
        return title.matches(
                        "(?is)\\s*(!.*|(FILE|NOFILE|STEP|ROTSTEP|BFC|CLEAR|PAUSE|SAVE|WRITE|PRINT|MLCAD|GHOST|BUFEXCHG)\\b.*)")
                ? "// " + title
                : title;
    }

    private void addModel(ModelNode node, String name, Body body) throws FormatException {
        Submodel model = Submodel.of(node.attributes());
        unused.addAll(model.unused());
        List<ModelNode> members = node.children();
        int[] steps = model.stepsOf(members.stream().map(ModelNode::attributes).toList());
        int count = model.stepCount(steps);
        Groups byStep = new Groups(members.size(), count + 1, member -> steps[member]);
        Deque<Submodel.Meta> metas = new ArrayDeque<>(model.metas());
        List<String> stepEnds = model.stepEnds();
        if (metas.isEmpty()
                && members.stream()
                        .allMatch(member -> model.name().isEmpty()
                                || Reference.of(member.attributes()).isNew())) {
            body.lines.addAll(List.of("0 " + asTitle(Submodel.titleOf(name)), "0 Name: " + name));
        }
        for (int step = 1; step <= count; step++) {
            for (int member : byStep.members(step)) {
                addMetas(
                        metas,
                        step,
                        Reference.of(members.get(member).attributes()).line(),
                        body);
                addMember(members.get(member), body);
            }
            addMetas(metas, step, Integer.MAX_VALUE, body);
            if (step <= stepEnds.size() || step < count) {
                body.lines.add(step <= stepEnds.size() ? stepEnds.get(step - 1) : Submodel.STEP);
            }
        }
        addMetas(metas, Integer.MAX_VALUE, Integer.MAX_VALUE, body);
        if (!name.equals(model.name())) {
            List<String> renamed = OutputFiles.renamed(body.lines, name);
            body.lines.clear();
            body.lines.addAll(renamed);
        }
    }

    /** Adds the meta lines up to a line of a step. The header comes first, whatever line a newcomer had elsewhere. */
    private void addMetas(Deque<Submodel.Meta> metas, int step, int line, Body body) {
        while (!metas.isEmpty()
                && metas.getFirst().step() <= step
                && (metas.getFirst().line() < line || metas.getFirst().line() == body.lines.size())) {
            String text = metas.removeFirst().text();
            noteDefinition(text, body);
            body.lines.add(text);
        }
    }

    private void noteDefinition(String line, Body body) {
        basicColors.parse(line, true).ifPresent(color -> body.definitions.put(color.code(), color.definition()));
    }

    private void addMember(ModelNode node, Body body) throws FormatException {
        job.tick();
        Attributes object = node.attributes();
        Reference reference = Reference.of(object);
        Mesh mesh = object.mesh();
        noteLosses(object);
        if (mesh == null) {
            String wanted = fileNameOf(object);
            String color = reference.color().equals(BrickColor.MAIN) ? body.color : reference.color();
            Body inner = new Body(new ArrayList<>(), color, new HashMap<>(body.definitions));
            addModel(node, wanted, inner);
            addLine(object, reference.color(), files.add(wanted, inner.lines), body);
            return;
        }
        if (mesh.elementKind() != ElementKind.POINTS) {
            addLine(object, codeOf(BrickColor.of(object.material(0)), reference, body), partNameOf(object, mesh), body);
        }
        // A part holds nothing, so what this object holds stands beside it.
        for (ModelNode child : placedChildren(node)) {
            addMember(
                    object.hidden() ? new ModelNode(child.attributes().withHidden(true), child.children()) : child,
                    body);
        }
    }

    private String partNameOf(Attributes object, Mesh mesh) {
        Optional<Part> part = Part.of(object);
        if (part.isPresent()) {
            return partNames.computeIfAbsent(part.get(), files::add);
        }
        return customNames.computeIfAbsent(new CustomPart(mesh, object.materials()), key -> {
            job.warn(FormatException.quote(object.name())
                    + (Reference.of(object).wasPart()
                            ? " no longer has the shape of its part"
                            : " is not an LDraw part")
                    + ", so it was written as triangles, in a part of its own");
            String name = asFileName(object.name()) + " (mesh).dat";
            return files.add(name, MeshPart.linesOf(object.name(), name, mesh, object.materials(), job));
        });
    }

    /** The code that gives a part its colour here. Adds the colour's definition if another, or none, is in force. */
    private String codeOf(BrickColor color, Reference reference, Body body) {
        String code = color.code();
        boolean defined = !color.local() || color.definition().equals(body.definitions.get(code));
        if (defined && code.equals(body.color) && reference.color().equals(BrickColor.MAIN)) {
            return BrickColor.MAIN;
        }
        String definition = color.definition();
        boolean local = color.local();
        if (code.equals(BrickColor.MAIN) && !body.color.equals(BrickColor.MAIN)) {
            return BrickColor.direct(color.value()).code();
        }
        if (code.startsWith("0x3") && !code.equals(reference.color())) {
            code = String.valueOf(
                    FIRST_OWN_CODE + ownColors.numberOf(color.value().toArgb()));
            definition = "0 !COLOUR Trans_" + color.name().substring(1) + " CODE " + code + " VALUE " + color.name()
                    + " EDGE #333333 ALPHA " + (color.value().toArgb() >>> 24);
            local = true;
        }
        if (!definition.isEmpty()
                && (local || body.definitions.containsKey(code))
                && !definition.equals(body.definitions.put(code, definition))) {
            body.lines.add(definition);
        }
        return code;
    }

    private static void addLine(Attributes object, String color, String name, Body body) {
        if (object.hidden()) {
            body.lines.add(ModelOutline.HIDDEN);
        }
        body.lines.addAll(Reference.of(object).prefix());
        Mat4 m = LDrawSpace.toLDraw(object.transform().matrix());
        StringBuilder line = new StringBuilder("1 ").append(color);
        append(line, 6, m.m03(), m.m13(), m.m23());
        append(line, 9, m.m00(), m.m01(), m.m02(), m.m10(), m.m11(), m.m12(), m.m20(), m.m21(), m.m22());
        body.lines.add(line.append(' ').append(name).toString());
    }

    /** Numbers with at most so many decimals, and no exponent, which some readers would not take. */
    static void append(StringBuilder line, int decimals, double... numbers) {
        for (double number : numbers) {
            line.append(' ')
                    .append(new BigDecimal(number)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    private void noteLosses(Attributes object) {
        if (object.locked()) {
            job.leftOut("locks");
        }
        if (object.mesh() != null && object.mesh().colors() != null) {
            job.leftOut("vertex colours");
        }
        for (Material material : object.materials()) {
            if (material.hasMaps()) {
                job.leftOut("textures");
            } else if (!material.finish().equals(Finish.PLAIN)
                    && !material.finish().equals(BrickColor.of(material).finish())) {
                job.leftOut("finishes that are not those of LDraw's colours");
            }
        }
        Part.of(object).ifPresent(part -> {
            if (!UniqueNames.withoutCount(object.name()).equals(UniqueNames.withoutCount(part.description()))) {
                job.leftOut("the names given to parts");
            }
            List<String> slots = part.slots();
            for (int slot = 1; slot < slots.size(); slot++) {
                String expected = slots.get(slot).equals(BrickColor.MAIN)
                        ? BrickColor.of(object.material(0)).code()
                        : slots.get(slot);
                if (!BrickColor.of(object.material(slot)).code().equals(expected)) {
                    job.leftOut("colours given to only some faces of a part");
                }
            }
        });
    }
}
