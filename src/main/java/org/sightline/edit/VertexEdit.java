package org.sightline.edit;

import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;
import org.sightline.scene.Document;

/** Moved vertices of one mesh. It holds those vertices alone, not the mesh's others. */
public record VertexEdit(Mesh mesh, VertexPatch before, VertexPatch after) implements Edit {
    @Override
    public void apply(Document document) {
        document.patch(mesh, after);
    }

    @Override
    public void revert(Document document) {
        document.patch(mesh, before);
    }

    @Override
    public boolean changesNothing() {
        return before.samePositions(after);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(52L * before.vertexCount() + 4L * before.movedTriangles().length);
    }
}
