package org.sightline.spatial;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;

/** The hierarchy over one mesh's triangles, in model space. Instances share it, and it follows moved vertices. */
public final class MeshIndex implements Mesh.Follower, Rebuildable {

    final float[] positions;
    private final int[] indices;

    private volatile Bvh bvh;

    /** For each triangle in leaf order, where its three corners start in the positions. */
    int[] corners;

    public static MeshIndex of(Mesh mesh) {
        return mesh.derived(MeshIndex.class, same -> new MeshIndex(same.positions(), same.indices(), Bvh::ofTriangles));
    }

    /** As {@link #of}, taking less trouble over a new hierarchy: for hundreds of meshes that a picture waits for. */
    public static MeshIndex quickly(Mesh mesh) {
        return mesh.derived(MeshIndex.class, same -> new MeshIndex(same.positions(), same.indices(), Bvh::new));
    }

    private MeshIndex(float[] positions, int[] indices, BiFunction<Integer, BoxSource, Bvh> builder) {
        this.positions = positions;
        this.indices = indices;
        bvh = builder.apply(indices.length / 3, this::boxOf);
        corners = listCorners(bvh.order);
    }

    /** The hierarchy; its primitives are triangle numbers. */
    public Bvh bvh() {
        return bvh;
    }

    @Override
    public int size() {
        return bvh.size();
    }

    @Override
    public boolean needsRebuild() {
        return bvh.needsRebuild();
    }

    @Override
    public Supplier<Runnable> planRebuild() {
        float[] copy = positions.clone();

        return () -> {
            MeshIndex fresh = new MeshIndex(copy, indices, Bvh::new);
            return () -> {
                fresh.bvh.follow(this::boxOf);

                corners = fresh.corners;
                bvh = fresh.bvh;
            };
        };
    }

    public Box3 bounds() {
        return bvh.bounds();
    }

    public long bytes() {
        return bvh.bytes() + 4L * corners.length;
    }

    /** Copies the first corner of every so many triangles in a range of the leaf order, and returns how many. */
    public int gatherFirstCorners(int from, int to, int step, float[] into) {
        int filled = 0;
        for (int place = from; place < to; place += step) {
            int at = corners[3 * place];
            into[filled++] = positions[at];
            into[filled++] = positions[at + 1];
            into[filled++] = positions[at + 2];
        }
        return filled / 3;
    }

    /** Widens a box to hold the triangles tightly after a transform, visiting only the outermost of them. */
    public Box3 tightBounds(Mat4 transform, Box3 known) {
        Vec3 min = known.min();
        Vec3 max = known.max();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 row = new Vec3(
                    transform.column(0).get(axis),
                    transform.column(1).get(axis),
                    transform.column(2).get(axis));
            double offset = transform.column(3).get(axis);
            min = min.with(axis, Math.min(min.get(axis), least(row) + offset));
            max = max.with(axis, Math.max(max.get(axis), offset - least(row.negated())));
        }
        return new Box3(min, max);
    }

    /** The least dot product of any triangle's corner with a direction. */
    private double least(Vec3 direction) {
        double[] least = {Double.POSITIVE_INFINITY};
        Volume lower = (minX, minY, minZ, maxX, maxY, maxZ) -> {
            Vec3 corner = new Vec3(
                    direction.x() < 0 ? maxX : minX, direction.y() < 0 ? maxY : minY, direction.z() < 0 ? maxZ : minZ);
            return corner.dot(direction) < least[0] ? Overlap.CROSSING : Overlap.OUTSIDE;
        };
        bvh.traverseAlong(direction, lower, (triangle, inside) -> {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int at = 3 * indices[corner];
                least[0] = Math.min(
                        least[0], new Vec3(positions[at], positions[at + 1], positions[at + 2]).dot(direction));
            }
            return true;
        });
        return least[0];
    }

    @Override
    public void trianglesMoved(int[] triangles) {
        bvh.refit(triangles);
    }

    private int[] listCorners(int[] order) {
        int[] listed = new int[indices.length];
        ParallelRanges.run(order.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                int first = 3 * order[place];
                listed[3 * place] = 3 * indices[first];
                listed[3 * place + 1] = 3 * indices[first + 1];
                listed[3 * place + 2] = 3 * indices[first + 2];
            }
        });
        return listed;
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
