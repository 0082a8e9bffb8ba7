package org.sightline.mesh.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.exact.SelfIntersections;

/**
 * The triangles that pass through others, or lie on them and face the same way. Solids that only touch are sound, and
 * what is shallower than the noise in the coordinates does not count.
 */
public final class Penetrations {
    private static final double BACK_TO_BACK = -0.9999;

    private final Surface surface;
    private final double margin;

    public static BitSet of(Surface surface, JobMonitor monitor) {
        Penetrations test = new Penetrations(surface);
        int[] pairs = surface.triangleCount() == 0 ? new int[0] : SelfIntersections.of(surface.mesh(), monitor);
        BitSet found = new BitSet();
        for (int i = 0; i < pairs.length; i += 2) {
            if (test.reachesInto(pairs[i], pairs[i + 1]) || test.reachesInto(pairs[i + 1], pairs[i])) {
                found.set(pairs[i]);
                found.set(pairs[i + 1]);
            }
        }
        return found;
    }

    private Penetrations(Surface surface) {
        this.surface = surface;
        margin = surface.noise();
    }

    /** Whether a triangle's cut with another's plane reaches into that other. */
    private boolean reachesInto(int triangle, int other) {
        Vec3[] corners = cornersOf(triangle);
        Vec3[] target = cornersOf(other);
        Vec3 normal = surface.normal(other);
        double[] heights = Arrays.stream(corners)
                .mapToDouble(corner -> corner.minus(target[0]).dot(normal))
                .map(height -> Math.abs(height) <= margin ? 0 : height)
                .toArray();
        List<Vec3> cut = cut(corners, heights);
        boolean inFront = Arrays.stream(heights).allMatch(height -> height >= 0) && cut.size() < 3;
        return cut.size() > 1
                && !inFront
                && surface.normal(triangle).dot(normal) > BACK_TO_BACK
                && !separates(List.of(target), cut, normal)
                && !separates(cut, List.of(target), normal);
    }

    /** Where a triangle is at height 0: nowhere, at a point, along a segment, or all over. */
    private static List<Vec3> cut(Vec3[] corners, double[] heights) {
        List<Vec3> cut = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3;
            if (heights[k] == 0) {
                cut.add(corners[k]);
            } else if (heights[k] * heights[next] < 0) {
                cut.add(corners[k].towards(corners[next], heights[k] / (heights[k] - heights[next])));
            }
        }
        return cut;
    }

    /** Whether a line along one of a convex figure's sides parts it from another in the same plane. */
    private boolean separates(List<Vec3> figure, List<Vec3> other, Vec3 normal) {
        for (int k = 0; k < figure.size(); k++) {
            Vec3 across = normal.cross(figure.get((k + 1) % figure.size()).minus(figure.get(k)))
                    .normalized();
            DoubleSummaryStatistics one =
                    figure.stream().mapToDouble(across::dot).summaryStatistics();
            DoubleSummaryStatistics two =
                    other.stream().mapToDouble(across::dot).summaryStatistics();
            if (Math.min(one.getMax() - two.getMin(), two.getMax() - one.getMin()) <= margin) {
                return true;
            }
        }
        return false;
    }

    private Vec3[] cornersOf(int triangle) {
        return Surface.sidesOf(triangle).mapToObj(surface::start).toArray(Vec3[]::new);
    }
}
