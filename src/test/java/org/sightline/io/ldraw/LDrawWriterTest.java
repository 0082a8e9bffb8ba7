package org.sightline.io.ldraw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.TestBricks.placeOf;
import static org.sightline.testing.TestBricks.use;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.brick.BrickColor;
import org.sightline.brick.PartsList;
import org.sightline.brick.Reference;
import org.sightline.io.BrickFiles;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec3;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.testing.Near;
import org.sightline.testing.TestBricks;
import org.sightline.workspace.Editor;

class LDrawWriterTest extends WithLibrary {
    static final String MODEL = """
            0 // Posted to a list
            0 FILE main.ldr
            0 House
            0 Name: main.ldr
            0 Author: Zoë
            0 !COLOUR Mine CODE 600 VALUE #123456 EDGE #654321

            1 600 0 0 0 0 0 1 0 1 0 -1 0 0 3001.dat
            0 !LPUB CALLOUT BEGIN
            1 4 0.5 -24 0 0.707 0 0.707 0 1 0 -0.707 0 0.707 wall.ldr
            0 !LPUB CALLOUT END
            0 ROTSTEP 0 90 0 REL
            0 MLCAD BTG Walls
            1 1 80 -24 0 -1 0 0 0 1 0 0 0 1 wall.ldr
            0 STEP
            0 STEP
            0 !LEOCAD PIECE HIDDEN
            1 0x2ABCDEF 0 0 40 1 0 0 0 1 0 0 0 1 own.dat
            1 777 0 0 80 1 0 0 0 1 0 0 0 1 nothing.dat
            0 NOFILE
            0 FILE wall.ldr
            0 Name: wall.ldr
            1 16 0 0 0 1 0 0 0 1 0 0 0 1 3004.dat
            0 STEP
            1 0 0 -8 0 1 0 0 0 1 0 0 0 1 3024p.dat
            0 NOFILE
            0 FILE s\\own.dat
            3 16 0 0 0 1 0 0 0 1 0
            0 NOFILE
            0 FILE own.dat
            0 Own part
            1 16 0 0 0 1 0 0 0 1 0 0 0 1 s\\own.dat
            0 NOFILE
            0 FILE spare.ldr
            1 4 0 0 0 1 0 0 0 1 0 0 0 1 wall.ldr
            0 NOFILE
            0 !DATA logo.png
            0 !: AAAA
            0 NOFILE
            """;

    private final Editor editor = new Editor();
    private List<String> warnings = List.of();

    private void load(String text) throws Exception {
        editor.load(read(put("in.mpd", text)).roots());
    }

    private SceneObject select(String name) {
        SceneObject object = editor.document().find(name).orElseThrow();
        editor.document().select(Selection.of(List.of(object)));
        return object;
    }

    private String written(String name) throws Exception {
        warnings = ModelFiles.write(editor.document().snapshot(), folder.resolve(name), Progress.NONE);
        return Files.readString(folder.resolve(name)).replace("\r\n", "\n");
    }

    private Document reread() throws Exception {
        written("out.mpd");
        return new Document(read(folder.resolve("out.mpd")).roots());
    }

    @Test
    void everyLineComesBackAlsoByWayOfASceneThatNeedsNoLibrary() throws Exception {
        load(MODEL);
        assertEquals(MODEL, written("out.mpd"));
        assertEquals(List.of(), warnings);
        Path scene = save("a.sightline", editor.document().snapshot());
        LibrarySearch.use(folder.resolve("nowhere"));
        editor.load(read(scene).roots());
        assertEquals(MODEL, written("out.ldr"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aDatFileIsAPartOrAnOldModel() throws Exception {
        editor.load(read(library.resolve("parts/s/Stud.DAT")).roots());
        assertEquals("0 out\n0 Name: out.ldr\n" + use(16, "0 0 0", "s\\stud.dat"), written("out.ldr"));
        editor.load(read(put("own.dat", "0 Own\n" + use(16, "0 0 0", "box.dat") + use(4, "0 2 0", "box.dat")))
                .roots());
        assertEquals(List.of("out", "Own"), names(reread()));
        editor.load(read(put("car.dat", use(4, "0 0 0", "3001.dat") + use(4, "0 2 0", "box.dat")))
                .roots());
        assertEquals(List.of("car", "Brick 2 x 4", "Box"), names(editor.document()));
    }

    @Test
    void aMissingFolderIsNamed() {
        assertEquals(
                "Cannot write a.ldr: the folder " + folder.resolve("gone") + " does not exist.",
                assertThrows(ModelFileException.class, () -> written("gone/a.ldr"))
                        .getMessage());
    }

    @Test
    void aLoneModelIsAPlainLdrFile() throws Exception {
        String text = "0 Tower\n" + use(4, "0 0 0", "3001.dat") + "0 STEP\n";
        load(text);
        assertEquals(text, written("out.ldr"));
    }

    @Test
    void anEditOfOneUseOfASubmodelReachesNoOther() throws Exception {
        load(MODEL);
        select("Brick 1 x 2 #2");
        editor.objects().bricks().recolor(BrickColor.direct(Rgba.rgb(0x00FF00)));
        assertEquals(colors(editor.document()), colors(reread()));
        assertMentions(warnings, "\"wall.ldr\"", "\"wall-2.ldr\"");
        assertEquals(
                List.of(0xFFFF0000, 0xFF00FF00),
                List.of(colors(reread()).get(1), colors(reread()).get(3)));
    }

    @Test
    void deletingAPartTakesItsOwnMetaLinesAndLeavesTheOthers() throws Exception {
        load(MODEL);
        editor.objects().delete(List.of(select("wall"), select("wall #2")));
        String text = written("out.mpd");
        assertTrue(text.contains("0 !LPUB CALLOUT BEGIN\n0 !LPUB CALLOUT END\n0 ROTSTEP 0 90 0 REL\n0 STEP\n"), text);
        assertTrue(text.contains("0 FILE wall.ldr"), "the spare model still needs it");
    }

    @Test
    void partsKeepTheirPlacesColoursAndStepsWhenTheyChangeGroups() throws Exception {
        load(MODEL);
        select("wall #2");
        editor.objects().ungroup();
        select("Brick 2 x 4");
        editor.objects().group(new Vec3(0.008, 0, 0));
        Document again = reread();
        assertEquals(colors(editor.document()), colors(again));
        assertEquals(
                parts(editor.document()).stream().map(TestBricks::placeOf).toList(),
                parts(again).stream().map(TestBricks::placeOf).toList());
        assertEquals(
                2,
                Reference.of(again.find("Brick 1 x 2 #2").orElseThrow().attributes())
                        .step());
        assertEquals(
                1, Reference.of(again.find("Group").orElseThrow().attributes()).step());
    }

    @Test
    void aPartTakesItsColoursDefinitionAlong() throws Exception {
        load(MODEL);
        Path alone = save("alone.ldr", Document.snapshot(List.of(select("Brick 2 x 4"))));
        assertEquals(List.of(0xFF123456), colors(new Document(read(alone).roots())));
    }

    @Test
    void whatLDrawCannotHoldIsNamed() throws Exception {
        load(use(4, "0 0 0", "3001.dat") + use(4, "0 -24 0", "3004.dat"));
        editor.objects().rename(select("Brick 2 x 4"), "Door");
        editor.objects()
                .change(
                        "Paint",
                        List.of(select("Door")),
                        door -> door.withMaterials(List.of(door.material(0).withColor(Rgba.argb(0x40102030)))));
        editor.modelSpace().setOrigins(List.of(select("Brick 1 x 2")), brick -> Vec3.ZERO);
        editor.objects().group(Vec3.ZERO);
        editor.objects().rename(select("Group"), "STEP\n1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat");
        Document again = reread();
        assertMentions(warnings, "names given to parts", "\"Brick 1 x 2\" no longer has the shape of its part");
        assertEquals(List.of(0x40102030, 0xFFFF0000), colors(again));
        Near.assertNear(
                editor.sceneBounds().max(), new SceneIndex(again).shownBounds().max(), 1e-7);
        assertMentions(
                ModelFiles.write(editor.document().snapshot(), folder.resolve("a.glb"), Progress.NONE),
                "LDraw's part numbers");
    }

    @Test
    void aModelsOwnPartDoesNotHideTheLibrarysOfThatName() throws Exception {
        load("0 FILE a.ldr\n" + use(4, "0 0 0", "3024.dat") + "0 FILE 3024.dat\n3 16 0 0 0 1 0 0 0 1 0\n");
        editor.objects()
                .add(
                        "Add",
                        List.of(new ModelNode(
                                BrickFiles.findLibrary().orElseThrow().read("3024.dat"))));
        assertEquals(
                List.of(1, 24),
                parts(reread()).stream()
                        .map(part -> part.mesh().triangleCount())
                        .toList());
    }

    @Test
    void shapesThatStandInAModelAreKept() throws Exception {
        load(use(4, "0 0 0", "3001.dat") + "3 1 0 0 0 100 0 0 0 -100 0\n");
        Document again = reread();
        assertEquals(
                List.of(108, 1),
                parts(again).stream().map(part -> part.mesh().triangleCount()).toList());
        assertEquals(List.of(0L, 0L, 0L), placeOf(parts(again).get(1)));
    }

    @Test
    void thePartsListCountsEachPartAndColourAndKeepsNamesText() throws Exception {
        load("0 FILE a.ldr\n" + use(4, "0 0 0", "3004.dat") + use(4, "0 0 0", "b.ldr") + use(1, "0 0 0", "b.ldr")
                + use(1, "0 0 0", "-1.dat") + "0 FILE b.ldr\n" + use(16, "0 0 0", "3004.DAT")
                + "0 FILE -1.dat\n0 +SUM(\"a\",1)\n3 16 0 0 0 1 0 0 0 1 0\n");
        assertEquals(
                """
                \uFEFFPart,Description,Colour code,Colour,Count
                "'-1.dat","'+SUM(""a"",1)",1,"Blue",1
                "3004.dat","Brick 1 x 2",1,"Blue",1
                "3004.dat","Brick 1 x 2",4,"Red",2
                """.replace("\n", "\r\n"),
                Files.readString(
                        BrickFiles.write(PartsList.of(editor.document().objects()), folder.resolve("parts.csv"))));
    }
}
