package org.sightline.mesh.exact;

import java.util.Arrays;
import java.util.List;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;

/** Where a surface runs into itself, decided exactly. */
public final class SelfIntersections {
    private SelfIntersections() {}

    /**
     * Pairs of triangles, two numbers each, of which one cuts the other's inside or covers a part of it. Triangles that
     * only touch at their rims do not count, nor do doubles of the same three points.
     */
    public static int[] of(Mesh mesh, JobMonitor monitor) {
        TrianglePairs pairs = new TrianglePairs(new GridMesh(mesh));
        List<int[]> crossing = pairs.collect(monitor, (first, second, found) -> {
            if (pairs.areCoplanar(first, second) ? pairs.overlap(first, second) : cuts(pairs, first, second)) {
                found.add(new int[] {first, second});
            }
        });
        return crossing.stream().flatMapToInt(Arrays::stream).toArray();
    }

    private static boolean cuts(TrianglePairs pairs, int first, int second) {
        Segment shared = pairs.straddles(first, second) || pairs.straddles(second, first)
                ? pairs.intersection(first, second)
                : null;
        return shared != null && !shared.isPoint();
    }
}
