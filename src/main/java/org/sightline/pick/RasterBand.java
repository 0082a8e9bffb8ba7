package org.sightline.pick;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.spatial.BoxVisitor;
import org.sightline.spatial.Overlap;

/** Scan-converts triangles into some rows of a {@link SurfaceRaster}. Bands share no pixel, so each has a thread. */
final class RasterBand implements BoxVisitor {
    private final ViewVolume band;

    /** Triangles are clipped to the whole view, so that the result does not depend on the number of bands. */
    private final ViewVolume view;

    private final ScreenPolygon polygon = new ScreenPolygon();
    private final boolean perspective;
    private final int width;
    private final int top;
    private final int bottom;
    private final double[] nearness;
    private final long[] surfaces;
    private @Nullable Placed placed;

    RasterBand(Camera camera, int width, int top, int bottom, double[] nearness, long[] surfaces) {
        band = new ViewVolume(camera, new Rectangle(0, top, camera.width(), bottom));
        view = new ViewVolume(camera, Rectangle.of(camera));
        perspective = camera.isPerspective();
        this.width = width;
        this.top = top;
        this.bottom = bottom;
        this.nearness = nearness;
        this.surfaces = surfaces;
    }

    void draw(Placed object) {
        placed = object;
        band.aim(object.worldFromModel());
        view.aim(object.worldFromModel());
        object.index().bvh().walk(this);
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return band.classify(minX, minY, minZ, maxX, maxY, maxZ);
    }

    @Override
    public boolean visit(int triangle, boolean inside) {
        Placed object = Objects.requireNonNull(placed);
        if (view.clipTriangle(object.mesh(), triangle, polygon)) {
            for (int corner = 2; corner < polygon.size(); corner++) {
                fill(0, corner - 1, corner, (long) object.number << 32 | triangle);
            }
        }
        return true;
    }

    private void fill(int a, int b, int c, long surface) {
        if (polygon.y(a) > polygon.y(b)) {
            fill(b, a, c, surface);
        } else if (polygon.y(b) > polygon.y(c)) {
            fill(a, c, b, surface);
        } else {
            fillRows(a, c, a, b, surface);
            fillRows(a, c, b, c, surface);
        }
    }

    /** Fills between two edges. Each runs downwards, so neighbours find the same x on it and leave no gap. */
    private void fillRows(int longFrom, int longTo, int from, int to, long surface) {
        int last = Math.min(bottom, (int) Math.ceil(polygon.y(to) - 0.5));
        for (int y = Math.max(top, (int) Math.ceil(polygon.y(from) - 0.5)); y < last; y++) {
            double s = (y + 0.5 - polygon.y(longFrom)) / (polygon.y(longTo) - polygon.y(longFrom));
            double t = (y + 0.5 - polygon.y(from)) / (polygon.y(to) - polygon.y(from));
            double x0 = polygon.x(longFrom) + s * (polygon.x(longTo) - polygon.x(longFrom));
            double x1 = polygon.x(from) + t * (polygon.x(to) - polygon.x(from));
            int left = Math.max(0, (int) Math.ceil(Math.min(x0, x1) - 0.5));
            int right = Math.min(width, (int) Math.ceil(Math.max(x0, x1) - 0.5));
            double z0 = nearnessAt(longFrom) + s * (nearnessAt(longTo) - nearnessAt(longFrom));
            double slope = (nearnessAt(from) + t * (nearnessAt(to) - nearnessAt(from)) - z0) / (x1 - x0);
            for (int x = left; x < right; x++) {
                double z = z0 + (x + 0.5 - x0) * slope;
                if (z > nearness[y * width + x]) {
                    nearness[y * width + x] = z;
                    surfaces[y * width + x] = surface;
                }
            }
        }
    }

    private double nearnessAt(int corner) {
        return perspective ? 1 / polygon.depth(corner) : -polygon.depth(corner);
    }
}
