package org.sightline.pick.ray;

import org.sightline.camera.Camera;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.ScreenPolygon;

/** Says whether anything lies between a camera and a point. */
public final class OcclusionTest {
    /** As a share of the view's height: a surface this close in front of a point is the one the point lies on. */
    private static final double TOUCHING = 1e-5;

    private static final double NUDGE = 1e-9;

    private final RayPicker rays;
    private final Camera camera;
    private final Scope scope;

    public OcclusionTest(RayPicker rays, Camera camera, Scope scope) {
        this.rays = rays;
        this.camera = camera;
        this.scope = scope;
    }

    /** The world point that is seen a fraction of the way along a clipped segment on screen. */
    public static Vec3 pointAlong(Camera camera, ScreenPolygon segment, double fraction) {
        double depth = segment.depthAlong(fraction, camera.isPerspective());
        return camera.pointAtDepth(
                segment.pixel(0).plus(segment.pixel(1).minus(segment.pixel(0)).times(fraction)), depth);
    }

    public boolean sees(Vec3 point) {
        double depth = camera.depthOf(point);
        double scale = camera.lens().heightAt(depth) + 1e-5 * point.length();
        Vec3 direction = camera.directionTo(point);
        // Distances count from the point itself, where precision matters.
        double start = (camera.near() - depth) / direction.dot(camera.forward());
        if (camera.isPerspective()) {
            return rays.first(new Ray(point, direction, start, -TOUCHING * scale), scope) == null;
        }
        // Square-on parallel views put points exactly behind corners, where one ray would hit or miss by rounding.
        for (int corner = 0; corner < 4; corner++) {
            Vec3 aside =
                    camera.right().times((corner & 1) - 0.5).plus(camera.up().times((corner >> 1) - 0.5));
            if (rays.first(new Ray(point.plus(aside.times(NUDGE * scale)), direction, start, -TOUCHING * scale), scope)
                    != null) {
                return false;
            }
        }
        return true;
    }
}
