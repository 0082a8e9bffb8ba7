package org.sightline.math;

import java.util.Objects;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    /** 1 along each axis. */
    public static final Vec3 ONE = new Vec3(1, 1, 1);
    /** The unit vector to the right. */
    public static final Vec3 X = new Vec3(1, 0, 0);
    /** The unit vector upwards. */
    public static final Vec3 Y = new Vec3(0, 1, 0);
    /** The unit vector towards a viewer in front. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The unit vector of axis 0 (X), 1 (Y) or 2 (Z). */
    public static Vec3 axis(int axis) {
        return ZERO.with(axis, 1);
    }

    /** The component on axis 0 (X), 1 (Y) or 2 (Z). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** This vector with the component on one axis replaced. */
    public Vec3 with(int axis, double value) {
        Objects.checkIndex(axis, 3);
        return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    /** The sum. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** The difference. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** This vector scaled. */
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** The opposite vector. */
    public Vec3 negated() {
        return new Vec3(-x, -y, -z);
    }

    /** The dot product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The right-handed cross product. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The distance between two points. */
    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /** This direction at length 1; the zero vector stays zero. */
    public Vec3 normalized() {
        double length = length();
        // One result for both cases, which the JIT compiler can then keep off the heap.
        double divisor = length == 0 ? 1 : length;
        return new Vec3(x / divisor, y / divisor, z / divisor);
    }

    /** The point a fraction of the way from this one to another. */
    public Vec3 towards(Vec3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < Math.abs(y) ? X : Y).normalized();
    }

    /** Whether no component is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
