package org.sightline.brick;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.Mesh;

/** A hash of a mesh's shape. It tells whether a mesh is still that of its part, across copies, undo and saving. */
final class Fingerprint implements Mesh.Follower {
    private final Mesh mesh;
    private volatile @Nullable Integer hash;

    private Fingerprint(Mesh mesh) {
        this.mesh = mesh;
    }

    static int of(Mesh mesh) {
        Fingerprint print = mesh.derived(Fingerprint.class, Fingerprint::new);
        Integer known = print.hash;
        if (known == null) {
            known = 31 * Arrays.hashCode(print.mesh.positions()) + Arrays.hashCode(print.mesh.indices());
            print.hash = known;
        }
        return known;
    }

    @Override
    public void trianglesMoved(int[] triangles) {
        hash = null;
    }
}
