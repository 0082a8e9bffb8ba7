package org.sightline.pick.screen;

import org.sightline.math.Vec2;

/** A reusable convex polygon in pixels, with a depth at each corner: what is left of a triangle after clipping. */
public final class ScreenPolygon {
    /** A triangle gains at most a corner at each of six planes; the rest is room for rounding on flat ones. */
    public static final int CAPACITY = 24;

    private final double[] corners = new double[3 * CAPACITY];
    private int size;
    private double left;
    private double top;
    private double right;
    private double bottom;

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

    public void clear() {
        size = 0;
    }

    public void add(double x, double y, double depth) {
        left = size == 0 || x < left ? x : left;
        right = size == 0 || x > right ? x : right;
        top = size == 0 || y < top ? y : top;
        bottom = size == 0 || y > bottom ? y : bottom;
        corners[3 * size] = x;
        corners[3 * size + 1] = y;
        corners[3 * size++ + 2] = depth;
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    double top() {
        return top;
    }

    double bottom() {
        return bottom;
    }

    /** Whether a segment with y0 ≤ y1 touches the polygon: no line along either, or along an axis, parts them. */
    boolean touches(double x0, double y0, double x1, double y1) {
        int sides = 0;
        for (int i = 0; i < size; i++) {
            double side = (x(i) - x0) * (y1 - y0) - (y(i) - y0) * (x1 - x0);
            sides |= (side >= 0 ? 1 : 0) | (side <= 0 ? 2 : 0);
        }
        return sides == 3 && reachesFromItsLine(x0, y0, x1, y1);
    }

    private boolean reachesFromItsLine(double x0, double y0, double x1, double y1) {

        if (y0 < top && y1 > bottom) {
            return true;
        }
        if (y0 > bottom || y1 < top || Math.max(x0, x1) < left || Math.min(x0, x1) > right) {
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
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double value = axisX * x(i) + axisY * y(i);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return Math.max(a, b) < least || Math.min(a, b) > most;
    }
}
