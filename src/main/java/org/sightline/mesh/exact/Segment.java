package org.sightline.mesh.exact;

import org.jspecify.annotations.Nullable;

/** A piece of a line from its lesser end to its greater, or a single point. */
record Segment(RationalPoint from, RationalPoint to) {
    static Segment between(RationalPoint a, RationalPoint b) {
        return a.compareTo(b) <= 0 ? new Segment(a, b) : new Segment(b, a);
    }

    boolean isPoint() {
        return from.equals(to);
    }

    /** What it shares with another on the same line. */
    @Nullable
    Segment overlap(Segment other) {
        RationalPoint start = from.compareTo(other.from) >= 0 ? from : other.from;
        RationalPoint end = to.compareTo(other.to) <= 0 ? to : other.to;
        return start.compareTo(end) <= 0 ? new Segment(start, end) : null;
    }

    /** Where it crosses the line through two points of its plane, which must not be seen edge-on from the axis. */
    RationalPoint crossing(RationalPoint a, RationalPoint b, int axis) {
        return RationalPoint.zeroBetween(
                from, RationalPoint.area(a, b, from, axis), to, RationalPoint.area(a, b, to, axis));
    }
}
