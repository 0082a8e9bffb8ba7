package org.sightline.scene;

import java.util.Arrays;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;

/**
 * An object's place in its parent: scale and shear, then rotation, then translation. Any affine matrix fits, so
 * nothing is dropped when an object turns under a stretched parent.
 *
 * @param shear the entries XY, XZ and YZ of the upper triangular matrix whose diagonal is {@code scale}
 */
public record Transform(Vec3 translation, Quat rotation, Vec3 scale, Vec3 shear) {
    public static final Transform IDENTITY = new Transform(Vec3.ZERO, Quat.IDENTITY, Vec3.ONE, Vec3.ZERO);

    /** Relative differences below this are rounding error from a trip through matrices. */
    private static final double NOISE = 1e-12;

    public Transform {
        if (!translation.isFinite()
                || !scale.isFinite()
                || !shear.isFinite()
                || !Double.isFinite(rotation.x() + rotation.y() + rotation.z() + rotation.w())) {
            throw new IllegalArgumentException("A transform holds a number that is not finite.");
        }
    }

    public Transform(Vec3 translation, Quat rotation, Vec3 scale) {
        this(translation, rotation, scale, Vec3.ZERO);
    }

    public static Transform at(Vec3 translation) {
        return IDENTITY.withTranslation(translation);
    }

    public static Transform of(Mat4 affine) {
        return IDENTITY.changedTo(affine);
    }

    public Mat4 matrix() {
        return Mat4.ofColumns(
                rotation.rotate(new Vec3(scale.x(), 0, 0)),
                rotation.rotate(new Vec3(shear.x(), scale.y(), 0)),
                rotation.rotate(new Vec3(shear.y(), shear.z(), scale.z())),
                translation);
    }

    public boolean isSheared() {
        return shear.length() != 0;
    }

    public Transform withTranslation(Vec3 value) {
        return new Transform(value, rotation, scale, shear);
    }

    public Transform withRotation(Quat value) {
        return new Transform(translation, value, scale, shear);
    }

    /** Stretches each model axis to a new scale, taking that axis's shear along. */
    public Transform withScale(Vec3 value) {
        double y = scale.y() == 0 ? 1 : value.y() / scale.y();
        double z = scale.z() == 0 ? 1 : value.z() / scale.z();
        return new Transform(
                translation,
                rotation,
                value,
                isSheared() ? new Vec3(shear.x() * y, shear.y() * z, shear.z() * z) : shear);
    }

    /** The transform of a matrix, keeping this one's mirrored axes, and its very numbers where they have not changed. */
    public Transform changedTo(Mat4 affine) {
        Vec3 a = affine.column(0);
        Vec3 b = affine.column(1);
        Vec3 c = affine.column(2);
        // Gram-Schmidt. Where a column has collapsed, any axis that completes the frame will do.
        Vec3 x = firstDirection(
                a.times(sign(scale.x())),
                b.normalized().cross(c.normalized()),
                across(b.length() > 0 ? b : c, rotation.rotate(Vec3.X)),
                rotation.rotate(Vec3.X));
        Vec3 y = firstDirection(
                across(x, b).times(sign(scale.y())),
                across(x, c).cross(x).times(sign(scale.z())),
                across(x, rotation.rotate(Vec3.Y)),
                x.perpendicular());
        Vec3 z = x.cross(y);
        Quat turn = Quat.ofAxes(x, y, z);
        Quat change = turn.times(rotation.inverse());
        return new Transform(
                affine.column(3),
                new Vec3(change.x(), change.y(), change.z()).length() < NOISE ? rotation : turn,
                new Vec3(
                        settle(x.dot(a), scale.x(), a), settle(y.dot(b), scale.y(), b), settle(z.dot(c), scale.z(), c)),
                new Vec3(
                        settle(x.dot(b), shear.x(), b),
                        settle(x.dot(c), shear.y(), c),
                        settle(y.dot(c), shear.z(), c)));
    }

    /** The part of a vector at right angles to an axis; zero when only rounding error is left. */
    private static Vec3 across(Vec3 axis, Vec3 vector) {
        Vec3 unit = axis.normalized();
        Vec3 rest = vector.minus(unit.times(unit.dot(vector)));
        return rest.length() <= NOISE * vector.length() ? Vec3.ZERO : rest.minus(unit.times(unit.dot(rest)));
    }

    private static Vec3 firstDirection(Vec3... candidates) {
        return Arrays.stream(candidates)
                .filter(v -> v.length() > 0)
                .findFirst()
                .orElseThrow()
                .normalized();
    }

    private static double sign(double value) {
        return value < 0 ? -1 : 1;
    }

    private static double settle(double value, double previous, Vec3 column) {
        double noise = NOISE * column.length();
        if (Math.abs(value - previous) <= noise) {
            return previous;
        }
        return Math.abs(value) <= noise ? 0 : value;
    }
}
