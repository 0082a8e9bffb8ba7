package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.sightline.app.sample.Sample;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.RecoveryStore;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.Scope;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;

class FilesUiTest extends WindowTest {
    @Test
    void aSavedSceneAndTheSettingsAreThereOnReopening() {
        deleteMiddle();
        push(KeyCode.L);
        choose("View", "Dark theme");
        answers.add(folder.resolve("copy"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        awaitFiles();
        push(KeyCode.SHORTCUT, KeyCode.Q);
        await("the window to close", () -> !stage.isShowing());

        launch();
        assertTrue(names().contains("Knot"), "the sample");
        push(KeyCode.SHORTCUT, KeyCode.K);
        type("recent copy.sightline");
        push(KeyCode.ENTER);
        awaitFiles();
        assertEquals(List.of("Left_box", "Right"), names());
        assertTrue(
                ask(() -> editor.options().lasso.get() && !view().darkProperty().get()));
        assertEquals(1280, ask(() -> stage.getWidth()));
    }

    @Test
    void unsavedWorkIsNotGivenUpUnasked() throws ModelFileException {
        deleteMiddle();
        run(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        settle();
        click(named("Cancel"));
        assertTrue(ask(() -> stage.isShowing()));

        push(KeyCode.SHORTCUT, KeyCode.N);
        awaitText("Save the changes");
        push(KeyCode.ENTER);
        awaitFiles();
        assertEquals(List.of(), names());
        assertEquals(2, rootsOf(sceneFile).size());

        choose("Add", "Box");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        click(named("Save"));
        assertTrue(ask(() -> stage.isShowing()), "the file dialog was cancelled");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        click(named("Don’t save"));
        assertFalse(ask(() -> stage.isShowing()));
        assertEquals(0, autosaves());
    }

    @Test
    void aBadFileOrAFailedSaveLeavesTheSceneAlone() throws IOException {
        answers.add(Files.writeString(folder.resolve("bro_ken.glb"), "not a model"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("Cannot read bro_ken.glb");
        push(KeyCode.ENTER);
        assertEquals(3, names().size());

        deleteMiddle();
        answers.add(sceneFile.resolve("inside a file.sightline"));
        choose("File", "Save as…");
        awaitText("Cannot write");
        assertTrue(ask(() -> stage.getTitle()).startsWith("• boxes.sightline"));
    }

    @Test
    void anImportedFileIsConvertedAsChosenAndNeverOverwritten() throws IOException, ModelFileException {
        String triangle = "v 0 0 0\nv 1 0 0\nv 0 0 2\nf 1 2 3\n";
        Path model = Files.writeString(folder.resolve("part.obj"), triangle);
        answers.add(model);
        push(KeyCode.SHORTCUT, KeyCode.O);
        click(named("Y, as in games and on the web"));
        click(named("Z, as in CAD and 3D printing"));
        click(named("Read"));
        awaitFiles();
        assertEquals(2, ask(() -> editor.sceneBounds().max().y()), 1e-9);

        run(() -> window.opener().drop(List.of(folder.resolve("part.mtl"), model)));
        named("Z, as in CAD and 3D printing");
        push(KeyCode.ENTER);
        awaitFiles();
        assertEquals(List.of("Import part.obj"), steps());

        answers.add(model);
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitFiles();
        assertEquals(triangle, Files.readString(model));
        assertEquals(2, rootsOf(folder.resolve("part.obj.sightline")).size());
    }

    @Test
    void theSelectionAndAPictureAreExported() throws ModelFileException {
        select("Right");
        answers.addAll(List.of(folder.resolve("right"), folder.resolve("view.png")));
        choose("File", "Export selection", "GLB (glTF)…");
        assertEquals(
                List.of("Right"),
                rootsOf(folder.resolve("right.glb")).stream()
                        .map(node -> node.attributes().name())
                        .toList());
        choose("File", "Save a picture…");
        assertEquals(
                ask(() -> view().getWidth()),
                new Image(folder.resolve("view.png").toUri().toString()).getWidth());
    }

    @Test
    void aSaveDuringADragHoldsNothingOfTheDrag() throws ModelFileException {
        select("Middle");
        Vec2 grip = pixelOf("Middle").plus(new Vec2(-20, 20));
        startDrag(view(), MouseButton.PRIMARY, grip, grip.plus(new Vec2(0, 80)));
        assertNotEquals(Vec3.ZERO, positionOf("Middle"));
        choose("File", "Save");
        assertEquals(Transform.IDENTITY, rootsOf(sceneFile).get(1).attributes().transform());
    }

    @Test
    void workIsAutosavedUntilItIsSaved() {
        deleteMiddle();
        await("an autosave", () -> autosaves() == 1);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await("the autosave to go", () -> autosaves() == 0);
    }

    @Test
    void whatADeadEditorLeftIsRecoveredAsUnsavedWork() throws ModelFileException {
        run(() -> stage.close());
        try (RecoveryStore dead = RecoveryStore.open(folder.resolve("config/recovery"))) {
            dead.save(List.of(box("Survivor", 0, 0)), null, sceneFile, "boxes.sightline");
        }
        launch();
        awaitText("Recover “boxes.sightline”?");
        click(named("Recover"));
        awaitFiles();
        assertEquals(List.of("Survivor"), names());
        assertTrue(ask(() -> stage.getTitle()).startsWith("•"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitFiles();
        assertEquals(1, rootsOf(sceneFile).size());
        await("both autosaves to go", () -> autosaves() == 0);
    }

    @Test
    void anUnexpectedExceptionIsLoggedAndTheSceneCanStillBeSaved() throws IOException, ModelFileException {
        window.errors().uncaughtException(Thread.currentThread(), new IllegalStateException("a test's fault"));
        awaitText("a test's fault");
        settle();
        answers.add(folder.resolve("rescued.sightline"));
        click(named("Save as…"));
        awaitFiles();
        assertEquals(3, rootsOf(folder.resolve("rescued.sightline")).size());
        assertTrue(Files.readString(folder.resolve("config/errors.log")).contains(FilesUiTest.class.getName()));
    }

    @Test
    void everySampleOpensWithSomethingInTheMiddleOfTheView() {
        for (Sample sample : Sample.values()) {
            choose("File", "Open a sample", sample.title());
            Vec2 middle = middleOf(view());
            assertTrue(ask(() -> stage.getTitle()).startsWith(sample.title()));
            assertTrue(IntStream.rangeClosed(0, 4)
                    .anyMatch(i -> ask(() -> editor.queries()
                                    .rays()
                                    .first(view().rig().camera(), middle.plus(new Vec2(0, 30 * i)), Scope.SHOWN))
                            != null));
        }
    }

    @Test
    void aModelOpenedAndClosedTwentyTimesIsLetGo() throws ModelFileException {
        Mesh dense = Meshes.lumpyBall(115);
        Path large = write(
                "large.sightline",
                List.of(new ModelNode(Attributes.of("Ball", Transform.IDENTITY, dense, List.of())), box("Box", 3, 0)));
        List<WeakReference<Mesh>> opened = new ArrayList<>();
        moveTo(view(), middleOf(view()));
        for (int i = 0; i < 20; i++) {
            choose("View", List.of("Inspector", "History", "Spaces").get(i % 3));
            if (i % 8 == 0) {
                choose("View", "Four views");
            }
            run(() -> window.opener().open(List.of(large)));
            awaitFiles();
            select("Ball");
            Stream.of("Ball", "Box")
                    .forEach(name -> opened.add(new WeakReference<>(object(name).mesh())));
            choose("File", "New");
        }
        await("every mesh to be collected", () -> {
            System.gc();
            return opened.stream().allMatch(mesh -> mesh.refersTo(null));
        });
    }

    private void deleteMiddle() {
        select("Middle");
        push(KeyCode.DELETE);
    }

    private static List<ModelNode> rootsOf(Path file) throws ModelFileException {
        return ModelFiles.read(file, ImportOptions.AS_IS, Progress.NONE).roots();
    }

    private long autosaves() {
        // Unlike a walk, these listings do not mind files that vanish under them.
        return Stream.ofNullable(folder.resolve("config/recovery").toFile().listFiles())
                .flatMap(Stream::of)
                .flatMap(session -> Stream.ofNullable(session.list()).flatMap(Stream::of))
                .filter(name -> name.endsWith(".sightline"))
                .count();
    }
}
