package org.sightline.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Surface;
import org.sightline.testing.Damage;
import org.sightline.testing.SolidShapes;

class SimplifierTest {
    @Test
    void aBallStaysClosedAndKeepsItsVolumeAtAnyCount() {
        Mesh ball = Damage.together(SolidShapes.ball(40));
        Simplifier simplifier = new Simplifier(ball);
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            int wanted = 600 + random.nextInt(5000);
            Mesh fewer = simplifier.to(wanted, JobMonitor.NONE);
            assertEquals(wanted, fewer.triangleCount(), 0.02 * wanted);
            assertTrue(SolidShapes.isManifold(fewer));
            assertEquals(SolidShapes.volume(ball), SolidShapes.volume(fewer), 0.04);
        }
        assertSame(ball, simplifier.to(ball.triangleCount(), JobMonitor.NONE));
        Mesh least = simplifier.to(1, JobMonitor.NONE);
        assertTrue(least.triangleCount() >= 4 && SolidShapes.isClosed(least));
    }

    @Test
    void aBorderStaysExactly() {
        Mesh bowl = Damage.without(SolidShapes.ball(30), centre -> centre.x() > 0.3);
        Mesh fewer = new Simplifier(bowl).to(400, JobMonitor.NONE);
        assertEquals(400, fewer.triangleCount(), 8);
        assertEquals(border(bowl), border(fewer));
    }

    @Test
    void noTriangleCrossesASeamOfTexturesOrMaterials() {
        Mesh bare = Damage.together(SolidShapes.ball(30));
        IntUnaryOperator half = triangle -> bare.areaNormal(triangle).z() > 0 ? 1 : 0;
        FloatList uvs = new FloatList();
        for (int vertex = 0; vertex < bare.vertexCount(); vertex++) {
            uvs.add((float) bare.position(vertex).x() + 10 * half.applyAsInt(vertex / 3));
            uvs.add((float) bare.position(vertex).y());
        }
        Mesh mesh = bare.with(bare.positions(), bare.indices())
                .uvs(uvs.toArray())
                .slots(IntStream.range(0, bare.triangleCount()).map(half).toArray())
                .build();
        Mesh fewer = new Simplifier(mesh).to(300, JobMonitor.NONE);
        assertEquals(300, fewer.triangleCount(), 6);
        assertTrue(SolidShapes.isManifold(fewer));
        for (int corner = 0; corner < fewer.indices().length; corner++) {
            int vertex = fewer.indices()[corner];
            int slot = fewer.slot(corner / 3);
            assertEquals(fewer.position(vertex).x() + 10 * slot, fewer.uvs()[2 * vertex], 1e-5);
            assertTrue((2 * slot - 1) * fewer.position(vertex).z() > -1e-6);
        }
    }

    private static Set<List<Vec3>> border(Mesh mesh) {
        Surface surface = Surface.of(mesh);
        return Arrays.stream(surface.openEdges())
                .mapToObj(side -> List.of(surface.start(side), surface.end(side)))
                .collect(Collectors.toSet());
    }
}
