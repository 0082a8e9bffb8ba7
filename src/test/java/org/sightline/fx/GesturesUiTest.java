package org.sightline.fx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Box;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Shear;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sightline.api.Marquee;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.FxTest;

class GesturesUiTest extends FxTest {
    private static final Vec2 MIDDLE = new Vec2(200, 150);
    private static final Vec2 CORNER = new Vec2(20, 20);

    private final Box box = new Box(100, 100, 100);
    private final Sphere ball = new Sphere(25, 12);
    private final Group group = new Group(box, ball);
    private final SubScene subScene = QueriesUiTest.viewOf(new Group(group));
    private final Pane pane = new Pane(subScene);
    private final List<String> heard = new ArrayList<>();
    private SceneTools tools;

    @BeforeEach
    void open() {
        ball.setTranslateX(200);
        subScene.relocate(30, 10);
        show(
                () -> {
                    tools = SceneTools.attach(subScene);
                    tools.setOnDragFinished(event -> heard.add("finished"));
                    tools.setOnDragCancelled(event -> heard.add("cancelled"));
                    pane.setOnMouseDragged(event -> heard.add("their drag"));
                    pane.setOnKeyPressed(event -> heard.add("their " + event.getCode()));
                    return pane;
                },
                440,
                320);
    }

    @Test
    void hoverClickAndMarqueeInTheColoursOfAStylesheet() {
        run(() -> pane.getStylesheets().add("data:text/css,.scene-tools{-sightline-selection-color:lime;}"));
        moveTo(subScene, pixelOf(ball));
        assertSame(ball, ask(tools::getHovered));
        click(subScene, MIDDLE);
        assertEquals(List.of(box), selected());
        Image picture = ask(() -> pane.getScene().snapshot(null));
        assertTrue(
                IntStream.range(188, 197)
                        .mapToObj(x -> picture.getPixelReader().getColor(x, 140))
                        .anyMatch(color -> color.getGreen() > 0.9 && color.getRed() < 0.2),
                "an outline along the box's left side");

        // A marquee outlasts an animation.
        startDrag(subScene, MouseButton.PRIMARY, CORNER, new Vec2(100, 100));
        run(() -> ball.setTranslateY(5));
        moveTo(subScene, new Vec2(390, 280));
        robot.release(MouseButton.PRIMARY);
        assertEquals(Set.of(box, ball), Set.copyOf(selected()));
        assertEquals(List.of(), heard);
        run(() -> pane.getChildren().remove(subScene));
        await("the overlay to go too", () -> pane.getChildren().isEmpty());
        run(() -> pane.getChildren().add(subScene));
        await("the overlay to come back", () -> pane.getChildren().size() == 2);
        run(tools::close);
        assertEquals(List.of(subScene), pane.getChildren());
    }

    @Test
    void aMoveInATurnedGroupShiftsNothingElseAndIsUndoneExactly() {
        run(() -> {
            group.setRotate(20);
            tools.getSelection().add(box);
        });
        Vec2 start = pixelOf(box);
        Point3D ballBefore = ask(() -> ball.localToScene(Point3D.ZERO));
        drag(subScene, start, start.plus(new Vec2(-60, 40)));
        assertNear(start.plus(new Vec2(-60, 40)), pixelOf(box), 1.5);
        assertEquals(0, ask(() -> ball.localToScene(Point3D.ZERO)).distance(ballBefore), 1e-3);
        assertEquals(List.of(), box.getTransforms());

        run(() -> box.setWidth(80));
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        await("the undo", tools::isRedoable);
        assertEquals(
                List.of(0.0, 0.0, 0.0, 80.0),
                List.of(box.getTranslateX(), box.getTranslateY(), group.getTranslateX(), box.getWidth()));
        assertEquals("finished", heard.get(0));
    }

    @Test
    void aTurnAndAScaleLeaveTheProgramsTransformsAlone() {
        Shear own = new Shear(0.3, 0);
        run(() -> {
            box.getTransforms().add(own);
            box.setScaleY(-1);
            tools.getSelection().add(box);
        });
        Mat4 before = matrixOf(box);
        run(() -> tools.setTool(SceneTools.Tool.ROTATE));
        typeDuringDrag(MIDDLE.plus(new Vec2(20, 20)), KeyCode.Z, KeyCode.DIGIT9, KeyCode.DIGIT0);
        Mat4 turned = Mat4.rotation(Quat.about(Vec3.Z, -Math.PI / 2)).times(before);
        assertNear(turned, matrixOf(box), 1e-9);

        robot.type(KeyCode.R);
        await("the key", () -> tools.getTool() == SceneTools.Tool.SCALE);
        typeDuringDrag(MIDDLE.plus(new Vec2(3, 3)), KeyCode.DIGIT2);
        assertNear(Mat4.scale(new Vec3(2, 2, 2)).times(turned), matrixOf(box), 1e-9);
        assertEquals(2, box.getTransforms().size());

        run(() -> IntStream.range(0, 2).forEach(unused -> tools.undo()));
        assertEquals(List.of(own), box.getTransforms());
        assertEquals(before, matrixOf(box));
    }

    @Test
    void aDragSnapsAndCanBeCancelledOrForbidden() {
        run(() -> {
            box.translateZProperty().bind(new SimpleDoubleProperty(0));
            tools.getSelection().add(box);
            tools.setEnabled(Feature.SNAPPING, true);
            tools.setGridStep(50);
        });
        startDrag(subScene, MouseButton.PRIMARY, MIDDLE, new Vec2(133, 153));
        assertNear(Mat4.translation(new Vec3(-100, 0, 0)), matrixOf(box), 1e-9);
        robot.type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertEquals(Mat4.IDENTITY, matrixOf(box));

        run(() -> tools.setOnDragStarted(Event::consume));
        drag(subScene, MIDDLE, CORNER);
        assertEquals(Mat4.IDENTITY, matrixOf(box));
        assertEquals(List.of("cancelled", "their drag"), heard);
        assertFalse(ask(tools::isUndoable));
    }

    @Test
    void aVertexDragWritesIntoTheMeshAndMovesNoOtherPoint() {
        TriangleMesh mesh = new TriangleMesh();
        float[] points = {0, 0, 0, 0, 50, 0, 50, 0, 0};
        mesh.getPoints().setAll(points);
        mesh.getTexCoords().setAll(0, 0);
        mesh.getFaces().setAll(0, 0, 1, 0, 2, 0);
        MeshView view = new MeshView(mesh);
        view.setRotate(30);
        view.setScaleX(-2);
        run(() -> {
            group.getChildren().setAll(view);
            tools.setMode(SceneTools.Mode.VERTICES);
        });
        Vec2 still = pixelOf(view);
        Vec2 start = ask(() -> pixelOf(view.localToScene(50, 0, 0)));
        click(subScene, start);
        assertEquals(Map.of(view, List.of(2)), ask(tools::getSelectedPoints));
        drag(subScene, start, start.plus(new Vec2(-40, -30)));
        assertNear(
                start.plus(new Vec2(-40, -30)),
                ask(() -> pixelOf(view.localToScene(
                        mesh.getPoints().get(6), mesh.getPoints().get(7), 0))),
                1.5);
        assertNear(still, pixelOf(view), 0.01);

        run(tools::undo);
        assertArrayEquals(points, mesh.getPoints().toArray(null));
        assertEquals(Map.of(view, List.of(2)), ask(tools::getSelectedPoints));
        assertNear(still, pixelOf(view), 1e-9);
    }

    @Test
    void anEdgeDragTurnsTheNormalsOfItsFacesAndAFaceDragMovesItsPoints() {
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        float[] normals = {0, 0, -1, 0, 0, -1};
        mesh.getPoints().setAll(0, 0, 0, 0, 150, 0, 150, 0, 0, -200, 0, 0, -200, 150, 0, -50, 0, 0);
        mesh.getNormals().setAll(normals);
        mesh.getTexCoords().setAll(0, 0);
        mesh.getFaces().setAll(0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 1, 0, 4, 1, 0, 5, 1, 0);
        MeshView view = new MeshView(mesh);
        run(() -> {
            group.getChildren().setAll(view);
            tools.setMode(SceneTools.Mode.EDGES);
        });
        Vec2 edge = ask(() -> pixelOf(new Point3D(0, 75, 0)));
        click(subScene, edge);
        assertEquals(Map.of(view, List.of(0, 1)), ask(tools::getSelectedPoints));
        typeDuringDrag(edge, KeyCode.Z, KeyCode.DIGIT1, KeyCode.DIGIT5, KeyCode.DIGIT0);
        float half = (float) Math.sqrt(0.5);
        float rise = ask(() -> mesh.getPoints().get(2)) / 150;
        assertEquals(1, Math.abs(rise), 1e-6);
        assertArrayEquals(
                new float[] {-rise * half, 0, -half, 0, 0, -1},
                mesh.getNormals().toArray(null),
                1e-6f);
        run(tools::undo);
        assertArrayEquals(normals, mesh.getNormals().toArray(null));

        run(() -> tools.setMode(SceneTools.Mode.FACES));
        Vec2 face = ask(() -> pixelOf(new Point3D(-150, 50, 0)));
        click(subScene, face);
        assertEquals(Map.of(view, List.of(1)), ask(tools::getSelectedFaces));
        typeDuringDrag(face, KeyCode.X, KeyCode.DIGIT5);
        float[] points = ask(() -> mesh.getPoints().toArray(null));
        assertArrayEquals(
                new float[] {0, -195, -195, -45}, new float[] {points[0], points[9], points[12], points[15]}, 1e-4f);
    }

    @Test
    void aLassoLeavesOutWhatItGoesAround() {
        run(() -> tools.setEnabled(Feature.LASSO, true));
        startDrag(subScene, MouseButton.PRIMARY, CORNER, new Vec2(100, 20));
        Stream.of(new Vec2(390, 20), new Vec2(390, 280), new Vec2(270, 280), new Vec2(270, 60))
                .forEach(pixel -> moveTo(subScene, pixel));
        robot.release(MouseButton.PRIMARY);
        assertEquals(List.of(ball), selected());
    }

    @Test
    void whatIsNotUsedReachesTheProgram() {
        run(() -> pane.setOnScroll(event -> heard.add("their wheel")));
        click(subScene, CORNER);
        robot.type(KeyCode.W, KeyCode.ESCAPE).scroll(1, VerticalDirection.DOWN);
        startDrag(subScene, MouseButton.SECONDARY, CORNER, MIDDLE);
        robot.release(MouseButton.SECONDARY);
        run(() -> tools.setEnabled(Feature.MARQUEE, false));
        drag(subScene, CORNER, MIDDLE);
        assertEquals(List.of("their W", "their ESCAPE", "their wheel", "their drag", "their drag"), heard);
        assertEquals(List.of(), selected());

        robot.push(KeyCode.SHORTCUT, KeyCode.A).type(KeyCode.HOME);
        assertEquals(Set.of(box, ball), Set.copyOf(selected()));
        assertEquals("their HOME", heard.get(heard.size() - 1));
    }

    @Test
    void navigationKeepsThePointUnderTheMouseWithEitherCamera() {
        run(() -> tools.setEnabled(Feature.NAVIGATION, true));
        navigateAround(MIDDLE.plus(new Vec2(15, 10)));
        run(() -> subScene.setCamera(null));
        navigateAround(new Vec2(30, 30));
        run(tools::frameAll);
        assertEquals(
                2,
                ask(() -> tools.shapesIn(List.of(Point2D.ZERO, new Point2D(400, 300)), Marquee.CONTAINED))
                        .size());
    }

    private void navigateAround(Vec2 pixel) {
        Point3D point = ask(() -> tools.pick(pixel.x(), pixel.y()).orElseThrow().scenePoint());
        Vec2 ballBefore = pixelOf(ball);
        startDrag(subScene, MouseButton.MIDDLE, pixel, pixel.plus(new Vec2(60, 20)));
        robot.release(MouseButton.MIDDLE);
        Vec2 ballAfter = pixelOf(ball);
        assertTrue(ballAfter.distanceTo(ballBefore) > 5);
        moveTo(subScene, pixel);
        robot.scroll(2, VerticalDirection.DOWN);
        assertTrue(pixelOf(ball).distanceTo(ballAfter) > 5);
        assertNear(pixel, ask(() -> pixelOf(point)), 1.5);
    }

    private void typeDuringDrag(Vec2 from, KeyCode... keys) {
        startDrag(subScene, MouseButton.PRIMARY, from, from.plus(new Vec2(10, 0)));
        robot.type(keys).release(MouseButton.PRIMARY);
    }

    private List<Node> selected() {
        return ask(() -> List.copyOf(tools.getSelection()));
    }

    private static Mat4 matrixOf(Node node) {
        return ask(() -> FxValues.matrix(node.getLocalToSceneTransform()));
    }

    private Vec2 pixelOf(Node node) {
        return ask(() -> pixelOf(node.localToScene(Point3D.ZERO)));
    }

    private Vec2 pixelOf(Point3D point) {
        Point3D pixel = tools.project(point).orElseThrow();
        return new Vec2(pixel.getX(), pixel.getY());
    }
}
