package org.sightline.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sightline.api.Geometry;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;

/** Meshes and objects for tests. */
public final class Meshes {
    private Meshes() {}

    /** A unit cube about the origin as an STL has it: 36 vertices, none shared. */
    public static Mesh cube() {
        Geometry box = Geometry.box(1, 1, 1);
        Mesh indexed = Mesh.of(box.positions(), box.triangles()).build();
        FloatList positions = new FloatList();
        Arrays.stream(indexed.indices()).mapToObj(indexed::position).forEach(positions::add);
        return Mesh.of(positions.toArray(), IntStream.range(0, 36).toArray()).build();
    }

    /** The cube with normals and texture coordinates, so that every corner is a seam. */
    public static Mesh texturedCube() {
        Mesh cube = cube();
        FloatList normals = new FloatList();
        float[] uvs = new float[72];
        for (int vertex = 0; vertex < 36; vertex++) {
            normals.add(cube.areaNormal(vertex / 3).normalized());
            uvs[2 * vertex] = vertex / 36f;
        }
        return Mesh.of(cube.positions(), cube.indices())
                .normals(normals.toArray())
                .uvs(uvs)
                .build();
    }

    /** Quads over a function of two parameters from 0 to 1. */
    public static Mesh surface(int columns, int rows, BiFunction<Double, Double, Vec3> shape) {
        FloatList positions = new FloatList();
        IntList indices = new IntList();
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                positions.add(shape.apply((double) column / columns, (double) row / rows));
                int a = row * (columns + 1) + column;
                if (row < rows && column < columns) {
                    for (int corner : new int[] {a, a + 1, a + columns + 1, a + 1, a + columns + 2, a + columns + 1}) {
                        indices.add(corner);
                    }
                }
            }
        }
        return Mesh.of(positions.toArray(), indices.toArray()).build();
    }

    /** A square from −1 to 1 in the XY plane, facing +Z. */
    public static Mesh grid(int cells) {
        return surface(cells, cells, (u, v) -> new Vec3(2 * u - 1, 2 * v - 1, 0));
    }

    /** A bumpy ball of radius about 1 with {@code 4 · rows²} triangles. */
    public static Mesh lumpyBall(int rows) {
        return surface(2 * rows, rows, (s, t) -> {
            double u = 2 * Math.PI * s;
            double v = 0.01 + (Math.PI - 0.02) * t;
            double radius = 1 + 0.08 * Math.sin(9 * u) * Math.sin(11 * v) + 0.02 * Math.sin(53 * u) * Math.sin(47 * v);
            return new Vec3(Math.sin(v) * Math.cos(u), Math.cos(v), Math.sin(v) * Math.sin(u)).times(radius);
        });
    }

    public static ModelNode node(String name, Mesh mesh, Transform transform, ModelNode... children) {
        return new ModelNode(Attributes.of(name, transform, mesh, List.of(Material.DEFAULT)), List.of(children));
    }

    public static ModelNode cubeAt(String name, double x, double y, double z) {
        return node(name, cube(), Transform.at(new Vec3(x, y, z)));
    }

    public static ModelNode group(String name, Transform transform, ModelNode... children) {
        return new ModelNode(Attributes.group(name, transform), List.of(children));
    }

    public static ModelNode painted(ModelNode node, Rgba color) {
        return new ModelNode(node.attributes().withMaterials(List.of(Material.of(color))), node.children());
    }

    /** A turned cube called "child" under a parent that is turned 40° and scaled (3, 1, 0.5). */
    public static ModelNode shearedFamily() {
        Transform child = new Transform(new Vec3(0.1, 0.2, 0.3), Quat.about(new Vec3(1, 2, 3), 0.6), Vec3.ONE);
        return group(
                "parent",
                new Transform(Vec3.ZERO, Quat.about(Vec3.Y, Math.toRadians(40)), new Vec3(3, 1, 0.5)),
                node("child", texturedCube(), child));
    }

    /** A floor and a beam 200 long along X, around an eye at the origin, with cubes ahead on +X+Z and behind. */
    public static ModelNode[] corridor() {
        return new ModelNode[] {
            node("beam", cube(), new Transform(new Vec3(0, 0.6, 2), Quat.IDENTITY, new Vec3(200, 0.5, 0.2))),
            node("floor", cube(), new Transform(new Vec3(0, -1.5, 0), Quat.IDENTITY, new Vec3(200, 0.1, 200))),
            cubeAt("ahead", 5, -0.5, 5),
            cubeAt("behind", -5, 0.5, -5)
        };
    }
}
