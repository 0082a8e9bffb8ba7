package org.sightline.tool.transform;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.StudGrid;
import org.sightline.camera.Camera;
import org.sightline.edit.Placements;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Queries;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.index.Scope;
import org.sightline.tool.brick.Landing;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.SnapMode;

/**
 * Moves along an axis, in a plane or freely, snapping in world space. A free move of objects is level when the camera
 * looks down on the ground, so that nothing sinks into what it stands on; otherwise it is parallel to the screen.
 */
final class MoveSolver implements Solver {
    /** The sine of the least angle at which the ground counts as seen from above: about 9°. */
    private static final double LOOKING_DOWN = 0.15;

    private final boolean level;
    private final DragStart start;
    private final Handle handle;
    private final Quat turn;
    private final Vec3 pivot;
    private final DragConstraint constraint;

    /** The frame's axes that the move may use; all three for a free move. */
    private final int[] axes;

    private Vec3 dragged = Vec3.ZERO;
    private Vec3 offset = Vec3.ZERO;
    private @Nullable SnapTarget target;

    /** Bricks are also turned right, by so many quarters. */
    MoveSolver(DragStart start, Handle handle, int quarterTurns) {
        this.start = start;
        this.handle = handle;
        Vec3 brickPivot = start.target() instanceof ObjectTarget objects ? objects.brickPivot : null;
        turn = brickPivot == null || quarterTurns % 4 == 0
                ? Quat.IDENTITY
                : Quat.about(Vec3.Y, -quarterTurns * Math.PI / 2);
        pivot = Objects.requireNonNullElse(brickPivot, Vec3.ZERO);

        Camera camera = start.camera();
        level = handle instanceof Handle.Free
                && start.target() instanceof ObjectTarget
                && camera.forward().y() < -LOOKING_DOWN
                && camera.directionTo(start.point()).y() < -LOOKING_DOWN / 2;
        if (handle instanceof Handle.Axis line) {
            axes = new int[] {line.axis()};
            constraint = start.line(start.point(), line.axis());
        } else if (handle instanceof Handle.Plane plane) {
            axes = new int[] {(plane.without() + 1) % 3, (plane.without() + 2) % 3};
            constraint = start.plane(start.point(), start.frame().planeNormal(plane.without()));
        } else {
            axes = new int[] {0, 1, 2};
            constraint = start.plane(start.point(), level ? Vec3.Y : camera.forward());
        }
    }

    @Override
    public Motion at(Vec2 pixel, boolean snapping) {
        dragged = constrained(constraint.at(pixel).minus(constraint.grabbed()));
        dragged = level ? dragged.with(1, 0) : dragged;
        boolean bricks = start.editor().objects().bricks().areSelected();
        SnapMode mode = bricks && !start.options().snapping.get()
                ? SnapMode.GRID
                : start.options().snapMode.get();
        if (bricks && snapping && mode == SnapMode.GRID) {
            target = null;
            return shift(onStuds(dragged));
        }
        Queries queries = start.editor().queries();
        Scope scope = start.target().snapScope();
        target = snapping ? queries.snapTarget(start.camera(), pixel, mode.kinds(), scope) : null;
        if (target != null) {
            return remember(onto(target));
        }
        return shift(snapping && mode == SnapMode.GRID ? onGrid(dragged) : dragged);
    }

    @Override
    public Motion typed(double amount) {
        target = null;
        Vec3 direction = handle instanceof Handle.Axis line ? start.frame().axis(line.axis()) : dragged.normalized();
        return shift(direction.times(amount * start.editor().unit().metres()));
    }

    private Motion shift(Vec3 by) {
        return remember(new Motion.Shift(by, turn, pivot));
    }

    private Motion remember(Motion.Shift shift) {
        offset = shift.offset();
        return shift;
    }

    private Motion.Shift onto(SnapTarget snap) {
        Vec3 normal = snap.normal();
        if (normal == null || !(start.target() instanceof ObjectTarget objects)) {
            return new Motion.Shift(constrained(snap.point().minus(start.anchor())), turn, start.anchor());
        }
        boolean aligning = start.options().alignToSurface.get() && axes.length == 3;
        Vec3 up = aligning ? objects.up() : normal;
        Vec3 foot = objects.foot(up);
        return new Motion.Shift(
                constrained(snap.point().minus(foot)), Quat.between(up, normal).times(turn), foot);
    }

    private Vec3 constrained(Vec3 wanted) {
        if (handle instanceof Handle.Axis line) {
            Vec3 axis = start.frame().axis(line.axis());
            return axis.times(wanted.dot(axis));
        }
        if (handle instanceof Handle.Plane plane) {
            Vec3 normal = start.frame().planeNormal(plane.without());
            return wanted.minus(normal.times(wanted.dot(normal)));
        }
        return wanted;
    }

    /** Whole steps from where the bricks were: their origins lie between the studs as often as on them. */
    private Vec3 onStuds(Vec3 wanted) {
        StudGrid grid = start.options().studGrid.get();
        Vec3 move = axes.length == 3
                ? grid.rounded(wanted)
                : start.frame()
                        .worldFromAxes()
                        .direction(grid.rounded(start.frame().axesFromWorld().direction(wanted)));
        Mat4 whole = Mat4.translation(move).times(Placements.about(pivot, Mat4.rotation(turn)));
        return level && start.target() instanceof ObjectTarget objects && objects.brickBody != null
                ? move.with(1, new Landing(start.editor(), start.editor().selection()).settle(objects.brickBody, whole))
                : move;
    }

    /** Lands on the world's grid. Along slanted axes, which miss its points, it goes in whole steps instead. */
    private Vec3 onGrid(Vec3 wanted) {
        double step = start.editor().gridStep(start.camera());
        Vec3 free = Vec3.ZERO;
        for (int axis : axes) {
            Vec3 direction = axes.length == 3 ? Vec3.axis(axis) : start.frame().axis(axis);
            int worldAxis = worldAxisAlong(direction);
            if (worldAxis < 0) {
                Vec3 local = start.frame().axesFromWorld().direction(wanted);
                return start.frame()
                        .worldFromAxes()
                        .direction(new Vec3(
                                Amounts.roundTo(local.x(), step),
                                Amounts.roundTo(local.y(), step),
                                Amounts.roundTo(local.z(), step)));
            }
            // A free move in a square-on view leaves alone the depth, which the user cannot see.
            if (axes.length < 3
                    || worldAxis != (level ? 1 : worldAxisAlong(start.camera().forward()))) {
                double from = start.target().gridAnchor(start.anchor()).get(worldAxis);
                free = free.with(worldAxis, Amounts.roundTo(from + wanted.get(worldAxis), step) - from);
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
    public void draw(OverlayCanvas canvas) {
        WorldCanvas world = new WorldCanvas(canvas, start.camera());
        for (int i = 0; axes.length < 3 && i < axes.length; i++) {
            start.drawAxis(canvas, axes[i], start.point());
        }
        world.segment(start.point(), start.point().plus(offset), OverlayColors.ACTIVE, 1.5);
        world.mark(start.point(), OverlayColors.NEUTRAL, "");
        if (target != null) {
            world.snapMark(target);
        }
    }
}
