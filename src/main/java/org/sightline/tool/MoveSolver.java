package org.sightline.tool;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.SnapTarget;

/** Moves along an axis, in a plane or parallel to the screen, snapping in world space. */
final class MoveSolver implements Solver {
    private final Grab grab;
    private final Handle handle;
    private final Track track;

    /** The frame's axes that the move may use; all three for a free move. */
    private final int[] axes;

    private Vec3 dragged = Vec3.ZERO;
    private Vec3 offset = Vec3.ZERO;
    private @Nullable SnapTarget target;

    MoveSolver(Grab grab, Handle handle) {
        this.grab = grab;
        this.handle = handle;
        if (handle instanceof Handle.Axis line) {
            axes = new int[] {line.axis()};
            track = Track.line(grab.camera(), grab.point(), grab.frame().axis(line.axis()), grab.press());
        } else if (handle instanceof Handle.Plane plane) {
            axes = new int[] {(plane.without() + 1) % 3, (plane.without() + 2) % 3};
            track = Track.plane(grab.camera(), grab.point(), grab.frame().planeNormal(plane.without()), grab.press());
        } else {
            axes = new int[] {0, 1, 2};
            track = Track.plane(grab.camera(), grab.point(), grab.camera().forward(), grab.press());
        }
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        dragged = constrained(track.at(pixel).minus(track.grabbed()));
        SnapMode mode = grab.options().snapMode.get();
        target = snapping
                ? grab.editor()
                        .queries()
                        .snapTarget(
                                grab.camera(),
                                pixel,
                                mode.kinds(),
                                grab.target().snapScope())
                : null;
        if (target != null) {
            return remember(onto(target));
        }
        return remember(new Motion.Shift(snapping && mode == SnapMode.GRID ? onGrid(dragged) : dragged));
    }

    @Override
    public Motion typed(double amount) {
        target = null;
        Vec3 direction = handle instanceof Handle.Axis line ? grab.frame().axis(line.axis()) : dragged.normalized();
        return remember(new Motion.Shift(direction.times(amount)));
    }

    private Motion remember(Motion.Shift shift) {
        offset = shift.offset();
        return shift;
    }

    private Motion.Shift onto(SnapTarget snap) {
        Vec3 normal = snap.normal();
        if (normal == null || !(grab.target() instanceof ObjectTarget objects)) {
            return new Motion.Shift(constrained(snap.point().minus(grab.anchor())));
        }
        boolean aligning = grab.options().alignToSurface.get() && axes.length == 3;
        Vec3 up = aligning ? objects.up() : normal;
        Vec3 foot = objects.foot(up);
        return new Motion.Shift(constrained(snap.point().minus(foot)), Quat.between(up, normal), foot);
    }

    private Vec3 constrained(Vec3 wanted) {
        if (handle instanceof Handle.Axis line) {
            Vec3 axis = grab.frame().axis(line.axis());
            return axis.times(wanted.dot(axis));
        }
        if (handle instanceof Handle.Plane plane) {
            Vec3 normal = grab.frame().planeNormal(plane.without());
            return wanted.minus(normal.times(wanted.dot(normal)));
        }
        return wanted;
    }

    /** Lands on the world's grid. Along slanted axes, which miss its points, it goes in whole steps instead. */
    private Vec3 onGrid(Vec3 wanted) {
        double step = grab.options().gridStep.get();
        Vec3 free = Vec3.ZERO;
        for (int axis : axes) {
            Vec3 direction = axes.length == 3 ? Vec3.axis(axis) : grab.frame().axis(axis);
            int worldAxis = worldAxisAlong(direction);
            if (worldAxis < 0) {
                Vec3 local = grab.frame().axesFromWorld().direction(wanted);
                return grab.frame()
                        .worldFromAxes()
                        .direction(new Vec3(
                                Amounts.roundTo(local.x(), step),
                                Amounts.roundTo(local.y(), step),
                                Amounts.roundTo(local.z(), step)));
            }
            // A free move in a square-on view leaves alone the depth, which the user cannot see.
            if (axes.length < 3 || worldAxis != worldAxisAlong(grab.camera().forward())) {
                double start = grab.target().gridAnchor(grab.anchor()).get(worldAxis);
                free = free.with(worldAxis, Amounts.roundTo(start + wanted.get(worldAxis), step) - start);
            }
        }
        return free;
    }

    private static int worldAxisAlong(Vec3 direction) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction.get(axis)) > 1 - 1e-12)
                .findFirst()
                .orElse(-1);
    }

    @Override
    public void draw(Sketch sketch) {
        WorldSketch world = new WorldSketch(sketch, grab.camera());
        for (int i = 0; axes.length < 3 && i < axes.length; i++) {
            grab.drawAxis(sketch, axes[i], grab.point());
        }
        world.segment(grab.point(), grab.point().plus(offset), Inks.ACTIVE, 1.5);
        world.mark(grab.point(), Inks.NEUTRAL, "");
        if (target != null) {
            world.snapMark(target);
        }
    }
}
