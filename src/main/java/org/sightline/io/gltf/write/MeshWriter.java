package org.sightline.io.gltf.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.Submesh;
import org.sightline.io.gltf.Gl;
import org.sightline.io.gltf.GlbBuffer;
import org.sightline.io.gltf.Keys;
import org.sightline.io.gltf.MaterialJson;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexAttribute;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The meshes of a glTF and their materials. Instances share their vertices, even under different materials. */
final class MeshWriter {
    /** By eight-bit sRGB value. Sixteen linear bits are enough to bring each back. */
    private static final int[] LINEAR = IntStream.range(0, 256)
            .map(blue -> (int) Math.rint(65535 * Colors.toLinear(Rgba.rgb(blue))[2]))
            .toArray();

    /** All that decides a mesh's vertices. */
    private record Shape(Mesh mesh, Mat4 baked, boolean hadSkin, boolean keepsSkin, List<Double> morphWeights) {}

    private record Painted(Shape shape, List<Material> materials, SourceData own) {}

    /** A primitive without its material. */
    private record Part(int slot, SourceData json) {}

    final Numbering<SourceData> materials = new Numbering<>();
    final Numbering<String> variants = new Numbering<>();

    private final GlbBuffer buffer;
    private final Job job;
    private final Numbering<Painted> meshes = new Numbering<>();
    private final Map<Shape, List<Part>> shapes = new HashMap<>();
    private final Map<Material, SourceData> written = new HashMap<>();

    MeshWriter(GlbBuffer buffer, Job job) {
        this.buffer = buffer;
        this.job = job;
    }

    int numberOf(Attributes object, Mesh mesh, Mat4 baked, boolean keepsSkin) {
        SourceData source = object.source();
        Shape shape = new Shape(
                mesh,
                keepsSkin ? Mat4.IDENTITY : baked,
                source.has(SourceKeys.SKIN),
                keepsSkin,
                source.list(SourceKeys.MORPH_WEIGHTS, Double.class));
        SourceData own = source.child(Keys.MESH);
        return meshes.numberOf(new Painted(
                shape,
                object.materials(),
                own.list(Keys.WEIGHTS, Double.class).size() == shape.morphWeights.size()
                        ? own
                        : own.with(Keys.WEIGHTS, null)));
    }

    List<SourceData> describe() throws IOException {
        List<SourceData> all = new ArrayList<>();
        for (Painted mesh : meshes.items()) {
            job.progress(0);
            if (!shapes.containsKey(mesh.shape)) {
                shapes.put(mesh.shape, parts(mesh.shape));
            }
            List<SourceData> primitives = new ArrayList<>();
            for (Part part : shapes.get(mesh.shape)) {
                primitives.add(painted(part.json, Material.inSlot(mesh.materials, part.slot)));
            }
            all.add(mesh.own.with("primitives", primitives));
        }
        return all;
    }

    private SourceData painted(SourceData primitive, Material given) throws IOException {
        SourceData source = given.source();
        Material material = given;
        if (!primitive.child("attributes").has("TEXCOORD_0")
                && (given.texture() != null || !given.finish().maps().isEmpty())) {
            job.leftOut("textures on meshes without texture coordinates");
            material = given.withTexture(null).withFinish(given.finish().withoutMaps());
        }
        boolean unnamed = !source.has(Keys.MATERIAL)
                && Stream.of(false, true)
                        .map(MaterialJson::unnamed)
                        .anyMatch(material.withSource(SourceData.NONE)::equals);
        if (!written.containsKey(material)) {
            written.put(material, MaterialJson.write(OpacityMaps.inAlpha(material)));
        }
        SourceData result = primitive
                .with(SourceKeys.EXTRAS, source.members().get(SourceKeys.EXTRAS))
                .with("material", unnamed ? null : materials.numberOf(written.get(material)));
        Set<String> taken = new HashSet<>();
        List<SourceData> mappings = new ArrayList<>();
        for (SourceData variant : source.list(Keys.VARIANTS, SourceData.class)) {
            List<Integer> numbers = variant.list(Keys.VARIANTS, String.class).stream()
                    .filter(taken::add)
                    .map(variants::numberOf)
                    .toList();
            if (!numbers.isEmpty()) {
                mappings.add(new SourceData(
                        Map.of("material", materials.numberOf(variant.child(Keys.MATERIAL)), Keys.VARIANTS, numbers)));
            }
        }
        return mappings.isEmpty()
                ? result
                : result.with(
                        Keys.EXTENSIONS,
                        SourceData.NONE.with(Keys.MATERIAL_VARIANTS, SourceData.NONE.with("mappings", mappings)));
    }

    private List<Part> parts(Shape shape) throws FormatException {
        Mesh mesh = shape.baked.equals(Mat4.IDENTITY)
                ? shape.mesh
                : MeshOperations.transformed(shape.mesh, shape.baked)
                        .orElseThrow(() -> new FormatException("a sheared object is too large for 32-bit coordinates"));
        UnposedVertices vertices = new UnposedVertices(mesh, shape.hadSkin, shape.keepsSkin, shape.morphWeights);
        List<Part> parts = new ArrayList<>();
        for (Submesh submesh : Submesh.bySlot(mesh)) {
            int[] corners = submesh.indices();
            int used = mesh.elementKind() == ElementKind.POINTS ? 1 : mesh.elementKind() == ElementKind.LINES ? 2 : 3;
            int[] indices = used == 3
                    ? corners
                    : IntStream.range(0, corners.length)
                            .filter(corner -> corner % 3 < used)
                            .map(corner -> corners[corner])
                            .toArray();
            List<SourceData> targets = IntStream.range(0, shape.morphWeights.size())
                    .mapToObj(target -> target(vertices, Keys.target(target), submesh.vertices()))
                    .toList();
            parts.add(new Part(
                    submesh.slot(),
                    SourceData.NONE
                            .with("attributes", attributes(mesh, vertices, submesh.vertices()))
                            .with("indices", buffer.addIndices(indices))
                            .with("mode", used == 3 ? null : Integer.valueOf(used == 1 ? Gl.POINTS : Gl.LINES))
                            .with("targets", targets.isEmpty() ? null : targets)));
        }
        return parts;
    }

    private SourceData attributes(Mesh mesh, UnposedVertices all, int[] vertices) {
        Map<String, Integer> accessors = new HashMap<>();
        accessors.put("POSITION", add(new VertexAttribute("POSITION", 3, all.positions), vertices));
        if (all.normals != null) {
            accessors.put("NORMAL", add(new VertexAttribute("NORMAL", 3, all.normals), vertices));
        }
        all.attributes.stream()
                .filter(attribute -> !attribute.name().startsWith("TARGET_") && covers(attribute, vertices))
                .forEach(attribute -> accessors.put(attribute.name(), add(attribute, vertices)));
        float[] uvs = mesh.uvs();
        if (uvs != null) {
            accessors.computeIfAbsent("TEXCOORD_0", name -> add(new VertexAttribute(name, 2, uvs), vertices));
        }
        int[] colors = mesh.colors();
        if (colors != null) {

            accessors.put(
                    "COLOR_0",
                    buffer.addAccessor(
                            new GlbBuffer.Layout("VEC4", Gl.UNSIGNED_SHORT, true, true, false),
                            vertices.length,
                            i -> linearChannel(colors[vertices[i / 4]], i % 4)));
        }
        return new SourceData(accessors);
    }

    /** Red, green, blue or alpha, from 0 to 65535. */
    private static float linearChannel(int argb, int channel) {
        return channel == 3 ? 257 * (argb >>> 24) : LINEAR[(argb >> (16 - 8 * channel)) & 255];
    }

    private SourceData target(UnposedVertices all, String prefix, int[] vertices) {
        Map<String, Integer> accessors = new HashMap<>();
        all.attributes.stream()
                .filter(attribute -> attribute.name().startsWith(prefix) && covers(attribute, vertices))
                .forEach(attribute ->
                        accessors.put(attribute.name().substring(prefix.length()), add(attribute, vertices)));
        // Every primitive needs every target, and none may be empty.
        return accessors.isEmpty()
                ? SourceData.NONE.with(
                        "POSITION",
                        buffer.addAccessor(
                                new GlbBuffer.Layout("VEC3", Gl.FLOAT, false, true, true), vertices.length, i -> 0))
                : new SourceData(accessors);
    }

    private static boolean covers(VertexAttribute attribute, int[] vertices) {
        return IntStream.of(vertices).noneMatch(vertex -> Float.isNaN(attribute.values()[attribute.width() * vertex]));
    }

    private int add(VertexAttribute attribute, int[] vertices) {
        int width = attribute.width();
        boolean joints = attribute.name().startsWith("JOINTS_") && width == 4;
        GlbBuffer.Layout layout = new GlbBuffer.Layout(
                width == 1 ? "SCALAR" : "VEC" + width,
                joints ? Gl.UNSIGNED_SHORT : Gl.FLOAT,
                false,
                true,
                attribute.name().endsWith("POSITION"));
        return buffer.addAccessor(
                layout, vertices.length, i -> attribute.values()[width * vertices[i / width] + i % width]);
    }
}
