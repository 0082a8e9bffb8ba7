package org.sightline.scene;

import java.util.List;
import java.util.stream.Stream;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;

/** The 24 rotations that take axes to axes. Their matrices hold only 0, 1 and −1, so applying one rounds nothing. */
public final class AxisRotations {
    private static final List<Mat4> ALL = list();

    private AxisRotations() {}

    public static Mat4 nearest(Quat rotation) {
        Mat4 wanted = Mat4.rotation(rotation);
        Mat4 best = Mat4.IDENTITY;
        for (Mat4 candidate : ALL) {
            // At 45° two are as near, and rounding must not choose between them.
            best = agreement(candidate, wanted) > agreement(best, wanted) + 1e-6 ? candidate : best;
        }
        return best;
    }

    private static double agreement(Mat4 a, Mat4 b) {
        return a.column(0).dot(b.column(0))
                + a.column(1).dot(b.column(1))
                + a.column(2).dot(b.column(2));
    }

    private static List<Mat4> list() {
        List<Vec3> axes = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .flatMap(axis -> Stream.of(axis, Vec3.ZERO.minus(axis)))
                .toList();
        return axes.stream()
                .flatMap(x ->
                        axes.stream().filter(y -> x.dot(y) == 0).map(y -> Mat4.ofColumns(x, y, x.cross(y), Vec3.ZERO)))
                .toList();
    }
}
