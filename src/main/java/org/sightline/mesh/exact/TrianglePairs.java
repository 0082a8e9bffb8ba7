package org.sightline.mesh.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.JobMonitor;
import org.sightline.spatial.BvhPairs;

/** How two triangles of a grid mesh meet. */
final class TrianglePairs {
    // Where a corner lies on the line of an edge.
    private static final int BEFORE = 1;
    private static final int AT_START = 2;
    private static final int AT_END = 4;
    private static final int AFTER = 8;

    private final GridMesh mesh;

    TrianglePairs(GridMesh mesh) {
        this.mesh = mesh;
    }

    /** Visits the pairs that may share more than corners and edges that both have. */
    <T> List<T> collect(JobMonitor monitor, BvhPairs.Visitor<T> visitor) {
        return BvhPairs.collect(mesh.bvh(), mesh::boxOf, monitor, (first, second, found) -> {
            if (mesh.hasArea(first) && mesh.hasArea(second) && !areApart(first, second)) {
                visitor.visit(first, second, found);
            }
        });
    }

    /** Nearly all pairs are neighbours on a surface, and a look from one's axis tells them apart. */
    private boolean areApart(int first, int second) {
        return hasSeparatingEdge(first, second)
                || hasSeparatingEdge(second, first)
                || isOffPlane(first, second)
                || isOffPlane(second, first);
    }

    private boolean hasSeparatingEdge(int triangle, int other) {
        int a = mesh.point(triangle, 0);
        int b = mesh.point(triangle, 1);
        int c = mesh.point(triangle, 2);
        return separates(a, b, triangle, other) || separates(b, c, triangle, other) || separates(c, a, triangle, other);
    }

    /** Whether another triangle lies beyond an edge, touching it at most with the edge's own ends. */
    private boolean separates(int start, int end, int triangle, int other) {
        int axis = mesh.axisOf(triangle);
        int places = 0;
        for (int k = 0; k < 3; k++) {
            int point = mesh.point(other, k);
            long inwards = mesh.facing(triangle) * mesh.area(start, end, point, axis);
            if (inwards > 0) {
                return false;
            }
            if (inwards == 0) {
                places |= placeOn(start, end, point, axis);
            }
        }
        return places == (AT_START | AT_END) || (places & (AT_END | AFTER)) == 0 || (places & (BEFORE | AT_START)) == 0;
    }

    /** A point that is not an end, and is seen on the edge, counts as both before and after it. */
    private int placeOn(int start, int end, int point, int axis) {
        if (point == start || point == end) {
            return point == start ? AT_START : AT_END;
        }
        int along = (axis + 1) % 3;
        along = mesh.coordinate(start, along) == mesh.coordinate(end, along) ? (axis + 2) % 3 : along;
        long way = Long.signum(mesh.coordinate(end, along) - mesh.coordinate(start, along));
        long at = way * mesh.coordinate(point, along);
        return (at <= way * mesh.coordinate(end, along) ? BEFORE : 0)
                | (at >= way * mesh.coordinate(start, along) ? AFTER : 0);
    }

    /** Whether the corners that another triangle does not share with one all lie on one side of its plane. */
    private boolean isOffPlane(int triangle, int other) {
        int own = 0;
        int sides = 0;
        for (int k = 0; k < 3; k++) {
            int point = mesh.point(other, k);
            if (point != mesh.point(triangle, 0)
                    && point != mesh.point(triangle, 1)
                    && point != mesh.point(triangle, 2)) {
                own++;
                sides += mesh.side(triangle, point);
            }
        }
        return Math.abs(sides) == own;
    }

    boolean areCoplanar(int first, int second) {
        return IntStream.range(0, 3).allMatch(k -> mesh.side(first, mesh.point(second, k)) == 0);
    }

    /** Whether a triangle has corners on both sides of another's plane. */
    boolean straddles(int triangle, int plane) {
        int sides = 0;
        for (int k = 0; k < 3; k++) {
            sides |= 1 << (1 + mesh.side(plane, mesh.point(triangle, k)));
        }
        return (sides & 0b101) == 0b101;
    }

    /** Whether two triangles of one plane share some area. */
    boolean overlap(int first, int second) {
        return reachesInside(first, second) && reachesInside(second, first);
    }

    private boolean reachesInside(int triangle, int other) {
        return IntStream.range(0, 3)
                .allMatch(edge ->
                        IntStream.range(0, 3).anyMatch(k -> inwards(triangle, edge, mesh.point(other, k)) > 0));
    }

    private long inwards(int triangle, int edge, int point) {
        return mesh.facing(triangle)
                * mesh.area(
                        mesh.point(triangle, edge), mesh.point(triangle, (edge + 1) % 3), point, mesh.axisOf(triangle));
    }

    /** What two triangles of different planes share. */
    @Nullable
    Segment intersection(int first, int second) {
        Segment one = section(first, second);
        Segment other = one == null ? null : section(second, first);
        return one == null || other == null ? null : one.overlap(other);
    }

    /** What a triangle shares with another's plane. */
    private @Nullable Segment section(int triangle, int plane) {
        List<RationalPoint> ends = new ArrayList<>(2);
        for (int k = 0; k < 3; k++) {
            int from = mesh.point(triangle, k);
            int to = mesh.point(triangle, (k + 1) % 3);
            int side = mesh.side(plane, from);
            if (side == 0) {
                ends.add(mesh.exact(from));
            } else if (side == -mesh.side(plane, to)) {
                RationalPoint a = mesh.exact(from);
                RationalPoint b = mesh.exact(to);
                ends.add(RationalPoint.zeroBetween(a, mesh.height(plane, a), b, mesh.height(plane, b)));
            }
        }
        return ends.isEmpty() ? null : Segment.between(ends.get(0), ends.get(ends.size() - 1));
    }

    /** The part of an edge of another triangle of its plane that lies on a triangle. */
    @Nullable
    Segment clip(int triangle, int other, int otherEdge) {
        Segment whole = Segment.between(
                mesh.exact(mesh.point(other, otherEdge)), mesh.exact(mesh.point(other, (otherEdge + 1) % 3)));
        Segment rest = whole;
        for (int edge = 0; edge < 3 && rest != null; edge++) {
            boolean startsOutside = inwards(triangle, edge, whole.from().gridPoint()) < 0;
            boolean endsOutside = inwards(triangle, edge, whole.to().gridPoint()) < 0;
            if (startsOutside && endsOutside) {
                return null;
            }
            if (startsOutside || endsOutside) {
                RationalPoint crossing = whole.crossing(
                        mesh.exact(mesh.point(triangle, edge)),
                        mesh.exact(mesh.point(triangle, (edge + 1) % 3)),
                        mesh.axisOf(triangle));
                rest = rest.overlap(
                        startsOutside ? new Segment(crossing, whole.to()) : new Segment(whole.from(), crossing));
            }
        }
        return rest;
    }
}
