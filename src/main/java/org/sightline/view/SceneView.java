package org.sightline.view;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.PointLight;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SnapshotParameters;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.pick.SceneIndex;

/** The SubScene: a lit picture of a document through a camera. It is told what to show and is never asked anything. */
final class SceneView {
    private static final double LAMP_DISTANCE = 1e7;

    private final SceneMirror mirror;
    private final CameraMirror cameraMirror = new CameraMirror();
    private final GroundGrid grid = new GroundGrid();
    private final Affine surfacePlacement = new Affine();
    private final Affine linePlacement = new Affine();
    private final SubScene fine = subScene(SceneAntialiasing.BALANCED);
    private final SubScene draft = subScene(SceneAntialiasing.DISABLED);
    private final Group node = new Group(fine, draft);
    private SubScene subScene = fine;
    private boolean dark;
    private List<Object> gridShown = List.of();

    SceneView(SceneIndex index) {
        mirror = new SceneMirror(index);
        mirror.opaque.getTransforms().add(surfacePlacement);
        mirror.seeThrough.getTransforms().add(surfacePlacement);
        mirror.lines.getTransforms().add(linePlacement);
        Group root = new Group(mirror.opaque, mirror.lines, grid.root, mirror.seeThrough);
        // The lights ride with the camera. The third shines back at it, for the rear sides of triangles.
        List<LightBase> lights = List.of(
                new AmbientLight(Color.gray(0.36)),
                light(Color.color(0.64, 0.63, 0.6), 0.45, 0.6, 0.66),
                light(Color.color(0.24, 0.26, 0.29), -0.6, -0.25, 0.76),
                light(Color.gray(0.4), -0.25, -0.4, -0.88));
        lights.forEach(light -> light.getScope().addAll(List.of(mirror.opaque, mirror.seeThrough)));
        AmbientLight unshaded = new AmbientLight(Color.WHITE);
        unshaded.getScope().addAll(List.of(mirror.lines, grid.root));
        root.getChildren().addAll(lights);
        root.getChildren().add(unshaded);
        root.setMouseTransparent(true);
        fine.setRoot(root);
        draft.setVisible(false);
        node.setManaged(false);
        node.setMouseTransparent(true);
        setDark(true);
    }

    Node node() {
        return node;
    }

    boolean hasSize(double width, double height) {
        return fine.getWidth() == width && fine.getHeight() == height;
    }

    boolean isDraft() {
        return subScene == draft;
    }

    /** A draft has no antialiasing. A SubScene cannot change that, so the nodes move to another. */
    void setDraft(boolean wanted) {
        if (wanted != isDraft()) {
            SubScene next = wanted ? draft : fine;
            Parent root = subScene.getRoot();
            javafx.scene.Camera camera = subScene.getCamera();
            subScene.setRoot(new Group());
            subScene.setCamera(null);
            subScene.setVisible(false);
            next.setRoot(root);
            next.setCamera(camera);
            next.setVisible(true);
            subScene = next;
        }
    }

    private static SubScene subScene(SceneAntialiasing antialiasing) {
        return new SubScene(new Group(), 1, 1, true, antialiasing);
    }

    SceneMirror mirror() {
        return mirror;
    }

    void setDark(boolean value) {
        dark = value;
        grid.setDark(dark);
        Stream.of(fine, draft).forEach(each -> each.setFill(Color.web(dark ? "#282D36" : "#E4E8EE")));
    }

    /** Returns whether all is drawn; see {@link SceneMirror#show}. */
    boolean show(Camera camera, DrawStyle style, boolean withGrid, boolean culling, long budget) {
        for (SubScene each : List.of(fine, draft)) {
            each.setWidth(camera.width());
            each.setHeight(camera.height());
        }
        cameraMirror.show(camera, subScene);
        Mat4 stageFromEye = cameraMirror.stageFromEye();
        Fx.set(surfacePlacement, stageFromEye.times(camera.eyeFromWorld()));
        Fx.set(
                linePlacement,
                stageFromEye.times(CameraMirror.depthBias(camera, -1.5)).times(camera.eyeFromWorld()));
        mirror.linePaint.setDiffuseColor(Color.web(style == DrawStyle.WIREFRAME && dark ? "#C3CBD6" : "#22272E"));

        grid.root.setVisible(withGrid);
        if (withGrid && !gridShown.equals(List.of(camera))) {
            grid.show(camera, stageFromEye);
            gridShown = List.of(camera);
        }
        return mirror.show(camera, style, culling, budget);
    }

    /** What was last shown, at a number of image pixels to a pixel of the camera. */
    Image picture(double scale) {
        setDraft(false);
        if (node.getScene() == null) {
            // Outside a scene, JavaFX never hands a SubScene's nodes to its renderer.
            new Scene(new Group()).setRoot(node);
        }
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(new Scale(scale, scale));
        return subScene.snapshot(parameters, null);
    }

    /** A lamp so distant that its rays are parallel. JavaFX's own directional light grows with a node's scale. */
    private static PointLight light(Color color, double right, double down, double away) {
        PointLight light = new PointLight(color);
        light.getTransforms().add(new Translate(-LAMP_DISTANCE * right, -LAMP_DISTANCE * down, -LAMP_DISTANCE * away));
        return light;
    }
}
