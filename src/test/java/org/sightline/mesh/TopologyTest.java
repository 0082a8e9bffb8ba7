package org.sightline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Vec3;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.ops.PointMover;
import org.sightline.mesh.shading.Shading;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Solidity;
import org.sightline.mesh.topology.Welding;
import org.sightline.testing.Meshes;

class TopologyTest {
    private static List<Integer> counts(Mesh mesh) {
        return Arrays.stream(PartKind.values()).map(kind -> kind.count(mesh)).toList();
    }

    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.corner(t, 0).dot(mesh.areaNormal(t)) / 6)
                .sum();
    }

    private static BitSet range(int from, int to) {
        BitSet bits = new BitSet();
        bits.set(from, to);
        return bits;
    }

    @Test
    void aCubeOfLooseTrianglesHasEightVerticesTwelveEdgesAndSixFaces() {
        assertEquals(List.of(8, 12, 6), counts(Meshes.cube()));
    }

    @Test
    void aFlatGridKeepsItsQuads() {
        assertEquals(List.of(16, 24, 9), counts(Meshes.grid(3)));
    }

    @Test
    void aFilesPolygonIsOneFaceEvenWhenBent() {
        float[] bent = {0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0};
        int[] indices = {0, 1, 2, 0, 2, 3};
        assertEquals(List.of(4, 5, 2), counts(Mesh.of(bent, indices).build()));
        assertEquals(
                List.of(4, 4, 1),
                counts(Mesh.of(bent, indices).polygons(new int[] {7, 7}).build()));
    }

    @Test
    void workBesideWeldingMayDeriveFromTheSameMesh() {
        Mesh cube = Meshes.cube();
        Welding.weldBeside(cube, () -> cube.derived(String.class, same -> "first"));
        assertEquals("first", cube.derived(String.class, same -> "second"));
        assertEquals(8, Welding.of(cube).pointCount());
    }

    @Test
    void negativeZeroWeldsAndUnusedVerticesDoNotCount() {
        assertEquals(
                2,
                PartKind.VERTEX.count(Mesh.of(new float[] {0, 0, 0, -0f, 0, 0, 1, 0, 0, 9, 9, 9}, new int[] {0, 1, 2})
                        .build()));
    }

    @Test
    void pointsAreNumberedInOrderOfUseEvenWhenTheFirstTwinIsUnused() {
        float[] positions = {5, 5, 5, 0, 0, 0, 1, 0, 0, 5, 5, 5, 0, 1, 0, 1, 0, 0, 5, 5, 5};
        Welding welding =
                Welding.of(Mesh.of(positions, new int[] {4, 5, 6, 3, 2, 1}).build());
        assertEquals(
                List.of(0, 1, 2, 2, 1, 3),
                IntStream.range(0, 6).mapToObj(welding::pointAt).toList());
    }

    @Test
    void extrudingAFaceLeavesAClosedSolid() {
        Mesh grown = MeshOperations.extrude(Meshes.texturedCube(), range(0, 2), 0.5);
        assertEquals(List.of(12, 20, 10), counts(grown));
        assertEquals(1.5, volume(grown), 1e-6);
    }

    @Test
    void extrudingEveryFaceRaisesEachByTheDistance() {
        assertEquals(8, volume(MeshOperations.extrude(Meshes.cube(), range(0, 12), 0.5)), 1e-5);
    }

    @Test
    void flippingTurnsWindingAndNormals() {
        Mesh flipped = MeshOperations.flip(Meshes.texturedCube(), range(0, 12));
        assertEquals(-1, volume(flipped), 1e-6);
        assertEquals(1, flipped.normals()[0]);
    }

    @Test
    void mergingAFacesCornersMakesAPyramid() {
        Mesh cube = Meshes.cube();
        Mesh pyramid = MeshOperations.merge(cube, PartKind.FACE.pointsOf(cube, range(0, 1)), new Vec3(-0.5, 0, 0));
        assertEquals(List.of(5, 8, 5), counts(pyramid));
        assertEquals(1.0 / 3, volume(pyramid), 1e-6);
    }

    @Test
    void deletingAVertexTakesItsThreeFaces() {
        Mesh cube = Meshes.cube();
        assertEquals(
                List.of(7, 9, 3),
                counts(MeshOperations.delete(cube, PartKind.VERTEX.trianglesUsing(cube, range(0, 1)))));
    }

    @Test
    void shadingIsSmoothOnACurveAndCreasedOnACube() {
        Mesh tube = Meshes.surface(32, 1, (u, v) -> new Vec3(Math.cos(3 * u), v, Math.sin(3 * u)));
        assertEquals(tube.vertexCount(), Shading.ofWhole(tube).vertexCount());
        Mesh cube = Meshes.cube();
        Shading shading = Shading.ofWhole(cube);
        IntStream.range(0, 36)
                .forEach(corner ->
                        assertNear(cube.areaNormal(corner / 3), shading.normal(shading.vertexAt(corner)), 1e-6));
    }

    @Test
    void aCornersNormalIsTheSameWhicheverTrianglesAreShadedWithIt() {
        Mesh ball = Meshes.lumpyBall(30);
        Shading whole = Shading.ofWhole(ball);
        assertTrue(whole.vertexCount() > Welding.of(ball).pointCount(), "it has creases");
        Shading run = new Shading(ball);
        for (int from = 0; from < ball.triangleCount(); from += 200) {
            run.shade(IntStream.range(from, from + 200).toArray());
            for (int i = 0; i < 600; i++) {
                Vec3 expected = whole.normal(whole.vertexAt(3 * from + i));
                assertEquals(0, expected.distanceTo(run.normal(run.vertexAt(i))), Math.toRadians(0.41));
            }
        }
    }

    @Test
    void movedPointsTakeTheirSeamsAndNormalsAlong() {
        Mesh cube = Meshes.texturedCube();
        PointMover mover = new PointMover(cube, PartKind.FACE.pointsOf(cube, range(0, 1)));
        cube.apply(mover.to(IntStream.range(0, 4)
                        .mapToObj(i -> mover.start(i).plus(Vec3.Y))
                        .toArray(Vec3[]::new))
                .orElseThrow());
        assertEquals(8, PartKind.VERTEX.count(cube.copy()));
        float[] normals = cube.normals();
        for (int vertex = 0; vertex < 36; vertex++) {
            assertNear(
                    cube.areaNormal(vertex / 3).normalized(),
                    new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]),
                    1e-6);
        }
    }

    @Test
    void onlyAClosedOutwardMeshIsSolid() {
        assertTrue(Solidity.isSolid(Meshes.cube()));
        assertFalse(Solidity.isSolid(Meshes.grid(2)));
        assertFalse(Solidity.isSolid(MeshOperations.flip(Meshes.cube(), range(0, 12))));
        assertFalse(Solidity.isSolid(MeshOperations.flip(Meshes.cube(), range(0, 2))));
    }
}
