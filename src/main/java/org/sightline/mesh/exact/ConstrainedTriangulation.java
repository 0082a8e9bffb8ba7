package org.sightline.mesh.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Cuts one triangle into smaller ones so that given segments on it, which may cross, become edges. Every decision
 * about sides is exact. Doubles only choose among valid triangulations, for the one that is nearest to Delaunay's.
 */
final class ConstrainedTriangulation {
    /** The third corner of imaginary triangles beyond the rim, with which every point has a full fan. */
    private static final int OUTSIDE = -1;

    private record Edge(int from, int to) {
        Edge undirected() {
            return from < to ? this : new Edge(to, from);
        }

        @Override
        public int hashCode() {
            return from * 0x9E3779B1 + to;
        }
    }

    private final int axis;
    private final int facing;
    private final List<RationalPoint> points = new ArrayList<>();
    private final Map<RationalPoint, Integer> numbers = new HashMap<>();
    /** For each point, the other end of one of its edges. */
    private final List<Integer> neighbours = new ArrayList<>();
    /** For each edge, the third corner of the triangle on its left. */
    private final Map<Edge, Integer> apexes = new HashMap<>();
    /** The segment that each fixed edge is a part of. Crossings are computed from these, so their digits stay few. */
    private final Map<Edge, Segment> constraints = new HashMap<>();

    private final Deque<Edge> doubtful = new ArrayDeque<>();
    private final SplittableRandom random = new SplittableRandom(0);

    private ConstrainedTriangulation(GridMesh mesh, int triangle) {
        axis = mesh.axisOf(triangle);
        facing = mesh.facing(triangle);
        for (int k = 0; k < 3; k++) {
            number(mesh.exact(mesh.point(triangle, k)));
            apexes.put(new Edge((k + 1) % 3, k), OUTSIDE);
            apexes.put(new Edge(k, OUTSIDE), (k + 1) % 3);
            apexes.put(new Edge(OUTSIDE, (k + 1) % 3), k);
        }
        addTriangle(0, 1, 2);
    }

    /** Three points for each piece, which faces as the triangle does. {@code mayStop} is run now and then. */
    static List<RationalPoint> of(GridMesh mesh, int triangle, List<Segment> segments, Runnable mayStop) {
        ConstrainedTriangulation plane = new ConstrainedTriangulation(mesh, triangle);
        plane.insertEnds(segments, mayStop);
        for (Segment segment : segments) {
            mayStop.run();
            int end = plane.number(segment.to());
            for (int at = plane.number(segment.from()); at != end; ) {
                at = plane.advance(at, end, segment);
            }
        }
        plane.legalize();
        List<RationalPoint> pieces = new ArrayList<>();
        plane.apexes.forEach((edge, apex) -> {
            if (edge.from != OUTSIDE && edge.from < edge.to && edge.from < apex) {
                pieces.add(plane.points.get(edge.from));
                pieces.add(plane.points.get(edge.to));
                pieces.add(plane.points.get(apex));
            }
        });
        return pieces;
    }

    /** Coarse to fine along a space-filling curve, so that walks are short and flips few. */
    private void insertEnds(List<Segment> segments, Runnable mayStop) {
        List<RationalPoint> ends = segments.stream()
                .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                .filter(point -> !numbers.containsKey(point))
                .distinct()
                .sorted(this::compareAlongZCurve)
                .toList();
        for (int step = Integer.highestOneBit(ends.size()); step > 0; step /= 2) {
            for (int i = step - 1; i < ends.size(); i += 2 * step) {
                mayStop.run();
                insert(number(ends.get(i)), i < step ? 0 : number(ends.get(i - step)));
            }
        }
    }

    private int compareAlongZCurve(RationalPoint a, RationalPoint b) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        int leading = Integer.numberOfLeadingZeros(cell(a, u) ^ cell(b, u))
                        <= Integer.numberOfLeadingZeros(cell(a, v) ^ cell(b, v))
                ? u
                : v;
        return Integer.compare(cell(a, leading), cell(b, leading));
    }

    private static int cell(RationalPoint point, int along) {
        return (int) Math.floor(point.near(along));
    }

    private int number(RationalPoint point) {
        return numbers.computeIfAbsent(point, fresh -> {
            points.add(fresh);
            neighbours.add(OUTSIDE);
            return points.size() - 1;
        });
    }

    /** Walks from a point that is in place to the triangle that holds a new one. Random turns keep it from circling. */
    private void insert(int point, int start) {
        int a = start;
        int b = neighbours.get(a);
        while (b == OUTSIDE || apex(a, b) == OUTSIDE) {
            b = apex(a, b);
        }
        while (true) {
            int[] corners = {a, b, apex(a, b)};
            int first = random.nextInt(3);
            int on = -1;
            int beyond = -1;
            for (int i = 0; i < 3 && beyond < 0; i++) {
                int k = (first + i) % 3;
                int turn = turn(corners[k], corners[(k + 1) % 3], point);
                beyond = turn < 0 ? k : -1;
                on = turn == 0 ? k : on;
            }
            if (beyond < 0) {
                if (on >= 0) {
                    splitEdge(corners[on], corners[(on + 1) % 3], point);
                } else {
                    fan(point, corners);
                }
                return;
            }
            a = corners[(beyond + 1) % 3];
            b = corners[beyond];
        }
    }

    private void splitEdge(int a, int b, int point) {
        Segment constraint = constraints.remove(new Edge(a, b).undirected());
        if (constraint != null) {
            constrain(a, point, constraint);
            constrain(point, b, constraint);
        }
        fan(point, a, removeEdge(b, a), b, removeEdge(a, b));
    }

    private void fan(int center, int... rim) {
        for (int i = 0; i < rim.length; i++) {
            addTriangle(rim[i], rim[(i + 1) % rim.length], center);
            doubtful.add(new Edge(rim[i], rim[(i + 1) % rim.length]));
        }
        legalize();
    }

    /** Makes an edge of the next stretch of a segment, from a point on it, and returns how far it has come. */
    private int advance(int at, int end, Segment segment) {
        if (apexes.containsKey(new Edge(at, end))) {
            return constrain(at, end, segment);
        }
        for (int right = neighbours.get(at); ; right = apex(at, right)) {
            if (right != OUTSIDE) {
                int side = turn(at, end, right);
                if (side == 0 && points.get(right).compareTo(points.get(at)) > 0) {
                    return constrain(at, right, segment);
                }
                int left = apex(at, right);
                if (side < 0 && left != OUTSIDE && turn(at, end, left) > 0) {
                    return cutThrough(at, end, new Edge(right, left), segment);
                }
            }
        }
    }

    /** Follows a segment across edges to the next point on it. A fixed edge gets such a point, for the next try. */
    private int cutThrough(int at, int end, Edge first, Segment segment) {
        Deque<Edge> crossed = new ArrayDeque<>();
        for (Edge edge = first; ; ) {
            Segment other = constraints.get(edge.undirected());
            if (other != null) {
                splitEdge(edge.from, edge.to, number(segment.crossing(other.from(), other.to(), axis)));
                return at;
            }
            crossed.add(edge);
            int next = apex(edge.to, edge.from);
            int side = turn(at, end, next);
            if (side == 0) {
                flipAway(crossed, at, next);
                return constrain(at, next, segment);
            }
            edge = side < 0 ? new Edge(next, edge.to) : new Edge(edge.from, next);
        }
    }

    /** Sloan's way: of the edges that cross a line, one can always be flipped. */
    private void flipAway(Deque<Edge> crossed, int from, int to) {
        while (!crossed.isEmpty()) {
            Edge edge = crossed.remove();
            Edge now = canFlip(edge) ? flip(edge) : edge;
            (turn(from, to, now.from) * turn(from, to, now.to) < 0 ? crossed : doubtful).add(now);
        }
    }

    private int constrain(int from, int to, Segment segment) {
        constraints.put(new Edge(from, to).undirected(), segment);
        return to;
    }

    private void legalize() {
        while (!doubtful.isEmpty()) {
            Edge edge = doubtful.removeLast();
            if (apexes.containsKey(edge)
                    && breaksDelaunay(edge)
                    && !constraints.containsKey(edge.undirected())
                    && canFlip(edge)) {
                flip(edge);
            }
        }
    }

    /** True only beyond all rounding, so that each flip lowers the same sum and the flipping ends. */
    private boolean breaksDelaunay(Edge edge) {
        int[] corners = {edge.from, edge.to, apex(edge.from, edge.to)};
        int opposite = apex(edge.to, edge.from);
        if (opposite == OUTSIDE || corners[0] == OUTSIDE || corners[1] == OUTSIDE || corners[2] == OUTSIDE) {
            return false;
        }
        double[] u = new double[3];
        double[] v = new double[3];
        for (int k = 0; k < 3; k++) {
            u[k] = points.get(corners[k]).near((axis + 1) % 3)
                    - points.get(opposite).near((axis + 1) % 3);
            v[k] = points.get(corners[k]).near((axis + 2) % 3)
                    - points.get(opposite).near((axis + 2) % 3);
        }
        double inCircle = 0;
        double size = 0;
        for (int k = 0; k < 3; k++) {
            double lift = u[k] * u[k] + v[k] * v[k];
            double plus = u[(k + 1) % 3] * v[(k + 2) % 3];
            double minus = v[(k + 1) % 3] * u[(k + 2) % 3];
            inCircle += lift * (plus - minus);
            size += lift * (Math.abs(plus) + Math.abs(minus));
        }
        return facing * inCircle > 1e-14 * size;
    }

    private boolean canFlip(Edge edge) {
        int left = apex(edge.from, edge.to);
        int right = apex(edge.to, edge.from);
        return turn(left, edge.from, right) > 0 && turn(right, edge.to, left) > 0;
    }

    private Edge flip(Edge edge) {
        int left = removeEdge(edge.from, edge.to);
        int right = removeEdge(edge.to, edge.from);
        addTriangle(left, edge.from, right);
        addTriangle(right, edge.to, left);
        Collections.addAll(
                doubtful,
                new Edge(left, edge.from),
                new Edge(edge.from, right),
                new Edge(right, edge.to),
                new Edge(edge.to, left));
        return new Edge(left, right);
    }

    private void addTriangle(int a, int b, int c) {
        addEdge(a, b, c);
        addEdge(b, c, a);
        addEdge(c, a, b);
    }

    private void addEdge(int from, int to, int apex) {
        apexes.put(new Edge(from, to), apex);
        if (from != OUTSIDE) {
            neighbours.set(from, to);
        }
    }

    /** Returns the apex that it had. */
    private int removeEdge(int from, int to) {
        return Objects.requireNonNull(apexes.remove(new Edge(from, to)));
    }

    private int apex(int from, int to) {
        return Objects.requireNonNull(apexes.get(new Edge(from, to)));
    }

    private int turn(int a, int b, int c) {
        return c == a || c == b ? 0 : facing * RationalPoint.turn(points.get(a), points.get(b), points.get(c), axis);
    }
}
