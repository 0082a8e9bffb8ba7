package org.sightline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.sightline.app.DrivenWindow;
import org.sightline.event.Watched;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.testing.FxTest;
import org.sightline.tool.arrange.Nudge;
import org.sightline.tool.arrange.Repeats;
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
            DrivenWindow window = new DrivenWindow(Files.createTempDirectory(folder, "settings"));
            awaitRest(window, new StallWatch(), 2);
            crowd(window, folder);
            largeMesh(window, folder);
        } finally {
            Platform.exit();
        }
    }

    private static void crowd(DrivenWindow window, Path folder) throws InterruptedException {
        Editor editor = window.editor();
        measure("Opening 100,000 objects", window, () -> window.open(folder.resolve("crowd.sightline")));
        measure("Selecting them all", window, () -> window.run("Select all"));
        measure("Deleting them", window, () -> window.run("Delete"));
        measure("Undoing that", window, () -> window.run("Undo"));
        measure("Opening one cube in their place", window, () -> window.open(folder.resolve("cube.sightline")));
        measure("Importing the 100,000", window, () -> window.importFile(folder.resolve("crowd.sightline")));
        measure("Undoing that", window, () -> window.run("Undo"));
        FxTest.run(() -> {
            editor.selector().all();
            Repeats.grid(editor);
        });
        FxTest.run(() -> count(editor, 0).set(316.0));
        awaitRest(window, new StallWatch(), REST_SECONDS);
        measure("An array of 316 × 316", window, () -> count(editor, 2).set(316.0));
        measure(
                "Applying it",
                window,
                () -> editor.operation.get().orElseThrow().apply());
        measure("Undoing that", window, () -> window.run("Undo"));
    }

    private static Watched<Double> count(Editor editor, int axis) {
        return ((Numbers) editor.operation.get().orElseThrow().parameters().get(0))
                .values()
                .get(axis);
    }

    private static void largeMesh(DrivenWindow window, Path folder) throws InterruptedException {
        Editor editor = window.editor();
        Path ball = folder.resolve("ball.sightline");
        measure("Opening 3.9 million triangles", window, () -> window.open(ball));
        measure("Selecting them", window, () -> window.run("Select all"));
        measure(
                "Opening them and switching to faces at once",
                window,
                () -> window.open(ball, () -> window.run("mode.Face")));
        measure("Selecting all faces", window, () -> window.run("Select all"));
        measure(
                "Opening them and moving a vertex every second",
                window,
                () -> window.open(ball, () -> keepEditing(editor)),
                1.5);
    }

    /** It does not wait for the edges and faces, so that some edits come while those are being found. */
    private static void keepEditing(Editor editor) {
        editor.setPartKind(PartKind.VERTEX);
        for (int second = 1; second <= 8; second++) {
            CompletableFuture.delayedExecutor(second, TimeUnit.SECONDS, Platform::runLater)
                    .execute(() -> moveVertex(editor));
        }
    }

    private static void moveVertex(Editor editor) {
        SceneObject ball = editor.document().objects().get(0);
        BitSet one = new BitSet();
        one.set(ROWS * ROWS);
        editor.document().select(editor.selection().withParts(Combine.REPLACE, Map.of(ball, one)));
        Nudge.UP.apply(editor, Workload.CAMERA, 1);
    }

    private static void measure(String work, DrivenWindow window, Runnable command) throws InterruptedException {
        measure(work, window, command, REST_SECONDS);
    }

    private static void measure(String work, DrivenWindow window, Runnable command, double rest)
            throws InterruptedException {
        StallWatch watch = new StallWatch();
        watch.ask(() -> {
            command.run();
            return true;
        });
        awaitRest(window, watch, rest);
        Report.row(
                work + ": the longest event",
                Report.time(watch.longest()) + ", working " + Report.time(watch.longestWork()),
                "JavaFX's drawing",
                Report.time(watch.longestDrawing()),
                "");
    }

    private static void awaitRest(DrivenWindow window, StallWatch watch, double seconds) throws InterruptedException {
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
