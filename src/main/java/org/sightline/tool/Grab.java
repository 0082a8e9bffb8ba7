package org.sightline.tool;

import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/**
 * What stays the same all through one drag.
 *
 * @param point the world point that constraints run through: the gizmo's origin, or where the selection was grabbed
 * @param anchor the world point that snaps to vertices and edges
 */
record Grab(Editor editor, Camera camera, Vec2 press, Frame frame, Vec3 point, Vec3 anchor, DragTarget target) {
    ToolOptions options() {
        return editor.options();
    }

    /** A line along one of the frame's axes, right across the view. */
    void drawAxis(Sketch sketch, int axis, Vec3 through) {
        Vec3 reach = frame.axis(axis).times(1e3 * camera.lens().heightAt(Math.abs(camera.depthOf(through))));
        new WorldSketch(sketch, camera)
                .segment(
                        through.minus(reach),
                        through.plus(reach),
                        Inks.axis(axis).withOpacity(0.85),
                        1.25);
    }
}
