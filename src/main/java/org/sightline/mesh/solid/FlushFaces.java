package org.sightline.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;

/**
 * Operands' faces that are meant to share a plane seldom do, once they have been turned or moved and rounded to floats.
 * Taken at their word they would leave skins and gaps as thin as the rounding. In a frame whose axes are their normals
 * they can share it exactly, so that is where the cutting is done. A frame has room for three such directions.
 *
 * @param mesh the operands in that frame, with the same vertex numbers
 */
record FlushFaces(Mesh mesh, Mat4 modelFromFrame) {
    /** Of each operand the largest triangles are compared, up to so many in all. */
    private static final int MOST_COMPARED = 600;

    private record Face(int operand, Vec3 normal, double area, List<Vec3> corners) {
        double distanceTo(Face other) {
            return other.corners.stream()
                    .mapToDouble(corner -> Math.abs(corner.minus(corners.get(0)).dot(normal)))
                    .max()
                    .orElseThrow();
        }
    }

    /** {@code ends} has, for each operand, the number after that of its last triangle. */
    static FlushFaces align(Mesh mesh, int[] ends) {
        Vec3 reach = reachOf(mesh.positions());
        List<Face> faces = largestFaces(mesh, ends);
        List<Vec3> axes = new ArrayList<>();
        boolean inexact = false;
        for (int i = 0; i < faces.size(); i++) {
            Face face = faces.get(i);
            double slack = slack(face.normal, reach);
            for (Face other : faces.subList(i + 1, faces.size())) {
                if (other.operand != face.operand
                        && Math.abs(face.normal.dot(other.normal)) > 0.9999
                        && face.distanceTo(other) <= slack) {
                    inexact |= face.distanceTo(other) > 1e-6 * slack;
                    addIfNew(axes, face.normal);
                }
            }
        }
        if (!inexact) {
            return new FlushFaces(mesh, Mat4.IDENTITY);
        }
        addIfNew(axes, axes.get(0).perpendicular());
        addIfNew(axes, axes.get(0).cross(axes.get(1)).normalized());
        if (axes.get(0).cross(axes.get(1)).dot(axes.get(2)) < 0) {
            axes.set(2, axes.get(2).negated());
        }
        float[] positions = new float[mesh.positions().length];
        for (int axis = 0; axis < 3; axis++) {
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                positions[3 * vertex + axis] = (float) mesh.position(vertex).dot(axes.get(axis));
            }
            level(positions, mesh.indices(), axis, slack(axes.get(axis), reach));
        }
        return new FlushFaces(
                Mesh.of(positions, mesh.indices()).build(), inverseOfRows(axes.get(0), axes.get(1), axes.get(2)));
    }

    /** A plane along an axis is off by one rounding at most. A slanted one rests on three rounded corners. */
    private static double slack(Vec3 normal, Vec3 reach) {
        Vec3 weights = new Vec3(Math.abs(normal.x()), Math.abs(normal.y()), Math.abs(normal.z()));
        return (weights.dot(Vec3.ONE) < 1 + 1e-6 ? 0x1p-23 : 0x1p-21) * weights.dot(reach);
    }

    private static Vec3 reachOf(float[] positions) {
        double[] reach = new double[3];
        for (int i = 0; i < positions.length; i++) {
            reach[i % 3] = Math.max(reach[i % 3], Math.abs(positions[i]));
        }
        return new Vec3(reach[0], reach[1], reach[2]);
    }

    /** The largest first, since their normals are the surest. */
    private static List<Face> largestFaces(Mesh mesh, int[] ends) {
        Comparator<Face> byArea = Comparator.comparingDouble(Face::area);
        List<Face> faces = new ArrayList<>();
        int triangle = 0;
        for (int operand = 0; operand < Math.min(ends.length, MOST_COMPARED); operand++) {
            PriorityQueue<Face> largest = new PriorityQueue<>(byArea);
            double least = 0;
            for (; triangle < ends[operand]; triangle++) {
                double area = mesh.areaNormal(triangle).length();
                if (area > least) {
                    List<Vec3> corners =
                            List.of(mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2));
                    largest.add(new Face(operand, mesh.areaNormal(triangle).normalized(), area, corners));
                    least = largest.size() > Math.max(12, MOST_COMPARED / ends.length)
                            ? 1.01 * largest.remove().area
                            : 0;
                }
            }
            faces.addAll(largest);
        }
        faces.sort(byArea.reversed());
        return faces;
    }

    /** An axis too near those before it would squash the frame. */
    private static void addIfNew(List<Vec3> axes, Vec3 normal) {
        double volume =
                switch (axes.size()) {
                    case 0 -> 1;
                    case 1 -> axes.get(0).cross(normal).length();
                    case 2 ->
                        Math.abs(axes.get(0).cross(axes.get(1)).normalized().dot(normal));
                    default -> 0;
                };
        if (volume > 0.3) {
            axes.add(normal);
        }
    }

    /** Gives one coordinate to the triangles that lie across an axis at nearly the same place. */
    private static void level(float[] positions, int[] indices, int axis, double slack) {
        FloatList flat = new FloatList();
        for (int corner = 0; corner < indices.length; corner += 3) {
            float a = positions[3 * indices[corner] + axis];
            float b = positions[3 * indices[corner + 1] + axis];
            float c = positions[3 * indices[corner + 2] + axis];
            if (Math.abs(a - b) <= slack && Math.abs(b - c) <= slack && Math.abs(c - a) <= slack) {
                flat.add(a);
                flat.add(b);
                flat.add(c);
            }
        }
        float[] sorted = flat.toArray();
        Arrays.sort(sorted);
        float[] levels = new float[sorted.length];
        for (int from = 0, to = 1; from < sorted.length; from = to++) {
            while (to < sorted.length
                    && sorted[to] - sorted[to - 1] <= slack
                    && sorted[to] - sorted[from] <= 4 * slack) {
                to++;
            }
            Arrays.fill(levels, from, to, sorted[(from + to) >>> 1]);
        }
        // By value, so that all the vertices at one position move alike.
        for (int at = axis; at < positions.length; at += 3) {
            int place = Arrays.binarySearch(sorted, positions[at]);
            positions[at] = place >= 0 ? levels[place] : positions[at];
        }
    }

    private static Mat4 inverseOfRows(Vec3 a, Vec3 b, Vec3 c) {
        double scale = 1 / a.cross(b).dot(c);
        return Mat4.ofColumns(
                b.cross(c).times(scale), c.cross(a).times(scale), a.cross(b).times(scale), Vec3.ZERO);
    }
}
