package org.sightline.host.graph;

import java.util.Objects;
import javafx.scene.ParallelCamera;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SubScene;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.scene.Transform;

/**
 * A SubScene's camera as one of ours. Ours is rigid and looks at a world whose Y is up, so the world is the scene turned
 * the right way up, and mirrored or stretched as far as it takes to undo what the camera's transforms do of that.
 *
 * @param camera has no area if the SubScene's camera can see nothing
 */
public record Viewpoint(Camera camera, Mat4 worldFromScene, Mat4 sceneFromWorld) {
    static final Viewpoint BLIND =
            new Viewpoint(Camera.lookingAt(Vec3.Z, Vec3.ZERO).withSize(0, 0), FxValues.HALF_TURN, FxValues.HALF_TURN);

    /** JavaFX counts a parallel camera's clips as if it were a perspective one of this field of view. */
    private static final double PARALLEL_DEGREES = 30;

    /** A clip at infinity, or at the eye, is taken to lie this many times farther, or nearer, than the other. */
    private static final double DEEPEST = 1e12;

    /** A camera's up must point this far down before the world is turned over, so that a view from above is steady. */
    private static final double UPSIDE_DOWN = 0.1;

    /** The eye in the camera's own coordinates, the tangent of half the vertical field of view, and the clips' unit. */
    private record Optics(Vec3 eye, double slope, double clipUnit) {
        static Optics of(javafx.scene.Camera camera, double width, double height) {
            double degrees = camera instanceof PerspectiveCamera lens ? lens.getFieldOfView() : PARALLEL_DEGREES;
            boolean horizontal = camera instanceof PerspectiveCamera lens && !lens.isVerticalFieldOfView();
            double distance = (horizontal ? width : height) / 2 / Math.tan(Math.toRadians(degrees) / 2);
            double slope = height / 2 / distance;
            return camera instanceof PerspectiveCamera lens && lens.isFixedEyeAtCameraZero()
                    ? new Optics(Vec3.ZERO, slope, 1)
                    : new Optics(new Vec3(width / 2, height / 2, -distance), slope, distance);
        }
    }

    /** Reads a SubScene's camera anew. The world stays the way up that it is in this viewpoint, if it can. */
    Viewpoint next(SubScene subScene) {
        javafx.scene.Camera source = Objects.requireNonNullElseGet(subScene.getCamera(), ParallelCamera::new);
        double width = subScene.getWidth();
        double height = subScene.getHeight();
        Optics optics = Optics.of(source, width, height);
        Mat4 sceneFromCamera = FxValues.matrix(source.getLocalToSceneTransform());
        boolean perspective = source instanceof PerspectiveCamera;
        double near = source.getNearClip() * optics.clipUnit;
        double far = Math.min(source.getFarClip() * optics.clipUnit, DEEPEST * Math.max(1, near));
        near = Math.max(near, perspective ? Math.min(far, 1) / DEEPEST : -DEEPEST);
        if (!(width > 0 && height > 0 && near < far && (near > 0 || !perspective))
                || !(optics.slope > 0 && optics.slope < DEEPEST)
                || !sceneFromCamera.isFinite()
                || sceneFromCamera.inverse().isEmpty()) {
            return new Viewpoint(BLIND.camera, worldFromScene, sceneFromWorld);
        }

        Mat4 upright = upright(sceneFromCamera);
        Transform pose = Transform.of(upright.times(sceneFromCamera).times(FxValues.HALF_TURN));
        Mat4 world = distorts(pose, perspective) ? undistortion(pose).times(upright) : upright;
        Lens lens = perspective
                ? new Lens.Perspective(Math.toDegrees(2 * Math.atan(optics.slope)))
                : new Lens.Orthographic(height * pose.scale().y());
        Camera mirrored = camera.withPose(
                        world.point(sceneFromCamera.point(optics.eye)), pose.rotation(), camera.focus())
                .withLens(new Lens.Orthographic(1))
                .withDepthRange(near, far)
                .withLens(lens)
                .withSize(width, height);
        return new Viewpoint(mirrored, world, world.inverse().orElseThrow());
    }

    /** A pixel's world ray, along which distances are the scene's, as in JavaFX's own picking. */
    public Ray ray(double x, double y) {
        Ray ray = camera.ray(x, y);
        double stretch = sceneFromWorld.direction(ray.direction()).length();
        return new Ray(ray.origin(), ray.direction().times(1 / stretch), ray.start(), ray.end());
    }

    /** Flips axes so that the camera's up is up, and the camera right-handed. */
    private Mat4 upright(Mat4 sceneFromCamera) {
        double y = worldFromScene.m11() < 0 ? -1 : 1;
        if (-y * sceneFromCamera.column(1).normalized().y() < -UPSIDE_DOWN) {
            y = -y;
        }
        return Mat4.scale(new Vec3(1, y, sceneFromCamera.mirrors() ? -y : y));
    }

    /** A stretch along the view does not show in a parallel picture. */
    private static boolean distorts(Transform pose, boolean perspective) {
        Vec3 scale = pose.scale();
        double uneven = Math.abs(scale.x() - scale.y()) + (perspective ? Math.abs(scale.z() - scale.y()) : 0);
        return uneven + pose.shear().length() > 1e-9 * scale.y();
    }

    /** What leaves of a pose only its rotation and an even scale. */
    private static Mat4 undistortion(Transform pose) {
        Transform even = new Transform(
                Vec3.ZERO, pose.rotation(), Vec3.ONE.times(pose.scale().y()));
        return even.matrix().times(FxValues.linear(pose.matrix()).inverse().orElse(Mat4.IDENTITY));
    }
}
