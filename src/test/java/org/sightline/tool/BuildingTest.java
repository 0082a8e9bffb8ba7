package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.TestBricks.placeOf;
import static org.sightline.testing.TestBricks.use;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.brick.Reference;
import org.sightline.brick.StudGrid;
import org.sightline.brick.Submodel;
import org.sightline.camera.Camera;
import org.sightline.command.Commands;
import org.sightline.io.BrickFiles;
import org.sightline.io.InFolder;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.testing.Near;
import org.sightline.testing.TestBricks;
import org.sightline.tool.brick.Instructions;
import org.sightline.tool.brick.PartDrop;
import org.sightline.tool.brick.QuarterTurn;
import org.sightline.tool.input.Pointer;
import org.sightline.workspace.Editor;

/** Placing bricks, and their steps. Places are in LDraw's units, with y down. */
class BuildingTest extends InFolder {
    private final Hands hands = new Hands();
    private final Editor editor = hands.editor;
    private final Instructions instructions = new Instructions(editor);
    private BrickFiles.Library library;

    @BeforeEach
    void useLibrary() throws Exception {
        LibrarySearch.use(TestBricks.library(folder.resolve("library")));
        library = BrickFiles.findLibrary().orElseThrow();
        hands.look(Camera.lookingAt(new Vec3(0.03, 0.12, 0.1), Vec3.ZERO));
    }

    @AfterEach
    void forgetLibrary() {
        LibrarySearch.use(null);
    }

    private void load(String text) throws Exception {
        editor.load(read(put("model.mpd", text)).roots());
    }

    private Vec2 pixel(double x, double y, double z) {
        return hands.pixel(new Vec3(x, -y, -z).times(StudGrid.UNIT));
    }

    private SceneObject drop(String part, Vec2 pixel) throws Exception {
        PartDrop drop = new PartDrop(editor, library.read(part));
        drop.moveTo(hands.camera(), pixel.plus(new Vec2(40, 0)));
        drop.moveTo(hands.camera(), pixel);
        drop.drop();
        return editor.selection().topmost().get(0);
    }

    private List<String> shown() {
        return editor.document().objects().stream()
                .filter(object -> !object.isGroup() && !object.isHidden())
                .map(SceneObject::name)
                .toList();
    }

    @Test
    void theFirstPartLandsOnTheGroundAndStartsAModel() throws Exception {
        SceneObject brick = drop("3004.dat", pixel(23, 0, 47));
        assertEquals(List.of(20L, -24L, 50L), placeOf(brick));
        assertTrue(Submodel.of(brick.parent().attributes()).isMain());
        assertEquals(List.of("Add Brick 1 x 2"), editor.history().labels());
    }

    @ParameterizedTest
    @CsvSource({
        "on a stud, 13, -28, 10, 13, -32, 10",
        "on a stud's side, 13, -26, 4, 13, -32, 10",
        "between studs, 21, -24, 2, 13, -32, 10",
        "beside it, 13, -10, -20, 13, -8, -30"
    })
    void aPartLandsInTheGridOfTheBrickUnderTheCursor(
            String where, double x, double y, double z, long toX, long toY, long toZ) throws Exception {
        load(use(4, "3 -24 0", "3001.dat") + use(4, "200 -8 0", "3024.dat"));
        SceneObject plate = drop("3024.dat", pixel(x, y, z));
        assertEquals(List.of(toX, toY, toZ), placeOf(plate), where);
        assertSame(hands.object("Plate 1 x 1").mesh(), plate.mesh());
    }

    @Test
    void aPartRisesOverWhatIsInItsWay() throws Exception {
        load(use(4, "0 -8 0", "3036.dat") + use(4, "30 -16 10", "3024.dat"));
        assertEquals(List.of(0L, -40L, 0L), placeOf(drop("3001.dat", pixel(0, -8, 0))));
    }

    @Test
    void aDuplicateStandsOnTopOfWhatIsAboveItsOriginal() throws Exception {
        load(use(4, "0 -24 0", "3001.dat") + use(4, "10 -32 10", "3024.dat"));
        hands.select("Brick 2 x 4").run("Duplicate");
        assertEquals(List.of(0L, -56L, 0L), placeOf(hands.object("Brick 2 x 4 #2")));
        hands.run("Duplicate");
        assertEquals(List.of(0L, -80L, 0L), placeOf(hands.object("Brick 2 x 4 #3")));
        assertEquals(2, hands.steps());
    }

    @Test
    void aPartLiesAlongASidewaysBrick() throws Exception {
        load("1 4 0 -20 0 1 0 0 0 0 -1 0 1 0 3001.dat");
        SceneObject plate = drop("3024.dat", pixel(10, -30, -4));
        assertEquals(List.of(10L, -30L, -8L), placeOf(plate));
        Near.assertNear(Vec3.Z, plate.worldFromModel().column(1), 1e-9);
    }

    @Test
    void nudgesAndTurnsKeepToTheGrid() throws Exception {
        load(use(4, "0 -24 10", "3004.dat"));
        SceneObject brick = hands.select("Brick 1 x 2").object("Brick 1 x 2");
        hands.look(Camera.lookingAt(new Vec3(0, 0.01, 0.2), Vec3.ZERO))
                .run("nudge.Nudge right")
                .run("nudge.Nudge up")
                .run("nudge.Nudge right finely");
        assertEquals(List.of(21L, -32L, 10L), placeOf(brick));
        hands.options().studGrid.set(StudGrid.HALVES);
        hands.run("nudge.Nudge left finely")
                .run("nudge.Nudge left")
                .run("nudge.Nudge left")
                .run("nudge.Nudge down")
                .run("nudge.Nudge down");
        QuarterTurn.RIGHT.apply(editor);
        assertEquals(List.of(-10L, -24L, 0L), placeOf(brick));
        IntStream.range(0, 3).forEach(turn -> QuarterTurn.RIGHT.apply(editor));
        assertEquals(List.of(0L, -24L, 10L), placeOf(brick));
    }

    @Test
    void aDraggedBrickClimbsOverOthersAndComesDownAgain() throws Exception {
        load(use(4, "0 -24 0", "3001.dat") + use(1, "-100 -24 10", "3004.dat"));
        SceneObject brick = hands.select("Brick 1 x 2").object("Brick 1 x 2");
        hands.press(pixel(-118, -24, 2)).moveTo(pixel(-55, -24, 4));
        assertEquals(List.of(-40L, -48L, 10L), placeOf(brick));
        hands.release().press(pixel(-58, -48, 2)).moveTo(pixel(-58, -48, -58)).release();
        assertEquals(List.of(-40L, -24L, -50L), placeOf(brick));
    }

    @Test
    void aDraggedBrickTurnsOnTheGridAndClimbsWhatIsThenInItsWay() throws Exception {
        load(use(1, "0 -24 10", "3004.dat") + use(4, "-10 -8 -10", "3024.dat"));
        SceneObject brick = hands.select("Brick 1 x 2").object("Brick 1 x 2");
        hands.press(pixel(-18, -24, 2)).moveTo(pixel(82, -24, 2)).type("t");
        assertEquals(List.of(90L, -24L, 0L), placeOf(brick));
        hands.moveTo(pixel(-18, -24, 2)).release();
        assertEquals(List.of(-10L, -32L, 0L), placeOf(brick));
        Near.assertNear(Vec3.Z, brick.worldFromModel().column(0), 1e-9);
        assertEquals(1, hands.steps());
    }

    @Test
    void aWalkSlowsDownNearABrickAndStillGetsThroughIt() throws Exception {
        load(use(4, "0 -24 0", "3001.dat"));
        hands.look(Camera.lookingAt(new Vec3(0, 0.005, 0.3), new Vec3(0, 0.005, 0)));
        hands.controller.pressed(Pointer.at(new Vec2(5, 5)), Pointer.Button.SECONDARY);
        hands.controller.keyPressed('w');
        List<Double> places = new ArrayList<>();
        for (int frame = 0; frame < 100; frame++) {
            hands.controller.advance(0.1);
            places.add(hands.camera().eye().z());
        }
        assertEquals(0.288, places.get(0), 1e-9);
        assertTrue(places.stream().filter(z -> z > 0.008 && z < 0.02).count() > 6, places::toString);
        assertTrue(places.get(99) < -0.008, places::toString);
    }

    @Test
    void stepsWalkThroughSubmodelsAndNewPartsJoinTheOneShown() throws Exception {
        load("0 FILE a.ldr\n" + use(4, "0 -8 0", "3036.dat") + "0 STEP\n" + use(4, "200 0 0", "b.ldr") + "0 STEP\n"
                + use(4, "300 0 0", "3024.dat") + "0 FILE b.ldr\n" + use(4, "0 0 0", "3001.dat") + "0 STEP\n"
                + use(4, "0 -24 0", "3004.dat"));
        assertEquals(List.of(4, 3), List.of(instructions.count(), instructions.shown()));
        instructions.show(1);
        assertEquals(List.of("Plate 6 x 8", "Brick 2 x 4"), shown());
        assertEquals(0, hands.steps());
        SceneObject added = drop("3024.dat", pixel(10, -12, 10));
        assertEquals(
                List.of("b", 1, List.of(10L, -16L, 10L)),
                List.of(added.parent().name(), Reference.of(added.attributes()).step(), placeOf(added)));

        instructions.show(0);
        instructions.addStep();
        hands.select("Plate 6 x 8").run("Duplicate");
        assertSame(
                hands.object("Plate 6 x 8").mesh(),
                hands.object("Plate 6 x 8 #2").mesh());
        String text = Files.readString(save("out.mpd", editor.document().snapshot()));
        assertEquals(
                List.of("3036.dat", "STEP", "3036.dat", "STEP", "b.ldr", "STEP", "3024.dat"),
                text.lines()
                        .skip(1)
                        .limit(7)
                        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                        .toList());
        editor.history().goTo(0);
        assertEquals(4, instructions.count());
    }

    @Test
    void aRemovedStepLeavesItsPartsToTheOneBefore() throws Exception {
        load(use(4, "0 0 0", "3001.dat") + "0 STEP\n0 // Roof\n" + use(4, "0 -24 0", "3004.dat") + "0 STEP\n"
                + use(4, "0 -32 0", "3024.dat"));
        instructions.show(1);
        instructions.removeStep();
        instructions.selectStep();
        assertEquals(List.of("Brick 2 x 4", "Brick 1 x 2"), hands.selected());
        assertEquals(
                List.of("3001.dat", "Roof", "3004.dat", "STEP", "3024.dat"),
                Files.readAllLines(save("out.ldr", editor.document().snapshot())).stream()
                        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                        .toList());
    }

    @Test
    void aPartWithNoRoomBesideABrickGoesOnTop() throws Exception {
        load(use(4, "0 -24 10", "3004.dat") + use(4, "0 -8 -30", "3024.dat"));
        assertEquals(List.of(0L, -48L, 0L), placeOf(drop("3001.dat", pixel(0, -20, 0))));
    }

    @Test
    void aModelOutlivesItsLastPartAndTakesWhatIsPasted() throws Exception {
        load("0 Author: Me\n" + use(4, "0 0 0", "3001.dat"));
        Commands commands = new Commands(hands.toolbox, hands.controller::rig);
        hands.select("Brick 2 x 4");
        commands.get("Cut").run();
        commands.get("Paste").run();
        assertEquals(
                "0 Author: Me\r\n" + use(4, "0 0 0", "3001.dat").replace("\n", "\r\n"),
                Files.readString(save("out.ldr", editor.document().snapshot())));
        assertEquals("model", hands.object("Brick 2 x 4").parent().name());
    }
}
