package org.sightline.fx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.PerspectiveCamera;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.input.PickResult;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Box;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sightline.api.Marquee;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;
import org.sightline.testing.FxPicking;
import org.sightline.testing.FxTest;

/** The queries and the selection, with no mouse. A SubScene that is not showing may be used on the test's thread. */
class QueriesUiTest extends FxTest {
    private final Box front = new Box(100, 100, 100);
    private final Sphere back = new Sphere(20);
    private final Group root = new Group(front, new Group(back));
    private final SubScene subScene = viewOf(root);
    private final SceneTools tools = SceneTools.attach(subScene);

    @BeforeEach
    void place() {
        back.setTranslateZ(200);
    }

    static SubScene viewOf(Parent root) {
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.setFarClip(5000);
        camera.setTranslateZ(-800);
        SubScene view = new SubScene(root, 400, 300, true, SceneAntialiasing.DISABLED);
        view.setCamera(camera);
        return view;
    }

    @Test
    void allHitsRegionsAndTheFilter() {
        List<NodeHit> hits = tools.pickAll(200, 150);
        assertEquals(List.of(750.0, 980.0), hits.stream().map(NodeHit::distance).toList());
        assertEquals(0, hits.get(1).scenePoint().distance(0, 0, 180), 1e-9);
        assertEquals(0, hits.get(1).sceneNormal().distance(0, 0, -1), 1e-9);

        List<Point2D> middle = List.of(new Point2D(180, 130), new Point2D(220, 170));
        assertEquals(Set.of(front, back), Set.copyOf(tools.shapesIn(middle)));
        assertEquals(List.of(front), tools.shapesIn(middle, Marquee.VISIBLE));
        assertEquals(List.of(back), tools.shapesIn(middle, Marquee.CONTAINED));

        tools.setPickFilter(shape -> shape != front);
        assertSame(back, tools.pick(200, 150).orElseThrow().node());
        assertEquals(List.of(back), tools.shapesIn(middle, Marquee.VISIBLE));
    }

    @Test
    void projectionAgreesWithJavaFxForAnyCamera() {
        for (int seed = 0; seed < 60; seed++) {
            RandomGraph graph = new RandomGraph(seed);
            new Scene(new Group(graph.subScene));
            SceneTools other = SceneTools.attach(graph.subScene);
            Vec2 pixel = graph.pixel();
            Point3D point = other.ray(pixel.x(), pixel.y()).at(300);
            Parent top = graph.subScene.getRoot();
            Point3D theirs = top.localToScene(top.sceneToLocal(point), true);
            Point3D ours = other.project(point).orElseThrow();
            assertNear(pixel, new Vec2(theirs.getX(), theirs.getY()), 0.01);
            assertNear(pixel, new Vec2(ours.getX(), ours.getY()), 1e-6);
            assertEquals(
                    0, other.unproject(ours.getX(), ours.getY(), ours.getZ()).distance(point), 1e-4);
        }
    }

    @Test
    void theSelectionFollowsTheGraphAndTellsOnlyWhatChanged() {
        List<String> heard = new ArrayList<>();
        tools.getSelection().addListener((ListChangeListener<Node>) change -> {
            while (change.next()) {
                heard.add("+" + change.getAddedSize() + " -" + change.getRemovedSize());
            }
        });
        tools.getSelection().addAll(back, front, back);
        root.getChildren().add(back);
        assertEquals(List.of(back, front), tools.getSelection());
        root.getChildren().remove(back);
        assertEquals(List.of(front), tools.getSelection());
        front.setDisable(true);
        assertEquals(List.of(), tools.getSelection());
        assertEquals(List.of("+2 -0", "+0 -1", "+0 -1"), heard);
    }

    @Test
    void aListenerMaySelectSomethingElse() {
        tools.getSelection().add(front);
        tools.getSelection().addListener((ListChangeListener<Node>) change -> {
            if (change.getList().contains(back)) {
                tools.getSelection().setAll(back.getParent());
            }
        });
        tools.getSelection().setAll(back);
        assertEquals(List.of(back.getParent()), tools.getSelection());
    }

    @Test
    void mistakesAreNamed() {
        Rectangle flat = new Rectangle(10, 10);
        root.getChildren().add(flat);
        assertRefused("only a MeshView, a Box", () -> tools.getSelection().add(flat));
        assertRefused("not in this SubScene", () -> tools.getSelection().add(new Box()));
        assertRefused(
                "application thread",
                () -> CompletableFuture.runAsync(() -> tools.pick(1, 1), task -> new Thread(task).start())
                        .join());
        subScene.setWidth(0);
        assertEquals(Optional.empty(), tools.pick(0, 0));
        assertRefused("has no size", () -> tools.ray(0, 0));
        tools.close();
        assertRefused("closed", () -> tools.pick(1, 1));
    }

    @Test
    void aMeshWithGapsOrFaultsIsPickedAsFarAsItIsSound() {
        TriangleMesh mesh = new TriangleMesh();
        mesh.getPoints().setAll(Float.NaN, 0, 0, -9, -9, -99, -9, 20, -99, 20, -9, -99);
        mesh.getFaces().setAll(0, 0, 1, 0, 2, 0, 1, 0, 2, 0, 3, 0);
        root.getChildren().add(new MeshView(mesh));
        assertSame(front, tools.pick(200, 150).orElseThrow().node(), "it has no texture coordinates");
        mesh.getTexCoords().setAll(0, 0);
        assertEquals(1, tools.pick(200, 150).orElseThrow().face());
    }

    @Test
    void framingMakesRoomBetweenTheClips() {
        subScene.setCamera(new PerspectiveCamera());
        root.getTransforms().add(new Scale(0.01, 0.01, 0.01));
        tools.frameAll();
        assertSame(front, tools.pick(200, 150).orElseThrow().node());
        assertTrue(tools.pick(120, 150).isPresent());
    }

    @Test
    void nodesThatComeAndGoAmongManyShowInTheNextPick() {
        Dice dice = new Dice(3);
        List<Group> groups = List.of(new Group(), new Group());
        groups.get(1).setTranslateX(40);
        List<Node> boxes = Stream.<Node>generate(() -> {
                    Box box = new Box(30, 30, 30);
                    Vec3 place = dice.point(150);
                    box.getTransforms().add(new Translate(place.x(), place.y(), place.z()));
                    return box;
                })
                .limit(300)
                .toList();
        groups.get(0).getChildren().addAll(boxes.subList(0, 200));
        SubScene many = viewOf(new Group(groups.get(0), groups.get(1)));
        try (SceneTools following = SceneTools.attach(many)) {
            for (int round = 0; round < 400; round++) {
                Node box = dice.oneOf(boxes);
                Point3D pixel = following.project(box.localToScene(3, 2, 1)).orElseThrow();
                for (int step = dice.below(3); step >= 0; step--) {
                    List<Node> children = dice.oneOf(groups).getChildren();
                    if (!children.remove(box)) {
                        children.add(box);
                    }
                    dice.oneOf(boxes).toBack();
                }
                PickResult theirs = FxPicking.pick(many, pixel.getX(), pixel.getY());
                assertSame(
                        theirs == null ? null : theirs.getIntersectedNode(),
                        following
                                .pick(pixel.getX(), pixel.getY())
                                .map(NodeHit::node)
                                .orElse(null));
            }
        }
    }

    @Test
    void movingOneNodeReadsNoOther() {
        IntStream.range(0, 1000).forEach(unused -> root.getChildren().add(new Box()));
        List<Shape3D> read = new ArrayList<>();
        tools.setPickFilter(read::add);
        tools.pick(0, 0);
        read.clear();
        front.setTranslateX(1);
        tools.pick(0, 0);
        assertEquals(List.of(front), read);
    }

    @Test
    void afterClosingNeitherHoldsTheOther() {
        List<Object> kept = new ArrayList<>();
        awaitCollected("the graph", ask(() -> usedAndClosed(kept, true)));
        awaitCollected("the tools", ask(() -> usedAndClosed(kept, false)));
        assertEquals(2, kept.size());
    }

    private static WeakReference<?> usedAndClosed(List<Object> kept, boolean keepingTools) {
        SubScene graph = new RandomGraph(3).subScene;
        Box box = new Box();
        ((Group) graph.getRoot()).getChildren().add(box);
        new Scene(new Pane(graph));
        SceneTools used = SceneTools.attach(graph);
        used.getSelection().add(box);
        used.close();
        kept.add(keepingTools ? used : graph);
        return new WeakReference<>(keepingTools ? box : used);
    }

    private static void assertRefused(String reason, Runnable mistake) {
        String message = assertThrows(RuntimeException.class, mistake::run).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
