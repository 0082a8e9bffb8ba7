package org.sightline.bench;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.shape.Box;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Sphere;
import org.sightline.api.Geometry;
import org.sightline.api.Item;
import org.sightline.api.World;
import org.sightline.camera.Camera;
import org.sightline.fx.SceneTools;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;
import org.sightline.testing.FxPicking;
import org.sightline.testing.FxTest;
import org.sightline.testing.Meshes;
import org.sightline.view.toolkit.Graphics3d;

/** A pick on a program's own nodes, beside JavaFX's own at the same pixels. Neither side's time holds an event. */
final class SceneToolsSuite implements Suite {
    /** The rows of a lumpy ball with just over 500,000 triangles. */
    private static final int ROWS = 354;

    private static final int PIXELS = 20_000;

    /** JavaFX is given only so many of the pixels, or it would take minutes. */
    private static final int JAVAFX_PIXELS = 100;

    private final Dice dice = new Dice(17);
    private final List<Vec2> pixels = Stream.generate(() -> new Vec2(dice.between(60, 740), dice.between(60, 740)))
            .limit(PIXELS)
            .toList();

    @Override
    public void run(Peers peers) throws IOException {
        Graphics3d.start();
        FxTest.run(() -> {
            compare(
                    "A MeshView of 500,000 triangles",
                    List.of(new MeshView(PlainScene.convert(Meshes.lumpyBall(ROWS)))));
            compare(
                    "10,000 boxes and spheres",
                    IntStream.range(0, 10_000).mapToObj(this::smallShape).toList());
        });
        Platform.exit();
        Report.compare(
                "World of 200,000 items: insert, pick, delete, pick",
                exchange(200_000),
                "2,000 items",
                exchange(2_000));
    }

    /** So many rounds that the rebuilds, which come with every quarter of the items exchanged, are in the figure. */
    private double exchange(int items) {
        World world = new World();
        Geometry box = Geometry.box(0.01, 0.01, 0.01);
        world.addAll(
                "Box",
                box,
                Stream.generate(() -> Mat4.translation(dice.point(1)))
                        .limit(items)
                        .toList());
        Camera camera = Camera.lookingAt(new Vec3(0, 0, 5), Vec3.ZERO).withSize(800, 800);
        int rounds = 50_000;
        return Report.bestOf(3, () -> {
                    for (int i = 0; i < rounds; i++) {
                        Vec2 at = pixels.get(i % PIXELS);
                        Item item = world.insert("Box", box, Mat4.translation(dice.point(1)));
                        world.pick(camera, at.x(), at.y());
                        world.delete(item);
                        world.pick(camera, at.x(), at.y());
                    }
                })
                / rounds;
    }

    private void compare(String scene, List<Node> shapes) {
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.setTranslateZ(-5);
        SubScene subScene = new SubScene(new Group(shapes), 800, 800, true, SceneAntialiasing.DISABLED);
        subScene.setCamera(camera);
        try (SceneTools tools = SceneTools.attach(subScene)) {
            Function<Vec2, Node> ours =
                    at -> tools.pick(at.x(), at.y()).map(hit -> hit.node()).orElse(null);
            Function<Vec2, Node> theirs = at -> Optional.ofNullable(FxPicking.pick(subScene, at.x(), at.y()))
                    .map(hit -> hit.getIntersectedNode())
                    .orElse(null);
            double first = Report.bestOf(1, () -> hits(1, ours));
            if (hits(JAVAFX_PIXELS, ours) != hits(JAVAFX_PIXELS, theirs)) {
                throw new IllegalStateException("JavaFX has picked something else in: " + scene);
            }
            double javaFx = Report.bestOf(8, () -> hits(JAVAFX_PIXELS, theirs)) / JAVAFX_PIXELS;
            Report.compare(
                    scene + ": a pick",
                    Report.bestOf(40, () -> hits(PIXELS, ours)) / PIXELS,
                    "JavaFX's picking",
                    javaFx);
            double moved = Report.bestOf(
                            20,
                            () -> hits(PIXELS, at -> {
                                Node shape = dice.oneOf(shapes);
                                shape.setTranslateX(shape.getTranslateX() + dice.between(-1e-4, 1e-4));
                                return ours.apply(at);
                            }))
                    / PIXELS;
            Report.compare("Move one node, and pick", moved, "the first pick, which indexes all", first);
            List<Node> children = ((Group) subScene.getRoot()).getChildren();
            double added = Report.bestOf(
                            1,
                            () -> hits(PIXELS / 10, at -> {
                                children.add(smallShape(0));
                                return ours.apply(at);
                            }))
                    / (PIXELS / 10);
            Report.compare("Add one node, and pick", added, "the first pick, which indexes all", first);
        }
    }

    private long hits(int count, Function<Vec2, Node> pick) {
        return pixels.subList(0, count).stream()
                .map(pick)
                .filter(Objects::nonNull)
                .count();
    }

    private Node smallShape(int number) {
        Node shape = number % 2 == 0 ? new Box(0.02, 0.02, 0.02) : new Sphere(0.01);
        Vec3 place = dice.point(1);
        shape.setTranslateX(place.x());
        shape.setTranslateY(place.y());
        shape.setTranslateZ(place.z());
        return shape;
    }
}
