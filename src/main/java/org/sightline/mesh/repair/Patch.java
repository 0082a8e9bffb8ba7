package org.sightline.mesh.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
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

    /** The widest notch, in degrees, that each pass round the rim closes. */
    private static final double[] NOTCHES = {60, 85, 85, 110, 110};

    private final Surface surface;
    private final int[] rim;
    private final Set<Edge> taken;
    private final List<Vec3> positions = new ArrayList<>();

    /** For each vertex the length that edges should have there, and the corner of the rim that it is nearest to. */
    private final List<Double> spacings = new ArrayList<>();

    private final IntList nearestCorners = new IntList();
    private boolean refined;

    /** For each side of a triangle, the triangle's third vertex. */
    private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

    /** The ascending edges that close notches of the rim, and stay as they are. */
    private final Set<Edge> fixed = new HashSet<>();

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

    /** Of the triangle that runs from one corner of the rim to another, the surface's or the patch's; zero if there is none yet. */
    Vec3 normalBeyond(int from, int to) {
        if ((from + 1) % rim.length == to) {
            return surface.normal(rim[from] / 3);
        }
        Integer apex = apexes.get(new Edge(from, to));
        return apex == null ? Vec3.ZERO : normal(from, to, apex);
    }

    /**
     * Fills the notches of a ragged rim, each with one triangle, and returns the corners around what is left. Fairing
     * would draw a patch over the teeth between them.
     */
    int[] closeNotches() {
        int[] loop = IntStream.range(0, rim.length).toArray();
        for (double widest : NOTCHES) {
            IntList kept = new IntList();
            for (int i = 0; i < loop.length; i++) {
                int before = kept.size() > 0 ? kept.get(kept.size() - 1) : loop[loop.length - 1];
                int after = i + 1 < loop.length ? loop[i + 1] : kept.get(0);
                if (kept.size() + loop.length - i > 6
                        && angleAt(loop[i], new Edge(before, after)) < Math.toRadians(widest)
                        && !isTaken(before, after)
                        && normal(before, after, loop[i])
                                        .dot(normalBeyond(before, loop[i]).plus(normalBeyond(loop[i], after)))
                                > 0.5) {
                    add(before, after, loop[i]);
                    fixed.add(new Edge(before, after).ascending());
                } else {
                    kept.add(loop[i]);
                }
            }
            loop = kept.toArray();
        }
        return loop;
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
                    return Hole.angle(
                            normal(next, corner, apexOf(new Edge(next, corner))), surface.normal(rim[corner] / 3));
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
        List.copyOf(apexes.keySet()).stream()
                .filter(edge -> edge.from < edge.to && isChord(edge) && apexes.containsKey(edge.reversed()))
                .forEach(this::halve);
        refined = true;
        relax();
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
                    && !isTaken(left, right)
                    && !fixed.contains(edge.ascending())
                    && !(refined && isChord(new Edge(left, right)))) {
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
                origins[k] = surface.origin(rim[nearestCorners.get(triangle[k])]);
                taken.add(new Edge(corners[k], points[triangle[(k + 1) % 3]]).ascending());
            }
            draft.add(corners, origins);
        }
    }

    /** Whether an edge joins two corners of the rim and is no notch's. Fairing could not move it. */
    private boolean isChord(Edge edge) {
        return Math.max(edge.from, edge.to) < rim.length && !fixed.contains(edge.ascending());
    }

    private void halve(Edge chord) {
        int middle =
                addVertex(position(chord.from).towards(position(chord.to), 0.5), spacings.get(chord.from), chord.from);
        for (Edge side : List.of(chord, chord.reversed())) {
            int apex = apexOf(side);
            apexes.remove(side);
            add(side.from, middle, apex);
            add(middle, side.to, apex);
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

    private Vec3 normal(int a, int b, int c) {
        return position(b)
                .minus(position(a))
                .cross(position(c).minus(position(a)))
                .normalized();
    }

    private int apexOf(Edge side) {
        return Objects.requireNonNull(apexes.get(side));
    }

    private double angleAt(int apex, Edge edge) {
        return Hole.angle(
                position(edge.from).minus(position(apex)), position(edge.to).minus(position(apex)));
    }
}
