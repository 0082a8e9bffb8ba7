package org.sightline.tool.transform;

import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/**
 * What stays the same all through one drag.
 *
 * @param point the world point that constraints run through: the gizmo's origin, or where the selection was grabbed
 * @param anchor the world point that snaps to vertices and edges
 */
record DragStart(
        Editor editor, Camera camera, Vec2 press, GizmoFrame frame, Vec3 point, Vec3 anchor, DragTarget target) {
    ToolOptions options() {
        return editor.options();
    }

    DragConstraint line(Vec3 through, int axis) {
        return DragConstraint.line(camera, through, frame.axis(axis), press);
    }

    DragConstraint plane(Vec3 through, Vec3 normal) {
        return DragConstraint.plane(camera, through, normal, press);
    }

    /** A line along one of the frame's axes, right across the view. */
    void drawAxis(OverlayCanvas canvas, int axis, Vec3 through) {
        Vec3 reach = frame.axis(axis).times(1e3 * camera.lens().heightAt(Math.abs(camera.depthOf(through))));
        new WorldCanvas(canvas, camera)
                .segment(
                        through.minus(reach),
                        through.plus(reach),
                        OverlayColors.axis(axis).withOpacity(0.85),
                        1.25);
    }
}
