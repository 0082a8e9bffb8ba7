package org.sightline.tool.transform;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.gizmo.GizmoProjection;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.RegularPolygons;
import org.sightline.workspace.Amounts;

/** Turns freely, as a ball rolls under the hand. */
final class TrackballSolver implements Solver {
    private final DragStart start;
    private final GizmoProjection projection;
    private Vec3 axis;

    TrackballSolver(DragStart start) {
        this.start = start;
        projection = new GizmoProjection(start.camera(), start.frame().origin());
        axis = start.camera().up();
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        Camera camera = start.camera();
        Vec2 pull = pixel.minus(start.press());
        if (pull.length() > 0) {
            axis = camera.right()
                    .times(pull.x())
                    .minus(camera.up().times(pull.y()))
                    .cross(camera.directionTo(start.frame().origin()))
                    .normalized();
        }
        double degrees = Math.toDegrees(pull.length() / GizmoProjection.SIZE);
        return typed(
                snapping ? Amounts.roundTo(degrees, start.options().degreeStep.get()) : degrees);
    }

    @Override
    public Motion typed(double amount) {
        Vec3 fixed = axis;
        return new Motion.Turn(frame -> fixed, Math.toRadians(amount));
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        List<Vec2> ball = RegularPolygons.circle(projection.center(), GizmoProjection.SIZE);
        canvas.fill(ball, OverlayColors.NEUTRAL.withOpacity(0.12));
        canvas.line(ball, OverlayColors.NEUTRAL.withOpacity(0.6), 1);
    }
}
