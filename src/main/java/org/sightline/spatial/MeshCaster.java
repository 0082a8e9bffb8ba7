package org.sightline.spatial;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;

/** Finds the first triangle of a mesh along a world ray. One thread reuses one caster. */
public final class MeshCaster {
    private final RayWalk walk = new RayWalk();
    private final WatertightRay ray = new WatertightRay();
    private double distance;

    /** The nearest triangle before a distance that is not skipped, or −1. */
    public int cast(MeshIndex index, Mat4 modelFromWorld, Ray worldRay, double to, @Nullable IntPredicate skipped) {
        Bvh bvh = index.bvh();
        double from = worldRay.start();
        Vec3 origin = modelFromWorld.point(worldRay.origin());
        // The direction is left unnormalized, so that distances in every model space compare.
        Vec3 direction = modelFromWorld.direction(worldRay.direction());
        walk.start(bvh, origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z(), from);
        int[] corners = index.corners;
        walk.ahead.aim(bvh, corners);
        int leaf = walk.nextLeaf(to);
        if (leaf == 0) {
            return -1;
        }
        ray.aim(origin, direction);
        float[] positions = index.positions;
        double nearest = to;
        int found = -1;
        int[] order = bvh.order;
        for (; leaf != 0; leaf = walk.nextLeaf(nearest)) {
            for (int place = RayWalk.first(leaf), end = RayWalk.end(leaf); place < end; place++) {
                // Read before the test, so that memory fetches it along with the corners.
                int triangle = order[place];

                double t = ray.distance(positions, corners[3 * place], corners[3 * place + 1], corners[3 * place + 2]);
                if (t <= nearest && t >= from && (skipped == null || !skipped.test(triangle))) {
                    nearest = t;
                    found = triangle;
                }
            }
        }
        distance = nearest;
        return found;
    }

    /** How far along the ray the last cast's triangle was. */
    public double distance() {
        return distance;
    }
}
