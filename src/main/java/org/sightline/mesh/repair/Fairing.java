package org.sightline.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Surface;

/**
 * Moves a patch's inner vertices to a fair surface, by the cotangent Laplacian L: a membrane (L x = 0) has the least
 * area, and a thin plate (L² x = 0) the least bending, so that it carries on the curve of the collar around the hole.
 */
final class Fairing {
    private static final int MOST_STEPS = 2000;

    /** Keeps a sliver from ruling its neighbourhood. */
    private static final double LARGEST_COTANGENT = 20;

    private final Patch patch;
    private final int firstFree;
    private final int endFree;

    /** The patch's vertices, and after them the rest of the collar's. */
    private final List<Vec3> positions = new ArrayList<>();

    private final IntList ends = new IntList();
    private final FloatList weights = new FloatList();
    private final double[] areas;

    static void membrane(Patch patch, Hole hole, JobMonitor monitor) {
        Fairing fairing = new Fairing(patch, hole, new int[0]);
        double[] degrees = fairing.sumAtEnds((weight, other) -> Math.abs(weight));
        fairing.solve(fairing::laplacian, degrees, monitor);
    }

    static void thinPlate(Patch patch, Hole hole, JobMonitor monitor) {
        Fairing fairing = new Fairing(patch, hole, hole.collar());
        double[] degrees = fairing.sumAtEnds((weight, other) -> weight);
        double[] diagonal = fairing.sumAtEnds((weight, other) -> weight * weight * fairing.inverseArea(other));
        Arrays.setAll(
                diagonal, vertex -> diagonal[vertex] + degrees[vertex] * degrees[vertex] * fairing.inverseArea(vertex));
        fairing.solve(fairing::bending, diagonal, monitor);
    }

    private Fairing(Patch patch, Hole hole, int[] collar) {
        this.patch = patch;
        firstFree = hole.sides.length;
        endFree = patch.vertexCount();
        IntStream.range(0, endFree).mapToObj(patch::position).forEach(positions::add);
        Map<Integer, Integer> vertexOfPoint = new HashMap<>();
        IntStream.range(0, firstFree)
                .forEach(corner -> vertexOfPoint.put(hole.surface.from(hole.sides[corner]), corner));
        List<int[]> triangles = patch.triangles();
        for (int triangle : collar) {
            triangles.add(Surface.sidesOf(triangle)
                    .map(side -> vertexOfPoint.computeIfAbsent(hole.surface.from(side), point -> {
                        positions.add(hole.surface.start(side));
                        return positions.size() - 1;
                    }))
                    .toArray());
        }
        areas = new double[positions.size()];
        triangles.forEach(this::weigh);
    }

    private void weigh(int[] triangle) {
        for (int k = 0; k < 3; k++) {
            int from = triangle[(k + 1) % 3];
            int to = triangle[(k + 2) % 3];
            Vec3 one = positions.get(from).minus(positions.get(triangle[k]));
            Vec3 other = positions.get(to).minus(positions.get(triangle[k]));
            double area = one.cross(other).length();
            double cotangent = area > 0 ? one.dot(other) / area : 0;
            areas[triangle[k]] += area;
            ends.add(from);
            ends.add(to);
            // The negative ones are bounded more tightly, so that the three of a triangle never sum to less than
            // nothing.
            weights.add((float) (cotangent < -LARGEST_COTANGENT / 4 ? 0 : Math.min(LARGEST_COTANGENT, cotangent)));
        }
    }

    private interface Term {
        double of(double weight, int otherEnd);
    }

    private double[] sumAtEnds(Term term) {
        double[] sums = new double[positions.size()];
        for (int end = 0; end < ends.size(); end++) {
            sums[ends.get(end)] += term.of(weights.get(end / 2), ends.get(end ^ 1));
        }
        return sums;
    }

    private double[] laplacian(double[] values) {
        double[] result = new double[values.length];
        int[] vertices = ends.storage();
        float[] cotangents = weights.storage();
        for (int edge = 0; edge < weights.size(); edge++) {
            double flow = cotangents[edge] * (values[vertices[2 * edge]] - values[vertices[2 * edge + 1]]);
            result[vertices[2 * edge]] += flow;
            result[vertices[2 * edge + 1]] -= flow;
        }
        return result;
    }

    private double[] bending(double[] values) {
        double[] curvatures = laplacian(values);
        Arrays.setAll(curvatures, vertex -> curvatures[vertex] * inverseArea(vertex));
        return laplacian(curvatures);
    }

    /** Zero in the collar, whose vertices lack some of their triangles here. */
    private double inverseArea(int vertex) {
        return vertex < endFree && areas[vertex] > 0 ? 1 / areas[vertex] : 0;
    }

    private void solve(UnaryOperator<double[]> operator, double[] diagonal, JobMonitor monitor) {
        double[][] solved = new double[3][];
        Arrays.setAll(
                solved,
                axis -> conjugateGradients(
                        positions.stream()
                                .mapToDouble(position -> position.get(axis))
                                .toArray(),
                        operator,
                        diagonal,
                        monitor));
        for (int vertex = firstFree; vertex < endFree; vertex++) {
            patch.move(vertex, new Vec3(solved[0][vertex], solved[1][vertex], solved[2][vertex]));
        }
    }

    /** Changes the free values until the operator gives zero at them. */
    private double[] conjugateGradients(
            double[] values, UnaryOperator<double[]> operator, double[] diagonal, JobMonitor monitor) {
        double[] residual = operator.apply(values);
        double[] direction = new double[values.length];
        double first = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (step % 100 == 0) {
                monitor.reached(0);
            }
            double error = 0;
            for (int i = firstFree; i < endFree; i++) {
                error += residual[i] * residual[i] / diagonal[i];
            }
            first = step == 0 ? error : first;
            for (int i = firstFree; i < endFree; i++) {
                direction[i] = error / last * direction[i] - residual[i] / diagonal[i];
            }
            double[] effect = operator.apply(direction);
            double stiffness = 0;
            for (int i = firstFree; i < endFree; i++) {
                stiffness += direction[i] * effect[i];
            }
            if (!(error > 1e-10 * first && stiffness > 0)) {
                break;
            }
            for (int i = firstFree; i < endFree; i++) {
                values[i] += error / stiffness * direction[i];
                residual[i] += error / stiffness * effect[i];
            }
            last = error;
        }
        return values;
    }
}
