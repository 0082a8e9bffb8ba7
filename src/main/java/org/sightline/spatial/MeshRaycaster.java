package org.sightline.spatial;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;

/** Finds the first triangle of a mesh along a world ray. One thread reuses one raycaster. */
public final class MeshRaycaster {
    private final RayTraversal traversal = new RayTraversal();
    private final WatertightRay ray = new WatertightRay();
    private double distance;

    /** The nearest triangle before a distance that is not skipped, or −1. */
    public int cast(MeshIndex index, Mat4 modelFromWorld, Ray worldRay, double to, @Nullable IntPredicate skipped) {
        Bvh bvh = index.bvh();
        Vec3 origin = modelFromWorld.point(worldRay.origin());
        // The direction is left unnormalized, so that distances in every model space compare.
        Vec3 direction = modelFromWorld.direction(worldRay.direction());
        traversal.start(bvh, origin, direction, worldRay.start());
        int leaf = traversal.nextLeaf(to);
        if (leaf == ChildCode.NONE) {
            return -1;
        }
        ray.aim(origin, direction);
        distance = to;
        int found = -1;
        int[] corners = index.corners;
        for (; leaf != ChildCode.NONE; leaf = traversal.nextLeaf(distance)) {
            for (int place = ChildCode.first(leaf), end = ChildCode.end(leaf); place < end; place++) {
                // Read before the test, so that memory fetches it along with the corners.
                int triangle = bvh.order[place];
                double at = ray.distance(
                        index.positions, corners[3 * place], corners[3 * place + 1], corners[3 * place + 2]);
                if (at <= distance && at >= worldRay.start() && (skipped == null || !skipped.test(triangle))) {
                    distance = at;
                    found = triangle;
                }
            }
        }
        return found;
    }

    /** How far along the ray the last cast's triangle was. */
    public double distance() {
        return distance;
    }
}
