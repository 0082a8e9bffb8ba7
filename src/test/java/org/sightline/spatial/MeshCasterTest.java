package org.sightline.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.testing.Meshes;

class MeshCasterTest {
    /** Reading ahead must stop at the arrays' ends, wherever in a tile those fall. */
    @Test
    void oneCasterFindsEveryTriangleOfMeshesOfManySizes() {
        MeshCaster caster = new MeshCaster();
        for (int cells : new int[] {40, 1, 2, 3, 5, 7, 9, 11, 16, 23, 64}) {
            Mesh grid = Meshes.grid(cells);
            MeshIndex index = new MeshIndex(grid.positions(), grid.indices(), cells > 20);
            for (int triangle = 0; triangle < 2 * cells * cells; triangle++) {
                Vec3 middle = grid.corner(triangle, 0)
                        .plus(grid.corner(triangle, 1))
                        .plus(grid.corner(triangle, 2))
                        .times(1.0 / 3);
                Ray ray = new Ray(middle.plus(Vec3.Z), Vec3.Z.negated(), 0, 2);
                assertEquals(triangle, caster.cast(index, Mat4.IDENTITY, ray, ray.end(), null));
                assertEquals(1, caster.distance(), 1e-12);
            }
        }
    }
}
