package org.sightline.tool.transform;

import java.util.function.Function;
import org.sightline.camera.Camera;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.gizmo.GizmoProjection;

/**
 * A line or a plane in the world that the mouse slides a point along. Towards a vanishing point or the horizon the
 * point would race to infinity and come back from behind the eye, so there it holds its last place instead.
 */
final class DragConstraint {
    /** How many times deeper, or shallower, than it began a point may be dragged. */
    private static final double DEPTH_LIMIT = 50;

    private final Camera camera;
    private final Vec3 through;
    private final Function<Vec2, Vec3> offsetAt;
    private final Vec3 grabbed;
    private Vec3 held;

    private DragConstraint(Camera camera, Vec3 through, Vec2 press, Function<Vec2, Vec3> offsetAt) {
        this.camera = camera;
        this.through = through;
        this.offsetAt = offsetAt;
        Vec3 atPress = offsetAt.apply(press);
        grabbed = isWithinReach(atPress) ? atPress : Vec3.ZERO;
        held = grabbed;
    }

    /** The point of the line whose picture is nearest to the mouse. */
    static DragConstraint line(Camera camera, Vec3 through, Vec3 direction, Vec2 press) {
        Vec2 start = camera.pixelOf(through).orElse(press);
        Vec2 pixelsPerUnit = GizmoProjection.pixelsPerUnit(camera, through, direction);
        double recession = camera.isPerspective() ? direction.dot(camera.forward()) / camera.depthOf(through) : 0;
        // Seen end-on, a line has no direction on screen to follow.
        boolean endOn = pixelsPerUnit.length() * camera.unitsPerPixel(camera.depthOf(through)) < 1e-3;
        return new DragConstraint(camera, through, press, pixel -> {
            double along = pixel.minus(start).dot(pixelsPerUnit.normalized());
            return direction.times(endOn ? 0 : along / (pixelsPerUnit.length() - along * recession));
        });
    }

    /** The point of the plane under the mouse. */
    static DragConstraint plane(Camera camera, Vec3 through, Vec3 normal, Vec2 press) {
        return new DragConstraint(camera, through, press, pixel -> {
            Ray ray = camera.ray(pixel);
            return ray.origin().minus(through).plus(ray.direction().times(ray.meetPlane(through, normal)));
        });
    }

    /** Where the press was, from the point that the constraint runs through. */
    Vec3 grabbed() {
        return grabbed;
    }

    /** Where the mouse has taken the grabbed point, from the point that the constraint runs through. */
    Vec3 at(Vec2 pixel) {
        Vec3 offset = offsetAt.apply(pixel);
        if (isWithinReach(offset)) {
            held = offset;
        }
        return held;
    }

    private boolean isWithinReach(Vec3 offset) {
        if (!camera.isPerspective()) {
            return offset.length() < 1e4 * camera.lens().heightAt(0);
        }
        double ratio = 1 + offset.dot(camera.forward()) / camera.depthOf(through);
        return ratio > 1 / DEPTH_LIMIT && ratio < DEPTH_LIMIT;
    }
}
