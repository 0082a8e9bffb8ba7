package org.sightline.tool.gizmo;

import java.util.Optional;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.ToolOptions;

/** A gizmo's origin and three unit axes in the world. The axes of a sheared object are not at right angles. */
public record GizmoFrame(TransformMode mode, Vec3 origin, Mat4 worldFromAxes) {
    /** The frame of the selection under the present options, unless nothing is selected. */
    public static Optional<GizmoFrame> of(Editor editor, TransformMode mode) {
        Selection selection = editor.selection();
        if (selection.isEmpty()) {
            return Optional.empty();
        }
        SceneObject active = activeIn(selection);
        ToolOptions options = editor.options();
        Vec3 origin = options.pivot.get() == Pivot.ACTIVE_ORIGIN
                ? active.worldFromModel().column(3)
                : editor.selectionBounds().center();
        return Optional.of(
                new GizmoFrame(mode, origin, options.localAxes.get() ? axesOf(active, mode) : Mat4.IDENTITY));
    }

    /** The frame that one object of the selection turns and grows in. */
    public GizmoFrame forObject(SceneObject object, ToolOptions options) {
        if (mode == TransformMode.MOVE || options.pivot.get() != Pivot.OWN_ORIGINS) {
            return this;
        }
        return new GizmoFrame(
                mode,
                object.worldFromModel().column(3),
                options.localAxes.get() ? axesOf(object, mode) : worldFromAxes);
    }

    public static SceneObject activeIn(Selection selection) {
        SceneObject active = selection.active();
        return active != null && (selection.kind() == null || selection.parts().containsKey(active))
                ? active
                : selection.parts().keySet().iterator().next();
    }

    private static Mat4 axesOf(SceneObject object, TransformMode mode) {
        Mat4 world = object.worldFromModel();
        if (mode == TransformMode.ROTATE || object.modelFromWorld().isEmpty()) {
            return Mat4.rotation(object.transform().changedTo(world).rotation());
        }
        return Mat4.ofColumns(
                world.column(0).normalized(),
                world.column(1).normalized(),
                world.column(2).normalized(),
                Vec3.ZERO);
    }

    public Vec3 axis(int axis) {
        return worldFromAxes.column(axis);
    }

    /** The normal of the plane of the two other axes. */
    public Vec3 planeNormal(int axis) {
        return axis((axis + 1) % 3).cross(axis((axis + 2) % 3)).normalized();
    }

    public Mat4 axesFromWorld() {
        return worldFromAxes.inverse().orElseThrow();
    }
}
