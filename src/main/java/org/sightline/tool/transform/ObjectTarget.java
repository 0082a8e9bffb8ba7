package org.sightline.tool.transform;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.MeshJobRunner;
import org.sightline.edit.Placements;
import org.sightline.math.Box3;
import org.sightline.math.Mapping;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Attributes;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.spatial.MeshIndex;
import org.sightline.tool.brick.Landing;
import org.sightline.tool.brick.QuarterTurn;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.workspace.Editor;

/** The selected objects under a drag. A child whose parent is selected too is left to follow it. */
final class ObjectTarget implements DragTarget {
    private record Start(Mat4 worldFromModel, Mat4 parentFromWorld, GizmoFrame frame) {}

    private record Instance(MeshIndex index, Mat4 worldFromModel) {}

    /** The world box of a lone upright brick, which climbs over the others as it slides; else null. */
    final @Nullable Box3 brickBody;

    /** What the objects turn about, if they are bricks; else null. */
    final @Nullable Vec3 brickPivot;

    private final AttributeEdit unchanged;
    private final List<Start> starts;
    private final List<Instance> instances;
    private final Scope snapScope;
    private final Mat4 worldFromActive;
    private final Vec3 center;

    ObjectTarget(Editor editor, GizmoFrame frame) {
        Selection selection = editor.selection();
        unchanged = AttributeEdit.of(selection.topmost());
        starts = unchanged.objects().stream()
                .map(object -> new Start(
                        object.worldFromModel(),
                        Placements.parentFromWorld(object),
                        frame.forObject(object, editor.options())))
                .toList();
        instances = editor.queries().index().indexed(selection.withDescendants()).stream()
                .map(indexed -> new Instance(indexed.index(), indexed.worldFromModel()))
                .toList();
        snapScope = Scope.of(indexed -> indexed.isShown() && !selection.covers(indexed.object()));
        worldFromActive = GizmoFrame.activeIn(selection).worldFromModel();
        center = editor.selectionBounds().center();
        brickPivot = editor.objects().bricks().areSelected() ? QuarterTurn.pivot(selection) : null;
        brickBody = starts.size() == 1
                ? Landing.uprightBody(unchanged.objects().get(0)).orElse(null)
                : null;
    }

    @Override
    public Edit edit(Motion motion) {
        return unchanged.toEach(i -> {
            Start start = starts.get(i);
            Attributes before = unchanged.before().get(i);
            Transform transform = before.transform();
            Mat4 linear = motion.linear(start.frame, 1);
            if (!linear.equals(Mat4.IDENTITY)) {
                Mat4 local = start.parentFromWorld.times(linear).times(start.worldFromModel);
                if (!(local.column(0).length()
                                + local.column(1).length()
                                + local.column(2).length()
                        < Float.MAX_VALUE)) {
                    throw EditRefusedException.outOfRange();
                }
                transform = mirroredLike(transform, motion)
                        .changedTo(Mat4.ofColumns(
                                local.column(0), local.column(1), local.column(2), transform.translation()));
            }
            return before.withTransform(Placements.shifted(
                    transform,
                    start.parentFromWorld,
                    motion.displacement(linear, start.worldFromModel.column(3), start.frame, 1)));
        });
    }

    /** Makes a typed mirror show up as a negative scale on the axis asked for, rather than as a half turn. */
    private static Transform mirroredLike(Transform transform, Motion motion) {
        if (motion instanceof Motion.Stretch stretch && stretch.factor() < 0) {
            return transform.withScale(
                    Mat4.scale(Vec3.ONE.minus(stretch.along().times(2))).direction(transform.scale()));
        }
        return transform;
    }

    @Override
    public Load load() {
        return Load.of(Math.max(starts.size(), instances.size()), 2_000, MeshJobRunner.MANY_OBJECTS);
    }

    @Override
    public Scope snapScope() {
        return snapScope;
    }

    @Override
    public Vec3 anchorNear(Vec3 point, @Nullable Hit hit) {
        if (hit == null) {
            return worldFromActive.column(3);
        }
        return IntStream.range(0, 3)
                .mapToObj(corner -> hit.indexed().worldCorner(hit.triangle(), corner))
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElseThrow();
    }

    @Override
    public Vec3 gridAnchor(Vec3 anchor) {
        return worldFromActive.column(3);
    }

    /** The active object's own up direction. */
    Vec3 up() {
        Vec3 up = worldFromActive.normal(Vec3.Y);
        return up.length() > 0 ? up : Vec3.Y;
    }

    /** The middle of the underside: put on a surface whose normal is {@code up}, the objects rest on it. */
    Vec3 foot(Vec3 up) {
        Mapping upright = Mapping.view(center, Quat.between(Vec3.Y, up));
        Box3 box = Box3.EMPTY;
        for (Instance instance : instances) {
            box = instance.index.tightBounds(upright.forward().times(instance.worldFromModel), box);
        }
        return box.isEmpty()
                ? center
                : upright.inverse().point(box.center().with(1, box.min().y()));
    }
}
