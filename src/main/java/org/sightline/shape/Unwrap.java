package org.sightline.shape;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** Lays a triangle out in a texture, so that the picture is upright and unmirrored when seen from outside. */
interface Unwrap {
    List<Vec2> of(List<Vec3> corners, Vec3 normal);

    /** The whole picture on each side of a centred box. */
    static Unwrap flat(Vec3 size) {
        return (corners, normal) -> {
            Vec3 up = Math.abs(normal.y()) > 0.5 ? Vec3.Z.times(-Math.signum(normal.y())) : Vec3.Y;
            Vec3 right = up.cross(normal);
            return corners.stream()
                    .map(p -> new Vec3(p.x() / size.x(), p.y() / size.y(), p.z() / size.z()))
                    .map(p -> new Vec2(0.5 + p.dot(right), 0.5 - p.dot(up)))
                    .toList();
        };
    }

    /** Once round the Y axis, with the seam at the back. */
    static Unwrap around(ToDoubleFunction<Vec3> down) {
        return (corners, normal) -> {
            double middle = turnOf(corners.stream().reduce(Vec3.ZERO, Vec3::plus));
            double reach = corners.stream()
                    .mapToDouble(p -> Math.hypot(p.x(), p.z()))
                    .max()
                    .orElse(0);
            return corners.stream()
                    .map(p -> {
                        // A pole has no angle of its own, and a corner on the seam belongs to its triangle's side.
                        double turn = Math.hypot(p.x(), p.z()) < 1e-4 * reach ? middle : turnOf(p);
                        return new Vec2(turn + Math.rint(middle - turn), down.applyAsDouble(p));
                    })
                    .toList();
        };
    }

    /** Round the side, and flat on the ends. */
    static Unwrap drum(double radius, double height) {
        Unwrap end = flat(new Vec3(2 * radius, height, 2 * radius));
        Unwrap side = around(point -> 0.5 - point.y() / height);
        return (corners, normal) -> (Math.abs(normal.y()) > 1 - 1e-9 ? end : side).of(corners, normal);
    }

    private static double turnOf(Vec3 point) {
        return 0.5 + Math.atan2(point.x(), point.z()) / (2 * Math.PI);
    }
}
