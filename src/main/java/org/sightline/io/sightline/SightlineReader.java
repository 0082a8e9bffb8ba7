package org.sightline.io.sightline;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Archive;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Trees;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

/** Reads a scene of any version up to the present one. */
public final class SightlineReader {
    private static final int BLOCK_NUMBERS = 1 << 14;

    private final Archive archive;
    private final Job job;
    private final List<Texture> textures = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();
    private final List<Mesh> meshes = new ArrayList<>();
    private final List<SourceData> sources = new ArrayList<>();
    private final Map<String, float[]> numbers = new HashMap<>();

    private SightlineReader(Archive archive, Job job) {
        this.archive = archive;
        this.job = job;
    }

    public static List<ModelNode> read(Job job) throws IOException {
        try (Archive archive = Archive.open(job)) {
            return new SightlineReader(archive, job).readScene();
        }
    }

    private List<ModelNode> readScene() throws IOException {
        // Read whole, so that damage is reported by the checksum and not as strange JSON.
        InputStream text = new ByteArrayInputStream(archive.bytes(Layout.SCENE_ENTRY));
        Json scene = JsonText.parse(new InputStreamReader(text, StandardCharsets.UTF_8), job);
        checkVersion(scene);
        if (scene.has("unit")) {
            String symbol = scene.get("unit").text();
            job.setUnit(LengthUnit.ofSymbol(symbol).orElse(null));
            if (job.unit() == null) {
                job.warn("the unit " + FormatException.quote(symbol) + " is unknown, so lengths are shown in metres");
            }
        }
        Limit.OBJECTS.check(scene.get("objects").size());
        for (Json mesh : scene.get("meshes").items()) {
            Layout.spend(
                    job, mesh.get("vertices").count(), mesh.get("triangles").count());
        }
        for (Json texture : scene.get("textures").items()) {
            byte[] image = archive.bytes(texture.get("entry").text());
            Layout.checkSize(image);
            textures.add(new Texture(texture.get("name").text(), image));
        }
        sources.addAll(SourceTable.read(scene.get(SourceTable.NAME), textures, this::readNumbers));
        for (Json material : scene.get("materials").items()) {
            materials.add(readMaterial(material));
        }
        for (Json mesh : scene.get("meshes").items()) {
            meshes.add(readMesh(mesh));
        }
        return readTree(scene.get("objects"));
    }

    private static void checkVersion(Json scene) throws FormatException {
        if (!scene.get("format").text("").equals(Layout.FORMAT)) {
            throw new FormatException("it is not a Sightline scene");
        }
        int version = scene.get("version").count();
        if (version > Layout.VERSION) {
            throw new FormatException("it was saved by a newer version of Sightline (format " + version
                    + "; this one reads up to " + Layout.VERSION + ")");
        }
        if (version == 0) {
            throw scene.get("version").fault("versions start at 1");
        }
    }

    private Material readMaterial(Json material) throws FormatException {
        double[] color = material.get("color").numbers(1, 1, 1, 1);
        if (Arrays.stream(color).anyMatch(component -> component < 0 || component > 1)) {
            throw material.get("color").fault("a component lies outside 0 to 1");
        }
        return new Material(
                material.get("name").text(),
                new Rgba(color[0], color[1], color[2], color[3]),
                optional(material.get("texture"), textures),
                material.get("usesAlpha").flag(false),
                material.get("doubleSided").flag(true),
                FinishJson.read(material, textures),
                sourceOf(material));
    }

    private SourceData sourceOf(Json owner) throws FormatException {
        return Objects.requireNonNullElse(optional(owner.get("source"), sources), SourceData.NONE);
    }

    private float[] readNumbers(String entry) throws IOException {
        float[] values = numbers.get(entry);
        if (values == null) {
            job.spend(Limit.SOURCE_NUMBERS, archive.size(entry) / 4);
            try (InputStream in = archive.stream(entry)) {
                values = (float[]) readArray(in, true, (int) (archive.size(entry) / 4));
            }
            numbers.put(entry, values);
        }
        return values;
    }

    private SourceVertices readSourceVertices(Json mesh) throws IOException {
        List<VertexAttribute> attributes = new ArrayList<>();
        for (Json attribute : mesh.get("attributes").items()) {
            int width = attribute.get("width").count();
            if (width < 1 || width > 4) {
                throw attribute.get("width").fault("the width is not from 1 to 4");
            }
            attributes.add(new VertexAttribute(
                    attribute.get("name").text(),
                    width,
                    readNumbers(attribute.get("entry").text())));
        }
        List<Mat4> matrices = new ArrayList<>();
        for (Json matrix : mesh.get("modelFromBind").items()) {
            matrices.add(Mat4.ofColumnMajor(matrix.get("matrix").numbers(Mat4.IDENTITY.toColumnMajor())));
        }
        return new SourceVertices(attributes, matrices);
    }

    private static ElementKind elementKindOf(Json name) throws FormatException {
        String key = name.text("triangles").toUpperCase(Locale.ROOT);
        return Stream.of(ElementKind.values())
                .filter(kind -> kind.name().equals(key))
                .findFirst()
                .orElseThrow(() -> name.fault("the elements are not triangles, lines or points"));
    }

    private Mesh readMesh(Json mesh) throws IOException {
        int vertices = mesh.get("vertices").count();
        int triangles = mesh.get("triangles").count();
        String entry = mesh.get("entry").text();
        List<MeshArray> arrays = new ArrayList<>();
        for (Json name : mesh.get("arrays").items()) {
            arrays.add(MeshArray.named(name));
        }
        long expected = MeshArray.byteCount(arrays, vertices, triangles);
        if (archive.size(entry) != expected) {
            throw mesh.fault("the counts call for " + expected + " bytes, but the entry has " + archive.size(entry));
        }
        Map<MeshArray, Object> values = new EnumMap<>(MeshArray.class);
        try (InputStream in = archive.stream(entry)) {
            for (MeshArray array : arrays) {
                values.put(array, readArray(in, array.holdsFloats(), array.length(vertices, triangles)));
            }
        }
        if (!(values.get(MeshArray.POSITIONS) instanceof float[] positions
                && values.get(MeshArray.INDICES) instanceof int[] indices)) {
            throw mesh.fault("the positions or the indices are missing");
        }
        return MeshWithMaterials.checked(
                Mesh.of(positions, indices)
                        .normals((float[]) values.get(MeshArray.NORMALS))
                        .uvs((float[]) values.get(MeshArray.UVS))
                        .colors((int[]) values.get(MeshArray.COLORS))
                        .slots((int[]) values.get(MeshArray.SLOTS))
                        .polygons((int[]) values.get(MeshArray.POLYGONS))
                        .elementKind(elementKindOf(mesh.get("elements")))
                        .source(readSourceVertices(mesh)),
                mesh.place());
    }

    private static Object readArray(InputStream in, boolean ofFloats, int length) throws IOException {
        Object values = ofFloats ? new float[length] : new int[length];
        ByteBuffer block =
                ByteBuffer.allocate(4 * Math.min(length, BLOCK_NUMBERS)).order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < length; done += BLOCK_NUMBERS) {
            int count = Math.min(length - done, BLOCK_NUMBERS);
            new DataInputStream(in).readFully(block.array(), 0, 4 * count);
            if (values instanceof float[] floats) {
                block.asFloatBuffer().get(floats, done, count);
            } else {
                block.asIntBuffer().get((int[]) values, done, count);
            }
        }
        return values;
    }

    private List<ModelNode> readTree(Json objects) throws IOException {
        List<Integer> roots = new ArrayList<>();
        Map<Integer, List<Integer>> childrenOf = new HashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            Json parent = objects.at(i).get("parent");
            // Parents come first, which rules out cycles.
            (parent.isPresent() ? childrenOf.computeIfAbsent(parent.index(i), key -> new ArrayList<>()) : roots).add(i);
        }
        Trees.Source<Integer> source = new Trees.Source<>() {
            @Override
            public List<Integer> children(Integer node) {
                return childrenOf.getOrDefault(node, List.of());
            }

            @Override
            public ModelNode convert(Integer node, List<ModelNode> children) throws FormatException {
                return new ModelNode(readObject(objects.at(node)), children);
            }

            @Override
            public String place(Integer node) throws FormatException {
                return objects.at(node).place();
            }
        };
        return Trees.build(roots, source, job);
    }

    private Attributes readObject(Json object) throws FormatException {
        List<Material> own = new ArrayList<>();
        for (Json material : object.get("materials").items()) {
            own.add(materials.get(material.index(materials.size())));
        }
        return new Attributes(
                object.get("name").text(),
                new Transform(
                        object.get("translation").vector(Vec3.ZERO),
                        object.get("rotation").quaternion(),
                        object.get("scale").vector(Vec3.ONE),
                        object.get("shear").vector(Vec3.ZERO)),
                optional(object.get("mesh"), meshes),
                own,
                object.has("shape") ? readShape(object.get("shape")) : null,
                object.get("hidden").flag(false),
                object.get("locked").flag(false),
                sourceOf(object));
    }

    private static ShapeRecipe readShape(Json shape) throws FormatException {
        Map<String, Double> parameters = new HashMap<>();
        for (String name : shape.get("parameters").keys()) {
            Json value = shape.get("parameters").get(name);
            boolean spelledOut = value.isText() && value.text().matches("NaN|-?Infinity");
            parameters.put(name, spelledOut ? Double.parseDouble(value.text()) : value.number());
        }
        return new ShapeRecipe(shape.get("kind").text(), parameters);
    }

    private static <T> @Nullable T optional(Json index, List<T> items) throws FormatException {
        return index.isPresent() ? items.get(index.index(items.size())) : null;
    }
}
