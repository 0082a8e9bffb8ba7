package org.sightline.math;

/** The points {@code origin + t · direction} for t from {@code start} to {@code end}. */
public record Ray(Vec3 origin, Vec3 direction, double start, double end) {
    /** A ray without end. */
    public static Ray from(Vec3 origin, Vec3 direction) {
        return new Ray(origin, direction, 0, Double.POSITIVE_INFINITY);
    }

    /** The point for a t, which need not lie between the start and the end. */
    public Vec3 at(double t) {
        return origin.plus(direction.times(t));
    }

    /** This ray with another end. */
    public Ray endingAt(double t) {
        return new Ray(origin, direction, start, t);
    }

    /** The t at which the ray's line meets a plane; not finite when they are parallel. */
    public double meetPlane(Vec3 pointOnPlane, Vec3 normal) {
        return pointOnPlane.minus(origin).dot(normal) / direction.dot(normal);
    }
}
