package org.sightline.math;

/** A matrix with its inverse, both built in closed form so that neither suffers from a general inversion. */
public record Mapping(Mat4 forward, Mat4 inverse) {
    /** A shift by an offset. */
    public static Mapping translation(Vec3 offset) {
        return new Mapping(Mat4.translation(offset), Mat4.translation(offset.negated()));
    }

    /** A scale by factors that are not zero. */
    public static Mapping scale(Vec3 factors) {
        Vec3 reciprocal = new Vec3(1 / factors.x(), 1 / factors.y(), 1 / factors.z());
        if (!reciprocal.isFinite()) {
            throw new IllegalArgumentException("A scale of 0 has no inverse.");
        }
        return new Mapping(Mat4.scale(factors), Mat4.scale(reciprocal));
    }

    /** A turn about the origin. */
    public static Mapping rotation(Quat rotation) {
        return new Mapping(Mat4.rotation(rotation), Mat4.rotation(rotation.inverse()));
    }

    /** World to eye, for an eye that looks down its own −Z. */
    public static Mapping view(Vec3 eye, Quat orientation) {
        return rotation(orientation.inverse()).times(translation(eye.negated()));
    }

    /** Eye to clip, as {@code gluPerspective}. */
    public static Mapping perspective(double verticalDegrees, double aspect, double near, double far) {
        double up = Math.tan(Math.toRadians(verticalDegrees) / 2);
        double across = up * aspect;
        double slope = (far + near) / (near - far);
        double shift = 2 * far * near / (near - far);
        return new Mapping(
                new Mat4(1 / across, 0, 0, 0, 0, 1 / up, 0, 0, 0, 0, slope, shift, 0, 0, -1, 0),
                new Mat4(across, 0, 0, 0, 0, up, 0, 0, 0, 0, 0, -1, 0, 0, 1 / shift, slope / shift));
    }

    /** Eye to clip, as a centred {@code glOrtho}. */
    public static Mapping orthographic(double height, double aspect, double near, double far) {
        return scale(new Vec3(2 / (height * aspect), 2 / height, 2 / (near - far)))
                .times(translation(new Vec3(0, 0, (near + far) / 2)));
    }

    /** Normalized coordinates to pixels from the top left, with depth from 0 to 1. */
    public static Mapping viewport(double width, double height) {
        return scale(new Vec3(width / 2, -height / 2, 0.5)).times(translation(new Vec3(1, -1, 1)));
    }

    /** The other mapping first, then this one. */
    public Mapping times(Mapping other) {
        return new Mapping(forward.times(other.forward), other.inverse.times(inverse));
    }
}
