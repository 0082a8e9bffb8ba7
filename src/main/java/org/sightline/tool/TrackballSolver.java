package org.sightline.tool;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** Turns freely, as a ball rolls under the hand. */
final class TrackballSolver implements Solver {
    private final Grab grab;
    private final GizmoProjection projection;
    private Vec3 axis;

    TrackballSolver(Grab grab) {
        this.grab = grab;
        projection = new GizmoProjection(grab.camera(), grab.frame().origin());
        axis = grab.camera().up();
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        Camera camera = grab.camera();
        Vec2 pull = pixel.minus(grab.press());
        if (pull.length() > 0) {
            axis = camera.right()
                    .times(pull.x())
                    .minus(camera.up().times(pull.y()))
                    .cross(camera.directionTo(grab.frame().origin()))
                    .normalized();
        }
        double degrees = Math.toDegrees(pull.length() / GizmoProjection.SIZE);
        return typed(
                snapping ? Amounts.roundTo(degrees, grab.options().degreeStep.get()) : degrees);
    }

    @Override
    public Motion typed(double amount) {
        Vec3 fixed = axis;
        return new Motion.Turn(frame -> fixed, Math.toRadians(amount));
    }

    @Override
    public void draw(Sketch sketch) {
        List<Vec2> ball = Outlines.circle(projection.center(), GizmoProjection.SIZE);
        sketch.fill(ball, Inks.NEUTRAL.withOpacity(0.12));
        sketch.line(ball, Inks.NEUTRAL.withOpacity(0.6), 1);
    }
}
