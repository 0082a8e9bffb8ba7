package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;

class ConventionsUiTest extends WindowTest {
    private static final String PART = """
            solid
            facet normal 0 0 0
            outer loop
            vertex 0 0 0
            vertex 20 0 0
            vertex 0 30 5
            endloop
            endfacet
            endsolid
            """;

    @Test
    void anStlGoesOutAsItCameInUnderAnotherName() throws Exception {
        Path original = Files.writeString(folder.resolve("part.stl"), PART);
        answers.add(original);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("20 mm wide, 30 mm deep and 5 mm tall");
        click(named("Read"));
        awaitFiles();
        assertEquals(0.005, ask(() -> editor.sceneBounds().max().y()), 1e-9);

        answers.add(folder.resolve("out.stl"));
        choose("File", "Export scene", "STL…");
        assertEquals("part-edited.stl", proposedName);
        click(named("Millimetres"));
        click(named("Centimetres"));
        awaitText("2 cm wide, 3 cm deep and 0.5 cm tall");
        click(named("Centimetres"));
        click(named("Millimetres"));
        assertExportsThePartsOwnNumbers(0);
    }

    @Test
    void aPrintThatStartsTheEditorIsReadAsItIsAndThenAsTheUserSays() throws Exception {
        run(() -> stage.close());
        launch(Files.writeString(folder.resolve("part.stl"), PART));
        assertEquals(30, ask(() -> editor.sceneBounds().max().y()), 1e-9);
        click(named("Choose unit and axis…"));
        click(named("Read"));
        awaitFiles();
        assertEquals(0.005, ask(() -> editor.sceneBounds().max().y()), 1e-9);
    }

    @Test
    void aRecoveredAutosaveRemembersTheUnitAndTheAxis() throws Exception {
        Path part = Files.writeString(folder.resolve("part.stl"), PART);
        run(() -> window.opener().open(List.of(part)));
        click(named("Millimetres"));
        click(named("Inches"));
        click(named("Z, as in CAD and 3D printing"));
        click(named("Y, as in games and on the web"));
        click(named("Read"));
        awaitFiles();
        select("part");
        run(() -> editor.objects().duplicate(false));

        // A copy in a folder that no editor has locked is what a crash leaves.
        Path recovery = folder.resolve("config/recovery");
        await("an autosave", () -> autosaveIn(recovery).isPresent());
        byte[] autosave = Files.readAllBytes(autosaveIn(recovery).orElseThrow());
        run(() -> stage.close());
        Files.write(Files.createDirectories(recovery.resolve("editor-dead")).resolve("autosave.sightline"), autosave);
        launch();
        click(named("Recover"));
        awaitFiles();

        answers.add(folder.resolve("out.stl"));
        choose("File", "Export scene", "STL…");
        assertExportsThePartsOwnNumbers(1e-4);
    }

    private static Optional<Path> autosaveIn(Path recovery) {
        return Stream.ofNullable(recovery.toFile().listFiles())
                .flatMap(Stream::of)
                .map(session -> session.toPath().resolve("autosave.sightline"))
                .filter(Files::exists)
                .findFirst();
    }

    private void assertExportsThePartsOwnNumbers(double tolerance) throws Exception {
        click(named("Export"));
        awaitFiles();
        Scenes.assertBounds(
                new Box3(Vec3.ZERO, new Vec3(20, 30, 5)),
                ModelFiles.read(folder.resolve("out.stl"), ImportOptions.AS_IS, Progress.NONE)
                        .roots(),
                tolerance);
    }

    @Test
    void eachFormatIsAskedAboutAndABadFileStopsNoOther() throws IOException {
        List<Path> files = List.of(
                Files.writeString(folder.resolve("broken.glb"), "not a model"),
                Files.writeString(folder.resolve("part.stl"), PART),
                Files.writeString(folder.resolve("sail.obj"), "v 0 0 0\nv 1 0 0\nv 0 4 0\nf 1 2 3\n"));
        run(() -> window.opener().drop(files));
        awaitText("1 m wide, 0 m deep and 4 m tall");
        click(named("Read"));
        awaitText("20 mm wide, 30 mm deep and 5 mm tall");
        click(named("Read"));
        awaitText("Cannot read broken.glb");
        assertEquals(List.of("Left_box", "Middle", "Right", "part", "sail"), names());
        assertEquals(List.of("Import 2 files"), steps());
    }
}
