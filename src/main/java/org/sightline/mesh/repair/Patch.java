package org.sightline.mesh.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;

/** The triangles that are to fill a hole. Its first vertices are the rim's corners, in order. */
final class Patch {
    /** Edges grow by this share of their distance from the rim, which keeps a large hole's vertices few. */
    private static final double GRADING = 0.2;

    private static final int MOST_ROUNDS = 40;

    private final Surface surface;
    private final int[] rim;
    private final Set<Edge> taken;
    private final List<Vec3> positions = new ArrayList<>();

    /** For each vertex the length that edges should have there, and the corner of the rim that it is nearest to. */
    private final List<Double> spacings = new ArrayList<>();

    private final IntList nearestCorners = new IntList();

    /** For each side of a triangle, the triangle's third vertex. */
    private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

    /** From one vertex or point to another. */
    record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }

        Edge ascending() {
            return from < to ? this : reversed();
        }

        /** The default would put the edges of neighbouring numbers into few buckets. */
        @Override
        public int hashCode() {
            return from * 0x9E3779B9 + to;
        }
    }

    /** {@code taken} has the ascending edges between points on rims that the surface has, or gains. */
    Patch(Surface surface, int[] rim, Set<Edge> taken) {
        this.surface = surface;
        this.rim = rim;
        this.taken = taken;
        double mean = Arrays.stream(rim).mapToDouble(surface::length).average().orElseThrow();
        for (int corner = 0; corner < rim.length; corner++) {
            addVertex(surface.start(rim[corner]), Math.max(mean / 2, surface.length(rim[corner])), corner);
        }
    }

    int vertexCount() {
        return positions.size();
    }

    Vec3 position(int vertex) {
        return positions.get(vertex);
    }

    void move(int vertex, Vec3 position) {
        positions.set(vertex, position);
    }

    /** Whether the surface has an edge between two vertices already. */
    boolean isTaken(int one, int other) {
        return one < rim.length
                && other < rim.length
                && taken.contains(new Edge(surface.from(rim[one]), surface.from(rim[other])).ascending());
    }

    void add(int a, int b, int c) {
        apexes.put(new Edge(a, b), c);
        apexes.put(new Edge(b, c), a);
        apexes.put(new Edge(c, a), b);
    }

    List<int[]> triangles() {
        List<int[]> triangles = new ArrayList<>();
        apexes.forEach((side, apex) -> {
            if (side.from < Math.min(side.to, apex)) {
                triangles.add(new int[] {side.from, side.to, apex});
            }
        });
        return triangles;
    }

    /** Whether it has so many triangles with no side twice, and no inner edge that the surface has too. */
    boolean isSound(int triangles) {
        return apexes.size() == 3 * triangles
                && apexes.keySet().stream()
                        .noneMatch(side -> apexes.containsKey(side.reversed()) && isTaken(side.from, side.to));
    }

    /** The mean angle at which it meets the surface. */
    double bendAtRim() {
        return IntStream.range(0, rim.length)
                .mapToDouble(corner -> {
                    int next = (corner + 1) % rim.length;
                    Vec3 apex = position(apexOf(new Edge(next, corner)));
                    return Hole.angle(
                            position(next).minus(apex).cross(position(corner).minus(apex)),
                            surface.normal(rim[corner] / 3));
                })
                .average()
                .orElseThrow();
    }

    /** Adds vertices until the triangles are as fine as those at the rim, and coarser away from it. */
    void refine(JobMonitor monitor) {
        for (int round = 0, before = 0; round < MOST_ROUNDS && before < vertexCount(); round++) {
            monitor.reached(0);
            before = vertexCount();
            triangles().forEach(this::splitIfLarge);
            relax();
        }
    }

    /** Flips edges until the triangles are as fat as they can be. On a bent patch that need not end, hence the bound. */
    void relax() {
        Deque<Edge> doubtful = apexes.keySet().stream()
                .filter(side -> side.from < side.to)
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (long budget = 50L * apexes.size(); budget > 0 && !doubtful.isEmpty(); budget--) {
            Edge edge = doubtful.remove();
            Integer left = apexes.get(edge);
            Integer right = apexes.get(edge.reversed());
            if (left != null
                    && right != null
                    && angleAt(left, edge) + angleAt(right, edge) > Math.PI + 1e-6
                    && !left.equals(right)
                    && !apexes.containsKey(new Edge(left, right))
                    && !isTaken(left, right)) {
                apexes.remove(edge);
                apexes.remove(edge.reversed());
                add(edge.from, right, left);
                add(edge.to, left, right);
                doubtful.addAll(List.of(
                        new Edge(edge.from, left),
                        new Edge(edge.from, right),
                        new Edge(edge.to, left),
                        new Edge(edge.to, right)));
            }
        }
    }

    void addTo(SurfaceDraft draft) {
        int[] points = IntStream.range(0, vertexCount())
                .map(vertex -> vertex < rim.length ? surface.from(rim[vertex]) : draft.addPoint(position(vertex)))
                .toArray();
        for (int[] triangle : triangles()) {
            int[] corners = new int[3];
            int[] origins = new int[3];
            for (int k = 0; k < 3; k++) {
                corners[k] = points[triangle[k]];
                int origin = surface.origin(rim[nearestCorners.get(triangle[k])]);
                origins[k] = origin < 0 ? ~origin : origin;
                taken.add(new Edge(corners[k], points[triangle[(k + 1) % 3]]).ascending());
            }
            draft.add(corners, origins);
        }
    }

    private void splitIfLarge(int[] triangle) {
        Vec3 centre = position(triangle[0])
                .plus(position(triangle[1]))
                .plus(position(triangle[2]))
                .times(1 / 3.0);
        double spacing = Double.POSITIVE_INFINITY;
        int nearest = triangle[0];
        for (int vertex : triangle) {
            double distance = position(vertex).distanceTo(centre);
            if (Math.sqrt(2) * distance <= spacings.get(vertex)) {
                return;
            }
            spacing = Math.min(spacing, spacings.get(vertex) + GRADING * distance);
            nearest = distance < position(nearest).distanceTo(centre) ? vertex : nearest;
        }
        int middle = addVertex(centre, spacing, nearestCorners.get(nearest));
        for (int k = 0; k < 3; k++) {
            add(triangle[k], triangle[(k + 1) % 3], middle);
        }
    }

    private int addVertex(Vec3 position, double spacing, int nearestCorner) {
        positions.add(position);
        spacings.add(spacing);
        nearestCorners.add(nearestCorner);
        return positions.size() - 1;
    }

    private int apexOf(Edge side) {
        return Objects.requireNonNull(apexes.get(side));
    }

    private double angleAt(int apex, Edge edge) {
        return Hole.angle(
                position(edge.from).minus(position(apex)), position(edge.to).minus(position(apex)));
    }
}
