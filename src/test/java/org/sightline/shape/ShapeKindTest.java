package org.sightline.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.solid.Booleans;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.ShapeRecipe;
import org.sightline.testing.FxTest;

class ShapeKindTest {
    @BeforeAll
    static void startToolkit() throws Exception {
        // FXyz3D's shapes are JavaFX nodes.
        FxTest.startToolkit();
    }

    @ParameterizedTest
    @EnumSource(ShapeKind.class)
    void isSoundAtItsDefaultsAndAtTheEndsOfEachCount(ShapeKind kind) {
        assertSound(kind, kind.recipe());
        assertSound(kind, kind.recipeAtScale(0.02));
        assertSound(kind, kind.recipeAtScale(1000));
        for (Parameter parameter : kind.parameters()) {
            if (parameter.isWhole()) {
                for (double count : List.of(parameter.least(), parameter.least() + 1, parameter.most())) {
                    assertSound(kind, parameter.set(kind.recipe(), count));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ShapeKind.class)
    void survivesAnyNumberThatAFileMayHold(ShapeKind kind) {
        for (Parameter parameter : kind.parameters()) {
            for (double wild : new double[] {Double.NaN, -5, 1e300}) {
                int triangles = kind.build(new ShapeRecipe(kind.recipe().kind(), Map.of(parameter.key(), wild)))
                        .triangleCount();
                assertTrue(triangles > 0 && triangles < 130_000, parameter + " at " + wild + " gave " + triangles);
            }
        }
    }

    @Test
    void everyShapeWithAnInsideCanBeAnOperand() {
        assertEquals(
                List.of(ShapeKind.PLANE),
                Stream.of(ShapeKind.values())
                        .filter(kind -> !Booleans.isClosed(kind.build(kind.recipe())))
                        .toList());
    }

    @Test
    void aBoxHasEightVerticesTwelveEdgesAndSixFaces() {
        Mesh box = build(ShapeKind.BOX, 1, 2, 3);
        assertEquals(
                List.of(8, 12, 6),
                Stream.of(PartKind.values()).map(kind -> kind.count(box)).toList());
        assertEquals(new Box3(new Vec3(-0.5, -1, -1.5), new Vec3(0.5, 1, 1.5)), boundsOf(box));
    }

    @Test
    void theEndsOfCylindersAndConesAreOneFaceEach() {
        assertEquals(22, PartKind.FACE.count(build(ShapeKind.CYLINDER)));
        assertEquals(13, PartKind.FACE.count(build(ShapeKind.CONE, 1, 2, 12)));
    }

    @Test
    void conesAndTaperedCylindersAreWideAtTheBottom() {
        for (Mesh mesh : List.of(build(ShapeKind.CONE, 1, 2), build(ShapeKind.CYLINDER, 1, 0.25, 2))) {
            assertEquals(
                    -1,
                    pointsOf(mesh)
                            .max(Comparator.comparingDouble(Vec3::x))
                            .orElseThrow()
                            .y(),
                    1e-6);
            assertEquals(1, boundsOf(mesh).max().y(), 1e-6);
        }
    }

    @Test
    void aSpringStandsUpright() {
        assertEquals(
                0, boundsOf(build(ShapeKind.SPRING, 0.5, 0.1, 3, 4)).size().distanceTo(new Vec3(1.2, 3.2, 1.2)), 0.02);
    }

    @Test
    void aRecipeNamesItsKind() {
        assertEquals(Optional.of(ShapeKind.KNOT), ShapeKind.of(ShapeKind.KNOT.recipe()));
        assertEquals(Optional.empty(), ShapeKind.of(new ShapeRecipe("teapot", Map.of())));
    }

    private static void assertSound(ShapeKind kind, ShapeRecipe recipe) {
        Mesh mesh = kind.build(recipe);
        Welding welding = Welding.of(mesh);
        Set<List<Integer>> sides = new HashSet<>();
        double volume = 0;
        double textureArea = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            assertTrue(mesh.areaNormal(t).length() > 0, () -> "a degenerate triangle in " + recipe);
            assertTrue(kind != ShapeKind.PLANE || mesh.areaNormal(t).y() > 0, "a plane faces up");
            volume += mesh.corner(t, 0).dot(mesh.areaNormal(t));
            textureArea += Math.abs(uv(mesh, t, 1)
                            .minus(uv(mesh, t, 0))
                            .cross(uv(mesh, t, 2).minus(uv(mesh, t, 0))))
                    / 2;
            for (int k = 0; k < 3; k++) {
                assertTrue(
                        sides.add(List.of(welding.pointAt(3 * t + k), welding.pointAt(3 * t + (k + 1) % 3))),
                        () -> "a side used twice in " + recipe);
            }
        }
        assertTrue(
                textureArea > 0.45 && textureArea < 6.01,
                "the texture is spread " + textureArea + " times over " + recipe);
        assertTrue(
                boundsOf(mesh).center().length() < 0.25 * boundsOf(mesh).size().length(), "off centre: " + recipe);
        if (kind != ShapeKind.PLANE) {
            assertTrue(volume > 0, "inside out: " + recipe);
            assertTrue(
                    sides.stream().allMatch(side -> sides.contains(List.of(side.get(1), side.get(0)))),
                    "an open seam in " + recipe);
        }
    }

    private static Vec2 uv(Mesh mesh, int triangle, int corner) {
        int vertex = mesh.indices()[3 * triangle + corner];
        return new Vec2(mesh.uvs()[2 * vertex], mesh.uvs()[2 * vertex + 1]);
    }

    private static Mesh build(ShapeKind kind, double... values) {
        return kind.build(kind.recipe(values));
    }

    private static Stream<Vec3> pointsOf(Mesh mesh) {
        return IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position);
    }

    private static Box3 boundsOf(Mesh mesh) {
        return pointsOf(mesh).reduce(Box3.EMPTY, Box3::including, Box3::union);
    }
}
