package org.sightline.tool.gizmo;

import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/**
 * The camera's projection made linear at a gizmo's origin, and scaled so that the gizmo's unit is a fixed number of
 * pixels at any distance and in any corner of the view. Axes still lie on the pictures of their world lines.
 */
public final class GizmoProjection {
    /** The pixels in one unit of the gizmo. */
    public static final double SIZE = 88;

    private final Camera camera;
    private final Vec3 origin;
    private final Vec2 center;
    private final double unit;

    public GizmoProjection(Camera camera, Vec3 origin) {
        this.camera = camera;
        this.origin = origin;
        center = camera.pixelOf(origin).orElse(new Vec2(0, 0));
        // Off centre, perspective stretches things outwards by one over the cosine.
        unit = SIZE
                * camera.unitsPerPixel(camera.depthOf(origin))
                * camera.directionTo(origin).dot(camera.forward());
    }

    /** How fast a point's pixel moves as the point sets off in a direction. */
    public static Vec2 pixelsPerUnit(Camera camera, Vec3 point, Vec3 direction) {
        Vec3 step = camera.eyeFromWorld().direction(direction);
        Vec3 at = camera.eyeFromWorld().direction(point.minus(camera.eye()));
        Vec3 across = camera.isPerspective() ? step.minus(at.times(step.z() / at.z())) : step;
        return new Vec2(across.x(), -across.y()).times(1 / camera.unitsPerPixel(-at.z()));
    }

    public Vec2 center() {
        return center;
    }

    public Vec2 offset(Vec3 gizmoUnits) {
        return pixelsPerUnit(camera, origin, gizmoUnits).times(unit);
    }

    public Vec2 pixel(Vec3 gizmoUnits) {
        return center.plus(offset(gizmoUnits));
    }
}
