package org.sightline.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Positions and normals for some of a mesh's vertices: all that undo keeps of a vertex drag. */
public final class VertexPatch {
    private final int[] vertices;
    private final float[] positions;
    private final float @Nullable [] normals;
    private final int[] movedTriangles;

    public VertexPatch(int[] vertices, float[] positions, float @Nullable [] normals, int[] movedTriangles) {
        this.vertices = vertices;
        this.positions = positions;
        this.normals = normals;
        this.movedTriangles = movedTriangles;
    }

    public int vertexCount() {
        return vertices.length;
    }

    /** The triangles whose shape the patch may change. */
    public int[] movedTriangles() {
        return movedTriangles;
    }

    /** Whether another patch of the same vertices puts them in the same places. */
    public boolean samePositions(VertexPatch other) {
        return Arrays.equals(positions, other.positions);
    }

    void writeTo(float[] meshPositions, float @Nullable [] meshNormals) {
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(positions, 3 * i, meshPositions, 3 * vertices[i], 3);
            if (normals != null && meshNormals != null) {
                System.arraycopy(normals, 3 * i, meshNormals, 3 * vertices[i], 3);
            }
        }
    }
}
