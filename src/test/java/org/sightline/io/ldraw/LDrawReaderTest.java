package org.sightline.io.ldraw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.TestBricks.placeOf;
import static org.sightline.testing.TestBricks.use;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Part;
import org.sightline.brick.StudGrid;
import org.sightline.io.BrickFiles;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.common.FormatException;
import org.sightline.io.geometry.FlatNode;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.testing.Near;
import org.sightline.testing.TestBricks;

@Timeout(20)
class LDrawReaderTest extends WithLibrary {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    private Attributes part(String lines) throws Exception {
        return parts(open("0 FILE main.ldr\n" + use(4, "0 0 0", "own.dat")
                        + "0 FILE own.dat\n0 !LDRAW_ORG Unofficial_Part\n" + lines))
                .get(0)
                .attributes();
    }

    /** In cubic LDraw units; negative if it is inside out. */
    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                        .mapToDouble(t -> mesh.corner(t, 0).dot(mesh.areaNormal(t)))
                        .sum()
                / 6
                / Math.pow(StudGrid.UNIT, 3);
    }

    @Test
    void aPartIsAnObjectAndASubmodelAGroup() throws Exception {
        Document document = open("0 FILE Main.ldr\n" + use(4, "10 -24 30", "3001.dat") + use(1, "100 0 0", "Wing.ldr")
                + use(1, "0 0 0", "old.dat") + "0 FILE wing.ldr\n" + use(16, "0 -8 0", "3001.DAT"));
        assertEquals(List.of("Main", "Brick 2 x 4", "Wing", "Brick 2 x 4 #2", "Plate 1 x 1"), names(document));
        List<SceneObject> parts = parts(document);
        assertSame(parts.get(0).mesh(), parts.get(1).mesh());
        assertEquals(List.of(RED, BLUE, BLUE), colors(document));
        Near.assertNear(
                new Vec3(0.004, 0.0096, -0.012), parts.get(0).worldFromModel().column(3), 1e-12);
        assertEquals(List.of(100L, -8L, 0L), placeOf(parts.get(1)));
    }

    @Test
    void coloursComeFromTheLibraryTheFileAndTheirOwnCodes() throws Exception {
        Document document = open(use(47, "0 0 0", "3024.dat") + use("0x2Ab00Cd", "0 0 0", "3024.dat")
                + "0 !COLOUR Mine CODE 4 VALUE #123456 EDGE #654321 ALPHA 64\n" + use(4, "0 0 0", "3024p.dat")
                + use(16, "0 0 0", "3024.dat"));
        assertEquals(List.of(0x80FCFCFC, 0xFFAB00CD, 0x40123456, 0xFF7F7F7F), colors(document));
        Attributes printed = parts(document).get(2).attributes();
        assertEquals(BLUE, printed.material(1).color().toArgb());
        Part.Lines lines =
                Part.of(printed).orElseThrow().lines(printed.material(0)).get(0);
        assertEquals(List.of(0xFF654321, 8 * 6), List.of(lines.color().toArgb(), lines.ends().length));
        assertEquals(
                BLUE,
                BrickColor.of(parts(document).get(0).attributes().material(0))
                        .edge()
                        .toArgb());
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, 8",
        "'', -1, 8",
        "0 BFC INVERTNEXT, 1, -8",
        "0 BFC INVERTNEXT, -1, -8",
        "0 BFC CERTIFY INVERTNEXT, 1, -8"
    })
    void windingFollowsMirrorsAndInvertNext(String before, int mirror, double volume) throws Exception {
        Attributes part =
                part("0 BFC CERTIFY CW\n" + before + "\n\n1 16 0 0 0 " + mirror + " 0 0 0 1 0 0 0 1 box.dat\n");
        assertEquals(volume, volume(part.mesh()), 1e-4);
        assertFalse(part.material(0).doubleSided());
    }

    @Test
    void invertNextReachesOneLineOnly() throws Exception {
        assertEquals(
                64 - 8,
                volume(part("0 BFC CERTIFY\n0 BFC INVERTNEXT\n" + use(16, "0 0 0", "box.dat")
                                + "1 16 0 0 0 2 0 0 0 2 0 0 0 2 box.dat")
                        .mesh()),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0 BFC NOCERTIFY", "0 BFC CERTIFY CCW\n0 BFC NOCLIP"})
    void whatIsNotCertifiedHasTwoSides(String header) throws Exception {
        assertTrue(part(header + "\n" + use(16, "0 0 0", "box.dat")).material(0).doubleSided());
    }

    @Test
    void facesOfNoStatedWindingAreMadeToAgree() throws Exception {
        assertEquals(
                4.5,
                volume(
                        part("3 16 0 0 0 3 0 0 0 3 0\n3 16 0 0 0 3 0 0 0 0 3\n3 16 0 0 0 0 3 0 0 0 3\n3 16 3 0 0 0 3 0 0 0 3")
                                .mesh()),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "0 0 0 4 0 0 4 0 4 0 0 4, 16",
        "0 0 0 4 0 0 0 0 4 4 0 4, 16",
        "4 0 0 4 0 4 0 0 0 0 0 4, 16",
        "0 0 0 4 0 4 0 0 4 4 0 0, 16",
        "4 0 0 1 0 1 0 0 4 0 0 0, 4"
    })
    void bowTiesAndConcaveQuadsCoverTheirOutlineOnce(String corners, double area) throws Exception {
        Mesh mesh = part("0 BFC CERTIFY\n4 16 " + corners).mesh();
        Vec3 sum = mesh.areaNormal(0).plus(mesh.areaNormal(1));
        assertEquals(area, sum.length() / 2 / StudGrid.UNIT / StudGrid.UNIT, 1e-4);
        assertEquals(
                sum.length(), mesh.areaNormal(0).length() + mesh.areaNormal(1).length(), 1e-12);
    }

    /** Two faces meet along the z axis, at 11° or at 45°. Smooth ones share the two vertices there. */
    @ParameterizedTest
    @CsvSource({"1, '', 4", "1, 2 24 0 0 0 0 0 5, 6", "5, '', 6", "5, 5 24 0 0 5 0 0 0 1 0 0 -1 0 0, 4"})
    void linesTellCreasesFromCurves(int rise, String line, int vertices) throws Exception {
        assertEquals(
                vertices,
                part("0 BFC CERTIFY\n3 16 0 0 0 0 0 5 -5 0 0\n3 16 0 0 5 0 0 0 5 " + rise + " 0\n" + line)
                        .mesh()
                        .vertexCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
    void filesAsPeopleHaveThem(String encoding) throws Exception {
        put(
                "Parts Of Mine/Door.LDR",
                "\uFEFF" + use(16, "0 0 0", "S\\6 own.dat").replace(' ', '\t').replace("6\town", "6 own")
                        + use(4, "0 0 0", "3004.dat"));
        String text =
                "0 // main first\r\n  " + use(4, "0 0 0", "parts of mine\\door.ldr") + use(1, "0 0 0", "parts/3024.dat")
                        + "0 FILE s/6 OWN.dat\r0 Tür\r" + use(16, "0 0 0", "box.dat") + "0 NOFILE\nGreetings\n";
        LoadedModel loaded = read(put("a.MPD", text.getBytes(Charset.forName(encoding))));
        assertEquals(List.of(), loaded.warnings());
        assertEquals(
                List.of("a", "parts of mine\\door", "Tür", "Brick 1 x 2", "Plate 1 x 1"),
                names(new Document(loaded.roots())));
    }

    @Test
    void whatIsMissingIsNamedAndShown() throws Exception {
        LoadedModel loaded =
                read(put("a.ldr", use(4, "0 0 0", "nothing.dat") + use(777, "0 0 0", "3024.dat") + "1 4 0 0 zero\n"));
        assertMentions(loaded.warnings(), "nothing.dat", "\"777\"", "line 3");
        List<SceneObject> parts = parts(new Document(loaded.roots()));
        assertEquals(20 * 20 * 24, volume(parts.get(0).mesh()), 0.1);
        assertEquals(
                0xFFFF00FF,
                parts.get(0)
                        .attributes()
                        .material(parts.get(0).mesh().slot(0))
                        .color()
                        .toArgb());
        assertEquals(0xFFFF00FF, parts.get(1).attributes().material(0).color().toArgb());
        assertRefused(put("page.ldr", "<html>Not found</html>"), "not an LDraw file");
    }

    @Test
    void referencesStayInsideTheFolderAndTheLibrary() throws Exception {
        Path secret = put("secret.ldr", "0 Secret\n" + use(4, "0 0 0", "3001.dat"));
        String lines = use(4, "0 0 0", "..\\secret.ldr")
                + use(4, "0 0 0", secret.toString())
                + use(4, "0 0 0", "../" + library.relativize(secret));
        LoadedModel loaded = read(put("inner/a.ldr", lines));
        assertMentions(loaded.warnings(), "outside the model's folder");
        assertTrue(parts(new Document(loaded.roots())).stream()
                .allMatch(part -> part.name().startsWith("Missing")));
    }

    @Test
    void aFileThatIncludesItselfIsRefusedByName() throws Exception {
        assertRefused(
                put("a.mpd", "0 FILE a.ldr\n" + use(4, "0 0 0", "b.ldr") + "0 FILE b.ldr\n" + use(4, "0 0 0", "A.ldr")),
                "\"a.ldr\" includes itself",
                "b.ldr");
        assertRefused(put("self.ldr", use(4, "0 0 0", "SELF.ldr")), "\"self.ldr\" includes itself");
    }

    @ParameterizedTest
    @CsvSource({
        "Model, 10, 40, objects",
        "Part, 10, 40, distinct triangles",
        "Model, 1, 1100, levels of nesting",
        "Part, 1, 1100, levels of nesting"
    })
    void nestingBeyondTheLimitsIsRefusedByName(String kind, int uses, int levels, String limit) throws Exception {
        assertRefused(put("a.mpd", nested(kind, uses, levels)), "\"level", limit);
    }

    @Test
    void theDeepestNestingAllowedIsReadAndWritten() throws Exception {
        List<ModelNode> roots = read(put("a.mpd", nested("Model", 1, 250))).roots();
        assertEquals(252, FlatNode.all(read(save("b.mpd", roots)).roots()).size());
    }

    private static String nested(String kind, int uses, int levels) {
        return IntStream.range(0, levels)
                        .mapToObj(level -> "0 FILE level" + level + "\n0 !LDRAW_ORG " + kind + "\n"
                                + use(16, "0 0 0", "level" + (level + 1)).repeat(uses))
                        .collect(Collectors.joining())
                + "0 FILE level" + levels + "\n" + use(16, "0 0 0", "3024.dat");
    }

    @Test
    void theLibraryMayBeAZipFile() throws Exception {
        Object[] entries = TestBricks.files().entrySet().stream()
                .flatMap(file -> Stream.of("ldraw/" + file.getKey(), file.getValue()))
                .toArray();
        LibrarySearch.use(put("complete.zip", zip(entries)));
        assertEquals(List.of(RED), colors(open(use(4, "0 0 0", "3001.dat"))));
        LibrarySearch.use(folder.resolve("nowhere"));
        assertRefused(folder.resolve("model.mpd"), "nowhere is not an LDraw parts library");
    }

    @Test
    void damagedTextIsReadOrRefusedWithACause() throws Exception {
        Random random = new Random(1);
        List<String> wild =
                List.of("-1", "0", "24", "1e30", "1e999", "NaN", "0x", "99999999999", "", "FILE", "main.ldr", "\n");
        for (int round = 0; round < 150; round++) {
            String[] words = LDrawWriterTest.MODEL.split(" ", -1);
            random.ints(4, 0, words.length).forEach(at -> words[at] = wild.get(at % wild.size()));
            try {
                ModelFiles.write(
                        read(put("a.mpd", String.join(" ", words))).roots(),
                        folder.resolve("b" + round + ".mpd"),
                        Progress.NONE);
            } catch (ModelFileException refusal) {
                assertInstanceOf(FormatException.class, refusal.getCause(), refusal.getMessage());
            }
        }
    }

    @Test
    void theCatalogFindsPartsByWordsSizesAndNumbers() throws Exception {
        PartCatalog catalog = BrickFiles.findLibrary().orElseThrow().catalog();
        assertEquals(List.of("Brick", "Plate", "Printed"), catalog.categories());
        Map.of(
                        "", List.of("3004.dat", "3001.dat", "3024.dat", "3036.dat", "3024p.dat"),
                        "2x4", List.of("3001.dat"),
                        "PLA 1 x 1", List.of("3024.dat"),
                        "sea", List.of("3024p.dat"),
                        "3024", List.of("3024.dat", "3024p.dat"))
                .forEach((query, names) -> assertEquals(
                        names,
                        catalog.search(query, null).stream()
                                .map(PartCatalog.Entry::name)
                                .toList(),
                        query));
        assertEquals(2, catalog.search("", "Brick").size());
    }
}
