package org.sightline.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.SolidShapes.area;
import static org.sightline.testing.SolidShapes.ball;
import static org.sightline.testing.SolidShapes.box;
import static org.sightline.testing.SolidShapes.isClosed;
import static org.sightline.testing.SolidShapes.isManifold;
import static org.sightline.testing.SolidShapes.moved;
import static org.sightline.testing.SolidShapes.volume;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.Faults;
import org.sightline.mesh.check.MeshCheck;
import org.sightline.mesh.ops.Subdivision;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.Booleans;
import org.sightline.testing.Damage;

class MeshRepairTest {
    private static final Mesh CUBE = box(Vec3.ZERO, Vec3.ONE);
    private static final Mesh HOLLOW =
            Damage.together(CUBE, Damage.insideOut(box(Vec3.ONE.times(0.25), Vec3.ONE.times(0.75))));

    /** A cube with two square bores along Z. */
    private static final Mesh BORED = Booleans.combine(
            BooleanOperation.SUBTRACT,
            List.of(
                    CUBE,
                    box(new Vec3(0.125, 0.125, -1), new Vec3(0.375, 0.5, 2)),
                    box(new Vec3(0.5, 0.25, -1), new Vec3(0.875, 0.75, 2))),
            JobMonitor.NONE);

    /** Boards that touch face to face. Two share a whole face, and cut it along different diagonals. */
    private static final Mesh SHELF = Damage.together(
            box(Vec3.ZERO, new Vec3(1, 0.125, 1)),
            moved(box(new Vec3(-1, -0.25, 0), new Vec3(0, -0.125, 1)), Mat4.scale(new Vec3(-1, -1, 1))),
            box(new Vec3(0.25, 0.25, 0.25), new Vec3(0.375, 1, 0.75)));

    @Test
    void whatIsSoundIsNotTouched() {
        for (Mesh sound : List.of(CUBE, HOLLOW, BORED, ball(8))) {
            MeshRepair.Result result = MeshRepair.all(sound, JobMonitor.NONE);
            assertSame(sound, result.mesh());
            assertEquals("Nothing needed repair.", result.report().summary());
        }
    }

    @Test
    void damageIsUndoneToTheVeryTriangles() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            for (Mesh whole : List.of(turned(ball(8), random), turned(BORED, random), turned(HOLLOW, random))) {
                Mesh broken =
                        Damage.doubled(Damage.flipped(Damage.pierced(whole, 0.05, random), 0.3, random), 0.1, random);
                assertEquals(facets(whole), facets(repaired(broken)), "seed " + seed);
                assertEquals(facets(whole), facets(repaired(Damage.insideOut(whole))), "seed " + seed);
            }
        }
    }

    @Test
    void cracksOfAnyFinenessAreStitchedWithNoNewTriangle() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Mesh whole = turned(seed % 2 == 0 ? ball(8) : BORED, random);
            double width = Math.pow(10, -3 - 3 * random.nextDouble());
            Mesh mended = repaired(Damage.cracked(whole, 1, width, random));
            assertEquals(whole.triangleCount(), mended.triangleCount(), "seed " + seed);
            assertEquals(volume(whole), volume(mended), 10 * width);
        }
    }

    @Test
    void partsThatOnlyTouchKeepTheirWalls() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            for (Mesh broken : List.of(
                    Damage.flipped(SHELF, 0.3, random),
                    Damage.pierced(SHELF, 0.1, random),
                    Damage.cracked(SHELF, 1, 1e-6, random))) {
                Mesh mended = MeshRepair.all(broken, JobMonitor.NONE).mesh();
                assertTrue(isClosed(mended));
                assertEquals(volume(SHELF), volume(mended), 1e-5, "seed " + seed);
                assertEquals(area(SHELF), area(mended), 1e-4, "seed " + seed);
            }
        }
    }

    @Test
    void facesThatCutTheirCommonEdgeDifferentlyAreJoinedAtTJunctions() {
        for (int wall = 17; wall < 40; wall += 4) {
            Mesh can = Damage.together(tube(wall), disc(wall + 7, 1), Damage.insideOut(disc(2 * wall, 0)));
            Mesh mended = repaired(can);
            assertEquals(area(can), area(mended), 0.02 * area(can), wall + " sides");
            assertEquals(1, MeshCheck.of(mended).shells());
        }
    }

    @Test
    void flatFacesComeBackFlatWithTheirIslandsAndCorners() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Mat4 turn = turn(random);
            assertRestored(BORED, centre -> centre.z() > 0.999, turn);
            assertRestored(BORED, centre -> centre.z() > 0.999 || centre.z() < 0.001, turn);
            assertRestored(CUBE, centre -> centre.z() > 0.999 || centre.x() > 0.999, turn);
            assertRestored(
                    Damage.together(tube(32), disc(32, 1), Damage.insideOut(disc(32, 0))),
                    centre -> centre.z() > 0.999,
                    turn);
        }
    }

    @Test
    void aRaggedHoleAcrossAnEdgeKeepsTheEdge() {
        Mesh fine = CUBE;
        for (int level = 1; level <= 5; level++) {
            BitSet all = new BitSet();
            all.set(0, fine.triangleCount());
            fine = new Subdivision(fine, all).mesh();
            if (level >= 3) {
                assertRestored(fine, centre -> centre.distanceTo(new Vec3(1, 1, 0.5)) < 0.45, turn(new Random(level)));
            }
        }
    }

    @Test
    void aHoleInABallFollowsTheBall() {
        Mesh ball = ball(24);
        for (Vec3 towards : List.of(Vec3.Z, Vec3.X, new Vec3(1, 2, 3).normalized())) {
            Mesh open = Damage.without(ball, centre -> centre.dot(towards) > 0.8);
            Mesh mended = repaired(open);
            assertEquals(Damage.triangles(open), Damage.triangles(mended).subList(0, open.triangleCount()));
            // A flat lid would be 0.2 below the ball.
            IntStream.range(0, mended.vertexCount())
                    .forEach(vertex -> assertEquals(1, mended.position(vertex).length(), 0.03));
            assertEquals(volume(ball), volume(mended), 0.005 * volume(ball));
        }
    }

    @Test
    void overlappingAndBuriedShellsBecomeOne() {
        Mesh mended = repaired(Damage.together(CUBE, box(Vec3.ONE.times(0.5), Vec3.ONE.times(1.5))));
        assertEquals(1.875, volume(mended), 1e-6);
        Mesh halfInsideOut = Damage.together(CUBE, Damage.insideOut(box(Vec3.ONE.times(0.5), Vec3.ONE.times(1.5))));
        assertEquals(
                1.875,
                volume(MeshRepair.of(halfInsideOut, Set.of(FaultKind.INTERSECTION), JobMonitor.NONE)
                        .mesh()),
                1e-6);
        assertEquals(
                facets(CUBE), facets(repaired(Damage.together(CUBE, box(Vec3.ONE.times(0.25), Vec3.ONE.times(0.75))))));
    }

    @Test
    void finsSharedWallsAndSliversGo() {
        Mesh fin = Damage.soup(
                Stream.of(List.of(Vec3.ZERO, Vec3.X, new Vec3(0.5, -1, -1)), List.of(Vec3.Y, Vec3.Y, Vec3.ZERO)));
        assertEquals(facets(CUBE), facets(repaired(Damage.together(CUBE, fin))));
        assertEquals(10, area(repaired(Damage.together(CUBE, moved(CUBE, Mat4.scale(new Vec3(-1, 1, 1)))))), 1e-6);
        Vec3 middle = Vec3.X.times(0.5);
        Mesh capped = Damage.soup(Stream.of(
                List.of(Vec3.ZERO, Vec3.Y, Vec3.X),
                List.of(Vec3.ZERO, Vec3.Z, Vec3.Y),
                List.of(Vec3.X, Vec3.Y, Vec3.Z),
                List.of(Vec3.ZERO, middle, Vec3.Z),
                List.of(middle, Vec3.X, Vec3.Z),
                List.of(Vec3.ZERO, Vec3.X, middle)));
        assertEquals(0, MeshCheck.of(repaired(capped)).degenerate());
        assertEquals(1 / 6.0, volume(repaired(capped)), 1e-9);
    }

    @Test
    void oneKindOrOneHoleIsMendedAndNothingElse() {
        Mesh broken =
                Damage.doubled(Damage.without(CUBE, centre -> centre.z() == 0 || centre.z() == 1), 1, new Random(0));
        assertEquals(
                8,
                MeshRepair.of(broken, Set.of(FaultKind.DOUBLED), JobMonitor.NONE)
                        .mesh()
                        .triangleCount());
        assertEquals(
                20,
                MeshRepair.of(broken, Set.of(FaultKind.HOLE), JobMonitor.NONE)
                        .mesh()
                        .triangleCount());
        Faults holes = MeshCheck.of(broken).trueHoles(JobMonitor.NONE);
        Faults left = MeshCheck.of(
                        MeshRepair.fillHole(broken, holes, 1, JobMonitor.NONE).mesh())
                .trueHoles(JobMonitor.NONE);
        assertEquals(List.of(1, holes.bounds(0)), List.of(left.count(), left.bounds(0)));
    }

    @Test
    void aFlatSheetIsLeftIfItIsTheModelAndRemovedIfItIsAScrap() {
        MeshRepair.Result result = MeshRepair.all(disc(8, 0), JobMonitor.NONE);
        assertEquals(
                "Could not mend 1 flat sheet with no thickness.",
                result.report().summary());
        assertFalse(result.report().closed());
        MeshRepair.Result beside =
                MeshRepair.all(Damage.together(box(Vec3.ZERO, Vec3.ONE.times(3)), disc(8, -1)), JobMonitor.NONE);
        assertEquals("Removed 8 faces of loose flat sheets.", beside.report().summary());
    }

    @Test
    void attributesStayWithTheirVerticesAndNormalsFaceOutwards() {
        Mesh bare = Damage.flipped(Damage.without(ball(8), centre -> centre.x() > 0.8), 0.3, new Random(1));
        FloatList normals = new FloatList();
        FloatList uvs = new FloatList();
        for (int vertex = 0; vertex < bare.vertexCount(); vertex++) {
            normals.add(bare.areaNormal(vertex / 3).normalized());
            uvs.add((float) bare.position(vertex).y());
            uvs.add((float) bare.position(vertex).z());
        }
        int[] slots =
                IntStream.range(0, bare.triangleCount()).map(triangle -> 2).toArray();
        Mesh mended = repaired(bare.with(bare.positions(), bare.indices())
                .normals(normals.toArray())
                .uvs(uvs.toArray())
                .slots(slots)
                .build());
        for (int corner = 0; corner < mended.indices().length; corner++) {
            int vertex = mended.indices()[corner];
            float[] all = mended.normals();
            assertTrue(new Vec3(all[3 * vertex], all[3 * vertex + 1], all[3 * vertex + 2]).dot(mended.position(vertex))
                    > 0.9);
            assertEquals(
                    mended.position(vertex).y(), mended.uvs()[2 * vertex], corner < bare.indices().length ? 0 : 0.7);
            assertEquals(2, mended.slot(corner / 3));
        }
    }

    @Test
    void anyHeapOfTrianglesEndsClosedOrSaysWhyNot() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Supplier<Vec3> point = () -> new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(2));
            Mesh heap = Damage.soup(Stream.generate(() -> List.of(point.get(), point.get(), point.get()))
                    .limit(seed % 30));
            MeshRepair.Result result = MeshRepair.all(heap, JobMonitor.NONE);
            assertEquals(isClosed(result.mesh()), result.report().closed(), "seed " + seed);
            assertTrue(result.report().closed() || !result.report().left().isEmpty(), "seed " + seed);
        }
    }

    private static void assertRestored(Mesh whole, Predicate<Vec3> missing, Mat4 turn) {
        Mesh mended = repaired(moved(Damage.without(whole, missing), turn));
        assertEquals(volume(whole), volume(mended), 1e-5);
        assertEquals(area(whole), area(mended), 1e-5);
    }

    private static Mesh repaired(Mesh broken) {
        MeshRepair.Result result = MeshRepair.all(broken, JobMonitor.NONE);
        assertTrue(isManifold(result.mesh()), result.report().summary());
        assertEquals(List.of(), result.report().left());
        return result.mesh();
    }

    /** Each triangle as its three directed edges, so that neither the order nor the first corner counts. */
    private static Map<Set<List<Vec3>>, Long> facets(Mesh mesh) {
        return Damage.triangles(mesh).stream()
                .map(corners -> corners.stream().map(Vec3.ZERO::plus).toList())
                .map(corners ->
                        Set.of(corners.subList(0, 2), corners.subList(1, 3), List.of(corners.get(2), corners.get(0))))
                .collect(Collectors.groupingBy(edges -> edges, Collectors.counting()));
    }

    private static Mesh turned(Mesh mesh, Random random) {
        return moved(mesh, turn(random));
    }

    private static Mat4 turn(Random random) {
        return Mat4.rotation(Quat.ofEulerDegrees(
                new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(360)));
    }

    private static Mesh tube(int sides) {
        return Damage.soup(IntStream.range(0, sides)
                .boxed()
                .flatMap(i -> Stream.of(
                        List.of(onCircle(i, sides, 0), onCircle(i + 1, sides, 0), onCircle(i + 1, sides, 1)),
                        List.of(onCircle(i, sides, 0), onCircle(i + 1, sides, 1), onCircle(i, sides, 1)))));
    }

    private static Mesh disc(int sides, double z) {
        return Damage.soup(IntStream.range(0, sides)
                .mapToObj(i -> List.of(Vec3.Z.times(z), onCircle(i, sides, z), onCircle(i + 1, sides, z))));
    }

    private static Vec3 onCircle(int corner, int corners, double z) {
        double angle = 2 * Math.PI * (corner % corners) / corners;
        return new Vec3(Math.cos(angle), Math.sin(angle), z);
    }
}
