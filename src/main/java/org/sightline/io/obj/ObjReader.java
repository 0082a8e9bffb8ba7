package org.sightline.io.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.text.Tokenizer;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Reads an OBJ's statements. Each {@code o} is an object, with a child for each {@code g} if it has several. */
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

    private record Part(String name, Map<String, Faces> groups) {}

    private final Tokenizer tokens;
    private final Job job;
    private final ObjVertices vertices;
    private final MaterialLibrary library;
    private final Numbering<String> materialNames = new Numbering<>();
    private final List<Part> parts = new ArrayList<>();
    private Part part = new Part("", new LinkedHashMap<>());
    private String group = "";
    private int material = Faces.NONE;
    private boolean hasElements;
    private @Nullable FormatException firstUnknown;

    private ObjReader(Tokenizer tokens, Job job) throws IOException {
        this.tokens = tokens;
        this.job = job;
        this.vertices = new ObjVertices(tokens, job);
        this.library = new MaterialLibrary(job);
    }

    public static List<ModelNode> read(Job job) throws IOException {
        try (Tokenizer tokens = new Tokenizer(job.file(), job, true)) {
            ObjReader reader = new ObjReader(tokens, job);
            job.stage(0.7);
            while (tokens.nextLine()) {
                if (tokens.nextWord()) {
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
            readFace();
        } else {
            readRareStatement(tokens.keyword());
        }
    }

    private void readRareStatement(String keyword) throws IOException {
        switch (keyword) {
            case "o" -> {
                part = new Part(tokens.rest(), new LinkedHashMap<>());
                group = "";
            }
            case "g" -> group = tokens.rest().replaceFirst("^(default|\\(null\\))$", "");
            case "usemtl" -> material = materialNames.numberOf(tokens.rest());
            case "mtllib" -> library.request(tokens.rest());
            case "p" -> leaveOut("points");
            case "l" -> leaveOut("lines");
            default -> {
                if (FREE_FORM.contains(keyword)) {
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

    private void readFace() throws FormatException {
        if (!vertices.readCorners()) {
            leaveOut("faces with fewer than three corners");
            return;
        }
        hasElements = true;
        if (part.groups.isEmpty()) {
            parts.add(part);
        }
        Faces faces = part.groups.get(group);
        if (faces == null) {
            job.spend(Limit.OBJECTS, 1);
            faces = new Faces(job);
            part.groups.put(group, faces);
        }
        vertices.addCornersTo(faces);
        faces.endFace(material);
    }

    private List<ModelNode> finish() throws IOException {
        if (!hasElements && vertices.pool().positionCount() > 0) {
            throw tokens.fault("the file ends with vertices but no faces: it is cut off, or a point cloud");
        }
        if (!hasElements && firstUnknown != null) {
            throw firstUnknown;
        }
        vertices.checkReferences();
        job.stage(0.75);
        List<@Nullable UvMaterial> uvMaterials = library.find(materialNames.items());
        job.stage(1);
        List<ModelNode> roots = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            String name = parts.get(i).name;
            Map<String, Faces> groups = parts.get(i).groups;
            List<ModelNode> objects = new ArrayList<>();
            for (Map.Entry<String, Faces> entry : groups.entrySet()) {
                boolean partNames = entry.getKey().isEmpty() || (groups.size() == 1 && !name.isEmpty());
                String own = partNames ? name : entry.getKey();
                objects.add(entry.getValue()
                        .toObject(
                                own.isEmpty() ? job.baseName() : own,
                                vertices.pool(),
                                number -> number == Faces.NONE ? null : uvMaterials.get(number)));
            }
            if (name.isEmpty() || objects.size() == 1) {
                roots.addAll(objects);
            } else {
                job.spend(Limit.OBJECTS, 1);
                roots.add(new ModelNode(Attributes.group(name, Transform.IDENTITY), objects));
            }
            job.progress((i + 1.0) / parts.size());
        }
        return roots;
    }
}
