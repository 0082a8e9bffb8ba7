package org.sightline.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.SceneAntialiasing;
import javafx.scene.image.Image;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.ModelNode;
import org.sightline.testing.FxTest;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ViewController;
import org.sightline.view.Viewport;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Editor;

/** Whole frames in a real window. Code that runs once a frame is slow to be compiled, hence the long warm-up. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class FrameBench extends Timed {
    private static final int FRAMES = 5;

    private Screen screen;
    private int frame;

    @Setup
    public void open() throws IOException {
        screen = new Screen();
    }

    @TearDown
    public void close() {
        screen.close();
    }

    private Viewport showInViewport(Editor editor, List<ModelNode> nodes) {
        Viewport viewport = viewportOf(editor, nodes);
        screen.show(() -> viewport);
        return viewport;
    }

    private static Viewport viewportOf(Editor editor, List<ModelNode> nodes) {
        ScenePreparation.prepare(nodes);
        return FxTest.ask(() -> {
            editor.load(nodes);
            Viewport viewport = new Viewport(new Toolbox(editor));
            // The baseline has no grid.
            viewport.gridVisibleProperty().set(false);
            viewport.rig().set(Workload.CAMERA);
            return viewport;
        });
    }

    private static PlainScene plainScene(List<ModelNode> nodes, String drawnBy) {
        return FxTest.ask(() -> new PlainScene(
                nodes, drawnBy.equals("plain") ? SceneAntialiasing.BALANCED : SceneAntialiasing.DISABLED));
    }

    /** A camera that sways a little from frame to frame. */
    private Camera sway(double distance) {
        return Camera.lookingAt(new Vec3(0.01 * Math.sin(frame++), 0, distance), Vec3.ZERO);
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Crowd {
        @Param({"sightline", "plain", "plainDraft"})
        public String drawnBy;

        @Param({"all", "twentieth"})
        public String inView;

        Consumer<Camera> look;

        @Setup
        public void show(FrameBench bench) {
            List<ModelNode> nodes = Workload.cubes(50_000);
            if (drawnBy.startsWith("plain")) {
                PlainScene scene = plainScene(nodes, drawnBy);
                bench.screen.show(() -> scene);
                look = scene::look;
            } else {
                Viewport viewport = bench.showInViewport(new Editor(), nodes);
                // A picture has every batch in it, so none is still to come while frames are timed.
                FxTest.ask(viewport::picture);
                look = viewport.rig()::set;
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void crowd(Crowd crowd) {
        screen.frames(FRAMES, () -> crowd.look.accept(sway(crowd.inView.equals("all") ? 3 : 0.62)));
    }

    /** The ball with one of its vertices selected. */
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ball {
        @Param({"orbit", "vertex"})
        public String dragging;

        ViewController controller;

        @Setup
        public void press(FrameBench bench) {
            Editor editor = new Editor();
            controller = bench.showInViewport(editor, Workload.ball(Workload.MILLION))
                    .controller();
            FxTest.run(() -> {
                editor.setPartKind(PartKind.VERTEX);
                Pointer middle = Pointer.at(new Vec2(640, 400));
                controller.pressed(middle, Pointer.Button.PRIMARY);
                controller.released(middle, Pointer.Button.PRIMARY);
                if (editor.selection().isEmpty()) {
                    throw new IllegalStateException("The click caught no vertex.");
                }
                controller.pressed(middle, dragging.equals("orbit") ? Pointer.Button.MIDDLE : Pointer.Button.PRIMARY);
            });
        }
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void drag(Ball ball) {
        screen.frames(FRAMES, () -> ball.controller.moved(Pointer.at(new Vec2(650 + frame++ % 20, 400))));
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Unopened {
        @Param({"sightline", "sightlineRefined", "plain", "plainDraft"})
        public String drawnBy;

        List<ModelNode> nodes;

        @Setup(Level.Iteration)
        public void read(FrameBench bench) {
            bench.screen.show(Group::new);
            nodes = Workload.ball(Workload.MILLION);
            System.gc();
        }
    }

    /** From triangles in memory, so that neither side's time holds the reading of a file; ours includes its index. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 8)
    @Measurement(iterations = 8)
    public Image firstPicture(Unopened model) {
        if (model.drawnBy.startsWith("plain")) {
            return screen.picture(plainScene(model.nodes, model.drawnBy));
        }
        Viewport viewport = viewportOf(new Editor(), model.nodes);
        Image first = screen.picture(viewport);
        return model.drawnBy.equals("sightline") ? first : FxTest.ask(viewport::picture);
    }
}
