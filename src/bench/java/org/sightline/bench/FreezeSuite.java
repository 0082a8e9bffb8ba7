package org.sightline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.input.MouseEvent;
import org.sightline.app.DrivenWindow;
import org.sightline.event.Watched;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec2;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.tool.arrange.Nudge;
import org.sightline.view.toolkit.Graphics3d;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation.Numbers;

/**
 * The longest event in the editor's window, from a command until the view is complete and at rest. It runs in
 * a new JVM and does everything once, as a user would, so nothing has been compiled beforehand.
 */
final class FreezeSuite implements Suite {
    private static final int OBJECTS = 100_000;

    /** The rows of a lumpy ball with 3.9 million triangles. */
    private static final int ROWS = 988;

    private static final double REST_SECONDS = 0.6;
    private static final Vec2 MIDDLE = new Vec2(0.5, 0.5);
    private static final Vec2 CORNER = new Vec2(0.05, 0.05);

    @Override
    public void run(Peers peers) throws IOException, InterruptedException, ModelFileException {
        ModelFiles.write(Workload.cubes(OBJECTS), peers.folder.resolve("crowd.sightline"), Progress.NONE);
        ModelFiles.write(Workload.cubes(1), peers.folder.resolve("cube.sightline"), Progress.NONE);
        ModelFiles.write(Workload.ball(ROWS), peers.folder.resolve("ball.sightline"), Progress.NONE);
        Peers.runInNewJvm(FreezeSuite.class, peers.folder.toString());
    }

    /** Takes the folder with the scenes. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        Graphics3d.start();
        try {
            Script script = new Script(new DrivenWindow(Files.createTempDirectory(folder, "settings")));
            script.awaitRest(new StallWatch(), 2);
            crowd(script, folder);
            largeMesh(script, folder.resolve("ball.sightline"));
        } finally {
            Platform.exit();
        }
    }

    private static void crowd(Script script, Path folder) throws InterruptedException {
        DrivenWindow window = script.window;
        script.measure("Opening 100,000 objects", () -> window.open(folder.resolve("crowd.sightline")));
        script.drag("A marquee round nearly all", CORNER, new Vec2(0.9, 0.9));
        script.run("Select all");
        script.drag("Dragging them", MIDDLE, new Vec2(0.6, 0.6));
        script.measure("Typing their metalness", () -> window.type("Metalness", "30"));
        script.run("Delete", "Undo", "Hide", "Undo", "Group", "Ungroup", "Left sides on X", "Undo");
        script.run(
                "Section plane", "Section plane", "Cut", "Paste", "Save", "Four views", "nudge.Nudge up", "Four views");
        script.measure("Opening one cube in their place", () -> window.open(folder.resolve("cube.sightline")));
        script.measure("Importing the 100,000", () -> window.importFile(folder.resolve("crowd.sightline")));
        script.run("Undo", "Select all", "Grid array…");
        script.measure("An array of 316 × 316", () -> {
            count(window.editor(), 0).set(316.0);
            count(window.editor(), 2).set(316.0);
        });
        script.measure(
                "Applying it",
                () -> window.editor().operation.get().orElseThrow().apply());
    }

    private static Watched<Double> count(Editor editor, int axis) {
        return ((Numbers) editor.operation.get().orElseThrow().parameters().get(0))
                .values()
                .get(axis);
    }

    private static void largeMesh(Script script, Path ball) throws InterruptedException {
        DrivenWindow window = script.window;
        script.measure(
                "Opening 3.9 million triangles, and switching to faces at once",
                () -> window.open(ball, () -> window.run("mode.Face")));
        script.drag("A marquee round half of them", CORNER, new Vec2(0.5, 0.9));
        script.run("moreParts.Grow", "mode.Vertex", "moreParts.Connected");
        script.drag("Dragging all vertices", MIDDLE, new Vec2(0.55, 0.5));
        script.run("Undo", "Select none", "Visible");
        script.drag("A marquee round the visible half", CORNER, new Vec2(0.5, 0.9));
        script.run("Delete", "Undo", "mode.Object", "Section plane", "Save");
        script.measure(
                "Opening them, and moving a vertex every second",
                1.5,
                () -> window.open(ball, () -> keepEditing(window)));
    }

    /** It does not wait for the edges and faces, so that some edits come while those are being found. */
    private static void keepEditing(DrivenWindow window) {
        Editor editor = window.editor();
        for (int second = 1; second <= 8; second++) {
            CompletableFuture.delayedExecutor(second, TimeUnit.SECONDS, Platform::runLater)
                    .execute(() -> editor.jobs().run("Nudge", () -> moveVertex(editor)));
        }
    }

    private static void moveVertex(Editor editor) {
        SceneObject ball = editor.document().objects().get(0);
        BitSet one = new BitSet();
        one.set(ROWS * ROWS);
        editor.document()
                .select(editor.selection().withKind(PartKind.VERTEX).withParts(Combine.REPLACE, Map.of(ball, one)));
        Nudge.UP.apply(editor, Workload.CAMERA, 1);
    }

    /** Does things in a window, and prints a row for each. */
    private record Script(DrivenWindow window) {
        void run(String... commands) throws InterruptedException {
            for (String command : commands) {
                measure(command.substring(command.indexOf('.') + 1), () -> window.run(command));
            }
        }

        void drag(String work, Vec2 from, Vec2 to) throws InterruptedException {
            measure(
                    work,
                    () -> window.mouse(MouseEvent.MOUSE_PRESSED, from),
                    () -> window.mouse(MouseEvent.MOUSE_DRAGGED, from.plus(to).times(0.5)),
                    () -> window.mouse(MouseEvent.MOUSE_DRAGGED, to),
                    () -> window.mouse(MouseEvent.MOUSE_RELEASED, to));
        }

        void measure(String work, Runnable... steps) throws InterruptedException {
            measure(work, REST_SECONDS, steps);
        }

        void measure(String work, double rest, Runnable... steps) throws InterruptedException {
            StallWatch watch = new StallWatch();
            for (Runnable step : steps) {
                watch.ask(() -> {
                    step.run();
                    return true;
                });
                awaitRest(watch, rest);
            }
            Report.row(
                    work + ": the longest event",
                    Report.time(watch.longestHeld()) + ", by the clock " + Report.time(watch.longest()),
                    "JavaFX's drawing",
                    Report.time(watch.longestDrawing()),
                    "");
        }

        void awaitRest(StallWatch watch, double seconds) throws InterruptedException {
            long seen = -1;
            for (long since = System.nanoTime(); System.nanoTime() - since < 1e9 * seconds; ) {
                long activity = watch.ask(window::activity);
                if (activity < 0 || activity != seen) {
                    seen = activity;
                    since = System.nanoTime();
                }
            }
        }
    }
}
