package org.sightline.spatial;

import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;

/** The hierarchy over one mesh's triangles, in model space. Instances share it, and it follows moved vertices. */
public final class MeshIndex implements Mesh.Follower {
    final float[] positions;
    private final int[] indices;
    private Bvh bvh;

    /** In leaf order, where each triangle's three corners start in {@link #positions}. */
    final int[] corners;

    private boolean edited;

    public static MeshIndex of(Mesh mesh) {
        return mesh.derived(MeshIndex.class, MeshIndex::new);
    }

    private MeshIndex(Mesh mesh) {
        positions = mesh.positions();
        indices = mesh.indices();
        corners = new int[indices.length];
        bvh = build();
    }

    /** The hierarchy; its primitives are triangle numbers. */
    public Bvh bvh() {
        if (edited) {
            // Rebuilding on demand spares a drag that never picks its own mesh.
            edited = false;
            bvh = bvh.isWorn() ? build() : bvh;
        }
        return bvh;
    }

    public Box3 bounds() {
        return bvh.bounds();
    }

    public long bytes() {
        return bvh.bytes() + 4L * corners.length;
    }

    /** The tight box around the triangles after a transform, visiting only the parts that can widen it. */
    public Box3 tightBounds(Mat4 transform, Box3 known) {
        Box3[] found = {known};
        bvh.walk(new BoxVisitor() {
            @Override
            public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
                Box3 box = new Box3(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ)).transformed(transform);
                return found[0].union(box).equals(found[0]) ? Overlap.OUTSIDE : Overlap.CROSSING;
            }

            @Override
            public boolean visit(int triangle, boolean inside) {
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    int at = 3 * indices[corner];
                    found[0] = found[0].including(
                            transform.point(new Vec3(positions[at], positions[at + 1], positions[at + 2])));
                }
                return true;
            }
        });
        return found[0];
    }

    @Override
    public void trianglesMoved(int[] triangles) {
        bvh.refit(triangles);
        edited = true;
    }

    private Bvh build() {
        Bvh built = new Bvh(indices.length / 3, this::boxOf);
        Slices.run(built.size(), (from, to) -> {
            for (int place = from; place < to; place++) {
                int first = 3 * built.order[place];
                corners[3 * place] = 3 * indices[first];
                corners[3 * place + 1] = 3 * indices[first + 1];
                corners[3 * place + 2] = 3 * indices[first + 2];
            }
        });
        return built;
    }

    private void boxOf(int triangle, float[] box) {
        int a = 3 * indices[3 * triangle];
        int b = 3 * indices[3 * triangle + 1];
        int c = 3 * indices[3 * triangle + 2];
        for (int axis = 0; axis < 3; axis++) {
            box[2 * axis] = Math.min(positions[a + axis], Math.min(positions[b + axis], positions[c + axis]));
            box[2 * axis + 1] = Math.max(positions[a + axis], Math.max(positions[b + axis], positions[c + axis]));
        }
    }
}
