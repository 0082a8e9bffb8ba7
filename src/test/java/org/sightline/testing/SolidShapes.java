package org.sightline.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;

/** Closed meshes, and measures of them that owe nothing to the code under test. */
public final class SolidShapes {
    private SolidShapes() {}

    public static Mesh box(Vec3 min, Vec3 max) {
        return moved(Meshes.cube(), Mat4.translation(min.towards(max, 0.5)).times(Mat4.scale(max.minus(min))));
    }

    public static Mesh moved(Mesh mesh, Mat4 newFromOld) {
        return MeshOperations.transformed(mesh, newFromOld).orElseThrow();
    }

    /** A ball of radius 1 with {@code 4 · rows · (rows − 1)} triangles. */
    public static Mesh ball(int rows) {
        FloatList positions = new FloatList();
        IntList indices = new IntList();
        int columns = 2 * rows;
        for (int row = 0; row <= rows; row++) {
            double radius = row % rows == 0 ? 0 : Math.sin(Math.PI * row / rows);
            for (int column = 0; column < columns; column++) {
                double angle = Math.PI * column / rows;
                positions.add(
                        new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), Math.cos(Math.PI * row / rows)));
                int here = row * columns + column;
                int next = row * columns + (column + 1) % columns;
                if (row < rows - 1) {
                    IntStream.of(row == 0 ? 0 : here, here + columns, next + columns)
                            .forEach(indices::add);
                }
                if (row > 0 && row < rows) {
                    IntStream.of(here, row == rows - 1 ? rows * columns : next + columns, next)
                            .forEach(indices::add);
                }
            }
        }
        return Mesh.of(positions.toArray(), indices.toArray()).build();
    }

    public static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.corner(t, 0).dot(mesh.areaNormal(t)) / 6)
                .sum();
    }

    public static double area(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.areaNormal(t).length() / 2)
                .sum();
    }

    /** Whether each edge, known by its positions, is run equally often both ways. */
    public static boolean isClosed(Mesh mesh) {
        Map<List<Vec3>, Integer> uses = edgeUses(mesh);
        return uses.entrySet().stream()
                .allMatch(use -> use.getValue()
                        .equals(uses.get(
                                List.of(use.getKey().get(1), use.getKey().get(0)))));
    }

    /** Whether it is closed with just two triangles at each edge. */
    public static boolean isManifold(Mesh mesh) {
        return isClosed(mesh) && edgeUses(mesh).size() == mesh.indices().length;
    }

    private static Map<List<Vec3>, Integer> edgeUses(Mesh mesh) {
        Map<List<Vec3>, Integer> uses = new HashMap<>();
        for (int side = 0; side < mesh.indices().length; side++) {
            Vec3 from = mesh.corner(side / 3, side % 3).plus(Vec3.ZERO);
            uses.merge(List.of(from, mesh.corner(side / 3, (side + 1) % 3).plus(Vec3.ZERO)), 1, Integer::sum);
        }
        return uses;
    }
}
