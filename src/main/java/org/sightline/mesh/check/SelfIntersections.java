package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.ParallelRanges;

/**
 * The triangles that pass through others, or lie on them and face the same way. Solids that only touch are sound, and
 * what is shallower than the noise in the coordinates does not count.
 */
public final class SelfIntersections {
    private static final int BATCH = 1 << 15;
    private static final double BACK_TO_BACK = -0.9999;

    private final Surface surface;
    private final Mesh mesh;
    private final double margin;
    private final boolean[] crossing;

    public static BitSet of(Surface surface, JobMonitor monitor) {
        SelfIntersections search = new SelfIntersections(surface);
        int count = surface.triangleCount();
        for (int start = 0; start < count; start += BATCH) {
            monitor.reached((double) start / count);
            Bvh bvh = MeshIndex.of(surface.mesh()).bvh();
            int first = start;
            ParallelRanges.run(Math.min(BATCH, count - start), 512, (from, to) -> {
                for (int place = first + from; place < first + to; place++) {
                    search.test(bvh.primitiveAt(place), bvh);
                }
            });
        }
        return surface.triangles(triangle -> search.crossing[triangle]);
    }

    private SelfIntersections(Surface surface) {
        this.surface = surface;
        mesh = surface.mesh();
        margin = surface.noise();
        crossing = new boolean[surface.triangleCount()];
    }

    /** Marks a triangle and every other whose cut with its plane reaches into it. */
    private void test(int triangle, Bvh bvh) {
        Vec3[] corners = cornersOf(triangle);
        Vec3 normal = surface.normal(triangle);
        Box3 box = new Box3(corners[0], corners[0]).including(corners[1]).including(corners[2]);
        if (normal.length() > 0) {
            bvh.traverse(Boxes.touching(box), (other, inside) -> {
                if (other != triangle && reachesInto(other, corners, normal)) {
                    crossing[triangle] = true;
                    crossing[other] = true;
                }
                return true;
            });
        }
    }

    private boolean reachesInto(int other, Vec3[] triangle, Vec3 normal) {
        double a = height(mesh.corner(other, 0), triangle[0], normal);
        double b = height(mesh.corner(other, 1), triangle[0], normal);
        double c = height(mesh.corner(other, 2), triangle[0], normal);
        boolean straddles = a * b < 0 || b * c < 0 || c * a < 0;
        // With a side in the plane, it reaches in only if the rest of it is not in front.
        boolean sinks = (a == 0 ? 1 : 0) + (b == 0 ? 1 : 0) + (c == 0 ? 1 : 0) >= 2 && a + b + c <= 0;
        if (!(straddles || sinks) || surface.normal(other).dot(normal) < BACK_TO_BACK) {
            return false;
        }
        Vec3[] cut = cut(cornersOf(other), new double[] {a, b, c});
        return !separates(triangle, cut, normal) && !separates(cut, triangle, normal);
    }

    private double height(Vec3 point, Vec3 origin, Vec3 normal) {
        double height = point.minus(origin).dot(normal);
        return Math.abs(height) <= margin ? 0 : height;
    }

    /** Where a triangle is at height 0: a segment, or all of it. */
    private static Vec3[] cut(Vec3[] corners, double[] heights) {
        Vec3[] cut = new Vec3[3];
        int count = 0;
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3;
            if (heights[k] == 0) {
                cut[count++] = corners[k];
            } else if (heights[k] * heights[next] < 0) {
                cut[count++] = corners[k].towards(corners[next], heights[k] / (heights[k] - heights[next]));
            }
        }
        return Arrays.copyOf(cut, count);
    }

    /** Whether a line along one of a convex figure's sides parts it from another in the same plane. */
    private boolean separates(Vec3[] figure, Vec3[] other, Vec3 normal) {
        for (int k = 0; k < figure.length; k++) {
            Vec3 across = normal.cross(figure[(k + 1) % figure.length].minus(figure[k]))
                    .normalized();
            if (furthest(figure, across, 1) + furthest(other, across, -1) <= margin
                    || furthest(figure, across, -1) + furthest(other, across, 1) <= margin) {
                return true;
            }
        }
        return false;
    }

    private static double furthest(Vec3[] figure, Vec3 direction, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 corner : figure) {
            most = Math.max(most, sign * corner.dot(direction));
        }
        return most;
    }

    private Vec3[] cornersOf(int triangle) {
        return new Vec3[] {mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)};
    }
}
