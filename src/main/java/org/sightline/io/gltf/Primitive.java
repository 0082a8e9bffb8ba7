package org.sightline.io.gltf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Normals;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;
import org.sightline.scene.Material;

/** One primitive's triangles and material. */
record Primitive(Mesh mesh, Material material) {
    /** One mesh of one or more primitives of the same kind, in order. */
    static MeshWithMaterials join(List<Primitive> primitives, Job job) throws FormatException {
        if (primitives.size() == 1) {
            return new MeshWithMaterials(primitives.get(0).mesh, List.of(primitives.get(0).material));
        }
        int vertices = primitives.stream().mapToInt(s -> s.mesh.vertexCount()).sum();
        int triangles =
                primitives.stream().mapToInt(s -> s.mesh.triangleCount()).sum();
        float[] positions = new float[3 * vertices];
        int[] indices = new int[3 * triangles];
        int[] slots = new int[triangles];
        float[] normals = any(primitives, Mesh::normals) ? new float[3 * vertices] : null;
        float[] uvs = any(primitives, Mesh::uvs) ? new float[2 * vertices] : null;
        int[] colors = any(primitives, Mesh::colors) ? new int[vertices] : null;

        if (colors != null) {
            Arrays.fill(colors, Colors.WHITE);
        }
        Map<String, VertexAttribute> attributes = attributesFor(primitives, vertices, job);
        Numbering<Material> materials = new Numbering<>();
        int vertex = 0;
        int triangle = 0;
        for (Primitive primitive : primitives) {
            Mesh part = primitive.mesh;
            copy(part.positions(), positions, 3 * vertex, 3 * part.vertexCount());
            copy(part.normals(), normals, 3 * vertex, 3 * part.vertexCount());
            copy(part.uvs(), uvs, 2 * vertex, 2 * part.vertexCount());
            copy(part.colors(), colors, vertex, part.vertexCount());
            for (VertexAttribute own : part.source().attributes()) {
                VertexAttribute all = Objects.requireNonNull(attributes.get(own.name()));
                int width = Math.min(own.width(), all.width());
                for (int i = 0; i < width * part.vertexCount(); i++) {
                    all.values()[all.width() * (vertex + i / width) + i % width] =
                            own.values()[own.width() * (i / width) + i % width];
                }
            }
            for (int i = 0; i < part.indices().length; i++) {
                indices[3 * triangle + i] = vertex + part.indices()[i];
            }
            Arrays.fill(slots, triangle, triangle + part.triangleCount(), materials.numberOf(primitive.material));
            vertex += part.vertexCount();
            triangle += part.triangleCount();
        }
        Mesh mesh = Mesh.of(positions, indices)
                .normals(Normals.repaired(normals, positions, indices))
                .uvs(uvs)
                .colors(colors)
                .slots(materials.items().size() > 1 ? slots : null)
                .elementKind(primitives.get(0).mesh.elementKind())
                .source(new SourceVertices(List.copyOf(attributes.values()), List.of()))
                .build();
        return new MeshWithMaterials(mesh, materials.items());
    }

    /** Every attribute that any of them has, with no values yet. */
    private static Map<String, VertexAttribute> attributesFor(List<Primitive> primitives, int vertices, Job job)
            throws FormatException {
        Map<String, Integer> widths = new LinkedHashMap<>();
        primitives.forEach(primitive ->
                primitive.mesh.source().attributes().forEach(own -> widths.merge(own.name(), own.width(), Math::min)));
        Map<String, VertexAttribute> attributes = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> width : widths.entrySet()) {
            job.spend(Limit.SOURCE_NUMBERS, (long) width.getValue() * vertices);
            float[] values = new float[width.getValue() * vertices];
            Arrays.fill(values, Float.NaN);
            attributes.put(width.getKey(), new VertexAttribute(width.getKey(), width.getValue(), values));
        }
        return attributes;
    }

    private static boolean any(List<Primitive> primitives, Function<Mesh, @Nullable Object> array) {
        return primitives.stream().anyMatch(primitive -> array.apply(primitive.mesh) != null);
    }

    private static void copy(@Nullable Object from, @Nullable Object to, int offset, int length) {
        if (from != null && to != null) {
            System.arraycopy(from, 0, to, offset, length);
        }
    }
}
