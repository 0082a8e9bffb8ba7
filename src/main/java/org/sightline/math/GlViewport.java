package org.sightline.math;

import java.util.Optional;

/** OpenGL's viewport, whose origin is the window's bottom left, with GLU's {@code project} and {@code unproject}. */
public record GlViewport(double x, double y, double width, double height) {
    /** Window coordinates with depth from 0 to 1, or nothing for a point in the eye's own plane. */
    public Optional<Vec3> project(Vec3 modelPoint, Mat4 eyeFromModel, Mat4 clipFromEye) {
        Vec3 normalized =
                clipFromEye.times(eyeFromModel.times(Vec4.point(modelPoint))).divided();
        return Optional.of(new Vec3(
                        x + width * (normalized.x() + 1) / 2,
                        y + height * (normalized.y() + 1) / 2,
                        (normalized.z() + 1) / 2))
                .filter(Vec3::isFinite);
    }

    /** The point that projects to a window point, or nothing when a matrix is singular or the point is at infinity. */
    public Optional<Vec3> unproject(Vec3 windowPoint, Mat4 eyeFromModel, Mat4 clipFromEye) {
        Vec4 normalized = new Vec4(
                2 * (windowPoint.x() - x) / width - 1,
                2 * (windowPoint.y() - y) / height - 1,
                2 * windowPoint.z() - 1,
                1);
        // Inverting the factors apart keeps a distant model's translation from swamping the projection.
        return clipFromEye
                .inverse()
                .flatMap(eyeFromClip -> eyeFromModel
                        .inverse()
                        .map(modelFromEye -> modelFromEye
                                .times(eyeFromClip.times(normalized))
                                .divided()))
                .filter(Vec3::isFinite);
    }
}
