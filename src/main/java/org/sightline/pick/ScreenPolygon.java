package org.sightline.pick;

import org.sightline.math.Vec2;

/** A reusable convex polygon in pixels, with a depth at each corner: what is left of a triangle after clipping. */
public final class ScreenPolygon {
    /** A triangle gains at most a corner at each of six planes; the rest is room for rounding on flat ones. */
    static final int CAPACITY = 24;

    private final double[] corners = new double[3 * CAPACITY];
    private int size;

    public int size() {
        return size;
    }

    public double x(int corner) {
        return corners[3 * corner];
    }

    public double y(int corner) {
        return corners[3 * corner + 1];
    }

    public double depth(int corner) {
        return corners[3 * corner + 2];
    }

    public Vec2 pixel(int corner) {
        return new Vec2(x(corner), y(corner));
    }

    /** The depth a fraction of the way from the first corner's pixel to the second's. */
    public double depthAlong(double fraction, boolean perspective) {
        return perspective
                ? 1 / ((1 - fraction) / depth(0) + fraction / depth(1))
                : (1 - fraction) * depth(0) + fraction * depth(1);
    }

    void clear() {
        size = 0;
    }

    void add(double x, double y, double depth) {
        corners[3 * size] = x;
        corners[3 * size + 1] = y;
        corners[3 * size++ + 2] = depth;
    }

    double left() {
        return least(1, 0);
    }

    double right() {
        return -least(-1, 0);
    }

    double top() {
        return least(0, 1);
    }

    double bottom() {
        return -least(0, -1);
    }

    /** Whether a segment whose bounding box meets the polygon's touches it: no line along either parts them. */
    boolean touches(double x0, double y0, double x1, double y1) {
        if (parts(y0 - y1, x1 - x0, x0, y0, x1, y1)) {
            return false;
        }
        for (int i = 0, previous = size - 1; i < size; previous = i++) {
            if (parts(y(previous) - y(i), x(i) - x(previous), x0, y0, x1, y1)) {
                return false;
            }
        }
        return true;
    }

    private boolean parts(double axisX, double axisY, double x0, double y0, double x1, double y1) {
        double a = axisX * x0 + axisY * y0;
        double b = axisX * x1 + axisY * y1;
        return Math.max(a, b) < least(axisX, axisY) || Math.min(a, b) > -least(-axisX, -axisY);
    }

    private double least(double axisX, double axisY) {
        double least = axisX * x(0) + axisY * y(0);
        for (int i = 1; i < size; i++) {
            double value = axisX * x(i) + axisY * y(i);
            least = value < least ? value : least;
        }
        return least;
    }
}
