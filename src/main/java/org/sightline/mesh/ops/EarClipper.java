package org.sightline.mesh.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;

/**
 * Cuts a polygon of n corners into n - 2 triangles that keep its winding. It may be concave, bent, or have holes
 * joined on by doubled edges. One that crosses itself has no right answer, but still gets its triangles.
 */
public final class EarClipper {
    /** What is asked of a corner before it is cut off. The demand is lowered when it cannot be met. */
    private enum Demand {
        EAR,
        CONVEX,
        NOTHING
    }

    private record Cut(int corner, double squaredLength) {}

    private static final int MAX_SWEEPS = 4;
    private static final int GRID_BITS = 25;

    private final double[] x;
    private final double[] y;
    private final int[] previous;
    private final int[] next;
    private final int[] triangles;
    private int written;

    private EarClipper(Vec3[] corners) {
        int count = corners.length;
        x = new double[count];
        y = new double[count];
        previous = new int[count];
        next = new int[count];
        triangles = new int[3 * (count - 2)];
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
        snapToGrid();
    }

    /** On whole numbers this small the side tests are exact, so they cannot contradict one another. */
    private void snapToGrid() {
        double originX = x[0];
        double originY = y[0];
        double reach = 0;
        for (int i = 0; i < x.length; i++) {
            reach = Math.max(reach, Math.max(Math.abs(x[i] - originX), Math.abs(y[i] - originY)));
        }
        int shift = GRID_BITS - 1 - Math.getExponent(reach);
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.rint(Math.scalb(x[i] - originX, shift));
            y[i] = Math.rint(Math.scalb(y[i] - originY, shift));
        }
    }

    /** Three corner numbers for each triangle. {@code mayStop} is run at every step. */
    public static int[] triangulate(Vec3[] corners, Runnable mayStop) {
        return new EarClipper(corners).clipAll(mayStop);
    }

    private int[] clipAll(Runnable mayStop) {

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
        KdTree blockers = new KdTree(x, y, dents);
        for (Demand demand : Demand.values()) {
            // One sweep finishes a sound polygon. The bound keeps a tangled one from taking quadratic time.
            for (int round = 0; round < MAX_SWEEPS && written < triangles.length; round++) {
                sweep(demand, blockers, mayStop);
            }
        }
        return triangles;
    }

    /** Tries every corner, and again those beside a cut: no other can have become an ear by it. */
    private void sweep(Demand demand, KdTree blockers, Runnable mayStop) {
        // Shortest cut first gives fat triangles, which are also quick to test; going round in order would give a fan.
        PriorityQueue<Cut> waiting = new PriorityQueue<>(
                Comparator.comparingDouble(Cut::squaredLength).thenComparingInt(Cut::corner));
        IntStream.range(0, x.length).filter(this::remains).mapToObj(this::cutAt).forEach(waiting::add);
        while (!waiting.isEmpty() && written < triangles.length) {
            mayStop.run();
            Cut planned = waiting.remove();
            int corner = planned.corner;
            if (remains(corner) && planned.equals(cutAt(corner)) && meets(demand, corner, blockers)) {
                cut(corner);
                waiting.add(cutAt(previous[corner]));
                waiting.add(cutAt(next[corner]));
            }
        }
    }

    private Cut cutAt(int corner) {
        double dx = x[next[corner]] - x[previous[corner]];
        double dy = y[next[corner]] - y[previous[corner]];
        return new Cut(corner, dx * dx + dy * dy);
    }

    private void cut(int corner) {
        triangles[written++] = previous[corner];
        triangles[written++] = corner;
        triangles[written++] = next[corner];
        next[previous[corner]] = next[corner];
        previous[next[corner]] = previous[corner];
    }

    private boolean remains(int corner) {
        return next[previous[corner]] == corner;
    }

    private boolean meets(Demand demand, int corner, KdTree blockers) {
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
    private boolean isBlocked(int b, KdTree blockers) {
        int a = previous[b];
        int c = next[b];
        return blockers.anyInTriangle(
                a, b, c, p -> remains(p) && !coincide(p, a) && !coincide(p, b) && !coincide(p, c));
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
