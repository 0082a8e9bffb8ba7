package org.sightline.mesh.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;

/** Which of the operands' triangles make one face in the result, and which could stand in for one another. */
final class SourceFaces {

    private final Operands operands;
    private final Mesh mesh;
    private final RoundedSurface surface;
    /** For a polygon that has been joined to another, that one. */
    private final Map<Integer, Integer> joined = new HashMap<>();

    SourceFaces(Operands operands, RoundedSurface surface) {
        this.operands = operands;
        this.surface = surface;
        mesh = operands.mesh;
        if (mesh.polygons() != null) {
            Arrays.stream(surface.seam()).forEach(this::joinAround);
        }
    }

    /** The polygon of one of the surface's triangles; 0 if the operands state none. */
    int polygonOf(int triangle) {
        int[] polygons = mesh.polygons();
        int polygon = polygons == null ? 0 : polygons[surface.source(triangle)];
        for (Integer next = joined.get(polygon); next != null; next = joined.get(polygon)) {
            polygon = next;
        }
        return polygon;
    }

    /** The unit normal that a triangle of the surface had before rounding. */
    Vec3 normalOf(int triangle) {
        return mesh.areaNormal(surface.source(triangle)).normalized().times(surface.isReversed(triangle) ? -1 : 1);
    }

    /** Whether a point lies in the plane that a triangle of the surface had, as far as floats can tell. */
    boolean isInPlane(int triangle, Vec3 point) {
        Vec3 corner = mesh.corner(surface.source(triangle), 0);
        return Math.abs(point.minus(corner).dot(normalOf(triangle))) <= 2 * surface.slack;
    }

    /** Whether nothing would show if the edge between two of the surface's triangles ran elsewhere. */
    boolean continues(int triangle, int other) {
        return surface.source(triangle) == surface.source(other)
                || (polygonOf(triangle) == polygonOf(other)
                        && lieFlat(triangle, other)
                        && mapAlike(surface.source(triangle), surface.source(other)));
    }

    /** Flat faces that the operation has brought edge to edge become one. */
    private void joinAround(int point) {
        for (int triangle : surface.fan(point)) {
            int other = surface.triangleAlong(surface.after(triangle, point, 1), point);
            if (other >= 0
                    && polygonOf(triangle) != polygonOf(other)
                    && lieFlat(triangle, other)
                    && !wereNeighbours(surface.source(triangle), surface.source(other))) {
                int first = polygonOf(triangle);
                int second = polygonOf(other);
                joined.put(Math.max(first, second), Math.min(first, second));
            }
        }
    }

    private boolean wereNeighbours(int first, int second) {
        return operands.operandOf(first) == operands.operandOf(second)
                && IntStream.range(0, 9)
                                .filter(i -> operands.grid.point(first, i / 3) == operands.grid.point(second, i % 3))
                                .count()
                        == 2;
    }

    private boolean lieFlat(int triangle, int other) {
        return mesh.slot(surface.source(triangle)) == mesh.slot(surface.source(other))
                && normalOf(triangle).dot(normalOf(other)) > 0.999
                && (holds(triangle, other) || holds(other, triangle));
    }

    private boolean holds(int triangle, int other) {
        return IntStream.range(0, 3).allMatch(k -> isInPlane(triangle, mesh.corner(surface.source(other), k)));
    }

    /** Whether the vertex attributes of one of the operands' triangles, continued, give those of another. */
    private boolean mapAlike(int first, int second) {
        int[] colors = mesh.colors();
        return mapAlike(first, second, mesh.uvs(), 2, 1e-5)
                && mapAlike(first, second, mesh.normals(), 3, 1e-2)
                && mesh.source().attributes().stream()
                        .allMatch(one -> mapAlike(first, second, one.values(), one.width(), 1e-5))
                && (colors == null
                        || IntStream.range(0, 4)
                                .allMatch(i -> mapAlike(first, second, vertex -> colors[vertex] >> (8 * i) & 255, 1)));
    }

    private boolean mapAlike(int first, int second, float @Nullable [] values, int width, double slack) {
        return values == null
                || IntStream.range(0, width)
                        .allMatch(i -> mapAlike(first, second, vertex -> values[width * vertex + i], slack));
    }

    private boolean mapAlike(int first, int second, IntToDoubleFunction valueOf, double slack) {
        int[] indices = mesh.indices();
        Vec3 values = new Vec3(
                valueOf.applyAsDouble(indices[3 * first]),
                valueOf.applyAsDouble(indices[3 * first + 1]),
                valueOf.applyAsDouble(indices[3 * first + 2]));
        return IntStream.range(0, 3)
                .noneMatch(k ->
                        Math.abs(mesh.barycentric(first, mesh.corner(second, k)).dot(values)
                                        - valueOf.applyAsDouble(indices[3 * second + k]))
                                > slack);
    }
}
