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
    private final ReadAhead ahead = new ReadAhead();
    private double start;
    private double distance;
    private int found;

    /** The nearest triangle before a distance that is not skipped, or −1. */
    public int cast(MeshIndex index, Mat4 modelFromWorld, Ray worldRay, double to, @Nullable IntPredicate skipped) {
        Bvh bvh = index.bvh();
        start = worldRay.start();
        Vec3 origin = modelFromWorld.point(worldRay.origin());
        // The direction is left unnormalized, so that distances in every model space compare.
        Vec3 direction = modelFromWorld.direction(worldRay.direction());
        walk.start(bvh, origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z(), start);
        Tiles tiles = index.tiles;
        int code = tiles == null ? walk.nextLeaf(to) : walk.nextTile(to);
        if (code == 0) {
            return -1;
        }
        ray.aim(origin, direction);
        distance = to;
        found = -1;
        if (tiles == null) {
            for (; code != 0; code = walk.nextLeaf(distance)) {
                testLeaf(code, bvh.order, index, skipped);
            }
        } else {
            for (; code != 0; code = walk.nextTile(distance)) {
                testTile(code, bvh.order, tiles, skipped);
            }
        }
        return found;
    }

    private void testLeaf(int leaf, int[] order, MeshIndex index, @Nullable IntPredicate skipped) {
        int[] corners = index.corners;
        for (int place = RayWalk.first(leaf), end = RayWalk.end(leaf); place < end; place++) {
            // Read before the test, so that memory fetches it along with the corners.
            int triangle = order[place];
            offer(
                    triangle,
                    ray.distance(index.positions, corners[3 * place], corners[3 * place + 1], corners[3 * place + 2]),
                    skipped);
        }
    }

    private void testTile(int code, int[] order, Tiles tiles, @Nullable IntPredicate skipped) {
        int gate = Tiles.gateOf(walk.child());
        if (!tiles.admit(walk, gate, code, ahead)) {
            return;
        }
        for (int leaf = walk.nextLeafInTile(distance); leaf != 0; leaf = walk.nextLeafInTile(distance)) {
            for (int place = RayWalk.first(leaf), end = RayWalk.end(leaf); place < end; place++) {
                offer(order[place], tiles.distance(ray, gate, place), skipped);
            }
        }
    }

    private void offer(int triangle, double at, @Nullable IntPredicate skipped) {
        if (at <= distance && at >= start && (skipped == null || !skipped.test(triangle))) {
            distance = at;
            found = triangle;
        }
    }

    /** How far along the ray the last cast's triangle was. */
    public double distance() {
        return distance;
    }
}
