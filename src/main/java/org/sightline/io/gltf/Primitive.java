package org.sightline.io.gltf;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Normals;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;

/** One primitive's triangles and material. */
record Primitive(Mesh mesh, Material material) {
    /** One mesh of all the primitives' triangles, in order; null when there are none. */
    static @Nullable MeshWithMaterials join(List<Primitive> primitives) {
        if (primitives.isEmpty()) {
            return null;
        }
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
        Numbering<Material> materials = new Numbering<>();
        int vertex = 0;
        int triangle = 0;
        for (Primitive primitive : primitives) {
            Mesh part = primitive.mesh;
            copy(part.positions(), positions, 3 * vertex, 3 * part.vertexCount());
            copy(part.normals(), normals, 3 * vertex, 3 * part.vertexCount());
            copy(part.uvs(), uvs, 2 * vertex, 2 * part.vertexCount());
            copy(part.colors(), colors, vertex, part.vertexCount());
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
                .build();
        return new MeshWithMaterials(mesh, materials.items());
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
