package org.sightline.tool.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.scene.Rgba;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.gizmo.GizmoProjection;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.workspace.Amounts;

/** Turns about one axis, as far round as the mouse goes. */
final class RingSolver implements Solver {
    /** Below this cosine between the axis and the line of sight, a ring is too thin on screen to go round. */
    static final double EDGE_ON = 0.25;

    private final DragStart start;
    private final Handle handle;
    private final Function<GizmoFrame, Vec3> axisOf;
    private final Vec3 axis;
    private final GizmoProjection projection;
    private final double facing;
    private final Vec3 firstSpoke;
    private Vec3 lastSpoke;
    private double dragged;
    private double shown;

    RingSolver(DragStart start, Handle handle) {
        this.start = start;
        this.handle = handle;
        Vec3 towardsEye = start.camera().directionTo(start.frame().origin()).negated();
        axisOf = handle instanceof Handle.Axis ring ? frame -> frame.axis(ring.axis()) : frame -> towardsEye;
        axis = axisOf.apply(start.frame());
        projection = new GizmoProjection(start.camera(), start.frame().origin());
        facing = axis.dot(towardsEye);
        firstSpoke = Math.abs(facing) < EDGE_ON
                ? towardsEye.minus(axis.times(facing)).normalized()
                : spokeAt(start.press());
        lastSpoke = firstSpoke;
    }

    /** The direction from the centre to the mouse in the ring's plane. With no divide, the horizon does not flip it. */
    private Vec3 spokeAt(Vec2 pixel) {
        Ray ray = start.camera().ray(pixel);
        Vec3 fromCenter = ray.origin().minus(start.frame().origin());
        return ray.direction()
                .times(fromCenter.dot(axis))
                .minus(fromCenter.times(ray.direction().dot(axis)))
                .times(facing)
                .normalized();
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        if (Math.abs(facing) < EDGE_ON) {
            // The ring's near side rolls along with the mouse.
            dragged = pixel.minus(start.press())
                            .dot(projection.offset(axis.cross(firstSpoke)).normalized())
                    / GizmoProjection.SIZE;
        } else if (pixel.distanceTo(projection.center()) > 1) {
            // Summing small steps carries the angle past a full turn.
            Vec3 spoke = spokeAt(pixel);
            dragged += Math.atan2(lastSpoke.cross(spoke).dot(axis), lastSpoke.dot(spoke));
            lastSpoke = spoke;
        }
        return turn(
                snapping
                        ? Amounts.roundTo(
                                dragged,
                                Math.toRadians(start.options().degreeStep.get()))
                        : dragged);
    }

    @Override
    public Motion typed(double amount) {
        return turn(Math.toRadians(amount));
    }

    private Motion turn(double radians) {
        shown = radians;
        return new Motion.Turn(axisOf, radians);
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        Rgba color = OverlayColors.NEUTRAL;
        double radius = Gizmo.VIEW_RING;
        if (handle instanceof Handle.Axis ring) {
            start.drawAxis(canvas, ring.axis(), start.frame().origin());
            color = OverlayColors.axis(ring.axis());
            radius = 1;
        }
        List<Vec2> whole = arc(2 * Math.PI, radius);
        if (Math.abs(shown) >= 2 * Math.PI) {
            canvas.fill(whole, color.withOpacity(0.18));
        }
        List<Vec2> sector = new ArrayList<>(arc(shown % (2 * Math.PI), radius));
        sector.add(0, projection.center());
        sector.add(projection.center());
        canvas.fill(sector, color.withOpacity(0.3));
        canvas.line(whole, color, 2);
        canvas.line(sector, OverlayColors.ACTIVE, 1.5);
    }

    private List<Vec2> arc(double radians, double radius) {
        return IntStream.rangeClosed(0, 64)
                .mapToObj(i -> projection.pixel(
                        Quat.about(axis, radians * i / 64).rotate(firstSpoke).times(radius)))
                .toList();
    }
}
