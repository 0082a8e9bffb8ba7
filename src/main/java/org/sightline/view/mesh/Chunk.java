package org.sightline.view.mesh;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;

/** Some triangles of one material as a JavaFX mesh. JavaFX uploads a whole mesh for any change, so they are kept small. */
public final class Chunk {
    private final Mesh mesh;
    private final int[] triangles;
    private final Mat4 drawnFromModel;
    private final TriangleMesh fxMesh = new TriangleMesh();
    private final @Nullable VertexColorAtlas atlas;
    private final Map<Unwrapping, TriangleMesh> unwrapped = new HashMap<>(0);
    private final Map<Integer, TextureAtlas> textureAtlases = new HashMap<>(0);
    private Box3 bounds = Box3.EMPTY;

    /** It is empty until it is filled. */
    public Chunk(Mesh mesh, int[] triangles, Mat4 drawnFromModel) {
        this.mesh = mesh;
        this.triangles = triangles;
        this.drawnFromModel = drawnFromModel;
        atlas = mesh.colors() == null ? null : new VertexColorAtlas(mesh, triangles, drawnFromModel);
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

    /** Null if the mesh has no vertex colours. */
    public @Nullable VertexColorAtlas vertexColors() {
        return atlas;
    }

    /** The vertex colour that all its corners share, if there is one. */
    public OptionalInt sharedColor() {
        int[] colors = mesh.colors();
        if (colors == null) {
            return OptionalInt.empty();
        }
        int first = colors[mesh.indices()[3 * triangles[0]]];
        return cornerVertices().allMatch(vertex -> colors[vertex] == first)
                ? OptionalInt.of(first)
                : OptionalInt.empty();
    }

    /** Whether some wrapping leaves all its texture coordinates as they are. */
    public boolean isUnchangedBy(Wrapping wrapping) {
        float[] uvs = mesh.uvs();
        return uvs == null || cornerVertices().allMatch(vertex -> wrapping.keeps(uvs[2 * vertex], uvs[2 * vertex + 1]));
    }

    /** For a mesh with vertex colours, and maps with so many texels for each unit of the texture coordinates. */
    public TextureAtlas textureAtlas(int detail) {
        return textureAtlases.computeIfAbsent(detail, unused -> new TextureAtlas(mesh, triangles, detail));
    }

    private IntStream cornerVertices() {
        return IntStream.range(0, 3 * triangles.length).map(i -> mesh.indices()[3 * triangles[i / 3] + i % 3]);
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

        /** A chunk with other texture coordinates. From now on it is filled whenever the chunk is. */
        public TriangleMesh unwrap(Chunk chunk, Unwrapping unwrapping) {
            return chunk.unwrapped.computeIfAbsent(unwrapping, unused -> {
                TriangleMesh target = new TriangleMesh();
                chunk.unwrap(unwrapping, target, shading.shade(chunk.triangles), buffers);
                return target;
            });
        }
    }

    /** Null until a {@link Filler} has made it. */
    public @Nullable TriangleMesh fxMesh(Unwrapping unwrapping) {
        return unwrapped.get(unwrapping);
    }

    private void unwrap(Unwrapping unwrapping, TriangleMesh target, Shading shading, MeshBuffers buffers) {
        buffers.clear();
        buffers.vertices(mesh, shading, drawnFromModel);
        unwrapping.addTriangles(mesh, shading, buffers);
        buffers.writeTo(target);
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
        unwrapped.forEach((unwrapping, target) -> unwrap(unwrapping, target, shading, buffers));
    }
}
