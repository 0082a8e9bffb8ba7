package org.sightline.mesh.topology;

import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;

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

    /** Welds a mesh on another core while this thread does some other work on it. */
    public static void weldBeside(Mesh mesh, Runnable work) {
        CompletableFuture<Welding> welding = CompletableFuture.supplyAsync(() -> of(mesh));
        work.run();
        welding.join();
    }

    /** A new mesh of the same triangles with one vertex for each position that they have now, and nothing else. */
    public static Mesh welded(Mesh mesh) {
        float[] old = mesh.positions();
        int[] pointOfVertex = firstTwins(old);
        float[] positions = new float[3 * numberInOrderOfUse(pointOfVertex, mesh.indices())];
        int[] points = mesh.indices().clone();
        for (int corner = 0; corner < points.length; corner++) {
            int vertex = points[corner];
            points[corner] = pointOfVertex[vertex];
            positions[3 * points[corner]] = old[3 * vertex];
            positions[3 * points[corner] + 1] = old[3 * vertex + 1];
            positions[3 * points[corner] + 2] = old[3 * vertex + 2];
        }
        return Mesh.of(positions, points).build();
    }

    private Welding(Mesh mesh) {
        this.mesh = mesh;
        indices = mesh.indices();
        pointOfVertex = firstTwins(mesh.positions());
        int count = numberInOrderOfUse(pointOfVertex, indices);
        corners = new Groups(indices.length, count, this::pointAt);
    }

    /** For each vertex, the complement of the first vertex at its position. */
    private static int[] firstTwins(float[] positions) {
        int[] twins = new int[positions.length / 3];
        for (int vertex = 0; vertex < twins.length; vertex++) {
            twins[vertex] = hash(positions, 3 * vertex);
        }
        // Open addressing, at most two thirds full. An entry is a vertex plus one, under the hash's unused bits,
        // which settle nearly every collision without a fetch of the other position.
        int[] table = new int[Integer.highestOneBit(3 * twins.length + 2)];
        int mask = table.length - 1;
        for (int vertex = 0; vertex < twins.length; vertex++) {
            int tag = twins[vertex] & ~mask;
            int place = twins[vertex] & mask;
            while (table[place] != 0
                    && !((table[place] & ~mask) == tag
                            && coincide(positions, 3 * vertex, 3 * ((table[place] & mask) - 1)))) {
                place = (place + 1) & mask;
            }
            if (table[place] == 0) {
                table[place] = tag | (vertex + 1);
            }
            twins[vertex] = ~((table[place] & mask) - 1);
        }
        return twins;
    }

    /** Replaces the twin of each vertex that is used by its point's number, and returns how many points there are. */
    private static int numberInOrderOfUse(int[] pointOfVertex, int[] indices) {
        int count = 0;
        for (int vertex : indices) {
            if (pointOfVertex[vertex] < 0) {
                int twin = ~pointOfVertex[vertex];
                if (pointOfVertex[twin] < 0) {
                    pointOfVertex[twin] = count++;
                }
                pointOfVertex[vertex] = pointOfVertex[twin];
            }
        }
        return count;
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
