package org.sightline.view.scene;

import javafx.scene.ParallelCamera;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SubScene;
import javafx.scene.transform.Affine;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.view.toolkit.Fx;

/**
 * Makes JavaFX see what one of our cameras sees. This is the one place where its Y-down, +Z-forward space is met.
 *
 * <p>JavaFX's camera stays at the origin and the world is moved in front of it. Node transforms are multiplied in
 * doubles before they reach the single-precision renderer, so a scene far from the origin does not shake.
 */
final class CameraMirror {
    /** The depth at which the target is drawn, whatever the scene's size. */
    private static final double STAGE_FOCUS = 100;

    private final PerspectiveCamera perspective = new PerspectiveCamera(true);
    private final ParallelCamera parallel = new ParallelCamera();
    private final Affine parallelPlacement = new Affine();
    private Mat4 stageFromEye = Mat4.IDENTITY;

    CameraMirror() {
        parallel.getTransforms().add(parallelPlacement);
    }

    void show(Camera camera, SubScene subScene) {
        if (camera.lens() instanceof Lens.Perspective lens) {
            double scale = STAGE_FOCUS / camera.focus();
            perspective.setFieldOfView(lens.degrees());
            perspective.setNearClip(camera.near() * scale);
            perspective.setFarClip(camera.far() * scale);
            stageFromEye = Mat4.scale(new Vec3(scale, -scale, -scale));
            subScene.setCamera(perspective);
        } else {
            // A parallel camera's units are pixels, and it sees half its larger side before and behind itself.
            // It ignores its near and far clips, so its depth is scaled to make that the range wanted.
            double scale = 1 / camera.unitsPerPixel(0);
            double depthScale = (camera.far() - camera.near()) * scale / Math.max(camera.width(), camera.height());
            double middle = ((camera.near() + camera.far()) / 2 - camera.focus()) * scale;
            Fx.set(
                    parallelPlacement,
                    Mat4.translation(new Vec3(-camera.width() / 2, -camera.height() / 2, middle))
                            .times(Mat4.scale(new Vec3(1, 1, depthScale))));
            stageFromEye =
                    Mat4.scale(new Vec3(scale, -scale, -scale)).times(Mat4.translation(new Vec3(0, 0, camera.focus())));
            subScene.setCamera(parallel);
        }
    }

    /** From our eye space to the space of the SubScene's root. */
    Mat4 stageFromEye() {
        return stageFromEye;
    }

    /** Moves eye space by some pixels' worth of depth without changing the picture: JavaFX has no polygon offset. */
    static Mat4 depthBias(Camera camera, double pixelsAway) {
        return camera.isPerspective()
                ? Mat4.scale(Vec3.ONE.times(1 + pixelsAway * camera.unitsPerPixel(1)))
                : Mat4.translation(new Vec3(0, 0, -pixelsAway * camera.unitsPerPixel(0)));
    }
}
