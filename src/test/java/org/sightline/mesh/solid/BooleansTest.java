package org.sightline.mesh.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.exact.SelfIntersections;
import org.sightline.mesh.ops.Concatenation;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.topology.Topology;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Dice;
import org.sightline.testing.SolidShapes;

class BooleansTest {
    private static final Mesh BLOCK = box(0, 0, 0, 2, 2, 2);

    private static Mesh box(double... ends) {
        return SolidShapes.box(new Vec3(ends[0], ends[1], ends[2]), new Vec3(ends[3], ends[4], ends[5]));
    }

    private static Mesh combine(BooleanOperation operation, Mesh... meshes) {
        return Booleans.combine(operation, List.of(meshes), JobMonitor.NONE);
    }

    private static void assertSolid(double volume, double area, Mesh mesh) {
        assertTrue(SolidShapes.isClosed(mesh), "closed");
        assertEquals(volume, SolidShapes.volume(mesh), 1e-5, "volume");
        assertEquals(area, SolidShapes.area(mesh), 1e-4, "area");
    }

    /** The other box, then volume and area of the union, the difference and the intersection. */
    static Stream<Arguments> boxes() {
        return Stream.of(
                Arguments.of("sharing planes", box(1, 0, 0, 3, 2, 2), new double[] {12, 32, 4, 16, 4, 16}),
                Arguments.of("face to face", box(2, 0.5, 0, 4, 1.5, 1), new double[] {10, 32, 8, 24, 0, 0}),
                Arguments.of("a flush hole", box(0.5, 0.5, 0, 1.5, 1.5, 2), new double[] {8, 24, 6, 30, 2, 10}),
                Arguments.of("within", box(0.5, 0.5, 0.5, 1.5, 1.5, 1.5), new double[] {8, 24, 7, 30, 1, 6}),
                Arguments.of("identical", BLOCK, new double[] {8, 24, 0, 0, 8, 24}),
                Arguments.of("edge to edge", box(2, 2, 0, 3, 3, 1), new double[] {9, 30, 8, 24, 0, 0}),
                Arguments.of("a near miss", box(2.000002, 0, 0, 3.000002, 1, 1), new double[] {9, 30, 8, 24, 0, 0}),
                Arguments.of("over a corner", box(1, 1, 1, 3, 3, 3), new double[] {15, 42, 7, 24, 1, 6}));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("boxes")
    void boxesGiveTheKnownVolumesAndAreas(String name, Mesh other, double[] right) {
        // Turned alike and rounded, they share their planes only nearly, and must still leave no skin.
        for (Mat4 turn : name.equals("a near miss")
                ? List.of(Mat4.IDENTITY)
                : List.of(Mat4.IDENTITY, Mat4.rotation(new Dice(5).rotation()))) {
            for (BooleanOperation operation : BooleanOperation.values()) {
                int at = 2 * List.of(BooleanOperation.values()).indexOf(operation);
                assertSolid(
                        right[at],
                        right[at + 1],
                        combine(operation, SolidShapes.moved(BLOCK, turn), SolidShapes.moved(other, turn)));
            }
        }
    }

    enum Turning {
        NONE,
        ALL_ALIKE,
        BY_A_HAIR,
        EACH_ITS_OWN
    }

    private static Mesh randomBox(Dice dice, Turning turning, Quat common) {
        Vec3 low = new Vec3(dice.below(4) - 3, dice.below(4) - 3, dice.below(4) - 3);
        Mesh box = SolidShapes.box(low, low.plus(new Vec3(1 + dice.below(4), 1 + dice.below(4), 1 + dice.below(4))));
        return SolidShapes.moved(
                box,
                Mat4.rotation(
                        switch (turning) {
                            case NONE -> Quat.IDENTITY;
                            case ALL_ALIKE -> common;
                            case BY_A_HAIR -> Quat.about(dice.direction(), Math.pow(10, -dice.between(2, 8)));
                            case EACH_ITS_OWN -> dice.rotation();
                        }));
    }

    @ParameterizedTest
    @EnumSource(Turning.class)
    void chainsOfTwentyStayClosedAndKeepTheirVolumes(Turning turning) {
        for (int seed = 0; seed < 2; seed++) {
            Dice dice = new Dice(seed);
            Quat common = dice.rotation();
            Mesh solid = randomBox(dice, turning, common);
            for (int step = 0; step < 20; step++) {
                Mesh box = randomBox(dice, turning, common);
                Mesh union = combine(BooleanOperation.UNION, solid, box);
                Mesh rest = combine(BooleanOperation.SUBTRACT, solid, box);
                Mesh both = combine(BooleanOperation.INTERSECT, solid, box);
                String where = "seed " + seed + ", step " + step;
                assertTrue(Stream.of(union, rest, both).allMatch(SolidShapes::isClosed), where);
                double slack = 1e-5 * SolidShapes.volume(union);
                assertEquals(
                        SolidShapes.volume(solid) + SolidShapes.volume(box),
                        SolidShapes.volume(union) + SolidShapes.volume(both),
                        slack,
                        where);
                assertEquals(
                        SolidShapes.volume(solid), SolidShapes.volume(rest) + SolidShapes.volume(both), slack, where);
                solid = dice.chance(0.55) ? union : rest;
            }
            assertTrue(solid.triangleCount() < 1500, "slivers pile up: " + solid.triangleCount());
        }
    }

    @Test
    void aChainOnTheGridFillsTheCellsThatCountingGives() {
        Dice dice = new Dice(7);
        Set<Vec3> cells = new HashSet<>();
        Mesh solid = combine(BooleanOperation.SUBTRACT, BLOCK, BLOCK);
        for (int step = 0; step < 20; step++) {
            Mesh box = randomBox(dice, Turning.NONE, Quat.IDENTITY);
            Box3 bounds = MeshIndex.of(box).bounds();
            List<Vec3> inBox = IntStream.range(0, 512)
                    .mapToObj(i -> new Vec3(i % 8 - 3.5, (i >> 3) % 8 - 3.5, (i >> 6) - 3.5))
                    .filter(cell -> bounds.including(cell).equals(bounds))
                    .toList();
            boolean adds = step % 3 != 2;
            solid = combine(adds ? BooleanOperation.UNION : BooleanOperation.SUBTRACT, solid, box);
            inBox.forEach(adds ? cells::add : cells::remove);
            long walls = cells.stream()
                    .flatMap(cell -> Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                            .flatMap(axis -> Stream.of(cell.plus(axis), cell.minus(axis))))
                    .filter(beside -> !cells.contains(beside))
                    .count();
            assertSolid(cells.size(), (double) walls, solid);
        }
    }

    @Test
    void ballsGiveAManifoldThatDoesNotCrossItself() {
        Mesh ball = SolidShapes.ball(20);
        Mesh other = SolidShapes.moved(ball, Mat4.translation(Vec3.X).times(Mat4.rotation(new Dice(1).rotation())));
        Mesh lens = combine(BooleanOperation.INTERSECT, ball, other);
        assertTrue(SolidShapes.isManifold(lens));
        assertEquals(5 * Math.PI / 12, SolidShapes.volume(lens), 0.03);
        assertEquals(0, SelfIntersections.of(lens, JobMonitor.NONE).length);
        assertTrue(SelfIntersections.of(Concatenation.of(List.of(ball, other)), JobMonitor.NONE).length > 100);
    }

    @Test
    void anOperandMayOverlapItselfOrBeInsideOut() {
        Mesh overlapping = Concatenation.of(List.of(BLOCK, box(1, 1, 1, 3, 3, 3)));
        assertSolid(15, 42, Booleans.selfUnion(overlapping, JobMonitor.NONE));
        assertSame(BLOCK, Booleans.selfUnion(BLOCK, JobMonitor.NONE));
        assertSolid(8, 24, combine(BooleanOperation.INTERSECT, overlapping, BLOCK));
        BitSet all = new BitSet();
        all.set(0, 12);
        assertSolid(7, 24, combine(BooleanOperation.SUBTRACT, MeshOperations.flip(BLOCK, all), box(1, 1, 1, 3, 3, 3)));
    }

    @Test
    void partsThatTouchStayApartUntilTheyAreFused() {
        Mesh boards = Concatenation.of(List.of(BLOCK, box(2, 0, 0, 3, 1, 2)));
        assertSolid(5, 16 + 6, PlaneCut.keepBehind(boards, Vec3.Z, 1, JobMonitor.NONE));
        assertSolid(10, 30, Booleans.selfUnion(boards, JobMonitor.NONE));
        // Through the middle of the walls, where new points round onto one another.
        // The second is mirrored, so that the walls' diagonals cross there.
        Mesh pair = Concatenation.of(List.of(box(1, 1, 1, 1.3, 1.7, 1.9), box(1.3, 1.7, 1, 1.6, 1, 1.9)));
        Dice dice = new Dice(1);
        for (int i = 0; i < 20; i++) {
            Vec3 normal = dice.direction();
            double offset = normal.dot(MeshIndex.of(pair).bounds().center());
            double fused = SolidShapes.area(
                    PlaneCut.keepBehind(Booleans.selfUnion(pair, JobMonitor.NONE), normal, offset, JobMonitor.NONE));
            assertSolid(0.189, fused + 0.63, PlaneCut.keepBehind(pair, normal, offset, JobMonitor.NONE));
        }
        // As a cutter they leave no sheet between them.
        assertSolid(125 - 10, 150 + 30, combine(BooleanOperation.SUBTRACT, box(-1, -1, -1, 4, 4, 4), boards));
    }

    @Test
    void anOpenOperandIsNamed() {
        BitSet one = new BitSet();
        one.set(3);
        for (Mesh broken : List.of(
                MeshOperations.delete(BLOCK, one),
                MeshOperations.flip(BLOCK, one),
                Mesh.ofPoints(new float[3]).build())) {
            assertEquals(
                    1,
                    assertThrows(NotClosedException.class, () -> combine(BooleanOperation.UNION, BLOCK, broken))
                            .operand());
        }
    }

    @Test
    void flatFacesStayWholeAndNeedlessPointsGo() {
        Mesh longer = combine(BooleanOperation.UNION, Concatenation.withPolygons(BLOCK), box(1, 0, 0, 3, 2, 2));
        assertEquals(12, longer.triangleCount());
        assertEquals(6, Topology.of(longer).faceCount());
        Mesh drilled =
                combine(BooleanOperation.SUBTRACT, Concatenation.withPolygons(BLOCK), box(0.5, 0.7, -1, 1.5, 1.2, 3));
        assertEquals(10, Topology.of(drilled).faceCount());
        assertEquals(24, Topology.of(drilled).edgeCount());
    }

    @Test
    void eachPieceKeepsItsSlotUvsColoursAndNormals() {
        Mesh painted = painted(BLOCK, 0);
        Mesh result = combine(
                BooleanOperation.SUBTRACT,
                painted,
                painted(
                        SolidShapes.moved(
                                box(-1, -1, -1, 1, 1, 1),
                                Mat4.translation(Vec3.ONE.times(2)).times(Mat4.rotation(new Dice(3).rotation()))),
                        1));
        assertEquals(2, result.slotCount());
        for (int corner = 0; corner < result.indices().length; corner++) {
            int vertex = result.indices()[corner];
            Vec3 position = result.position(vertex);
            assertEquals(position.x() + result.slot(corner / 3), result.uvs()[2 * vertex], 1e-5);
            assertEquals(position.z(), result.uvs()[2 * vertex + 1], 1e-5);
            assertEquals(50 * position.y(), result.colors()[vertex] & 255, 1.1);
            float[] normals = result.normals();
            Vec3 normal = new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
            assertEquals(1, normal.dot(result.areaNormal(corner / 3).normalized()), 1e-4);
        }
    }

    private static Mesh painted(Mesh soup, int slot) {
        FloatList uvs = new FloatList();
        FloatList normals = new FloatList();
        int[] colors = new int[soup.vertexCount()];
        for (int vertex = 0; vertex < colors.length; vertex++) {
            Vec3 position = soup.position(vertex);
            uvs.add((float) position.x() + slot);
            uvs.add((float) position.z());
            normals.add(soup.areaNormal(vertex / 3).normalized());
            colors[vertex] = 0xFF000000 | (int) Math.round(50 * position.y());
        }
        return Concatenation.withSlots(
                soup.with(soup.positions(), soup.indices())
                        .uvs(uvs.toArray())
                        .colors(colors)
                        .normals(normals.toArray())
                        .build(),
                old -> slot);
    }

    @Test
    void aCapHasItsHolesAndHalvesUniteAgain() {
        Mesh tube = combine(BooleanOperation.SUBTRACT, BLOCK, box(0.5, 0.5, -1, 1.5, 1.5, 3));
        assertSolid(1.5, 12, PlaneCut.keepBehind(tube, Vec3.Z.times(2), 1, JobMonitor.NONE));
        assertSolid(6, 30, PlaneCut.keepBehind(tube, Vec3.Z, 2, JobMonitor.NONE));
        assertSolid(6, 30, PlaneCut.keepBehind(tube, Vec3.Z, 1e20, JobMonitor.NONE));
        assertSolid(0, 0, PlaneCut.keepBehind(tube, Vec3.Z, 0, JobMonitor.NONE));
        Dice dice = new Dice(2);
        for (int i = 0; i < 10; i++) {
            Vec3 normal = dice.direction();
            Mesh near = PlaneCut.keepBehind(tube, normal, normal.dot(Vec3.ONE), JobMonitor.NONE);
            Mesh far = PlaneCut.keepBehind(tube, normal.negated(), -normal.dot(Vec3.ONE), JobMonitor.NONE);
            assertTrue(SolidShapes.isManifold(near));
            assertEquals(3, SolidShapes.volume(near), 1e-5);
            assertSolid(6, 30, combine(BooleanOperation.UNION, near, far));
        }
    }

    @Test
    void itCanBeStoppedAtEveryStage() {
        Mesh other = box(1, 1, 1, 3, 3, 3);
        for (double from : new double[] {0, 0.2, 0.5, 0.75, 0.85}) {
            assertThrows(
                    CancellationException.class,
                    () -> Booleans.combine(BooleanOperation.UNION, List.of(BLOCK, other), fraction -> {
                        if (fraction >= from) {
                            throw new CancellationException();
                        }
                    }));
        }
    }
}
