package org.sightline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sightline.math.Vec3;
import org.sightline.testing.Meshes;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DerivedDataTest {
    @Test
    void neitherAnEditNorOtherDataWaitsAndWhatWasUnderWayIsComputedAgain() {
        Mesh mesh = Meshes.cube();
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Boolean> edited = new CompletableFuture<>();
        CompletableFuture<Vec3> slow = CompletableFuture.supplyAsync(() -> mesh.derived(Vec3.class, same -> {
            Vec3 first = same.position(0);
            begun.complete(true);
            edited.join();
            return first;
        }));
        begun.join();
        assertEquals("other", mesh.derived(String.class, same -> "other"));
        mesh.apply(new VertexPatch(new int[] {0}, new float[] {7, 8, 9}, null, new int[0]));
        assertFalse(mesh.hasDerived(Vec3.class));
        edited.complete(true);
        assertEquals(new Vec3(7, 8, 9), slow.join());
        assertTrue(mesh.hasDerived(Vec3.class));
    }
}
