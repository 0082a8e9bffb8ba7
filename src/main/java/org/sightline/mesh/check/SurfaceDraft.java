package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;

/** Changes to a {@link Surface}. Points keep their numbers, and triangles their order. */
public final class SurfaceDraft {
    private final Surface before;
    private final FloatList newPositions = new FloatList();
    private final BitSet removed = new BitSet();
    private final BitSet added;
    private final BitSet flipped;
    private int[] points;
    private int[] origins;
    private int triangleCount;

    public SurfaceDraft(Surface before) {
        this.before = before;
        points = before.mesh().indices().clone();
        origins = Arrays.copyOf(before.origins, points.length);
        added = (BitSet) before.added.clone();
        flipped = (BitSet) before.flipped.clone();
        triangleCount = before.triangleCount();
    }

    public void remove(int triangle) {
        removed.set(triangle);
    }

    void flip(int triangle) {
        flipped.flip(triangle);
        swap(points, 3 * triangle + 1);
        swap(origins, 3 * triangle + 1);
    }

    /** Puts each set of points where its lowest member is. */
    public void merge(DisjointSets sets) {
        for (int corner = 0; corner < 3 * triangleCount; corner++) {
            points[corner] = sets.find(points[corner]);
        }
    }

    /**
     * Cuts a triangle in two from a point on one side. That side now ends at the point, and the next side has moved to
     * the new triangle: its new number is returned.
     */
    public int split(int side, int point) {
        int next = EdgeAdjacency.next(side);
        int last = EdgeAdjacency.next(next);
        int within = origins[side] < 0 ? origins[side] : ~origins[side];
        int piece =
                append(new int[] {point, points[next], points[last]}, new int[] {within, origins[next], origins[last]});
        added.set(piece, added.get(side / 3));
        flipped.set(piece, flipped.get(side / 3));
        points[next] = point;
        origins[next] = within;
        return 3 * piece + 1;
    }

    public int addPoint(Vec3 position) {
        newPositions.add(position);
        return before.mesh().vertexCount() + newPositions.size() / 3 - 1;
    }

    /** Adds a triangle over three points, with the {@link Surface#origin} of each corner. */
    public void add(int[] corners, int[] cornerOrigins) {
        added.set(append(
                corners,
                Arrays.stream(cornerOrigins)
                        .map(origin -> origin < 0 ? ~origin : origin)
                        .toArray()));
    }

    /** Leaves out the triangles that have collapsed. The draft is used up. */
    public Surface build() {
        BitSet stillAdded = new BitSet();
        BitSet stillFlipped = new BitSet();
        int kept = 0;
        for (int triangle = 0; triangle < triangleCount; triangle++) {
            int at = 3 * triangle;
            if (!removed.get(triangle)
                    && points[at] != points[at + 1]
                    && points[at + 1] != points[at + 2]
                    && points[at + 2] != points[at]) {
                for (int k = 0; k < 3 && kept < triangle; k++) {
                    points[3 * kept + k] = points[at + k];
                    origins[3 * kept + k] = origins[at + k];
                }
                if (added.get(triangle)) {
                    stillAdded.set(kept);
                }
                if (flipped.get(triangle)) {
                    stillFlipped.set(kept);
                }
                kept++;
            }
        }
        float[] old = before.mesh().positions();
        float[] positions = newPositions.size() == 0 ? old : Arrays.copyOf(old, old.length + newPositions.size());
        System.arraycopy(newPositions.storage(), 0, positions, old.length, newPositions.size());
        return new Surface(
                Mesh.of(positions, 3 * kept == points.length ? points : Arrays.copyOf(points, 3 * kept))
                        .build(),
                before.bounds(),
                origins,
                stillAdded,
                stillFlipped);
    }

    private int append(int[] corners, int[] cornerOrigins) {
        if (3 * triangleCount == points.length) {
            points = Arrays.copyOf(points, 3 * (triangleCount + triangleCount / 4 + 1));
            origins = Arrays.copyOf(origins, points.length);
        }
        System.arraycopy(corners, 0, points, 3 * triangleCount, 3);
        System.arraycopy(cornerOrigins, 0, origins, 3 * triangleCount, 3);
        return triangleCount++;
    }

    private static void swap(int[] values, int at) {
        int first = values[at];
        values[at] = values[at + 1];
        values[at + 1] = first;
    }
}
