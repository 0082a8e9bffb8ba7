package org.sightline.tool.transform;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.gizmo.GizmoProjection;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Amounts;

/** Scales along an axis, in a plane or uniformly. A drag stops short of 0; mirroring takes a typed amount. */
final class ScaleSolver implements Solver {
    private static final double SMALLEST = 1e-3;

    private final DragStart start;
    private final Vec3 along;
    private final @Nullable DragConstraint constraint;

    /** {@code grabbed} is the handle under the mouse and {@code applied} the one whose axes change. */
    ScaleSolver(DragStart start, Handle grabbed, Handle applied) {
        this.start = start;
        GizmoFrame frame = start.frame();
        if (applied instanceof Handle.Axis line) {
            along = Vec3.axis(line.axis());
        } else {
            along = applied instanceof Handle.Plane plane ? Vec3.ONE.with(plane.without(), 0) : Vec3.ONE;
        }
        if (grabbed instanceof Handle.Axis line) {
            constraint = start.line(frame.origin(), line.axis());
        } else {
            constraint = grabbed instanceof Handle.Plane plane
                    ? start.plane(frame.origin(), frame.planeNormal(plane.without()))
                    : null;
        }
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        double factor;
        if (constraint != null && constraint.grabbed().length() > 0) {
            factor = constraint.at(pixel).dot(constraint.grabbed())
                    / constraint.grabbed().dot(constraint.grabbed());
        } else {
            // Right or up by one gizmo's length doubles the size.
            factor = Math.pow(2, pixel.minus(start.press()).dot(new Vec2(1, -1)) / GizmoProjection.SIZE);
        }
        double step = start.options().scaleStep.get();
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
    public void draw(OverlayCanvas canvas) {
        for (int axis = 0; axis < 3; axis++) {
            if (along.get(axis) == 1) {
                start.drawAxis(canvas, axis, start.frame().origin());
            }
        }
        new WorldCanvas(canvas, start.camera()).mark(start.frame().origin(), OverlayColors.NEUTRAL, "");
    }
}
