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
import org.sightline.pick.screen.SectionPlane;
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

    /** The section, if the ray being cast comes through it from the side that is cut away. */
    private @Nullable SectionPlane cutEntered;

    public RayPicker(SceneIndex index) {
        this.index = index;
    }

    /** The nearest of the scope's blockers at a pixel. Points and lines count within a few pixels of it. */
    public @Nullable Hit first(Camera camera, Vec2 pixel, Scope scope) {
        Hit surface = firstSurface(camera, pixel, scope);
        return index.hasPointsOrLines() && camera.hasArea()
                ? new PointLinePicker(index, this, camera, pixel, scope).first(surface)
                : surface;
    }

    /** The nearest triangle of the scope's blockers at a pixel. */
    public @Nullable Hit firstSurface(Camera camera, Vec2 pixel, Scope scope) {
        return camera.hasArea() ? first(camera.ray(pixel), scope) : null;
    }

    /** The nearest triangle of the scope's blockers along a ray. */
    public @Nullable Hit first(Ray ray, Scope scope) {
        return cast(ray, scope, null);
    }

    /** The nearest hit on one object, with no search for it among the others. */
    public @Nullable Hit firstOn(IndexedObject object, Ray whole, Scope scope) {
        Ray ray = keptPart(whole, scope);
        return ray.start() > ray.end() ? null : castAsSeen(object, ray, ray.end(), scope);
    }

    /** The nearest hit on each object at a pixel, nearest first. */
    public List<Hit> all(Camera camera, Vec2 pixel, Scope scope) {
        List<Hit> hits = new ArrayList<>();
        if (camera.hasArea()) {
            cast(camera.ray(pixel), scope, hits);
        }
        hits.sort(Comparator.comparingDouble(Hit::distance)
                .thenComparingInt(hit -> hit.indexed().number()));
        return index.hasPointsOrLines() && camera.hasArea()
                ? new PointLinePicker(index, this, camera, pixel, scope).all(hits)
                : hits;
    }

    private Ray keptPart(Ray whole, Scope scope) {
        SectionPlane section = scope.asSeen() ? index.cutaway().section() : null;
        Ray ray = section == null ? whole : section.clip(whole);
        cutEntered = section != null && ray.start() > whole.start() ? section : null;
        return ray;
    }

    private @Nullable Hit cast(Ray whole, Scope scope, @Nullable List<Hit> every) {
        Ray ray = keptPart(whole, scope);
        if (ray.start() > ray.end()) {
            return null;
        }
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
            // A leaf of one object has that object's box.
            boolean alone = ChildCode.end(leaf) - ChildCode.first(leaf) == 1;
            for (int place = ChildCode.first(leaf); place < ChildCode.end(leaf); place++) {
                if (alone || index.mayBeHit(bvh.primitiveAt(place), traversal)) {
                    nearest = nearer(nearest, index.get(bvh.primitiveAt(place)), ray, scope, every);
                }
            }
        }
        for (int number : index.addedOn(ray, limit(ray, nearest), traversal)) {
            nearest = nearer(nearest, index.get(number), ray, scope, every);
        }
        return nearest;
    }

    /** The nearer of the hit so far and the one on an object. If every hit is wanted, that is listed instead. */
    private @Nullable Hit nearer(
            @Nullable Hit nearest, IndexedObject indexed, Ray ray, Scope scope, @Nullable List<Hit> every) {
        Hit hit = scope.blockers().test(indexed) ? castAsSeen(indexed, ray, limit(ray, nearest), scope) : null;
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

    private @Nullable Hit castAsSeen(IndexedObject indexed, Ray ray, double limit, Scope scope) {
        if (!indexed.isSurface()) {
            return null;
        }
        IntPredicate skipped = scope.movingTriangles(indexed.mesh());
        if (cutEntered != null && index.cutaway().caps(indexed)) {
            // A ray that first meets a solid from within has come in through its cut face, however far that hit is.
            Hit first = castAt(indexed, ray.endingAt(Double.MAX_VALUE), Double.MAX_VALUE, skipped);
            if (first != null && indexed.facesAway(first.triangle(), ray.direction())) {
                return new Hit(indexed, first.triangle(), ray, ray.start(), cutEntered.normal());
            }
        }
        if (scope.asSeen() && index.cutaway().frontOnly() && indexed.hasOneSidedMaterial()) {
            IntPredicate culled =
                    triangle -> indexed.isOneSided(triangle) && indexed.facesAway(triangle, ray.direction());
            skipped = skipped == null ? culled : skipped.or(culled);
        }
        return castAt(indexed, ray, limit, skipped);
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
