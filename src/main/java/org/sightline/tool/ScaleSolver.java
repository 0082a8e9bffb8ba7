package org.sightline.tool;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** Scales along an axis, in a plane or uniformly. A drag stops short of 0; mirroring takes a typed amount. */
final class ScaleSolver implements Solver {
    private static final double SMALLEST = 1e-3;

    private final Grab grab;
    private final Vec3 along;
    private final @Nullable Track track;

    /** {@code grabbed} is the handle under the mouse and {@code applied} the one whose axes change. */
    ScaleSolver(Grab grab, Handle grabbed, Handle applied) {
        this.grab = grab;
        Frame frame = grab.frame();
        if (applied instanceof Handle.Axis line) {
            along = Vec3.axis(line.axis());
        } else {
            along = applied instanceof Handle.Plane plane ? Vec3.ONE.with(plane.without(), 0) : Vec3.ONE;
        }
        if (grabbed instanceof Handle.Axis line) {
            track = Track.line(grab.camera(), frame.origin(), frame.axis(line.axis()), grab.press());
        } else {
            track = grabbed instanceof Handle.Plane plane
                    ? Track.plane(grab.camera(), frame.origin(), frame.planeNormal(plane.without()), grab.press())
                    : null;
        }
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        double factor;
        if (track != null && track.grabbed().length() > 0) {
            factor = track.at(pixel).dot(track.grabbed()) / track.grabbed().dot(track.grabbed());
        } else {
            // Right or up by one gizmo's length doubles the size.
            factor = Math.pow(2, pixel.minus(grab.press()).dot(new Vec2(1, -1)) / GizmoProjection.SIZE);
        }
        double step = grab.options().scaleStep.get();
        return typed(
                snapping
                        ? Math.max(Math.min(1, step), 1 + Amounts.roundTo(factor - 1, step))
                        : Math.max(SMALLEST, factor));
    }

    @Override
    public Motion typed(double amount) {
        return new Motion.Stretch(along, amount);
    }

    @Override
    public void draw(Sketch sketch) {
        for (int axis = 0; axis < 3; axis++) {
            if (along.get(axis) == 1) {
                grab.drawAxis(sketch, axis, grab.frame().origin());
            }
        }
        new WorldSketch(sketch, grab.camera()).mark(grab.frame().origin(), Inks.NEUTRAL, "");
    }
}
