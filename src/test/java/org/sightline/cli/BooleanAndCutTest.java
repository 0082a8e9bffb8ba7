package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Cases;
import org.sightline.testing.Meshes;

class BooleanAndCutTest {
    @TempDir
    Path folder;

    private String file(String name, ModelNode... nodes) throws ModelFileException {
        ModelFiles.write(List.of(nodes), folder.resolve(name), Progress.NONE);
        return folder.resolve(name).toString();
    }

    private JsonNode checked(String... args) throws IOException {
        Run run = Run.of(args);
        assertEquals(0, run.exit(), run.err());
        return Run.of("check", out()).lines().get(0);
    }

    private String out() {
        return folder.resolve("out.stl").toString();
    }

    @Test
    void aBooleanActsOnAllObjectsOfBothFiles() throws Exception {
        String a = file("a.glb", Meshes.cubeAt("One", 0, 0, 0), Meshes.cubeAt("Two", 0.5, 0, 0));
        String b = file("b.stl", Meshes.cubeAt("Three", 1.25, 0, 0));
        assertEquals(
                2.25, checked("boolean", "union", a, b, out()).get("volume").asDouble(), 1e-6);
        assertEquals(
                1.25, checked("boolean", "subtract", a, b, out()).get("volume").asDouble(), 1e-6);
        assertEquals(
                0.25, checked("boolean", "intersect", a, b, out()).get("volume").asDouble(), 1e-6);
        assertTrue(Run.of("boolean", "subtract", b, b, out()).err().contains("empty"));
        assertEquals(84, Files.size(Path.of(out())));
        assertEquals(2, Run.of("boolean", "xor", a, b, out()).exit());
    }

    @Test
    void thePlaneIsInTheFilesOwnNumbers() throws Exception {
        String cube = file("cube.stl", Meshes.cubeAt("Cube", 0, 0, 2));
        assertEquals(
                0.75,
                checked("cut", cube, out(), "--plane", "0,0,2,4.5")
                        .get("volume")
                        .asDouble(),
                1e-6);
        JsonNode size = checked(
                        "cut",
                        cube,
                        out(),
                        "--plane=0,0,1,1.75",
                        "--in-unit=mm",
                        "--in-up-axis=z",
                        "--unit=mm",
                        "--up-axis=z")
                .get("size");
        assertArrayEquals(new double[] {1, 1, 0.25}, Cases.numbers(size), 1e-5);
        assertEquals(2, Run.of("cut", cube, out(), "--plane=0,0,0,1").exit());
        assertEquals(2, Run.of("cut", cube, out(), "--plane=0,0,1").exit());
    }

    @Test
    void anOpenModelIsNamedAndNothingIsWritten() throws Exception {
        String open = file("sheet.stl", Meshes.node("Sheet", Meshes.grid(2), Transform.IDENTITY));
        Run run = Run.of("boolean", "union", file("cube.stl", Meshes.cubeAt("Cube", 0, 0, 0)), open, out());
        assertEquals(1, run.exit());
        assertTrue(
                run.err().contains("sheet.stl is not a closed solid")
                        && run.err().contains("sightline repair"),
                run.err());
        assertEquals(1, Run.of("cut", open, out(), "--plane=1,0,0,0").exit());
        assertFalse(Files.exists(Path.of(out())));
    }
}
