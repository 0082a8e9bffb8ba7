package org.sightline.tool.section;

import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.AxisRotations;
import org.sightline.workspace.Editor;

/** Puts up the section plane, turns it round and takes it down. */
public final class Sections {
    private Sections() {}

    /** The plane comes across the world axis nearest to the line of sight. */
    public static void toggle(Editor editor, Camera camera) {
        if (editor.section.get().isPresent()) {
            editor.section.set(Optional.empty());
        } else {
            through(editor, camera, AxisRotations.nearest(camera.orientation()).column(2));
        }
    }

    /** Through the middle of the selection, or of the scene, cutting away the half that the camera is on. */
    public static void through(Editor editor, Camera camera, Vec3 axis) {
        Box3 box = editor.selection().isEmpty() ? editor.sceneBounds() : editor.selectionBounds();
        Vec3 normal = axis.dot(camera.forward()) > 0 ? axis.negated() : axis;
        editor.section.set(Optional.of(new SectionPlane(box.isEmpty() ? camera.target() : box.center(), normal)));
    }

    public static void flip(Editor editor) {
        editor.section.set(editor.section
                .get()
                .map(plane -> new SectionPlane(plane.point(), plane.normal().negated())));
    }
}
