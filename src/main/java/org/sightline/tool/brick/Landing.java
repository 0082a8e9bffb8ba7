package org.sightline.tool.brick;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.brick.StudGrid;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.AxisRotations;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.workspace.Editor;

/** Finds where a part comes to rest among the others. */
public final class Landing {
    private final Editor editor;
    private final Predicate<IndexedObject> others;

    /** {@code moving} is what is being placed, and so is not in its own way. */
    public Landing(Editor editor, Selection moving) {
        this.editor = editor;
        others = indexed -> indexed.isShown() && !moving.covers(indexed.object());
    }

    /**
     * The place of a part on the surface under a pixel: on top of, below or beside a brick, in that brick's own grid; or
     * else on the ground.
     */
    public Mat4 under(Camera camera, Vec2 pixel, Mesh part, int quarterTurns) {
        Hit hit = editor.queries().rays().firstSurface(camera, pixel, Scope.of(others));
        if (hit != null) {
            return at(hit.point(), hit.facingNormal(), hit.object(), part, quarterTurns);
        }
        Ray ray = camera.ray(pixel);
        double distance = ray.meetPlane(Vec3.ZERO, Vec3.Y);
        // Near the horizon the ground is too far away to be meant.
        boolean onGround = distance > 0 && camera.depthOf(ray.at(distance)) < 4 * camera.focus();
        return at(
                onGround ? ray.at(distance) : camera.pointAtDepth(pixel, camera.focus()),
                Vec3.Y,
                null,
                part,
                quarterTurns);
    }

    /** The place of a part on top of a brick, and turned as that is. */
    public Mat4 onTopOf(SceneObject brick, Mesh part) {
        Box3 body = BrickBody.of(brick.requireMesh());
        Mat4 world = brick.worldFromModel();
        return at(world.point(body.center().with(1, body.max().y())), world.normal(Vec3.Y), brick, part, (int)
                Math.round(Math.atan2(-world.m20(), world.m00()) / (Math.PI / 2)));
    }

    private Mat4 at(Vec3 worldPoint, Vec3 worldNormal, @Nullable SceneObject surface, Mesh part, int quarterTurns) {
        boolean isBrick = surface != null && Part.of(surface.attributes()).isPresent();
        SceneObject brick = surface != null && isBrick && lendsItsGrid(surface, worldPoint) ? surface : null;
        Mat4 worldFromGrid = brick != null
                ? gridOf(brick)
                : Mat4.translation(new Vec3(0, surface == null || isBrick ? 0 : worldPoint.y(), 0));
        Mat4 gridFromWorld = worldFromGrid.inverse().orElseThrow();
        Vec3 point = gridFromWorld.point(worldPoint);
        Vec3 normal = gridFromWorld.direction(worldNormal);
        // Upright in the grid, and facing as nearly as it can the way that it would in the world.
        Mat4 turn = AxisRotations.nearest(Transform.of(gridFromWorld)
                .rotation()
                .times(Quat.between(Vec3.Y, worldFromGrid.column(1)))
                .times(Quat.about(Vec3.Y, quarterTurns * Math.PI / 2)));
        Box3 body = BrickBody.of(part).transformed(turn);
        Box3 support = brick == null ? null : bodyOf(brick, gridFromWorld);
        Box3 wanted = against(support, point, normal, body.size());
        // A part whose box holds the point is hollow there, like a boat.
        List<Box3> obstacles = obstacles(gridFromWorld, box -> !overlap(box, new Box3(point, point)));
        double lift = normal.y() < -0.5 ? 0 : climb(wanted, obstacles);
        if (lift > 0 && support != null && wanted.min().y() < support.max().y() - BrickBody.SLACK && normal.y() < 0.5) {
            // There is no room beside the brick, so it goes on top, and stays by the cursor.
            wanted = against(support, point.with(1, support.max().y()), Vec3.Y, body.size());
            lift = climb(wanted, obstacles);
        }
        return worldFromGrid
                .times(Mat4.translation(wanted.min().minus(body.min()).plus(Vec3.Y.times(lift))))
                .times(turn);
    }

    /** One that is tipped does so only for its top: the side of a figure's arm is nothing to build along. */
    private static boolean lendsItsGrid(SceneObject brick, Vec3 worldPoint) {
        double top = BrickBody.of(brick.requireMesh()).max().y();
        return brick.worldFromModel().normal(Vec3.Y).y() > 0.99
                || brick.modelFromWorld()
                        .filter(inverse -> inverse.point(worldPoint).y() > top - BrickBody.SLACK)
                        .isPresent();
    }

    /** A box of some size on the grid: on, below or beside the surface at a point, which may be that of a brick's box. */
    private Box3 against(@Nullable Box3 brick, Vec3 point, Vec3 normal, Vec3 size) {
        Vec3 corner = point.minus(size.times(0.5));
        double level = BrickBody.levelBelow(point.y());
        boolean onStud = brick != null && point.y() > brick.max().y();
        if (normal.y() < 0.5 && !onStud) {
            level = brick == null ? level : brick.min().y();
            if (normal.y() < -0.5) {
                level -= size.y();
            } else {
                int axis = Math.abs(normal.x()) > Math.abs(normal.z()) ? 0 : 2;
                corner = corner.with(axis, point.get(axis) - (normal.get(axis) > 0 ? 0 : size.get(axis)));
            }
        }
        corner = editor.options().studGrid.get().rounded(corner).with(1, level);
        return new Box3(corner, corner.plus(size));
    }

    /** The way up, in whole plates, to where a copy of some bricks is clear of them and of all others. */
    public Vec3 above(Selection bricks) {
        Box3 all = bricks.withDescendants().stream()
                .filter(object -> !object.isGroup())
                .map(brick -> bodyOf(brick, Mat4.IDENTITY))
                .reduce(Box3.EMPTY, Box3::union);
        double lift = all.isEmpty() ? 0 : climb(all, obstacles(Mat4.IDENTITY, box -> true));
        return Vec3.Y.times(Math.max(StudGrid.STUDS.up, -BrickBody.levelBelow(-lift)));
    }

    /** How far up, or down, a brick must go after a level move or a turn, to stand on what is there. */
    public double settle(Box3 body, Mat4 move) {
        Box3 moved = body.transformed(move);
        List<Box3> obstacles = obstacles(Mat4.IDENTITY, box -> !overlap(box, body));
        double lift = climb(moved, obstacles);
        if (lift > 0 || moved.center().distanceTo(body.center()) < BrickBody.SLACK) {
            return lift;
        }
        double bottom = moved.min().y();
        Box3 shaft = new Box3(
                moved.min().with(1, Double.NEGATIVE_INFINITY), moved.max().with(1, bottom));
        double rest = obstacles(Mat4.IDENTITY, box -> overlap(box, shaft)).stream()
                .mapToDouble(box -> Math.min(bottom, box.max().y()))
                .max()
                .orElse(bottom - Math.max(0, BrickBody.levelBelow(bottom)));
        return rest - bottom;
    }

    /** The world box of a part that stands upright and square to the axes; empty for any other object. */
    public static Optional<Box3> uprightBody(SceneObject object) {
        Mat4 world = object.worldFromModel();
        boolean square = world.column(1).distanceTo(Vec3.Y) < 1e-3 && Math.abs(world.m00() * world.m20()) < 1e-3;
        return Part.of(object.attributes()).filter(part -> square).map(part -> bodyOf(object, Mat4.IDENTITY));
    }

    /** A brick's own axes, from a corner of its studs' grid. */
    private static Mat4 gridOf(SceneObject brick) {
        Mat4 world = brick.worldFromModel();
        return Mat4.translation(
                        world.point(BrickBody.of(brick.requireMesh()).min().with(1, 0)))
                .times(Mat4.rotation(Transform.of(world).rotation()));
    }

    private static Box3 bodyOf(SceneObject brick, Mat4 otherFromWorld) {
        return BrickBody.of(brick.requireMesh()).transformed(otherFromWorld.times(brick.worldFromModel()));
    }

    private List<Box3> obstacles(Mat4 gridFromWorld, Predicate<Box3> counts) {
        return editor.queries().index().all().stream()
                .filter(others)
                .map(IndexedObject::object)
                .filter(object -> Part.of(object.attributes()).isPresent())
                .map(object -> bodyOf(object, gridFromWorld))
                .filter(counts)
                .toList();
    }

    /** How far a box must rise to be clear of others. */
    private static double climb(Box3 box, List<Box3> obstacles) {
        double lift = 0;
        for (Box3 other : obstacles.stream()
                .sorted(Comparator.comparingDouble(each -> each.min().y()))
                .toList()) {
            if (overlap(other, box.transformed(Mat4.translation(Vec3.Y.times(lift))))) {
                lift = other.max().y() - box.min().y();
            }
        }
        return lift;
    }

    private static boolean overlap(Box3 one, Box3 other) {
        for (int axis = 0; axis < 3; axis++) {
            if (one.max().get(axis) < other.min().get(axis) + BrickBody.SLACK
                    || other.max().get(axis) < one.min().get(axis) + BrickBody.SLACK) {
                return false;
            }
        }
        return true;
    }
}
