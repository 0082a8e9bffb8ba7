package org.sightline.io.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sightline.io.common.Job;
import org.sightline.math.Vec3;

/**
 * Cuts a polygon of n corners into n - 2 triangles that keep its winding. It may be concave, bent, or have holes
 * joined on by doubled edges. One that crosses itself has no right answer, but still gets its triangles.
 */
final class EarClipper {
    /** What is asked of a corner before it is cut off. Each full round without a cut lowers the demand. */
    private enum Demand {
        EAR,
        CONVEX,
        NOTHING
    }

    private final double[] x;
    private final double[] y;
    private final int[] previous;
    private final int[] next;

    private EarClipper(Vec3[] corners) {
        int count = corners.length;
        x = new double[count];
        y = new double[count];
        previous = new int[count];
        next = new int[count];
        Vec3 normal = Vec3.ZERO;
        for (int i = 2; i < count; i++) {
            normal = normal.plus(corners[i - 1].minus(corners[0]).cross(corners[i].minus(corners[0])));
        }
        // Dropping an axis, unlike turning the polygon, keeps corners that are in line exactly so.
        int axis = Math.abs(normal.x()) > Math.abs(normal.y()) ? 0 : 1;
        axis = Math.abs(normal.z()) > Math.abs(normal.get(axis)) ? 2 : axis;
        double flip = normal.get(axis) < 0 ? -1 : 1;
        for (int i = 0; i < count; i++) {
            x[i] = corners[i].get((axis + 1) % 3);
            y[i] = corners[i].get((axis + 2) % 3) * flip;
            previous[i] = (i + count - 1) % count;
            next[i] = (i + 1) % count;
        }
    }

    /** Three corner numbers for each triangle. */
    static int[] triangulate(Vec3[] corners, Job job) {
        return new EarClipper(corners).clipAll(job);
    }

    private int[] clipAll(Job job) {
        int[] triangles = new int[3 * (x.length - 2)];
        List<Integer> dents = new ArrayList<>();
        for (int corner = 0; corner < x.length; corner++) {
            if (!(turn(corner) > 0)) {
                dents.add(corner);
            }
        }
        if (dents.isEmpty()) {
            Arrays.setAll(triangles, i -> i % 3 == 0 ? 0 : i / 3 + i % 3);
            return triangles;
        }
        PointTree blockers = new PointTree(x, y, dents);
        Demand demand = Demand.EAR;
        int corner = 1;
        int misses = 0;
        for (int left = x.length; left > 2; ) {
            job.tick();
            if (left == 3 || meets(demand, corner, blockers)) {
                cut(corner, triangles, 3 * (x.length - left));
                left--;
                misses = 0;
                // Skipping a corner gives fat triangles and short searches, where a fan would give slivers.
                corner = next[next[corner]];
            } else {
                corner = next[corner];
                if (++misses > left) {
                    misses = 0;
                    demand = demand == Demand.EAR ? Demand.CONVEX : Demand.NOTHING;
                }
            }
        }
        return triangles;
    }

    private void cut(int corner, int[] triangles, int at) {
        triangles[at] = previous[corner];
        triangles[at + 1] = corner;
        triangles[at + 2] = next[corner];
        next[previous[corner]] = next[corner];
        previous[next[corner]] = previous[corner];
    }

    private boolean meets(Demand demand, int corner, PointTree blockers) {
        return switch (demand) {
            case EAR -> isSpike(corner) || (turn(corner) > 0 && !isBlocked(corner, blockers));
            case CONVEX -> turn(corner) >= 0;
            case NOTHING -> true;
        };
    }

    /** A repeated corner, or one where the outline doubles back: cutting it off changes no area. */
    private boolean isSpike(int b) {
        int a = previous[b];
        int c = next[b];
        return turn(b) == 0 && (x[a] - x[b]) * (x[c] - x[b]) + (y[a] - y[b]) * (y[c] - y[b]) >= 0;
    }

    /** Only a corner that is not convex can be the first to reach into a would-be ear. */
    private boolean isBlocked(int b, PointTree blockers) {
        int a = previous[b];
        int c = next[b];
        return blockers.anyInTriangle(
                a, b, c, p -> next[previous[p]] == p && !coincide(p, a) && !coincide(p, b) && !coincide(p, c));
    }

    private boolean coincide(int p, int q) {
        return x[p] == x[q] && y[p] == y[q];
    }

    private double turn(int corner) {
        int a = previous[corner];
        int c = next[corner];
        return (x[corner] - x[a]) * (y[c] - y[a]) - (y[corner] - y[a]) * (x[c] - x[a]);
    }
}
