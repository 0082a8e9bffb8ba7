package org.sightline.tool.transform;

import org.jspecify.annotations.Nullable;
import org.sightline.edit.Edit;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.workspace.Editor;

/** What a drag moves, remembered as it was at the drag's start. */
sealed interface DragTarget permits ObjectTarget, PointTarget {
    /** The selection as a target; throws {@link EditRefusedException} when it cannot be moved. */
    static DragTarget of(Editor editor, GizmoFrame frame) {
        return editor.selection().kind() == null ? new ObjectTarget(editor, frame) : new PointTarget(editor, frame);
    }

    /** The edit that a motion makes of the state at the start. */
    Edit edit(Motion motion);

    /** How much there is to move. */
    enum Load {
        LIGHT,
        /** A step may take longer than a few frames. */
        SLOW,
        /** The scene could not follow a drag. */
        HEAVY;

        static Load of(long count, long slow, long heavy) {
            return count >= heavy ? HEAVY : count >= slow ? SLOW : LIGHT;
        }
    }

    Load load();

    /** Everything shown, apart from what is being dragged. */
    Scope snapScope();

    /** The point of the target that snaps to geometry, given where it was grabbed. */
    Vec3 anchorNear(Vec3 point, @Nullable Hit hit);

    /** The point that lands on the grid. */
    Vec3 gridAnchor(Vec3 anchor);
}
