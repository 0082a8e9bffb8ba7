package org.sightline.math;

/** An axis-aligned box. */
public record Box3(Vec3 min, Vec3 max) {
    /** Holds no point, and adds nothing to a union. */
    public static final Box3 EMPTY =
            new Box3(Vec3.ONE.times(Double.POSITIVE_INFINITY), Vec3.ONE.times(Double.NEGATIVE_INFINITY));

    /** Whether it holds no point. A box of size 0 holds one. */
    public boolean isEmpty() {
        return min.x() > max.x();
    }

    /** Halfway between its corners. */
    public Vec3 center() {
        return min.plus(max).times(0.5);
    }

    /** Its extent along each axis. */
    public Vec3 size() {
        return max.minus(min);
    }

    /** One of the eight corners: bits 0, 1 and 2 choose the high end of X, Y and Z. */
    public Vec3 corner(int bits) {
        return new Vec3(
                ((bits & 1) == 0 ? min : max).x(),
                ((bits & 2) == 0 ? min : max).y(),
                ((bits & 4) == 0 ? min : max).z());
    }

    /** The least box that holds this one and a point. */
    public Box3 including(Vec3 point) {
        return contains(point) ? this : union(new Box3(point, point));
    }

    private boolean contains(Vec3 point) {
        return point.x() >= min.x()
                && point.x() <= max.x()
                && point.y() >= min.y()
                && point.y() <= max.y()
                && point.z() >= min.z()
                && point.z() <= max.z();
    }

    /** The least box that holds both. */
    public Box3 union(Box3 other) {
        return new Box3(
                new Vec3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    /** The box around this one after an affine transform. */
    public Box3 transformed(Mat4 m) {
        if (isEmpty()) {
            return this;
        }
        Vec3 half = size().times(0.5);
        Vec3 center = m.point(center());
        Vec3 reach = new Vec3(
                Math.abs(m.m00()) * half.x() + Math.abs(m.m01()) * half.y() + Math.abs(m.m02()) * half.z(),
                Math.abs(m.m10()) * half.x() + Math.abs(m.m11()) * half.y() + Math.abs(m.m12()) * half.z(),
                Math.abs(m.m20()) * half.x() + Math.abs(m.m21()) * half.y() + Math.abs(m.m22()) * half.z());
        return new Box3(center.minus(reach), center.plus(reach));
    }
}
