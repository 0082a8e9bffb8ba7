package org.sightline.pick.raster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/**
 * Scan-converts triangles into some rows of a {@link SurfaceRaster}. Bands share no pixel, so each has a thread. Near
 * parts of a mesh are drawn first, so that whole boxes behind them can be skipped.
 */
final class RasterBand implements Volume, BvhVisitor {
    /** Rows and spans are cut to the band as they are drawn, so only triangles that reach this far need clipping. */
    private static final double GUARD = 1e6;

    /** Smaller meshes are drawn whole: asking what is hidden would cost more than it saves. */
    private static final int WORTH_CULLING = 24;

    /** Smaller ones are asked about only as a whole. */
    private static final int WORTH_TRAVERSING = 256;

    private final Frustum band;
    private final Frustum guard;
    private final double[] boxOnScreen = new double[4];
    private final ScreenPolygon polygon = new ScreenPolygon();
    private final boolean perspective;
    private final double near;
    private final double far;
    private final int width;
    final int top;
    final int bottom;
    private final double[] nearness;
    private final long[] surfaces;

    /** x, y and nearness of the three corners being drawn. */
    private final double[] corners = new double[9];

    private @Nullable IndexedObject indexed;
    private Mat4 screenFromModel = Mat4.IDENTITY;
    private float[] positions = new float[0];
    private int[] indices = new int[0];

    private final Cutaway cutaway;
    private boolean cut;
    private boolean guardAimed;

    /** The sign of the area on screen of the object's rear sides if one-sided ones are culled, and else 0. */
    private double rearSign;

    RasterBand(Camera camera, Cutaway cutaway, int width, int top, int bottom, double[] nearness, long[] surfaces) {
        this.cutaway = cutaway;
        band = new Frustum(camera, new Rectangle(0, top, camera.width(), bottom), cutaway.section());
        guard = new Frustum(camera, new Rectangle(-GUARD, -GUARD, GUARD, GUARD), cutaway.section());
        perspective = camera.isPerspective();
        near = camera.near();
        far = camera.far();
        this.width = width;
        this.top = top;
        this.bottom = bottom;
        this.nearness = nearness;
        this.surfaces = surfaces;
    }

    void draw(IndexedObject object) {
        band.aim(object.worldFromModel());
        Box3 box = object.index().bounds();
        if (!band.reaches(box) || (object.index().size() > WORTH_CULLING && isHidden(box))) {
            return;
        }
        indexed = object;
        cut = cutaway.classify(object) != Overlap.INSIDE;
        // With y down, a counter-clockwise front has a negative area.
        rearSign = cutaway.cullsRearOf(object) ? (object.worldFromModel().mirrors() ? -1 : 1) : 0;
        guardAimed = false;
        screenFromModel = band.screenFromModel();
        positions = object.mesh().positions();
        indices = object.mesh().indices();
        if (indices.length > 3 * WORTH_TRAVERSING) {
            Vec3 away = new Vec3(screenFromModel.m20(), screenFromModel.m21(), screenFromModel.m22());
            object.index().bvh().traverseAlong(away, this, this);
        } else {
            for (int triangle = 0; triangle < indices.length / 3; triangle++) {
                visit(triangle, false);
            }
        }
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (band.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.OUTSIDE) {
            return Overlap.OUTSIDE;
        }
        if (!band.screenBounds(minX, minY, minZ, maxX, maxY, maxZ, boxOnScreen)) {
            return Overlap.CROSSING;
        }
        return hides(boxOnScreen, band.nearestDepth(minX, minY, minZ, maxX, maxY, maxZ))
                ? Overlap.OUTSIDE
                : Overlap.CROSSING;
    }

    private boolean isHidden(Box3 box) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return classify(min.x(), min.y(), min.z(), max.x(), max.y(), max.z()) == Overlap.OUTSIDE;
    }

    /** Whether all is nearer than a depth between a left, top, right and bottom. */
    boolean hides(double[] box, double depth) {
        double nearest = nearnessOf(depth - 1e-9 * Math.abs(depth));
        int left = Math.max(0, firstCenter(box[0]));
        int right = Math.min(width, firstCenter(box[2]));
        for (int y = Math.max(top, firstCenter(box[1])), end = Math.min(bottom, firstCenter(box[3])); y < end; y++) {
            for (int at = y * width + left; at < y * width + right; at++) {
                if (nearness[at] <= nearest) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Fills the square that reaches {@code half} to each side of a pixel, at one depth. */
    void square(double centerX, double centerY, double half, double depth, long surface) {
        double value = nearnessOf(depth);
        int left = Math.max(0, firstCenter(centerX - half));
        int right = Math.min(width, firstCenter(centerX + half));
        int end = Math.min(bottom, firstCenter(centerY + half));
        for (int y = Math.max(top, firstCenter(centerY - half)); y < end; y++) {
            for (int x = left; x < right; x++) {
                plot(y * width + x, value, surface);
            }
        }
    }

    @Override
    public boolean visit(int triangle, boolean inside) {
        IndexedObject object = Objects.requireNonNull(indexed);
        long surface = (long) object.number() << 32 | triangle;
        if (!cut
                && project(0, indices[3 * triangle])
                && project(3, indices[3 * triangle + 1])
                && project(6, indices[3 * triangle + 2])) {
            fill(surface);
        } else {
            fillClipped(object, triangle, surface);
        }
        return true;
    }

    /** Returns false for a vertex that needs clipping. */
    private boolean project(int corner, int vertex) {
        Mat4 m = screenFromModel;
        double x = positions[3 * vertex];
        double y = positions[3 * vertex + 1];
        double z = positions[3 * vertex + 2];
        double depth = m.m20() * x + m.m21() * y + m.m22() * z + m.m23();
        double reciprocal = perspective ? 1 / depth : 1;
        double pixelX = (m.m00() * x + m.m01() * y + m.m02() * z + m.m03()) * reciprocal;
        double pixelY = (m.m10() * x + m.m11() * y + m.m12() * z + m.m13()) * reciprocal;
        corners[corner] = pixelX;
        corners[corner + 1] = pixelY;
        corners[corner + 2] = perspective ? reciprocal : -depth;
        return depth >= near && depth <= far && Math.abs(pixelX) <= GUARD && Math.abs(pixelY) <= GUARD;
    }

    private void fillClipped(IndexedObject object, int triangle, long surface) {
        if (!guardAimed) {
            guard.aim(object.worldFromModel());
            guardAimed = true;
        }
        guard.clipTriangle(object.mesh(), triangle, polygon);
        for (int last = 2; last < polygon.size(); last++) {
            for (int k = 0; k < 3; k++) {
                int corner = k == 0 ? 0 : last - 2 + k;
                corners[3 * k] = polygon.x(corner);
                corners[3 * k + 1] = polygon.y(corner);
                corners[3 * k + 2] = nearnessOf(polygon.depth(corner));
            }
            fill(surface);
        }
    }

    /**
     * A pixel centre is covered when it is on the inner side of all three edges. Two triangles compute the very same
     * number for the edge they share, so no centre falls between them.
     */
    private void fill(long surface) {
        double x0 = corners[0];
        double y0 = corners[1];
        double x1 = corners[3];
        double y1 = corners[4];
        double x2 = corners[6];
        double y2 = corners[7];
        int first = Math.max(top, firstCenter(least(y0, y1, y2)));
        int end = Math.min(bottom, firstCenter(-least(-y0, -y1, -y2)));
        if (first >= end) {
            return;
        }
        int left = Math.max(0, firstCenter(least(x0, x1, x2)));
        int right = Math.min(width, firstCenter(-least(-x0, -x1, -x2)));
        double area = (x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0);
        if (left >= right
                || area == 0
                || (area * rearSign > 0 && Objects.requireNonNull(indexed).isOneSided((int) surface))) {
            return;
        }
        double scale = 1 / area;
        for (int y = first; y < end; y++) {
            double ay = y0 - (y + 0.5);
            double by = y1 - (y + 0.5);
            double cy = y2 - (y + 0.5);
            int from = left;
            int to = right;
            if (right - left > 8) {
                long span = widen(widen(widen(0x7FFFFFFF_80000000L, x0, ay, x1, by), x1, by, x2, cy), x2, cy, x0, ay);
                from = Math.max(left, (int) (span >> 32));
                to = Math.min(right, (int) span);
            }
            for (int x = from; x < to; x++) {
                double ax = x0 - (x + 0.5);
                double bx = x1 - (x + 0.5);
                double cx = x2 - (x + 0.5);
                // Adding zero turns −0 into +0, so that one test of the sign bits serves for all three.
                double u = (bx * cy - by * cx) * scale + 0.0;
                double v = (cx * ay - cy * ax) * scale + 0.0;
                double w = (ax * by - ay * bx) * scale + 0.0;
                if ((Double.doubleToRawLongBits(u) | Double.doubleToRawLongBits(v) | Double.doubleToRawLongBits(w))
                        >= 0) {
                    plot(y * width + x, (u * corners[2] + v * corners[5] + w * corners[8]) / (u + v + w), surface);
                }
            }
        }
    }

    /** Widens a span, its start above its end in one long, to hold with a pixel to spare where an edge meets the row. */
    private static long widen(long span, double x0, double y0, double x1, double y1) {
        if (y0 * y1 > 0 || y0 == y1) {
            return span;
        }
        int x = (int) (x0 + y0 / (y0 - y1) * (x1 - x0));
        return (long) Math.min((int) (span >> 32), x - 1) << 32 | (Math.max((int) span, x + 2) & 0xFFFFFFFFL);
    }

    /** Of coincident surfaces the first in the outliner wins, as it does for a click. */
    private void plot(int at, double value, long surface) {
        if (value > nearness[at] || (value == nearness[at] && surface < surfaces[at])) {
            nearness[at] = value;
            surfaces[at] = surface;
        }
    }

    /** The first pixel whose centre is at or beyond a coordinate. */
    private static int firstCenter(double coordinate) {
        // Math.ceil and Math.min are slow until the optimising compiler comes, and a first picture cannot wait for
        // that.
        double shifted = coordinate - 0.5;
        int whole = (int) shifted;
        return whole < shifted && whole < Integer.MAX_VALUE ? whole + 1 : whole;
    }

    private static double least(double a, double b, double c) {
        double lesser = a < b ? a : b;
        return lesser < c ? lesser : c;
    }

    private double nearnessOf(double depth) {
        return perspective ? 1 / depth : -depth;
    }
}
