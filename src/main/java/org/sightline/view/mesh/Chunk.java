package org.sightline.view.mesh;

import java.util.BitSet;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.scene.Material;

/** Some triangles of one material as a JavaFX mesh. JavaFX uploads a whole mesh for any change, so they are kept small. */
public final class Chunk {
    private final Mesh mesh;
    private final int[] triangles;
    private final Mat4 drawnFromModel;
    private final TriangleMesh fxMesh = new TriangleMesh();
    private final @Nullable VertexColorAtlas atlas;
    private Box3 bounds = Box3.EMPTY;

    /** It is empty until it is filled. */
    public Chunk(Mesh mesh, int[] triangles, Mat4 drawnFromModel) {
        this.mesh = mesh;
        this.triangles = triangles;
        this.drawnFromModel = drawnFromModel;
        atlas = mesh.colors() == null ? null : new VertexColorAtlas(mesh, triangles, drawnFromModel);
    }

    boolean isEmpty() {
        return bounds.isEmpty();
    }

    public int slot() {
        return mesh.slot(triangles[0]);
    }

    public int[] triangles() {
        return triangles;
    }

    boolean hasAny(BitSet some) {
        for (int triangle : triangles) {
            if (some.get(triangle)) {
                return true;
            }
        }
        return false;
    }

    /** JavaFX has one texture for colour, so a material's own texture displaces the vertex colours. */
    @Nullable
    public VertexColorAtlas atlasFor(Material material) {
        return material.texture() == null ? atlas : null;
    }

    /** In model space. */
    public Box3 bounds() {
        return bounds;
    }

    public TriangleMesh fxMesh() {
        return fxMesh;
    }

    /** Fills one chunk of a mesh after another in the same working arrays: fresh memory would cost more than the work. */
    public static final class Filler {
        private final Shading shading;
        private final MeshBuffers buffers = new MeshBuffers();

        public Filler(Mesh mesh) {
            shading = new Shading(mesh);
        }

        public void fill(Chunk chunk) {
            chunk.fill(shading.shade(chunk.triangles), buffers);
        }
    }

    private void fill(Shading shading, MeshBuffers buffers) {
        bounds = shading.bounds();
        buffers.clear();
        buffers.vertices(mesh, shading, drawnFromModel);
        float[] uvs = mesh.uvs();

        for (int vertex = 0; uvs != null && vertex < shading.vertexCount(); vertex++) {
            buffers.texCoord(uvs[2 * shading.source(vertex)], uvs[2 * shading.source(vertex) + 1]);
        }
        for (int corner = 0; corner < shading.cornerCount(); corner++) {
            int vertex = shading.vertexAt(corner);
            if (uvs == null) {
                buffers.corner(vertex);
            } else {
                buffers.corner(vertex, vertex);
            }
        }
        buffers.writeTo(fxMesh);
        if (atlas != null) {
            atlas.rebuild(shading, buffers);
        }
    }
}
