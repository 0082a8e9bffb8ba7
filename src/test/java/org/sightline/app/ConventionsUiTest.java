package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        click(named("Export"));
        awaitFiles();
        Scenes.assertBounds(
                new Box3(Vec3.ZERO, new Vec3(20, 30, 5)),
                ModelFiles.read(folder.resolve("out.stl"), ImportOptions.AS_IS, Progress.NONE)
                        .roots(),
                0);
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
