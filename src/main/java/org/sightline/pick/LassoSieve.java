package org.sightline.pick;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.spatial.Overlap;

/**
 * A lasso's tests of boxes and triangles, for a model that lies wholly between the near and far planes. Nothing needs
 * clipping then, which saves half the work.
 */
final class LassoSieve {
    private final Lasso lasso;
    private final LassoCells cells;
    private final ScreenPolygon triangle;

    /** From model space to (pixel x · w, pixel y · w, depth, w). */
    private final Mat4 m;

    /** For each axis of the model, the most that a step along it moves a pixel near the lasso, times w. */
    private final Vec3 stepsAcross;

    private final Vec3 stepsDown;

    /** Where the steps hold. */
    private final Rectangle area;

    LassoSieve(Lasso lasso, Mat4 screenFromModel, ScreenPolygon scratch) {
        triangle = scratch;
        this.lasso = lasso;
        cells = lasso.cells();
        m = screenFromModel;
        Vec3 w = new Vec3(m.m30(), m.m31(), m.m32());
        Rectangle bounds = lasso.bounds();
        // Wider than the cells' rim.
        double aside = (bounds.right() - bounds.left() + bounds.bottom() - bounds.top()) / 32;
        area = new Rectangle(
                bounds.left() - aside, bounds.top() - aside, bounds.right() + aside, bounds.bottom() + aside);

        stepsAcross = steps(new Vec3(m.m00(), m.m01(), m.m02()), w, area.left(), area.right());
        stepsDown = steps(new Vec3(m.m10(), m.m11(), m.m12()), w, area.top(), area.bottom());
    }

    private static Vec3 steps(Vec3 row, Vec3 w, double from, double to) {
        Vec3 a = row.minus(w.times(from));
        Vec3 b = row.minus(w.times(to));
        return new Vec3(
                Math.max(Math.abs(a.x()), Math.abs(b.x())),
                Math.max(Math.abs(a.y()), Math.abs(b.y())),
                Math.max(Math.abs(a.z()), Math.abs(b.z())));
    }

    Overlap box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        Rectangle seen = outline(minX, minY, minZ, maxX, maxY, maxZ);
        return cells.classify(seen.left(), seen.top(), seen.right(), seen.bottom());
    }

    /** Holds whatever of a box is seen within {@link #area}. */
    private Rectangle outline(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        double dx = (maxX - minX) / 2;
        double dy = (maxY - minY) / 2;
        double dz = (maxZ - minZ) / 2;
        double x = minX + dx;
        double y = minY + dy;
        double z = minZ + dz;
        double overW = overW(x, y, z);
        double across = across(x, y, z);
        double down = down(x, y, z);
        double reachX = stepsAcross.x() * dx + stepsAcross.y() * dy + stepsAcross.z() * dz;
        double reachY = stepsDown.x() * dx + stepsDown.y() * dy + stepsDown.z() * dz;
        return new Rectangle(
                (across - reachX) * overW, (down - reachY) * overW, (across + reachX) * overW, (down + reachY) * overW);
    }

    /** A slab that holds the outline within a box; null if none fits. */
    @Nullable
    Slab slabThrough(Box3 box, LassoStrip strip) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        Rectangle seen = outline(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
        double largestW = Math.max(m.m30() * min.x(), m.m30() * max.x())
                + Math.max(m.m31() * min.y(), m.m31() * max.y())
                + Math.max(m.m32() * min.z(), m.m32() * max.z())
                + m.m33();
        return area.contains(seen.left(), seen.top()) && area.contains(seen.right(), seen.bottom())
                ? strip.fit(seen, m, largestW)
                : null;
    }

    /** Whether a rule takes the triangle whose corners start at three places in an array. */
    boolean takes(float[] positions, int a, int b, int c, RegionRule rule) {
        triangle.clear();
        int sides = addCorner(positions, a) | addCorner(positions, b) | addCorner(positions, c);
        if ((sides & (rule.contained() ? LassoCells.OUT : LassoCells.IN)) != 0) {
            return !rule.contained();
        }
        if (lasso.outlineTouches(triangle)) {
            return !rule.contained();
        }
        return sides == 0 ? lasso.contains(triangle.x(0), triangle.y(0)) : sides == LassoCells.IN;
    }

    /** Returns the corner's side. */
    private int addCorner(float[] positions, int at) {
        double x = positions[at];
        double y = positions[at + 1];
        double z = positions[at + 2];
        double overW = overW(x, y, z);
        double across = across(x, y, z) * overW;
        double down = down(x, y, z) * overW;
        triangle.add(across, down, 0);
        return cells.sideOf(across, down);
    }

    private double across(double x, double y, double z) {
        return m.m00() * x + m.m01() * y + m.m02() * z + m.m03();
    }

    private double down(double x, double y, double z) {
        return m.m10() * x + m.m11() * y + m.m12() * z + m.m13();
    }

    private double overW(double x, double y, double z) {
        return 1 / (m.m30() * x + m.m31() * y + m.m32() * z + m.m33());
    }
}
