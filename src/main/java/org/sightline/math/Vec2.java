package org.sightline.math;

/** A point or a displacement in a plane, usually in pixels. */
public record Vec2(double x, double y) {
    /** The sum. */
    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    /** The difference. */
    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    /** This vector scaled. */
    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    /** The dot product. */
    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** The signed area of the parallelogram that the two span. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    /** The Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The distance between two points. */
    public double distanceTo(Vec2 other) {
        return minus(other).length();
    }

    /** This direction at length 1; the zero vector stays zero. */
    public Vec2 normalized() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** How far along the segment, from 0 to 1, its point nearest to this one lies. */
    public double fractionAlong(Vec2 start, Vec2 end) {
        Vec2 span = end.minus(start);
        double squared = span.dot(span);
        return squared == 0 ? 0 : Math.max(0, Math.min(1, minus(start).dot(span) / squared));
    }

    /** The distance to the nearest point of a line segment. */
    public double distanceToSegment(Vec2 start, Vec2 end) {
        return distanceTo(start.plus(end.minus(start).times(fractionAlong(start, end))));
    }
}
