package org.sightline.pick.screen;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;

/** An upright rectangle of pixels. */
public record Rectangle(double left, double top, double right, double bottom) implements Region {
    public static Rectangle between(Vec2 a, Vec2 b) {
        return new Rectangle(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Rectangle around(Vec2 center, double reach) {
        return new Rectangle(center.x() - reach, center.y() - reach, center.x() + reach, center.y() + reach);
    }

    public static Rectangle of(Camera camera) {
        return new Rectangle(0, 0, camera.width(), camera.height());
    }

    public List<Vec2> corners() {
        return List.of(new Vec2(left, top), new Vec2(right, top), new Vec2(right, bottom), new Vec2(left, bottom));
    }

    @Override
    public Rectangle bounds() {
        return this;
    }

    @Override
    public boolean isEmpty() {
        return !(left < right && top < bottom);
    }

    @Override
    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    @Override
    public double[] crossings(double y) {
        return y >= top && y <= bottom ? new double[] {left, right} : new double[0];
    }
}
