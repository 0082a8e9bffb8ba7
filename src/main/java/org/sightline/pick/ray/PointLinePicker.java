package org.sightline.pick.ray;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.SectionPlane;

/** Weighs the points and lines near one pixel against the surfaces at it. */
final class PointLinePicker {
    /** How near the cursor must come, in pixels. */
    private static final double REACH = 5;

    private final Camera camera;
    private final Vec2 pixel;
    private final Scope scope;
    private final OcclusionTest occlusion;
    private final @Nullable SectionPlane section;
    private final List<IndexedObject> nearby;

    PointLinePicker(SceneIndex index, RayPicker rays, Camera camera, Vec2 pixel, Scope scope) {
        this.camera = camera;
        this.pixel = pixel;
        this.scope = scope;
        occlusion = new OcclusionTest(rays, camera, scope);
        section = scope.asSeen() ? index.cutaway().section() : null;
        nearby = index.objectsIn(
                new Frustum(camera, Rectangle.around(pixel, REACH), section),
                object -> !object.isSurface() && scope.blockers().test(object));
        nearby.sort(Comparator.comparingInt(IndexedObject::number));
    }

    /** A point or a line in plain view that lies on or before the surface at the pixel, or else that surface. */
    @Nullable
    Hit first(@Nullable Hit surface) {
        Predicate<Vec3> before = surface == null ? point -> true : before(surface);
        PointLineSearch search = new PointLineSearch(
                surface == null ? camera : endingBehind(surface),
                pixel,
                REACH,
                section,
                before.and(point -> occlusion.sees(lifted(point))));
        Hit best = null;
        for (IndexedObject object : nearby) {
            best = search.search(object, scope);
        }
        return best == null ? surface : best;
    }

    /** Some surfaces, nearest first, with a hit on each object's points or lines. What a click takes comes first. */
    List<Hit> all(List<Hit> surfaces) {
        Hit first = first(surfaces.isEmpty() ? null : surfaces.get(0));
        List<Hit> hits = new ArrayList<>(surfaces);
        PointLineSearch search = new PointLineSearch(camera, pixel, REACH, section, point -> true);
        for (IndexedObject object : nearby) {
            search.restart();
            Hit hit = search.search(object, scope);
            if (hit != null) {
                hits.add(hit);
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        if (first != null) {
            hits.removeIf(hit -> hit.indexed() == first.indexed());
            hits.add(0, first);
        }
        return hits;
    }

    /** The camera, seeing only a little beyond a surface near the pixel, so that a cloud behind it is not searched. */
    private Camera endingBehind(Hit surface) {
        double deepest = camera.depthOf(surface.point());
        for (Vec2 corner : Rectangle.around(pixel, REACH).corners()) {
            Ray ray = camera.ray(corner);
            double distance = ray.meetPlane(surface.point(), surface.normal());
            if (!(distance >= ray.start() && distance <= ray.end())) {
                return camera;
            }
            deepest = Math.max(deepest, camera.depthOf(ray.at(distance)));
        }
        return camera.withDepthRange(
                camera.near(), Math.min(camera.far(), deepest + 2 * PointLineSize.biasAt(camera, deepest)));
    }

    /** By its plane and not its depth, since a line on a slanted floor is farther than the floor just below it. */
    private Predicate<Vec3> before(Hit surface) {
        Vec3 at = surface.point();
        Vec3 normal = surface.facingNormal();
        return point -> lifted(point).minus(at).dot(normal) >= 0 || camera.depthOf(point) <= camera.depthOf(at);
    }

    private Vec3 lifted(Vec3 point) {
        return point.minus(camera.directionTo(point).times(PointLineSize.biasAt(camera, camera.depthOf(point))));
    }
}
