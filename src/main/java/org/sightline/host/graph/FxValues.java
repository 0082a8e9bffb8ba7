package org.sightline.host.graph;

import javafx.geometry.Point3D;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/** JavaFX's points and transforms as ours, and back. The axes stay as they are. */
public final class FxValues {
    /** Half a turn about X: between JavaFX's axes, with Y down and Z away, and ours. It is its own inverse. */
    public static final Mat4 HALF_TURN = Mat4.scale(new Vec3(1, -1, -1));

    private FxValues() {}

    public static Mat4 matrix(javafx.scene.transform.Transform t) {
        return new Mat4(
                t.getMxx(),
                t.getMxy(),
                t.getMxz(),
                t.getTx(),
                t.getMyx(),
                t.getMyy(),
                t.getMyz(),
                t.getTy(),
                t.getMzx(),
                t.getMzy(),
                t.getMzz(),
                t.getTz(),
                0,
                0,
                0,
                1);
    }

    /** A matrix without its translation. */
    public static Mat4 linear(Mat4 m) {
        return Mat4.ofColumns(m.column(0), m.column(1), m.column(2), Vec3.ZERO);
    }

    public static Vec3 vector(Point3D point) {
        return new Vec3(point.getX(), point.getY(), point.getZ());
    }

    public static Point3D point(Vec3 vector) {
        return new Point3D(vector.x(), vector.y(), vector.z());
    }
}
