package org.sightline.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.shape.Box;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sightline.fx.SceneTools;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;
import org.sightline.testing.FxPicking;
import org.sightline.testing.Meshes;
import org.sightline.view.toolkit.Graphics3d;

/** A pick on a program's own nodes, beside JavaFX's own at the same pixels. Neither side's time holds an event. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class SceneToolsBench extends Timed {
    private static final int PIXELS = 1024;

    /** One MeshView of 500,000 triangles, or 10,000 boxes and spheres. Either covers about half of the pixels asked for. */
    @Param({"mesh", "nodes"})
    public String scene;

    private final Dice dice = new Dice(17);
    private final double[] pixels = new double[2 * PIXELS];
    private List<Shape3D> shapes;
    private SubScene subScene;
    private SceneTools tools;
    private int next;

    @Setup
    public void build() throws IOException {
        Graphics3d.start();
        shapes = scene.equals("mesh")
                ? List.of(new MeshView(PlainScene.convert(Meshes.lumpyBall(500))))
                : IntStream.range(0, 10_000).mapToObj(this::smallShape).toList();
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.setTranslateZ(-5);
        subScene = new SubScene(new Group(shapes.toArray(Node[]::new)), 800, 800, true, SceneAntialiasing.DISABLED);
        subScene.setCamera(camera);
        tools = SceneTools.attach(subScene);
        Arrays.setAll(pixels, unused -> dice.between(60, 740));
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    @Benchmark
    public Object toolsPick() {
        next = (next + 2) % pixels.length;
        return tools.pick(pixels[next], pixels[next + 1]);
    }

    @Benchmark
    public Object javaFxPick() {
        next = (next + 2) % pixels.length;
        return FxPicking.pick(subScene, pixels[next], pixels[next + 1]);
    }

    @Benchmark
    public Object toolsMoveAndPick() {
        Shape3D shape = dice.oneOf(shapes);
        shape.setTranslateX(shape.getTranslateX() + dice.between(-0.001, 0.001));
        return toolsPick();
    }

    private Shape3D smallShape(int number) {
        Shape3D shape = number % 2 == 0 ? new Box(0.02, 0.02, 0.02) : new Sphere(0.01);
        Vec3 place = dice.point(1);
        shape.setTranslateX(place.x());
        shape.setTranslateY(place.y());
        shape.setTranslateZ(place.z());
        return shape;
    }
}
