package org.sightline.mesh.topology;

import java.util.BitSet;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/** Whether a mesh is closed and faces outwards all over, so that from outside no rear side of it can be seen. */
public final class Solidity implements Mesh.Follower {
    /** Larger meshes are not examined: it would delay their first picture. */
    private static final int LARGEST = 200_000;

    private boolean solid;

    public static boolean isSolid(Mesh mesh) {
        return mesh.derived(Solidity.class, Solidity::new).solid;
    }

    private Solidity(Mesh mesh) {
        solid = mesh.elementKind() == ElementKind.TRIANGLES && mesh.triangleCount() <= LARGEST && examine(mesh);
    }

    /** An edit may have folded the surface through itself. */
    @Override
    public void trianglesMoved(int[] triangles) {
        solid = false;
    }

    private static boolean examine(Mesh mesh) {
        Welding welding = Welding.of(mesh);
        EdgeAdjacency adjacency = new EdgeAdjacency(mesh, welding);
        BitSet reached = new BitSet();
        IntList shell = new IntList();
        for (int seed = 0; seed < mesh.triangleCount(); seed = reached.nextClearBit(seed)) {
            shell.clear();
            shell.add(seed);
            reached.set(seed);
            double volume = 0;
            for (int i = 0; i < shell.size(); i++) {
                int triangle = shell.get(i);
                volume += mesh.corner(triangle, 0).minus(mesh.corner(seed, 0)).dot(mesh.areaNormal(triangle));
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    int twin = adjacency.twin(side);
                    if (twin < 0 || welding.pointAt(twin) == welding.pointAt(side)) {
                        return false;
                    }
                    if (!reached.get(twin / 3)) {
                        reached.set(twin / 3);
                        shell.add(twin / 3);
                    }
                }
            }
            if (volume <= 0) {
                return false;
            }
        }
        return true;
    }
}
