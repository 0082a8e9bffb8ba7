package org.sightline.io.assimp;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** The lines or the points of one node, collected as three corners each; see {@link ElementKind}. */
final class LooseElements {
    private final ElementKind kind;
    private final Job job;
    private final Numbering<Integer> vertices = new Numbering<>();
    private final Numbering<Integer> materials = new Numbering<>();
    private final IntList indices = new IntList();
    private final IntList colors = new IntList();
    private final IntList slots = new IntList();
    private boolean colored;

    LooseElements(ElementKind kind, Job job) {
        this.kind = kind;
        this.job = job;
    }

    /** Adds a corner, as the number of a position in a {@link VertexPool}. */
    void addCorner(int position, @Nullable Rgba color) {
        int vertex = vertices.numberOf(position);
        if (vertex == colors.size()) {
            colors.add(color == null ? Colors.WHITE : color.toArgb());
            colored |= color != null;
        }
        indices.add(vertex);
    }

    void endElement(int material) throws FormatException {
        job.spend(Limit.TRIANGLES, 1);
        slots.add(materials.numberOf(material));
    }

    MeshWithMaterials toMesh(String name, VertexPool pool, Map<Integer, UvMaterial> known) throws FormatException {
        FloatList positions = new FloatList();
        vertices.items().forEach(position -> positions.add(pool.position(position)));
        UvMaterial plain = new UvMaterial(MeshWithMaterials.plainMaterial(colored));
        List<Material> used = materials.items().stream()
                .map(material -> known.getOrDefault(material, plain).material())
                .toList();
        Mesh.Builder mesh = Mesh.of(positions.toArray(), indices.toArray())
                .elementKind(kind)
                .colors(colored ? colors.toArray() : null)
                .slots(used.size() > 1 ? slots.toArray() : null);
        return new MeshWithMaterials(MeshWithMaterials.checked(mesh, "the mesh " + FormatException.quote(name)), used);
    }
}
