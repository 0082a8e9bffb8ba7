package org.sightline.math;

import java.util.Optional;

/** A 4×4 matrix that multiplies column vectors. {@code mRC} is the entry in row R and column C. */
public record Mat4(
        double m00,
        double m01,
        double m02,
        double m03,
        double m10,
        double m11,
        double m12,
        double m13,
        double m20,
        double m21,
        double m22,
        double m23,
        double m30,
        double m31,
        double m32,
        double m33) {
    /** Changes nothing. */
    public static final Mat4 IDENTITY = scale(Vec3.ONE);

    /** The affine matrix that takes the unit axes to three vectors and the origin to a point. */
    public static Mat4 ofColumns(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
        return new Mat4(
                x.x(),
                y.x(),
                z.x(),
                origin.x(),
                x.y(),
                y.y(),
                z.y(),
                origin.y(),
                x.z(),
                y.z(),
                z.z(),
                origin.z(),
                0,
                0,
                0,
                1);
    }

    /** From sixteen numbers in OpenGL's and glTF's order. */
    public static Mat4 ofColumnMajor(double... m) {
        if (m.length != 16) {
            throw new IllegalArgumentException("A matrix has 16 numbers, not " + m.length + ".");
        }
        return new Mat4(
                m[0], m[4], m[8], m[12], m[1], m[5], m[9], m[13], m[2], m[6], m[10], m[14], m[3], m[7], m[11], m[15]);
    }

    /** A shift by an offset. */
    public static Mat4 translation(Vec3 offset) {
        return ofColumns(Vec3.X, Vec3.Y, Vec3.Z, offset);
    }

    /** A stretch along each axis, about the origin. */
    public static Mat4 scale(Vec3 factors) {
        return new Mat4(factors.x(), 0, 0, 0, 0, factors.y(), 0, 0, 0, 0, factors.z(), 0, 0, 0, 0, 1);
    }

    /** A turn about the origin. */
    public static Mat4 rotation(Quat rotation) {
        return ofColumns(rotation.rotate(Vec3.X), rotation.rotate(Vec3.Y), rotation.rotate(Vec3.Z), Vec3.ZERO);
    }

    /** The sixteen numbers that {@link #ofColumnMajor} takes. */
    public double[] toColumnMajor() {
        return new double[] {m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33};
    }

    /** The top three entries of a column: where an axis (0 to 2) or the origin (3) goes. */
    public Vec3 column(int column) {
        return switch (column) {
            case 0 -> new Vec3(m00, m10, m20);
            case 1 -> new Vec3(m01, m11, m21);
            case 2 -> new Vec3(m02, m12, m22);
            case 3 -> new Vec3(m03, m13, m23);
            default -> throw new IndexOutOfBoundsException(column);
        };
    }

    /** The other matrix first, then this one. */
    public Mat4 times(Mat4 o) {
        return new Mat4(
                m00 * o.m00 + m01 * o.m10 + m02 * o.m20 + m03 * o.m30,
                m00 * o.m01 + m01 * o.m11 + m02 * o.m21 + m03 * o.m31,
                m00 * o.m02 + m01 * o.m12 + m02 * o.m22 + m03 * o.m32,
                m00 * o.m03 + m01 * o.m13 + m02 * o.m23 + m03 * o.m33,
                m10 * o.m00 + m11 * o.m10 + m12 * o.m20 + m13 * o.m30,
                m10 * o.m01 + m11 * o.m11 + m12 * o.m21 + m13 * o.m31,
                m10 * o.m02 + m11 * o.m12 + m12 * o.m22 + m13 * o.m32,
                m10 * o.m03 + m11 * o.m13 + m12 * o.m23 + m13 * o.m33,
                m20 * o.m00 + m21 * o.m10 + m22 * o.m20 + m23 * o.m30,
                m20 * o.m01 + m21 * o.m11 + m22 * o.m21 + m23 * o.m31,
                m20 * o.m02 + m21 * o.m12 + m22 * o.m22 + m23 * o.m32,
                m20 * o.m03 + m21 * o.m13 + m22 * o.m23 + m23 * o.m33,
                m30 * o.m00 + m31 * o.m10 + m32 * o.m20 + m33 * o.m30,
                m30 * o.m01 + m31 * o.m11 + m32 * o.m21 + m33 * o.m31,
                m30 * o.m02 + m31 * o.m12 + m32 * o.m22 + m33 * o.m32,
                m30 * o.m03 + m31 * o.m13 + m32 * o.m23 + m33 * o.m33);
    }

    /** The product with a column vector. */
    public Vec4 times(Vec4 v) {
        return new Vec4(
                m00 * v.x() + m01 * v.y() + m02 * v.z() + m03 * v.w(),
                m10 * v.x() + m11 * v.y() + m12 * v.z() + m13 * v.w(),
                m20 * v.x() + m21 * v.y() + m22 * v.z() + m23 * v.w(),
                m30 * v.x() + m31 * v.y() + m32 * v.z() + m33 * v.w());
    }

    /** Where an affine matrix takes a point. */
    public Vec3 point(Vec3 p) {
        return new Vec3(
                m00 * p.x() + m01 * p.y() + m02 * p.z() + m03,
                m10 * p.x() + m11 * p.y() + m12 * p.z() + m13,
                m20 * p.x() + m21 * p.y() + m22 * p.z() + m23);
    }

    /** Where an affine matrix takes a displacement. Not for normals: see {@link #normal}. */
    public Vec3 direction(Vec3 d) {
        return new Vec3(
                m00 * d.x() + m01 * d.y() + m02 * d.z(),
                m10 * d.x() + m11 * d.y() + m12 * d.z(),
                m20 * d.x() + m21 * d.y() + m22 * d.z());
    }

    /** The unit normal of a transformed surface. Outside stays outside under a mirror, and no inverse is needed. */
    public Vec3 normal(Vec3 normal) {
        Vec3 a = column(0);
        Vec3 b = column(1);
        Vec3 c = column(2);
        Vec3 turned = b.cross(c)
                .times(normal.x())
                .plus(c.cross(a).times(normal.y()))
                .plus(a.cross(b).times(normal.z()));
        return (mirrors() ? turned.negated() : turned).normalized();
    }

    /** Whether an affine matrix turns right-handed into left-handed. */
    public boolean mirrors() {
        return column(0).cross(column(1)).dot(column(2)) < 0;
    }

    /** The inverse, or nothing when the matrix is singular to working precision, whatever its scale. */
    public Optional<Mat4> inverse() {
        boolean affine = m30 == 0 && m31 == 0 && m32 == 0 && m33 == 1;
        return affine ? Inversion.affine(this) : Inversion.general(this);
    }

    /** Whether no entry is infinite or NaN. */
    public boolean isFinite() {
        return column(0).isFinite()
                && column(1).isFinite()
                && column(2).isFinite()
                && column(3).isFinite()
                && Double.isFinite(m30 + m31 + m32 + m33);
    }
}
