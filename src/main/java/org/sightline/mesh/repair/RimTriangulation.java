package org.sightline.mesh.repair;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Surface;

/**
 * Spans a rim with triangles between its own corners, bending as little as it can: Liepa's dynamic programme
 * ("Filling holes in meshes", 2003). One sharp bend costs less than two half ones, so a box keeps its edges.
 */
final class RimTriangulation {
    /** What it costs, for each unit of length, to fold back, to have no area, or to crowd an edge; a right angle costs 1.4. */
    private static final double FOLD = 20;

    private static final double NO_AREA = 100;
    private static final double CROWDING = 1e6;

    /** Among flat patches, the one with the shortest edges wins. */
    private static final double LENGTH = 0.02;

    private static final int CHORD_SAMPLES = 48;

    private final Patch patch;
    private final Hole hole;
    private final int mostCorners;

    /** Spans some of the rim's corners. The work grows with the cube of {@code mostCorners}; a longer loop is first cut across. */
    static void span(Patch patch, Hole hole, int[] loop, int mostCorners, JobMonitor monitor) {
        RimTriangulation triangulation = new RimTriangulation(patch, hole, mostCorners);
        Deque<int[]> waiting = new ArrayDeque<>();
        waiting.push(loop);
        while (!waiting.isEmpty()) {
            monitor.reached(0);
            triangulation.spanOrCut(waiting.pop(), waiting);
        }
    }

    private RimTriangulation(Patch patch, Hole hole, int mostCorners) {
        this.patch = patch;
        this.hole = hole;
        this.mostCorners = mostCorners;
    }

    private void spanOrCut(int[] loop, Deque<int[]> waiting) {
        Optional<int[]> ridge = ridge(loop);
        if (ridge.isEmpty() && loop.length <= mostCorners) {
            span(loop);
            return;
        }
        int[] chord = ridge.orElseGet(() -> narrowestChord(loop));
        waiting.push(Arrays.copyOfRange(loop, chord[0], chord[1] + 1));
        waiting.push(IntStream.rangeClosed(chord[1], chord[0] + loop.length)
                .map(i -> loop[i % loop.length])
                .toArray());
    }

    /** Two places where the loop crosses one straight edge between plane faces, the nearest such if there are any. */
    private Optional<int[]> ridge(int[] loop) {
        IntFunction<Vec3> edgeAt =
                place -> patch.normalBeyond(loop[(place + loop.length - 1) % loop.length], loop[place])
                        .cross(patch.normalBeyond(loop[place], loop[(place + 1) % loop.length]));
        Function<int[], Vec3> chord = ends -> patch.position(loop[ends[1]]).minus(patch.position(loop[ends[0]]));
        int[] creases = IntStream.range(0, loop.length)
                .filter(place -> edgeAt.apply(place).length() > 0.1)
                .limit(CHORD_SAMPLES)
                .toArray();
        return Arrays.stream(creases)
                .boxed()
                .flatMap(i -> Arrays.stream(creases)
                        .filter(k -> k - i >= 2 && k - i <= loop.length - 2)
                        .mapToObj(k -> new int[] {i, k}))
                .filter(ends -> !patch.isTaken(loop[ends[0]], loop[ends[1]])
                        && !hole.hasEdgeTowards(loop[ends[0]], chord.apply(ends))
                        && Arrays.stream(ends)
                                .allMatch(end -> edgeAt.apply(end)
                                                .normalized()
                                                .cross(chord.apply(ends).normalized())
                                                .length()
                                        < 1e-3))
                .min(Comparator.comparingDouble(ends -> chord.apply(ends).length()));
    }

    /** The two places that are nearest for how much of the loop lies between them, across the hole and not around it. */
    private int[] narrowestChord(int[] loop) {
        int step = Math.max(1, loop.length / CHORD_SAMPLES);
        int[] best = {0, loop.length / 2};
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < loop.length; i += step) {
            for (int k = i + Math.max(2, loop.length / 8);
                    loop.length - (k - i) >= Math.max(2, loop.length / 8) && k < loop.length;
                    k += step) {
                Vec3 chord = patch.position(loop[k]).minus(patch.position(loop[i]));
                double inwards = Math.min(
                                intoHole(loop, i).dot(chord), -intoHole(loop, k).dot(chord))
                        / chord.length();
                double cost = chord.length()
                        / Math.min(k - i, loop.length - (k - i))
                        / Math.max(1e-3, inwards + 0.2)
                        * (patch.isTaken(loop[i], loop[k]) ? CROWDING : 1);
                if (cost < least) {
                    least = cost;
                    best = new int[] {i, k};
                }
            }
        }
        return best;
    }

    private Vec3 intoHole(int[] loop, int place) {
        Vec3 along = patch.position(loop[(place + 2) % loop.length])
                .minus(patch.position(loop[(place + loop.length - 2) % loop.length]));
        // Between the two, it suits a hole in a wall and the mouth of a tube alike.
        Vec3 up = hole.surface.normal(hole.sides[loop[place]] / 3).plus(hole.areaVector.normalized());
        return along.cross(up).normalized();
    }

    private void span(int[] loop) {
        int count = loop.length;
        double[][] costs = new double[count][count];
        int[][] apexes = new int[count][count];
        // Of the triangle beyond the edge from one corner to a later one.
        Vec3[][] normals = new Vec3[count][count];
        Vec3[] corners = Arrays.stream(loop).mapToObj(patch::position).toArray(Vec3[]::new);
        for (int i = 0; i + 1 < count; i++) {
            normals[i][i + 1] = patch.normalBeyond(loop[i], loop[i + 1]);
        }
        for (int gap = 2; gap < count; gap++) {
            for (int i = 0, k = gap; k < count; i++, k++) {
                double length = corners[i].distanceTo(corners[k]);
                Vec3 beyond = gap == count - 1 ? patch.normalBeyond(loop[k], loop[i]) : Vec3.ZERO;
                costs[i][k] = Double.POSITIVE_INFINITY;
                for (int m = i + 1; m < k; m++) {
                    Vec3 area = corners[k].minus(corners[i]).cross(corners[m].minus(corners[i]));
                    Vec3 normal = area.normalized();
                    double first = corners[i].distanceTo(corners[m]);
                    double second = corners[m].distanceTo(corners[k]);
                    double longest = Math.max(length, Math.max(first, second));
                    double cost = costs[i][m]
                            + costs[m][k]
                            + first * bend(normal, normals[i][m])
                            + second * bend(normal, normals[m][k])
                            + length * bend(normal, beyond)
                            + (area.length() <= Surface.SLIVER * longest * longest ? NO_AREA * longest : 0);
                    if (cost < costs[i][k]) {
                        costs[i][k] = cost;
                        apexes[i][k] = m;
                        normals[i][k] = normal;
                    }
                }
                costs[i][k] += length * (patch.isTaken(loop[i], loop[k]) && gap < count - 1 ? CROWDING : LENGTH);
            }
        }
        addTriangles(loop, apexes, 0, count - 1);
    }

    private static double bend(Vec3 normal, Vec3 other) {
        double cosine = normal.dot(other);
        return other.dot(other) == 0 ? 0 : cosine < -0.8 ? FOLD : Math.sqrt(Math.max(0, 2 - 2 * cosine));
    }

    private void addTriangles(int[] loop, int[][] apexes, int i, int k) {
        if (k - i > 1) {
            patch.add(loop[i], loop[k], loop[apexes[i][k]]);
            addTriangles(loop, apexes, i, apexes[i][k]);
            addTriangles(loop, apexes, apexes[i][k], k);
        }
    }
}
