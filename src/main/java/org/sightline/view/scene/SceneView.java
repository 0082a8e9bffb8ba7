package org.sightline.view.scene;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.ParallelCamera;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Scale;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.LengthUnit;
import org.sightline.view.toolkit.Fx;

/** The SubScene: a lit picture of a document through a camera. It is told what to show and is never asked anything. */
public final class SceneView {

    private final SceneMirror mirror;
    private final Lights lights;
    private final CameraMirror cameraMirror = new CameraMirror();
    private final GroundGrid grid = new GroundGrid();
    private final Affine surfacePlacement = new Affine();
    private final Affine linePlacement = new Affine();
    private final Affine edgePlacement = new Affine();
    private final SubScene fine = subScene(SceneAntialiasing.BALANCED);
    private final SubScene draft = subScene(SceneAntialiasing.DISABLED);
    private final Group node = new Group(fine, draft);
    private SubScene subScene = fine;
    private boolean dark;
    private LengthUnit unit = LengthUnit.METRES;
    private List<Object> gridShown = List.of();

    public SceneView(SceneIndex index) {
        mirror = new SceneMirror(index);
        SceneLayers layers = mirror.layers;
        Stream.of(
                        layers.opaque,
                        layers.closedBatches,
                        mirror.caps.root,
                        mirror.bricks.root,
                        mirror.pointsAndLines.root,
                        layers.cutOut,
                        layers.transparent)
                .forEach(layer -> layer.getTransforms().add(surfacePlacement));
        layers.lines.getTransforms().add(linePlacement);
        layers.edges.getTransforms().add(edgePlacement);
        Group root = new Group(
                layers.opaque,
                layers.closedBatches,
                mirror.caps.root,
                layers.lines,
                layers.edges,
                mirror.bricks.root,
                mirror.pointsAndLines.root,
                layers.cutOut,
                grid.root,
                layers.transparent);
        lights = new Lights(
                List.of(layers.opaque, mirror.caps.root, layers.lines, layers.cutOut, layers.transparent),
                layers.closedBatches,
                List.of(layers.edges, mirror.bricks.root, mirror.pointsAndLines.root, grid.root));
        root.getChildren().addAll(lights.nodes());
        root.setMouseTransparent(true);
        fine.setRoot(root);
        draft.setVisible(false);
        node.setManaged(false);
        node.setMouseTransparent(true);
        setDark(true);
    }

    public Node node() {
        return node;
    }

    public boolean hasSize(double width, double height) {
        return fine.getWidth() == width && fine.getHeight() == height;
    }

    public boolean isDraft() {
        return subScene == draft;
    }

    /** A draft has plainer light on its batches, and no antialiasing. A SubScene cannot change that, so the nodes move to another. */
    public void setDraft(boolean wanted) {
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
            lights.setDraft(wanted);
            mirror.setDraft(wanted);
        }
    }

    private static SubScene subScene(SceneAntialiasing antialiasing) {
        return new SubScene(new Group(), 1, 1, true, antialiasing);
    }

    public SceneMirror mirror() {
        return mirror;
    }

    /** The grid's spacings are powers of ten in this unit. */
    public void setUnit(LengthUnit value) {
        unit = value;
    }

    public void setDark(boolean value) {
        dark = value;
        grid.setDark(dark);
        Stream.of(fine, draft).forEach(each -> each.setFill(Color.web(dark ? "#282D36" : "#E4E8EE")));
    }

    /** Returns whether all is drawn; see {@link SceneMirror#show}. */
    public boolean show(Camera camera, DrawStyle style, boolean withGrid, boolean culling, long budget) {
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
        // Less, or the lines inside a distant brick would show through its thin walls.
        Fx.set(
                edgePlacement,
                stageFromEye.times(CameraMirror.depthBias(camera, -0.8)).times(camera.eyeFromWorld()));
        mirror.wireframePaint.setDiffuseColor(Color.web(dark ? "#DDE4EE" : "#6B7686"));

        grid.root.setVisible(withGrid);
        if (withGrid && !gridShown.equals(List.of(camera, unit))) {
            grid.show(camera, stageFromEye, unit);
            gridShown = List.of(camera, unit);
        }
        return mirror.show(camera, style, culling, budget);
    }

    /** What was last shown, at a number of image pixels to a pixel of the camera. */
    public Image picture(double scale) {
        setDraft(false);
        if (node.getScene() == null) {
            // Outside a scene, JavaFX never hands a SubScene's nodes to its renderer.
            new Scene(new Group()).setRoot(node);
        }
        // The SubScene itself is made larger: a snapshot's scale stretches X and Y but not Z, which bends the light.
        double width = fine.getWidth();
        double height = fine.getHeight();
        Scale samePlace = new Scale(1 / scale, 1 / scale, 1 / scale);
        if (fine.getCamera() instanceof ParallelCamera inPixels) {
            inPixels.getTransforms().add(samePlace);
        }
        fine.setWidth(width * scale);
        fine.setHeight(height * scale);
        try {
            return fine.snapshot(null, null);
        } finally {
            fine.setWidth(width);
            fine.setHeight(height);
            fine.getCamera().getTransforms().remove(samePlace);
        }
    }
}
