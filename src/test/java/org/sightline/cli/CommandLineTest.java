package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.Samples;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Transform;
import org.sightline.testing.Cases;
import org.sightline.testing.Meshes;

class CommandLineTest {
    private static final String SCENE = Cases.FOLDER.resolve("scatter.gltf").toString();

    private static Set<String> names(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    }

    private static List<JsonNode> ask(String command, JsonNode view, Stream<String> queries) throws IOException {
        Stream<String> start = Stream.of(
                command, Cases.FOLDER.resolve(view.get("scene").asText()).toString());
        return Run.of(Stream.of(start, view.get("camera").valueStream().map(JsonNode::asText), queries)
                        .flatMap(part -> part)
                        .toList())
                .lines();
    }

    @Test
    void aLongListOfPointsIsAnsweredInOrderAsShortOnesAre(@TempDir Path folder) throws IOException {
        List<String> pixels = IntStream.range(0, 33_001)
                .mapToObj(i -> (400 + i % 500) + "," + (300 + i / 150))
                .toList();
        Path points = Files.write(folder.resolve("points.txt"), pixels);
        List<String> lines = Run.of("pick", SCENE, "--points", points.toString())
                .out()
                .lines()
                .toList();
        assertEquals(pixels.size(), lines.size());
        List<Integer> sampled =
                IntStream.rangeClosed(0, 300).mapToObj(i -> 110 * i).toList();
        Run few =
                Run.of(Stream.concat(Stream.of("pick", SCENE), sampled.stream().map(i -> "--at=" + pixels.get(i)))
                        .toList());
        assertTrue(few.out().contains("triangle"));
        assertEquals(
                few.out().lines().toList(), sampled.stream().map(lines::get).toList());
    }

    @Test
    void picksMatchTheKnownAnswers() throws IOException {
        for (JsonNode view : Cases.read("answers.jsonl")) {
            List<JsonNode> got = ask(
                    "pick",
                    view,
                    Stream.concat(
                            Stream.of("--all"),
                            view.get("picks")
                                    .valueStream()
                                    .map(pick -> "--at=" + pick.get("at").asText())));
            assertEquals(view.get("picks").size(), got.size());
            for (int i = 0; i < got.size(); i++) {
                JsonNode known = view.get("picks").get(i);
                assertEquals(known.get("object"), got.get(i).get("object"));
                assertEquals(
                        known.get("object").asText(null),
                        got.get(i).at("/hits/0/object").asText(null));
                if (known.has("point")) {
                    assertNear(
                            Cases.point(known.get("point")),
                            Cases.point(got.get(i).get("point")),
                            1e-3);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"crossing", "contained", "visible", "vertices"})
    void selectionsMatchTheKnownAnswers(String kind) throws IOException {
        int checked = 0;
        for (JsonNode view : Cases.read("answers.jsonl")) {
            List<JsonNode> regions = view.get("regions")
                    .valueStream()
                    .filter(region -> region.has(kind))
                    .toList();
            Stream<String> flag = kind.equals("crossing") ? Stream.of() : Stream.of("--" + kind);
            List<JsonNode> got = regions.isEmpty()
                    ? List.of()
                    : ask(
                            "select",
                            view,
                            Stream.concat(
                                    flag,
                                    regions.stream()
                                            .map(region -> "--region="
                                                    + region.get("region").asText())));
            for (int i = 0; i < regions.size(); i++, checked++) {
                JsonNode known = regions.get(i).get(kind);
                if (kind.equals("vertices")) {
                    assertEquals(known, got.get(i).get("vertices"));
                } else {
                    Set<String> certain = new HashSet<>(names(got.get(i).get("objects")));
                    certain.removeAll(names(known.get("may")));
                    assertEquals(names(known.get("must")), certain);
                }
            }
        }
        assertTrue(checked > 200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--eye 1,2,3 --target 1,2,3|eye is at the target",
                "--near 5 --far 5|near depth must be less",
                "--near -1|above 0",
                "--eye 0,5,0 --target 0,0,0 --up 0,1,0|up direction",
                "--fov 180|field of view",
                "--ortho 0|orthographic height",
                "--fov 40 --ortho 3|not both",
                "--size 10|WxH",
                "--eye 1,NaN,3|not a number",
                "--at 1,2,3|not X,Y",
                "--points x|either"
            })
    void aBadCallIsExitTwoWithTheReason(String options, String reason) {
        Run run = Run.of(("pick " + SCENE + " --at 1,1 " + options).split(" "));
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(reason), run.err());
        assertEquals("", run.out());
    }

    @Test
    void infoCountsTrianglesPointsAndLinesApart(@TempDir Path folder) throws IOException, ModelFileException {
        float[] positions = {0, 0, 0, 1, 0, 0, 0, 7, 0};
        Path file = folder.resolve("mixed.sightline");
        ModelFiles.write(
                List.of(
                        Meshes.cubeAt("cube", 0, 0, 0),
                        Meshes.node("dots", Mesh.ofPoints(positions).build(), Transform.IDENTITY),
                        Meshes.node(
                                "wire",
                                Mesh.ofLines(positions, new int[] {0, 1, 1, 2}).build(),
                                Transform.IDENTITY)),
                file,
                Progress.NONE);
        JsonNode info = Run.of("info", file.toString()).lines().get(0);
        assertEquals(
                List.of(3, 12, 3, 2),
                Stream.of("objects", "triangles", "points", "lines")
                        .map(field -> info.get(field).asInt())
                        .toList());
        assertEquals(7, info.get("max").get(1).asDouble());
    }

    @Test
    void infoCountsOnlyTheDefaultSceneOfAGltf(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.gltf"), Samples.GLTF.replace("\"scenes\": [", "\"scenes\": [{}, "));
        assertEquals(
                0,
                Run.of("info", file.toString()).lines().get(0).get("triangles").asInt());
    }

    @Test
    void aBadFileIsExitOneWithItsName() {
        Run run = Run.of("info", "missing.glb");
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("missing.glb"), run.err());
    }

    @Test
    void withoutACameraTheSceneIsFramedAndNegativeNumbersAreValues() throws IOException {
        int objects = Run.of("info", SCENE).lines().get(0).get("objects").asInt();
        assertEquals(
                objects,
                Run.of("select", SCENE, "--contained", "--region", "0,0,1280,800")
                        .lines()
                        .get(0)
                        .get("objects")
                        .size());
        assertEquals(
                objects,
                Run.of("select", SCENE, "--eye", "-50,0,0", "--region", "-5,-5,1280,800")
                        .lines()
                        .get(0)
                        .get("objects")
                        .size());
        assertEquals(
                "{\"objects\":[]}\n",
                Run.of("select", SCENE, "--size=0x0", "--visible", "--region=0,0,9,9")
                        .out());
    }

    @Test
    void pointsAreReadHoweverTheFileWasSaved(@TempDir Path folder) throws IOException {
        Path points = folder.resolve("points.txt");
        String expected =
                Run.of("pick", SCENE, "--at=640,400", "--at=600.5,380").out();
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Files.writeString(points, "\uFEFF640, 400\r\n\r\n6.005E+2,380", charset);
            assertEquals(
                    expected,
                    Run.of("pick", SCENE, "--points", points.toString()).out());
        }
        Files.writeString(points, "\"640\",\"400\",\n,,\n600,5;380\n");
        assertEquals(
                expected, Run.of("pick", SCENE, "--points", points.toString()).out());
        Files.writeString(points, "1\t2\n1,5,2,5\n");
        Run bad = Run.of("pick", SCENE, "--points", points.toString());
        assertEquals(1, bad.exit());
        assertTrue(bad.err().contains("line 2"), bad.err());
    }

    @Test
    void convertKeepsTheTriangles(@TempDir Path folder) throws IOException {
        String copy = folder.resolve("copy.sightline").toString();
        assertEquals(0, Run.of("convert", SCENE, copy).exit());
        assertEquals(Run.of("info", SCENE).lines(), Run.of("info", copy).lines());
        assertEquals(
                2,
                Run.of("convert", SCENE, folder.resolve("copy.txt").toString()).exit());
    }
}
