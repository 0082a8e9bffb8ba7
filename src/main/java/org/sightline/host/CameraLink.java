package org.sightline.host;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.ParallelCamera;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SubScene;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.host.graph.FxValues;
import org.sightline.host.graph.GraphMirror;
import org.sightline.host.graph.Viewpoint;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.pick.index.SceneIndex;
import org.sightline.workspace.CameraRig;

/** Keeps a rig's camera like a SubScene's, and moves the SubScene's when navigation moves the rig. */
public final class CameraLink {
    private final GraphMirror mirror;
    private final SceneIndex index;
    private final CameraRig rig;
    private boolean following;

    /** Where navigation last left the camera, with what it was looking at. */
    private @Nullable Camera navigated;

    public CameraLink(GraphMirror mirror, SceneIndex index, CameraRig rig) {
        this.mirror = mirror;
        this.index = index;
        this.rig = rig;
        rig.addListener(() -> {
            if (!following) {
                navigate(rig.pose());
            }
        });
    }

    /** Brings the mirror and the rig up to date. */
    public void follow() {
        mirror.sync();
        Camera camera = mirror.viewpoint().camera();
        following = true;
        try {
            rig.resize(camera.width(), camera.height());
            rig.setWithPlanes(camera.withPose(camera.eye(), camera.orientation(), focusOf(camera)));
        } finally {
            following = false;
        }
    }

    /** Brings every shown shape into view, and moves a perspective camera's clips apart as far as that takes. */
    public void frameAll() {
        rig.frameAll();
        Camera camera = rig.pose();
        Box3 depths = index.shownBounds().transformed(camera.eyeFromWorld());
        if (mirror.subScene().getCamera() instanceof PerspectiveCamera lens
                && depths.max().z() < 0
                && !depths.isEmpty()) {
            // With room to spare, for orbiting and zooming.
            stretch(lens.nearClipProperty(), Math.min(1, -depths.max().z() / 10 / camera.near()));
            stretch(lens.farClipProperty(), Math.max(1, -depths.min().z() * 10 / camera.far()));
        }
    }

    private static void stretch(DoubleProperty clip, double factor) {
        if (!clip.isBound()) {
            clip.set(clip.get() * factor);
        }
    }

    /** JavaFX's cameras look at nothing in particular, so the middle of the scene serves. */
    private double focusOf(Camera camera) {
        Box3 bounds = index.roughBounds();
        double depth = navigated != null && navigated.eye().distanceTo(camera.eye()) < 1e-6 * navigated.focus()
                ? navigated.focus()
                : Math.max(camera.depthOf(bounds.center()), bounds.size().length() / 10);
        return depth > 0 && Double.isFinite(depth) ? depth : camera.focus();
    }

    private void navigate(Camera wanted) {
        Viewpoint viewpoint = mirror.viewpoint();
        Camera now = viewpoint.camera();
        if (now.hasArea()) {
            // A parallel camera zooms by its scale. It keeps its depth, since JavaFX draws only what lies near its
            // plane.
            double zoom = wanted.lens().heightAt(1) / now.lens().heightAt(1);
            double advance = zoom == 1 ? 0 : now.depthOf(wanted.eye());
            navigated = wanted.withPose(
                    wanted.eye().minus(now.forward().times(advance)),
                    wanted.orientation(),
                    zoom == 1 ? wanted.focus() : focusOf(now));
            Mat4 change = navigated
                    .worldFromEye()
                    .times(Mat4.scale(new Vec3(zoom, zoom, 1)))
                    .times(now.eyeFromWorld());
            move(viewpoint.sceneFromWorld().times(change).times(viewpoint.worldFromScene()));
        }
        follow();
    }

    private void move(Mat4 sceneChange) {
        SubScene subScene = mirror.subScene();
        if (subScene.getCamera() == null) {
            subScene.setCamera(new ParallelCamera());
        }
        Node camera = subScene.getCamera();
        Mat4 parentFromLocal = FxValues.matrix(camera.getLocalToParentTransform());
        Mat4 sceneFromLocal = FxValues.matrix(camera.getLocalToSceneTransform());
        Mat4 localChange =
                sceneFromLocal.inverse().orElseThrow().times(sceneChange).times(sceneFromLocal);
        new NodeWriter()
                .place(List.of(Placement.of(camera).changing(parentFromLocal, parentFromLocal.times(localChange))));
    }
}
