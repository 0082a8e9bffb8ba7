package org.sightline.camera;

import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** The ways a camera moves. Each returns a new camera. */
public final class Navigation {
    /** The direction from which a scene is first seen: from the front, above and to the right. */
    public static final Vec3 THREE_QUARTER_VIEW = new Vec3(0.55, 0.45, 0.85).normalized();

    private static final double RADIANS_PER_PIXEL = 0.007;
    private static final double SMALLEST_VIEW = 1e-7;
    private static final double LARGEST_VIEW = 1e12;

    private Navigation() {}

    /** Turns about a point as a turntable does: the horizon stays level and the view stops at the poles. */
    public static Camera orbit(Camera camera, Vec3 pivot, Vec2 pixels) {
        double pitch = Math.atan2(camera.forward().y(), camera.up().y());
        double tilt = -pixels.y() * RADIANS_PER_PIXEL;
        if (Math.abs(pitch) <= Math.PI / 2 + 1e-6) {
            tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + tilt)) - pitch;
        }
        return turn(
                camera,
                pivot,
                Quat.about(Vec3.Y, -pixels.x() * RADIANS_PER_PIXEL).times(Quat.about(camera.right(), tilt)));
    }

    /** Turns about a point as if the mouse rolled a ball that fills the view. */
    public static Camera trackball(Camera camera, Vec3 pivot, Vec2 from, Vec2 to) {
        Quat roll = Quat.between(onBall(camera, to), onBall(camera, from));
        return turn(camera, pivot, roll.times(roll));
    }

    /** Turns the head without moving the eye. */
    public static Camera look(Camera camera, Vec2 pixels) {
        return orbit(camera, camera.eye(), pixels.times(0.5));
    }

    /** Slides the view so that things at a depth follow the mouse. */
    public static Camera pan(Camera camera, double depth, Vec2 pixels) {
        Vec2 units = pixels.times(camera.unitsPerPixel(depth));
        return moved(camera, camera.right().times(-units.x()).plus(camera.up().times(units.y())));
    }

    /** Steps right (x), straight up (y) and along the view (z), in world units. */
    public static Camera walk(Camera camera, Vec3 step) {
        return moved(
                camera,
                camera.right()
                        .times(step.x())
                        .plus(Vec3.Y.times(step.y()))
                        .plus(camera.forward().times(step.z())));
    }

    /** Shrinks the distance to a point by a factor; the point keeps its pixel. */
    public static Camera zoom(Camera camera, Vec3 point, double factor) {
        double depth = camera.isPerspective() ? camera.depthOf(point) : camera.focus();
        double covered = camera.lens().heightAt(depth) * factor;
        // Closer than this, doubles could no longer tell neighbouring pixels apart.
        double smallest = Math.max(SMALLEST_VIEW, 1e-11 * point.length());
        if (depth <= 0 || (factor < 1 ? covered < smallest : covered > LARGEST_VIEW)) {
            return camera;
        }
        Camera nearer = camera.withPose(point.towards(camera.eye(), factor), camera.orientation(), depth * factor);
        return camera.isPerspective() ? nearer : nearer.withLens(new Lens.Orthographic(covered));
    }

    /** Keeps the direction of view and fills most of the viewport with a box. */
    public static Camera frame(Camera camera, Box3 box) {
        if (box.isEmpty()) {
            return camera;
        }
        double slope = camera.isPerspective() ? camera.lens().heightAt(1) / 2 : Math.tan(Math.PI / 8);
        double distance = 0;
        double halfHeight = 0;
        for (int corner = 0; corner < 8; corner++) {
            Vec3 offset = camera.eyeFromWorld().direction(box.corner(corner).minus(box.center()));
            double needed = 1.15 * Math.max(Math.abs(offset.y()), Math.abs(offset.x()) / camera.aspect());
            halfHeight = Math.max(halfHeight, needed);
            distance = Math.max(distance, Math.max(needed / slope + offset.z(), 1.2 * offset.z()));
        }
        if (halfHeight < SMALLEST_VIEW) {
            return lookFrom(camera, box.center(), camera.orientation(), Math.max(distance, camera.focus()));
        }
        Camera placed = lookFrom(camera, box.center(), camera.orientation(), distance);
        return camera.isPerspective() ? placed : placed.withLens(new Lens.Orthographic(2 * halfHeight));
    }

    /** Looks at the same target from a direction, such as +Z for the front. */
    public static Camera viewFrom(Camera camera, Vec3 direction) {
        return lookFrom(
                camera, camera.target(), Camera.lookingAt(direction, Vec3.ZERO).orientation(), camera.focus());
    }

    /** Switches between perspective and orthographic; things at the target keep their size. */
    public static Camera withOtherLens(Camera camera) {
        if (camera.isPerspective()) {
            return camera.withLens(new Lens.Orthographic(camera.lens().heightAt(camera.focus())));
        }
        Lens lens = new Lens.Perspective(45);
        return lookFrom(
                        camera,
                        camera.target(),
                        camera.orientation(),
                        camera.lens().heightAt(0) / lens.heightAt(1))
                .withLens(lens);
    }

    private static Camera lookFrom(Camera camera, Vec3 target, Quat orientation, double distance) {
        return camera.withPose(target.plus(orientation.rotate(Vec3.Z).times(distance)), orientation, distance);
    }

    private static Camera moved(Camera camera, Vec3 offset) {
        return camera.withPose(camera.eye().plus(offset), camera.orientation(), camera.focus());
    }

    private static Camera turn(Camera camera, Vec3 pivot, Quat turn) {
        return camera.withPose(
                pivot.plus(turn.rotate(camera.eye().minus(pivot))), turn.times(camera.orientation()), camera.focus());
    }

    /** A sphere that blends into a hyperbolic sheet, so that there is no jump at its rim. */
    private static Vec3 onBall(Camera camera, Vec2 pixel) {
        double radius = Math.max(1, Math.min(camera.width(), camera.height()) / 2);
        double x = (pixel.x() - camera.width() / 2) / radius;
        double y = (camera.height() / 2 - pixel.y()) / radius;
        double squared = x * x + y * y;
        return camera.orientation()
                .rotate(new Vec3(x, y, squared < 0.5 ? Math.sqrt(1 - squared) : 0.5 / Math.sqrt(squared)));
    }
}
