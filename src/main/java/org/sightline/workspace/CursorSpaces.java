package org.sightline.workspace;

import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.math.Vec4;
import org.sightline.pick.ray.Hit;

/**
 * The point under the cursor in every space. Over empty space it is the point at the camera's focus depth.
 *
 * @param surface what the cursor is on, if anything
 */
public record CursorSpaces(
        Camera camera, Vec2 pixel, Vec3 world, @Nullable Surface surface) {
    /** The hovered object and the cursor's point in its model space. */
    public record Surface(String name, int triangle, Vec3 model, Mat4 worldFromModel) {}

    public static CursorSpaces at(Camera camera, Vec2 pixel, @Nullable Hit hit) {
        return hit == null
                ? new CursorSpaces(camera, pixel, camera.pointAtDepth(pixel, camera.focus()), null)
                : new CursorSpaces(
                        camera,
                        pixel,
                        hit.point(),
                        new Surface(
                                hit.object().name(),
                                hit.triangle(),
                                hit.modelPoint(),
                                hit.indexed().worldFromModel()));
    }

    public Vec3 eye() {
        return camera.eyeFromWorld().point(world);
    }

    public Vec4 clip() {
        return camera.clipFromEye().times(Vec4.point(eye()));
    }

    public Vec3 normalized() {
        return clip().divided();
    }

    /** The window depth, from 0 at the near plane to 1 at the far plane. */
    public double windowDepth() {
        return camera.pixelFromNormalized().point(normalized()).z();
    }

    public Vec3 nearPoint() {
        return camera.unproject(pixel.x(), pixel.y(), 0);
    }

    public Vec3 farPoint() {
        return camera.unproject(pixel.x(), pixel.y(), 1);
    }
}
