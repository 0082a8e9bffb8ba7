package org.sightline.tool.marker;

import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The cameras that came with a glTF file. Each looks along its object's −Z. */
public final class SceneCameras {
    private SceneCameras() {}

    public static boolean isCamera(@Nullable SceneObject object) {
        return object != null && object.attributes().source().has(SourceKeys.CAMERA);
    }

    /** A view's camera, put where an object's is and given its lens. It orbits about the depth of a point. */
    public static Camera lookThrough(SceneObject object, Camera view, Vec3 subject) {
        Mat4 world = object.worldFromModel();
        Camera placed = view.withPose(
                world.column(3), object.transform().changedTo(world).rotation(), view.focus());
        double depth = placed.depthOf(subject);
        placed = depth > 0 ? placed.withPose(placed.eye(), placed.orientation(), depth) : placed;
        SourceData camera = object.attributes().source().child(SourceKeys.CAMERA);
        double height = 2 * Math.abs(camera.child("orthographic").number("ymag", 0));
        double degrees = Math.toDegrees(camera.child("perspective").number("yfov", 0.8));
        return placed.withLens(
                height > 0 && Double.isFinite(height)
                        ? new Lens.Orthographic(height)
                        : new Lens.Perspective(Math.max(1, Math.min(170, degrees))));
    }
}
