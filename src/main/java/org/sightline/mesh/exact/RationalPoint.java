package org.sightline.mesh.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An exact point in a {@link GridMesh}'s space: three whole numbers over a positive denominator. Doubles answer most
 * questions, and the whole numbers those that are too close to call. Points sort by x, y and z, which along any line is
 * their order on it.
 */
final class RationalPoint implements Comparable<RationalPoint> {
    private static final int NOT_A_VERTEX = -1;

    /** {@link #near} is rounded down to so many binary places, so equal points have equal doubles. */
    private static final int PLACES = 20;

    private final int gridPoint;
    private final BigInteger[] numerators;
    private final BigInteger denominator;
    private final double[] near;

    private RationalPoint(int gridPoint, BigInteger[] numerators, BigInteger denominator, double[] near) {
        this.gridPoint = gridPoint;
        this.numerators = numerators;
        this.denominator = denominator;
        this.near = near;
    }

    static RationalPoint onGrid(int point, long x, long y, long z) {
        BigInteger[] numerators = {BigInteger.valueOf(x), BigInteger.valueOf(y), BigInteger.valueOf(z)};
        return new RationalPoint(point, numerators, BigInteger.ONE, new double[] {(double) x, (double) y, (double) z});
    }

    /** Where a linear function is zero between two points, given its opposite values there times their denominators. */
    static RationalPoint zeroBetween(RationalPoint a, BigInteger atA, RationalPoint b, BigInteger atB) {
        return weighted(a, atB.abs(), b, atA.abs());
    }

    /** A point strictly inside a triangle. */
    static RationalPoint within(RationalPoint a, RationalPoint b, RationalPoint c) {
        RationalPoint middle = weighted(a, b.denominator, b, a.denominator);
        return weighted(middle, c.denominator.shiftLeft(1), c, middle.denominator);
    }

    private static RationalPoint weighted(RationalPoint a, BigInteger ofA, RationalPoint b, BigInteger ofB) {
        BigInteger denominator = a.denominator.multiply(ofA).add(b.denominator.multiply(ofB));
        BigInteger[] numerators = new BigInteger[3];
        double[] near = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            numerators[axis] = a.numerators[axis].multiply(ofA).add(b.numerators[axis].multiply(ofB));
            BigInteger[] division = numerators[axis].shiftLeft(PLACES).divideAndRemainder(denominator);
            long floor = division[0].longValue() - (division[1].signum() < 0 ? 1 : 0);
            near[axis] = (double) floor / (1 << PLACES);
        }
        return new RationalPoint(NOT_A_VERTEX, numerators, denominator, near);
    }

    /** Its number in the grid mesh, if it was made from a point of that. */
    int gridPoint() {
        return gridPoint;
    }

    double near(int axis) {
        return near[axis];
    }

    /** A coordinate less a whole number, times the denominator. */
    BigInteger offsetFrom(long origin, int axis) {
        return numerators[axis].subtract(denominator.multiply(BigInteger.valueOf(origin)));
    }

    /** 1 if three points run counter-clockwise seen from up an axis, −1 if clockwise, and 0 if they are in line. */
    static int turn(RationalPoint a, RationalPoint b, RationalPoint c, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double bu = b.near[u] - a.near[u];
        double bv = b.near[v] - a.near[v];
        double cu = c.near[u] - a.near[u];
        double cv = c.near[v] - a.near[v];
        double area = bu * cv - bv * cu;
        // Each difference is off by less than 2^−20, and the products' own rounding adds less than a quarter of that.
        double error = 0x1p-19 * (Math.abs(bu) + Math.abs(bv) + Math.abs(cu) + Math.abs(cv) + 1);
        return Math.abs(area) > error
                ? (int) Math.signum(area)
                : area(a, b, c, axis).signum();
    }

    /** Twice the area of three points seen from up an axis, times their denominators. */
    static BigInteger area(RationalPoint a, RationalPoint b, RationalPoint c, int axis) {
        return minor(b, c, axis)
                .multiply(a.denominator)
                .add(minor(c, a, axis).multiply(b.denominator))
                .add(minor(a, b, axis).multiply(c.denominator));
    }

    private static BigInteger minor(RationalPoint a, RationalPoint b, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return a.numerators[u].multiply(b.numerators[v]).subtract(a.numerators[v].multiply(b.numerators[u]));
    }

    @Override
    public int compareTo(RationalPoint other) {
        int order = 0;
        for (int axis = 0; axis < 3 && order == 0; axis++) {
            order = near[axis] != other.near[axis]
                    ? Double.compare(near[axis], other.near[axis])
                    : numerators[axis]
                            .multiply(other.denominator)
                            .compareTo(other.numerators[axis].multiply(denominator));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RationalPoint that && Arrays.equals(near, that.near) && compareTo(that) == 0);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (double coordinate : near) {
            hash = (hash + (long) (coordinate * (1 << PLACES))) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }
}
