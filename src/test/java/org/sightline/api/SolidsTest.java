package org.sightline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

class SolidsTest {
    private final Geometry block = Geometry.box(2, 2, 2);
    private final Geometry beside = Solids.transform(block, Mat4.translation(Vec3.ONE));

    private static double volume(Geometry geometry) {
        return Solids.check(geometry).volume().orElseThrow();
    }

    @Test
    void solidsAreCombinedAndCut() {
        assertEquals(15, volume(Solids.union(block, beside)), 1e-6);
        assertEquals(7, volume(Solids.subtract(block, beside)), 1e-6);
        assertEquals(1, volume(Solids.intersect(block, beside)), 1e-6);
        assertEquals(
                new Vec3(2, 1.5, 2),
                Solids.check(Solids.cut(block, Vec3.Y, 0.5)).size());
        assertEquals(0, Solids.subtract(block, block).triangles().length);
        assertEquals(8 * 3, Solids.intersect(block, beside).positions().length);
        assertThrows(IllegalArgumentException.class, () -> Solids.cut(block, Vec3.ZERO, 0));
    }

    @Test
    void anOpenGeometryIsRefusedUntilItIsRepaired() {
        Geometry open = Geometry.of(block.positions(), Arrays.copyOf(block.triangles(), 30));
        Solids.Check check = Solids.check(open);
        assertEquals(
                List.of(false, 4, 1, 20.0), List.of(check.closed(), check.openEdges(), check.holes(), check.area()));
        assertTrue(check.volume().isEmpty());
        assertEquals(
                "Operand 2 is not a closed solid. Repair it first.",
                assertThrows(IllegalArgumentException.class, () -> Solids.union(beside, open))
                        .getMessage());

        Solids.Repair repair = Solids.repair(open);
        assertTrue(repair.closed());
        assertEquals(15, volume(Solids.union(beside, repair.geometry())), 1e-6);
    }

    @Test
    void anInterruptEndsTheWork() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Solids.union(block, beside));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
