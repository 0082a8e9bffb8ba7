package org.sightline.io.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.io.text.Tokenizer;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Reads an OBJ's statements. Each {@code o} is an object, with a child for each {@code g} if it has several, and for each kind of element if it mixes faces, lines and points. */
public final class ObjReader {
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "s",
            "vp",
            "mg",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "usemap",
            "maplib",
            "shadow_obj",
            "trace_obj",
            "ctech",
            "stech");
    private static final Set<String> FREE_FORM = Set.of(
            "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end",
            "con");

    /** What follows an {@code o}: its vertices from a number on, and its elements by group and kind. */
    private record Part(String name, int firstPosition, Map<String, Map<ElementKind, Faces>> groups) {}

    private final Tokenizer tokens;
    private final Job job;
    private final ObjVertices vertices;
    private final MaterialLibrary library;
    private final Numbering<String> materialNames = new Numbering<>();
    private final List<Part> parts = new ArrayList<>();
    private Part part = new Part("", 0, new LinkedHashMap<>());
    private String group = "";
    private int material = Faces.NONE;
    private boolean hasElements;
    private boolean hasFreeForm;
    private @Nullable FormatException firstUnknown;

    private ObjReader(Tokenizer tokens, Job job) throws IOException {
        this.tokens = tokens;
        this.job = job;
        this.vertices = new ObjVertices(tokens, job);
        this.library = new MaterialLibrary(job);
        parts.add(part);
    }

    public static List<ModelNode> read(Job job) throws IOException {
        try (Tokenizer tokens = new Tokenizer(job.file(), job, true)) {
            ObjReader reader = new ObjReader(tokens, job);
            job.stage(0.7);
            while (tokens.nextLine()) {
                if (!tokens.hasForeignComment() && tokens.nextWord()) {
                    reader.readStatement();
                }
            }
            return reader.finish();
        }
    }

    private void readStatement() throws IOException {
        if (tokens.is("v")) {
            vertices.readPosition();
        } else if (tokens.is("vn")) {
            vertices.readNormal();
        } else if (tokens.is("vt")) {
            vertices.readUv();
        } else if (tokens.is("f") || tokens.is("fo")) {
            readElement(ElementKind.TRIANGLES);
        } else if (tokens.is("p")) {
            readElement(ElementKind.POINTS);
        } else if (tokens.is("l")) {
            readElement(ElementKind.LINES);
        } else {
            readRareStatement(tokens.keyword());
        }
    }

    private void readRareStatement(String keyword) throws IOException {
        switch (keyword) {
            case "o" -> {
                int positions = vertices.pool().positionCount();
                if (part.groups.isEmpty() && part.firstPosition == positions) {
                    parts.remove(parts.size() - 1);
                }
                part = new Part(tokens.rest(), positions, new LinkedHashMap<>());
                parts.add(part);
                group = "";
            }
            case "g" -> group = tokens.rest().replaceFirst("^(default|\\(null\\))$", "");
            case "usemtl" -> material = materialNames.numberOf(tokens.rest());
            case "mtllib" -> library.request(tokens.rest());
            default -> {
                if (FREE_FORM.contains(keyword)) {
                    hasFreeForm = true;
                    leaveOut("free-form curves and surfaces");
                } else if (!WITHOUT_EFFECT.contains(keyword)) {
                    skipUnknown();
                }
            }
        }
    }

    private void leaveOut(String things) {
        hasElements = true;
        job.leftOut(things);
    }

    private void skipUnknown() throws FormatException {
        if (firstUnknown == null) {
            String word = FormatException.quote(tokens.word());
            firstUnknown = tokens.fault(word + " is not an OBJ statement");
            job.warn("statements that OBJ does not have were left out, first " + word + " at line "
                    + tokens.lineNumber());
        }
    }

    private void readElement(ElementKind kind) throws FormatException {
        if (kind != ElementKind.TRIANGLES && tokens.hasWord() && tokens.hasOnlyWords()) {
            skipUnknown();
            return;
        }
        if (!vertices.readCorners(kind)) {
            leaveOut(
                    kind == ElementKind.TRIANGLES
                            ? "faces with fewer than three corners"
                            : "lines and points with too few vertices");
            return;
        }
        hasElements = true;
        Map<ElementKind, Faces> kinds = part.groups.computeIfAbsent(group, key -> new EnumMap<>(ElementKind.class));
        Faces faces = kinds.get(kind);
        if (faces == null) {
            job.spend(Limit.OBJECTS, 1);
            faces = new Faces(job, kind);
            kinds.put(kind, faces);
        }
        vertices.addCornersTo(faces);
        faces.endFace(material);
    }

    private List<ModelNode> finish() throws IOException {
        VertexPool pool = vertices.pool();
        if (!hasElements && pool.positionCount() > 0) {
            checkPointCloud(pool);
        } else if (!hasElements && firstUnknown != null) {
            throw firstUnknown;
        }
        // An object of only vertices is how Blender and scanners write a point cloud.
        BitSet clouds = new BitSet();
        for (int i = 0; i < parts.size(); i++) {
            Part each = parts.get(i);
            boolean onlyVertices = each.groups.isEmpty() && !hasFreeForm && !(hasElements && each.name.isEmpty());
            clouds.set(i, onlyVertices && vertices.claimAsPoints(each.firstPosition, endOf(i)));
        }
        vertices.checkReferences();
        job.stage(0.75);
        List<@Nullable UvMaterial> uvMaterials = library.find(materialNames.items());
        job.stage(1);
        List<ModelNode> roots = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part each = parts.get(i);
            if (clouds.get(i)) {
                job.spend(Limit.OBJECTS, 1);
                roots.add(pool.toPoints(nameOf(each, hasElements ? "" : group), each.firstPosition, endOf(i), job));
            } else {
                roots.addAll(objectsOf(each, number -> number == Faces.NONE ? null : uvMaterials.get(number)));
            }
            job.progress((i + 1.0) / parts.size());
        }
        return roots;
    }

    /** A surface cut off before its faces looks like a point cloud, unless its other lists give it away. */
    private void checkPointCloud(VertexPool pool) throws FormatException {
        if (IntStream.of(pool.uvCount(), pool.normalCount())
                .anyMatch(count -> count > 0 && count != pool.positionCount())) {
            throw tokens.fault("the file is cut off: it has no faces, and its normals or texture coordinates"
                    + " are not one for each vertex, as a point cloud's are");
        }
        job.warn("there are no faces, so the vertices became points; if it should be a surface, the file is cut off");
    }

    private int endOf(int index) {
        return index + 1 < parts.size()
                ? parts.get(index + 1).firstPosition
                : vertices.pool().positionCount();
    }

    /** The name of an object that is all of a part. */
    private String nameOf(Part whole, String onlyGroup) {
        return !whole.name.isEmpty() ? whole.name : onlyGroup.isEmpty() ? job.baseName() : onlyGroup;
    }

    private List<ModelNode> objectsOf(Part whole, IntFunction<@Nullable UvMaterial> uvMaterials)
            throws FormatException {
        boolean named = !whole.name.isEmpty();
        boolean single = named && whole.groups.size() == 1;
        List<ModelNode> objects = new ArrayList<>();
        for (Map.Entry<String, Map<ElementKind, Faces>> entry : whole.groups.entrySet()) {
            String own = entry.getKey();
            boolean isGroup = !own.isEmpty() && !(single && entry.getValue().size() == 1);
            String name = isGroup ? own : nameOf(whole, "");
            List<ModelNode> kinds =
                    Faces.toObjects(name, entry.getValue().values(), vertices.pool(), uvMaterials).stream()
                            .map(node -> isGroup
                                    ? GroupNames.asGroup(node)
                                    : own.isEmpty() ? node : GroupNames.withOnlyGroup(node, own))
                            .toList();
            objects.addAll(named ? kinds : gathered(name, kinds));
        }
        return named ? gathered(whole.name, objects) : objects;
    }

    private List<ModelNode> gathered(String name, List<ModelNode> objects) throws FormatException {
        if (objects.size() < 2) {
            return objects;
        }
        job.spend(Limit.OBJECTS, 1);
        return List.of(new ModelNode(Attributes.group(name, Transform.IDENTITY), objects));
    }
}
