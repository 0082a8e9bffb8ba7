package org.sightline.math;

/** A rotation, as a unit quaternion. */
public record Quat(double x, double y, double z, double w) {
    /** No turn. */
    public static final Quat IDENTITY = new Quat(0, 0, 0, 1);

    /** A counter-clockwise turn, seen from the axis's tip. */
    public static Quat about(Vec3 axis, double radians) {
        Vec3 scaled = axis.normalized().times(Math.sin(radians / 2));
        return new Quat(scaled.x(), scaled.y(), scaled.z(), Math.cos(radians / 2));
    }

    /** The shortest turn that takes one direction to another. */
    public static Quat between(Vec3 from, Vec3 to) {
        Vec3 axis = from.normalized().cross(to.normalized());
        double cosine = from.normalized().dot(to.normalized());
        if (axis.length() < 1e-12) {
            return cosine >= 0 ? IDENTITY : about(from.perpendicular(), Math.PI);
        }
        return about(axis, Math.atan2(axis.length(), cosine));
    }

    /** The rotation that takes X, Y and Z to three right-handed orthonormal axes. */
    public static Quat ofAxes(Vec3 a, Vec3 b, Vec3 c) {
        // Each branch is the quaternion times its largest component, so none loses precision.
        double trace = a.x() + b.y() + c.z();
        Quat scaled;
        if (trace > 0) {
            scaled = new Quat(b.z() - c.y(), c.x() - a.z(), a.y() - b.x(), 1 + trace);
        } else if (a.x() >= b.y() && a.x() >= c.z()) {
            scaled = new Quat(1 + 2 * a.x() - trace, a.y() + b.x(), c.x() + a.z(), b.z() - c.y());
        } else if (b.y() >= c.z()) {
            scaled = new Quat(a.y() + b.x(), 1 + 2 * b.y() - trace, b.z() + c.y(), c.x() - a.z());
        } else {
            scaled = new Quat(c.x() + a.z(), b.z() + c.y(), 1 + 2 * c.z() - trace, a.y() - b.x());
        }
        return scaled.normalized();
    }

    /** Turns about the fixed Z, then X, then Y axis, by degrees: roll, pitch, then heading. */
    public static Quat ofEulerDegrees(Vec3 degrees) {
        return about(Vec3.Y, Math.toRadians(degrees.y()))
                .times(about(Vec3.X, Math.toRadians(degrees.x())))
                .times(about(Vec3.Z, Math.toRadians(degrees.z())));
    }

    /** The angles that {@link #ofEulerDegrees} turns back into this rotation. */
    public Vec3 eulerDegrees() {
        Mat4 m = Mat4.rotation(this);
        double level = Math.hypot(m.m02(), m.m22());
        boolean upright = level < 1e-9;
        return new Vec3(
                Math.toDegrees(Math.atan2(-m.m12(), level)),
                Math.toDegrees(upright ? Math.atan2(-m.m20(), m.m00()) : Math.atan2(m.m02(), m.m22())),
                upright ? 0 : Math.toDegrees(Math.atan2(m.m10(), m.m11())));
    }

    /** The other rotation first, then this one. */
    public Quat times(Quat other) {
        return new Quat(
                w * other.x + x * other.w + y * other.z - z * other.y,
                w * other.y - x * other.z + y * other.w + z * other.x,
                w * other.z + x * other.y - y * other.x + z * other.w,
                w * other.w - x * other.x - y * other.y - z * other.z);
    }

    /** The turn back. */
    public Quat inverse() {
        return new Quat(-x, -y, -z, w);
    }

    /** This quaternion at length 1; zero becomes the identity. */
    public Quat normalized() {
        double length = Math.sqrt(x * x + y * y + z * z + w * w);
        return length == 0 ? IDENTITY : new Quat(x / length, y / length, z / length, w / length);
    }

    /** A vector after this turn. */
    public Vec3 rotate(Vec3 vector) {
        Vec3 axis = new Vec3(x, y, z);
        Vec3 twice = axis.cross(vector).times(2);
        return vector.plus(twice.times(w)).plus(axis.cross(twice));
    }
}
