package org.sightline.pick;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshCaster;
import org.sightline.spatial.RayWalk;

/** Casts world rays into a scene. One thread reuses one picker. */
public final class RayPicker {
    private final SceneIndex index;
    private final RayWalk walk = new RayWalk();
    private final MeshCaster caster = new MeshCaster();

    public RayPicker(SceneIndex index) {
        this.index = index;
    }

    /** The nearest of the scope's blockers at a pixel. */
    public @Nullable Hit first(Camera camera, Vec2 pixel, Scope scope) {
        return camera.hasArea() ? first(camera.ray(pixel), scope) : null;
    }

    /** The nearest of the scope's blockers along a ray. */
    public @Nullable Hit first(Ray ray, Scope scope) {
        return cast(ray, scope, null);
    }

    /** The nearest hit on each object at a pixel, nearest first. */
    public List<Hit> all(Camera camera, Vec2 pixel, Scope scope) {
        List<Hit> hits = new ArrayList<>();
        if (camera.hasArea()) {
            cast(camera.ray(pixel), scope, hits);
        }
        hits.sort(Comparator.comparingDouble(Hit::distance).thenComparingInt(hit -> hit.placed().number));
        return hits;
    }

    private @Nullable Hit cast(Ray ray, Scope scope, @Nullable List<Hit> every) {
        Bvh bvh = index.bvh();
        walk.startOrList(bvh, ray.origin(), ray.direction(), ray.start());
        double limit = ray.end();
        Hit nearest = null;
        for (int leaf = walk.nextLeaf(limit); leaf != 0; leaf = walk.nextLeaf(limit)) {
            for (int place = RayWalk.first(leaf); place < RayWalk.end(leaf); place++) {
                if (!index.mayBeHit(bvh.primitiveAt(place), walk)) {
                    continue;
                }
                Placed placed = index.get(bvh.primitiveAt(place));
                Hit hit = scope.blockers().test(placed)
                        ? castAt(placed, ray, limit, scope.movingTriangles(placed.mesh()))
                        : null;
                if (hit == null) {
                    continue;
                }
                if (every != null) {
                    every.add(hit);
                } else if (nearest == null || hit.distance() < limit || placed.number < nearest.placed().number) {
                    // Of coincident objects the first in the outliner wins, whatever shape the hierarchy has.
                    nearest = hit;
                    limit = hit.distance();
                }
            }
        }
        return nearest;
    }

    private @Nullable Hit castAt(Placed placed, Ray ray, double limit, @Nullable IntPredicate skipped) {
        Mat4 modelFromWorld = placed.modelFromWorld();
        if (modelFromWorld == null) {
            return new FlattenedCast(placed, ray, limit, skipped).run();
        }
        int triangle = caster.cast(placed.index(), modelFromWorld, ray, limit, skipped);
        return triangle < 0 ? null : new Hit(placed, triangle, ray, caster.distance());
    }
}
