package org.sightline.tool.transform;

import org.sightline.edit.Edit;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.workspace.Editor;

/** Moves or stretches the selected objects or parts as one piece, by numbers, always from where they are now. */
public final class SelectionMover {
    private final DragTarget target;

    /** Throws {@link EditRefusedException} when the selection, which must not be empty, cannot be moved. */
    public SelectionMover(Editor editor, Vec3 origin, Mat4 worldFromAxes) {
        target = DragTarget.of(editor, new GizmoFrame(TransformMode.MOVE, origin, worldFromAxes));
    }

    public SelectionMover(Editor editor) {
        this(editor, Vec3.ZERO, Mat4.IDENTITY);
    }

    public Edit shifted(Vec3 worldOffset) {
        return target.edit(new Motion.Shift(worldOffset));
    }

    /** About the origin, along those of the axes where {@code along} is 1. */
    public Edit stretched(Vec3 along, double factor) {
        return target.edit(new Motion.Stretch(along, factor));
    }
}
