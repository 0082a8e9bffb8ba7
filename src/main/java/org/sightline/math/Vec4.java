package org.sightline.math;

/** A homogeneous point, or the coefficients of the plane {@code x·X + y·Y + z·Z + w = 0}. */
public record Vec4(double x, double y, double z, double w) {
    /** With a w of 1. */
    public static Vec4 point(Vec3 point) {
        return new Vec4(point.x(), point.y(), point.z(), 1);
    }

    /** With a w of 0, which no translation moves. */
    public static Vec4 direction(Vec3 direction) {
        return new Vec4(direction.x(), direction.y(), direction.z(), 0);
    }

    /** The point after the divide by w. */
    public Vec3 divided() {
        return new Vec3(x / w, y / w, z / w);
    }
}
