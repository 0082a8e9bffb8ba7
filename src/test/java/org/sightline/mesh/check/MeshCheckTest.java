package org.sightline.mesh.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.SolidShapes.ball;
import static org.sightline.testing.SolidShapes.box;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.testing.Damage;

class MeshCheckTest {
    private static final Mesh CUBE = box(Vec3.ZERO, Vec3.ONE);

    @Test
    void aCubeIsASolidOfItsSizeUnderAnyTransform() {
        MeshCheck check = MeshCheck.of(CUBE);
        assertTrue(check.closed());
        assertEquals(Map.of(), counts(CUBE));
        Measures mirrored = check.measures(Mat4.scale(new Vec3(-2, 3, 4)));
        assertEquals(new Vec3(2, 3, 4), mirrored.size());
        assertEquals(52, mirrored.area(), 1e-12);
        assertEquals(24, mirrored.volume(), 1e-12);
    }

    @Test
    void aTubeHasTwoHolesAndTheyLieAtItsEnds() {
        MeshCheck check = MeshCheck.of(Damage.without(CUBE, centre -> centre.z() == 0 || centre.z() == 1));
        assertEquals(
                List.of(false, 8, 2, 1), List.of(check.closed(), check.openEdges(), check.holes(), check.shells()));
        Faults holes = check.faults(JobMonitor.NONE).get(FaultKind.HOLE);
        assertEquals(
                Set.of(new Vec3(0.5, 0.5, 0), new Vec3(0.5, 0.5, 1)),
                Set.of(holes.bounds(0).center(), holes.bounds(1).center()));
    }

    @Test
    void eachKindOfDamageIsCountedAsWhatItIs() {
        Mesh ball = ball(10);
        for (int seed = 0; seed < 10; seed++) {
            Mesh pierced = Damage.pierced(ball, 0.1, new Random(seed));
            assertEquals(Map.of(FaultKind.HOLE, ball.triangleCount() - pierced.triangleCount()), counts(pierced));
            Mesh doubled = Damage.doubled(ball, 0.1, new Random(seed));
            assertEquals(Map.of(FaultKind.DOUBLED, doubled.triangleCount() - ball.triangleCount()), counts(doubled));
            Mesh flipped = Damage.flipped(ball, 0.6, new Random(seed));
            long inwards = IntStream.range(0, ball.triangleCount())
                    .filter(t -> flipped.areaNormal(t).dot(flipped.corner(t, 0)) < 0)
                    .count();
            assertEquals(Map.of(FaultKind.FLIPPED, (int) inwards), counts(flipped));
            assertEquals(
                    Set.of(FaultKind.CRACK),
                    counts(Damage.cracked(ball, 1, 2e-6, new Random(seed))).keySet());
        }
    }

    @Test
    void aCavityIsNoFaultButAnInsideOutSolidIs() {
        Mesh inner = Damage.insideOut(box(Vec3.ONE.times(0.25), Vec3.ONE.times(0.75)));
        assertEquals(Map.of(), counts(Damage.together(CUBE, inner)));
        assertEquals(2, MeshCheck.of(Damage.together(CUBE, inner)).shells());
        assertEquals(Map.of(FaultKind.FLIPPED, 12), counts(inner));
    }

    @Test
    void solidsThatOverlapIntersectAndThoseThatTouchDoNot() {
        assertEquals(
                Map.of(FaultKind.LOOSE_SHELL, 1),
                counts(Damage.together(CUBE, box(new Vec3(1, 0.2, 0.2), new Vec3(2, 0.7, 0.7)))));
        assertEquals(
                Map.of(FaultKind.LOOSE_SHELL, 1, FaultKind.CROWDED, 1),
                counts(Damage.together(CUBE, box(new Vec3(1, 1, 0), new Vec3(2, 2, 1)))));
        // Four walls of two triangles each, and the two of the side that they pass through.
        assertEquals(
                10,
                counts(Damage.together(CUBE, box(new Vec3(0.9, 0.2, 0.2), new Vec3(2, 0.7, 0.7))))
                        .get(FaultKind.INTERSECTION));
    }

    @Test
    void trianglesWithNoAreaAreDegenerateAndThinOnesSlivers() {
        Mesh mesh = Damage.soup(Stream.of(
                List.of(Vec3.ZERO, Vec3.X, Vec3.X),
                List.of(Vec3.ZERO, Vec3.Y, Vec3.Y.times(2)),
                List.of(Vec3.ZERO, Vec3.Z, new Vec3(1e-6, 0, 0.5))));
        assertEquals(2, MeshCheck.of(mesh).degenerate());
        assertEquals(3, counts(mesh).get(FaultKind.SLIVER));
    }

    private static Map<FaultKind, Integer> counts(Mesh mesh) {
        return MeshCheck.of(mesh).faults(JobMonitor.NONE).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().count()));
    }
}
