package org.sightline.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;

/**
 * A mesh's points: the vertices that people see, each standing for all the stored vertices at one position. A corner
 * is a place in the index array, {@code 3 · triangle + k}. Points keep their numbers while they are moved.
 */
public final class Welding {
    private final Mesh mesh;
    private final int[] indices;
    private final int[] pointOfVertex;
    private final Groups corners;

    public static Welding of(Mesh mesh) {
        return mesh.derived(Welding.class, Welding::new);
    }

    /** Welds a mesh on another core while this thread does some other work on it. If it is welded, does neither. */
    public static void weldBeside(Mesh mesh, Runnable work) {
        // This thread holds the mesh's lock for both, so that no edit comes between.
        mesh.derived(Welding.class, same -> {
            CompletableFuture<Welding> welding = CompletableFuture.supplyAsync(() -> new Welding(same));
            work.run();
            return welding.join();
        });
    }

    private Welding(Mesh mesh) {
        this.mesh = mesh;
        indices = mesh.indices();
        pointOfVertex = new int[mesh.vertexCount()];
        Arrays.fill(pointOfVertex, -1);
        float[] positions = mesh.positions();
        // Open addressing, at most two thirds full; an entry is a vertex plus one.
        int[] table = new int[Integer.highestOneBit(3 * mesh.vertexCount() + 2)];
        int count = 0;
        for (int vertex : indices) {
            if (pointOfVertex[vertex] >= 0) {
                continue;
            }
            int place = hash(positions, 3 * vertex) & (table.length - 1);
            while (table[place] != 0 && !coincide(positions, 3 * vertex, 3 * (table[place] - 1))) {
                place = (place + 1) & (table.length - 1);
            }
            if (table[place] == 0) {
                table[place] = vertex + 1;
                pointOfVertex[vertex] = count++;
            } else {
                pointOfVertex[vertex] = pointOfVertex[table[place] - 1];
            }
        }
        corners = new Groups(indices.length, count, this::pointAt);
    }

    public int pointCount() {
        return corners.count();
    }

    public int pointAt(int corner) {
        return pointOfVertex[indices[corner]];
    }

    /** The corners that meet at each point. */
    public Groups corners() {
        return corners;
    }

    /** One of the stored vertices that a point stands for. */
    public int vertexOf(int point) {
        return indices[corners.get(point, 0)];
    }

    public Vec3 position(int point) {
        return mesh.position(vertexOf(point));
    }

    /** The triangles that use any of some points. */
    public BitSet trianglesAt(BitSet points) {
        BitSet triangles = new BitSet();
        points.stream().forEach(point -> {
            for (int i = 0; i < corners.size(point); i++) {
                triangles.set(corners.get(point, i) / 3);
            }
        });
        return triangles;
    }

    /** The points that some triangles use. */
    public BitSet pointsOf(IntStream triangles) {
        BitSet points = new BitSet();
        triangles.forEach(triangle -> {
            for (int k = 0; k < 3; k++) {
                points.set(pointAt(3 * triangle + k));
            }
        });
        return points;
    }

    private static boolean coincide(float[] positions, int a, int b) {
        return positions[a] == positions[b]
                && positions[a + 1] == positions[b + 1]
                && positions[a + 2] == positions[b + 2];
    }

    private static int hash(float[] positions, int at) {
        long hash = 0;
        for (int i = at; i < at + 3; i++) {
            // Adding zero turns −0 into +0.
            hash = (hash ^ (hash >>> 29) ^ Float.floatToRawIntBits(positions[i] + 0f)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}
