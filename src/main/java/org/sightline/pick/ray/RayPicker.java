package org.sightline.pick.ray;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.ChildCode;
import org.sightline.spatial.MeshRaycaster;
import org.sightline.spatial.RayTraversal;

/** Casts world rays into a scene. One thread reuses one picker. */
public final class RayPicker {
    /** Up to this many objects are simply tried in turn: each tests its own box anyway. */
    private static final int FEW_OBJECTS = 4;

    private final SceneIndex index;
    private final RayTraversal traversal = new RayTraversal();
    private final MeshRaycaster caster = new MeshRaycaster();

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
        hits.sort(Comparator.comparingDouble(Hit::distance)
                .thenComparingInt(hit -> hit.indexed().number()));
        return hits;
    }

    private @Nullable Hit cast(Ray ray, Scope scope, @Nullable List<Hit> every) {
        Bvh bvh = index.bvh();
        Hit nearest = null;
        if (bvh.size() <= FEW_OBJECTS) {
            for (int number = 0; number < bvh.size(); number++) {
                nearest = nearer(nearest, index.get(number), ray, scope, every);
            }
            return nearest;
        }
        traversal.start(bvh, ray.origin(), ray.direction(), ray.start());
        for (int leaf; (leaf = traversal.nextLeaf(limit(ray, nearest))) != ChildCode.NONE; ) {
            for (int place = ChildCode.first(leaf); place < ChildCode.end(leaf); place++) {
                if (index.mayBeHit(bvh.primitiveAt(place), traversal)) {
                    nearest = nearer(nearest, index.get(bvh.primitiveAt(place)), ray, scope, every);
                }
            }
        }
        return nearest;
    }

    /** The nearer of the hit so far and the one on an object. If every hit is wanted, that is listed instead. */
    private @Nullable Hit nearer(
            @Nullable Hit nearest, IndexedObject indexed, Ray ray, Scope scope, @Nullable List<Hit> every) {
        Hit hit = scope.blockers().test(indexed)
                ? castAt(indexed, ray, limit(ray, nearest), scope.movingTriangles(indexed.mesh()))
                : null;
        if (hit == null) {
            return nearest;
        }
        if (every != null) {
            every.add(hit);
            return null;
        }
        // Of coincident objects the first in the outliner wins, whatever shape the hierarchy has.
        return nearest == null
                        || hit.distance() < nearest.distance()
                        || indexed.number() < nearest.indexed().number()
                ? hit
                : nearest;
    }

    private static double limit(Ray ray, @Nullable Hit nearest) {
        return nearest == null ? ray.end() : nearest.distance();
    }

    private @Nullable Hit castAt(IndexedObject indexed, Ray ray, double limit, @Nullable IntPredicate skipped) {
        Mat4 modelFromWorld = indexed.modelFromWorld();
        if (modelFromWorld == null) {
            return new FlattenedRaycast(indexed, ray, limit, skipped).run();
        }
        int triangle = caster.cast(indexed.index(), modelFromWorld, ray, limit, skipped);
        return triangle < 0 ? null : new Hit(indexed, triangle, ray, caster.distance());
    }
}
