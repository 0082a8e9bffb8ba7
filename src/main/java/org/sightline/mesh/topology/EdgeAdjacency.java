package org.sightline.mesh.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sightline.mesh.Mesh;

/** Which triangle sides lie on one another. A side runs from the corner of the same number to the next corner. */
public final class EdgeAdjacency {
    /** For each side, the next one between the same two points, in a ring. */
    private final int[] ring;

    public EdgeAdjacency(Mesh mesh, Welding welding) {
        this(IntStream.range(0, mesh.indices().length).map(welding::pointAt).toArray(), welding.pointCount());
    }

    /** For a mesh that has one vertex at each point. */
    public EdgeAdjacency(Mesh welded) {
        this(welded.indices(), welded.vertexCount());
    }

    private EdgeAdjacency(int[] pointAt, int points) {
        ring = new int[pointAt.length];
        // Until a side's turn comes, its place in the ring chains the sides that have the same lower end.
        int[] firstAtLowEnd = new int[points];
        Arrays.fill(firstAtLowEnd, -1);
        for (int side = ring.length - 1; side >= 0; side--) {
            int low = Math.min(pointAt[side], pointAt[next(side)]);
            ring[side] = firstAtLowEnd[low];
            firstAtLowEnd[low] = side;
        }
        int[] seenFrom = new int[points];
        int[] firstSide = new int[points];
        Arrays.fill(seenFrom, -1);
        for (int low = 0; low < points; low++) {
            for (int side = firstAtLowEnd[low]; side >= 0; ) {
                int following = ring[side];
                int high = Math.max(pointAt[side], pointAt[next(side)]);
                if (seenFrom[high] == low) {
                    ring[side] = ring[firstSide[high]];
                    ring[firstSide[high]] = side;
                } else {
                    seenFrom[high] = low;
                    firstSide[high] = side;
                    ring[side] = side;
                }
                side = following;
            }
        }
    }

    /** The following corner of the same triangle. */
    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    /** Another side between the same points; repeating this visits them all and comes back. */
    public int along(int side) {
        return ring[side];
    }

    /** Whether none of some triangles has another side between the same points. */
    public boolean isBorder(int side, BitSet triangles) {
        for (int other = ring[side]; other != side; other = ring[other]) {
            if (triangles.get(other / 3)) {
                return false;
            }
        }
        return true;
    }

    /** The one other side between the same points, or −1 at a border or where more than two meet. */
    public int twin(int side) {
        return ring[side] != side && ring[ring[side]] == side ? ring[side] : -1;
    }
}
