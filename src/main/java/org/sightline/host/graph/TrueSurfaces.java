package org.sightline.host.graph;

import javafx.geometry.Bounds;
import javafx.scene.shape.CullFace;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;

/** Where a ray in a shape's own coordinates meets what JavaFX picks without triangles. */
final class TrueSurfaces {
    /** A distance along the ray, and the outward normal there. */
    record Crossing(double distance, Vec3 normal) {}

    /** The stretch of a ray's line that lies within a convex solid. */
    private record Span(Crossing in, Crossing out) {
        static final Span ALL = new Span(
                new Crossing(Double.NEGATIVE_INFINITY, Vec3.ZERO), new Crossing(Double.POSITIVE_INFINITY, Vec3.ZERO));
        static final Span NONE = new Span(ALL.out, ALL.in);

        Span within(Span other) {
            return new Span(
                    other.in.distance > in.distance ? other.in : in,
                    other.out.distance < out.distance ? other.out : out);
        }

        boolean isEmpty() {
            return !(in.distance <= out.distance);
        }
    }

    private TrueSurfaces() {}

    /** On a sphere or a cylinder. */
    static @Nullable Crossing round(Primitive shape, CullFace culled, Ray ray) {
        Vec3 half = shape.halfSize();
        Span span = shape.kind() == Primitive.Kind.SPHERE
                ? ball(ray.origin(), ray.direction(), half.x())
                : ball(ray.origin().with(1, 0), ray.direction().with(1, 0), half.x())
                        .within(slab(ray, 1, -half.y(), half.y()));
        boolean front = culled != CullFace.FRONT && span.in.distance >= ray.start();
        Crossing seen = front ? span.in : span.out;
        return !span.isEmpty()
                        && (front || culled != CullFace.BACK)
                        && seen.distance >= ray.start()
                        && seen.distance <= ray.end()
                ? seen
                : null;
    }

    /** On the bounds of a shape that picks on them. As in JavaFX, a ray that starts inside meets them at the eye. */
    static @Nullable Crossing bounds(Bounds box, Ray ray) {
        Span span = slab(ray, 0, box.getMinX(), box.getMaxX())
                .within(slab(ray, 1, box.getMinY(), box.getMaxY()))
                .within(slab(ray, 2, box.getMinZ(), box.getMaxZ()));
        if (span.isEmpty() || span.out.distance < ray.start() || span.in.distance > ray.end()) {
            return null;
        }
        return span.in.distance < ray.start() ? new Crossing(0, ray.direction().negated()) : span.in;
    }

    private static Span slab(Ray ray, int axis, double low, double high) {
        double from = ray.origin().get(axis);
        double speed = ray.direction().get(axis);
        if (speed == 0) {
            return from >= low && from <= high ? Span.ALL : Span.NONE;
        }
        Crossing atLow = new Crossing((low - from) / speed, Vec3.axis(axis).negated());
        Crossing atHigh = new Crossing((high - from) / speed, Vec3.axis(axis));
        return speed > 0 ? new Span(atLow, atHigh) : new Span(atHigh, atLow);
    }

    /** Works from the line's point nearest to the centre, which keeps a small, distant ball exact. */
    private static Span ball(Vec3 origin, Vec3 direction, double radius) {
        double speed = direction.dot(direction);
        if (speed == 0) {
            return origin.length() <= radius ? Span.ALL : Span.NONE;
        }
        double middle = -origin.dot(direction) / speed;
        Vec3 nearest = origin.plus(direction.times(middle));
        double half = Math.sqrt((radius * radius - nearest.dot(nearest)) / speed);
        return half > 0
                ? new Span(
                        new Crossing(middle - half, nearest.minus(direction.times(half))),
                        new Crossing(middle + half, nearest.plus(direction.times(half))))
                : Span.NONE;
    }
}
