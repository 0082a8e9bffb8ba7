package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.io.Format;
import org.sightline.io.ImportOptions;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.workspace.Editor;
import org.sightline.workspace.StagedScene;

/** Whole jobs, from a file or from nothing to a saved file, with one mouse button and no numpad. */
class JobsUiTest extends WindowTest {
    private static ModelNode block(String name, Vec3 center, Vec3 size) {
        return Meshes.node(name, Meshes.cube(), new Transform(center, Quat.IDENTITY, size));
    }

    private void open(Path file) {
        answers.add(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitFiles();
    }

    private Editor saved(String name, Runnable saving) throws ModelFileException {
        answers.add(folder.resolve(name));
        saving.run();
        awaitFiles();
        LoadedModel loaded = ModelFiles.read(folder.resolve(name), ImportOptions.AS_IS, Progress.NONE);
        Editor reopened = new Editor();
        reopened.load(new StagedScene(loaded.roots(), loaded.unit()));
        return reopened;
    }

    private static Box3 boundsIn(Editor scene, String name) {
        return scene.boundsOf(List.of(scene.document().find(name).orElseThrow()));
    }

    private static void assertNear(Vec3 expected, Vec3 actual) {
        assertEquals(0, expected.distanceTo(actual), 1e-6, actual + " is not " + expected);
    }

    private void enterThree(String row, String... values) {
        IntStream.range(0, 3).forEach(axis -> enter(row + " " + "XYZ".charAt(axis), values[axis]));
    }

    private Vec2 at(double x, double y, double z) {
        return pixelOf(view(), new Vec3(x, y, z));
    }

    private void awaitStillCamera() {
        Camera before;
        do {
            before = ask(() -> view().rig().pose());
            settle();
        } while (!before.equals(ask(() -> view().rig().pose())));
    }

    @Test
    void aPartIsPulledOutOfAnAssemblyAndExported() throws ModelFileException {
        open(write(
                "engine.glb",
                List.of(
                        Meshes.group(
                                "Cylinder",
                                Transform.IDENTITY,
                                block("Housing", Vec3.ZERO, new Vec3(4, 3, 2)),
                                block("Piston", new Vec3(-1.2, -0.7, -0.2), Vec3.ONE.times(0.8))),
                        block("Base", new Vec3(0, -2, 0), new Vec3(8, 0.5, 4)))));
        push(KeyCode.Z);
        awaitStillCamera();
        moveTo(view(), at(1.5, -1, 1));
        // In one go: TestFX waits for the first click's effects, which on a busy machine makes two single clicks.
        run(() -> Stream.of(MouseButton.PRIMARY, MouseButton.PRIMARY).forEach(new Robot()::mouseClick));
        await(
                "the group",
                () -> editor.document()
                        .find("Cylinder")
                        .get()
                        .equals(editor.selection().active()));

        push(KeyCode.SLASH);
        awaitStillCamera();
        named("Isolated");
        assertTrue(ask(() -> editor.document().find("Base").get().isHidden()));
        push(KeyCode.C);
        push(KeyCode.ESCAPE);
        Vec2 piston = at(-1.4, -0.9, 0);
        click(view(), piston);
        if (!selected().equals(List.of("Piston"))) {
            // The two caps lie in one plane, so either may come first.
            robot.sleep(700);
            click(view(), piston);
        }
        assertEquals(List.of("Piston"), selected());

        robot.sleep(700);
        startDrag(view(), MouseButton.PRIMARY, piston, piston.plus(new Vec2(0, -40)));
        push(KeyCode.Y);
        push(KeyCode.DIGIT3);
        push(KeyCode.ENTER);
        robot.release(MouseButton.PRIMARY);
        Editor exported = saved("piston.glb", () -> choose("File", "Export selection", Format.GLB.label() + "…"));
        assertEquals(
                12,
                exported.document().objects().stream()
                        .filter(object -> !object.isGroup())
                        .mapToInt(object -> object.mesh().triangleCount())
                        .sum());
        assertNear(new Vec3(-1.2, 2.3, -0.2), exported.sceneBounds().center());
    }

    @Test
    void sixTablesAreBuiltToSize() throws ModelFileException {
        push(KeyCode.SHORTCUT, KeyCode.N);
        choose("Edit", "Scene unit", "Millimetres (mm)");
        choose("Add", "Box");
        enterThree("Size", "1.6m", "30", "80cm + 100");
        enterThree("Position", "0", "735", "0");
        choose("Add", "Box");
        enterThree("Size", "60", "720", "60");
        enterThree("Position", "1200", "360", "600");
        run(() -> view().rig().set(Camera.lookingAt(new Vec3(0.4, 1.2, 3), new Vec3(0.6, 0.5, 0.3))));
        choose("Tools", "Snap to", "Vertex");

        // A little outside the leg's corner, as a hand would.
        Vec2 corner = at(1.23, 0.72, 0.63).plus(new Vec2(4, -1));
        drag(view(), corner, corner.plus(new Vec2(-30, 0)), at(0.8, 0.72, 0.45).plus(new Vec2(0, 1)));
        assertNear(
                new Vec3(0.77, 0.36, 0.42), ask(() -> editor.selectionBounds().center()));

        for (int mirror = 0; mirror < 2; mirror++) {
            push(KeyCode.SHIFT, KeyCode.M);
            click(named("Apply"));
        }
        push(KeyCode.SHORTCUT, KeyCode.A);
        push(KeyCode.SHORTCUT, KeyCode.G);
        push(KeyCode.SHIFT, KeyCode.A);
        type("6");
        await("the preview", () -> editor.document().root().children().size() == 6);
        enter("Step X", "2m");
        assertTrue(ask(() -> editor.operation.get().isEmpty()));

        Editor scene = saved("tables.sightline", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        assertEquals(LengthUnit.MILLIMETRES, scene.unit());
        List<SceneObject> tables = scene.document().root().children();
        assertEquals(6, tables.size());
        for (int i = 0; i < 6; i++) {
            Box3 box = scene.boundsOf(List.of(tables.get(i)));
            assertNear(new Vec3(1.6, 0.75, 0.9), box.size());
            assertNear(new Vec3(2 * i, 0.375, 0), box.center());
            assertEquals(
                    5,
                    tables.get(i).children().stream()
                            .map(part -> scene.boundsOf(List.of(part)).center())
                            .distinct()
                            .count());
        }
    }

    @Test
    void aRoomIsFurnishedThroughItsCeiling() throws ModelFileException {

        Mesh cube = Meshes.cube();
        Mesh inwards = Mesh.of(
                        cube.positions(),
                        IntStream.range(0, 36).map(i -> 35 - i).toArray())
                .build();
        open(write(
                "room.glb",
                List.of(
                        new ModelNode(Attributes.of(
                                "Room",
                                new Transform(new Vec3(0, 1.5, 0), Quat.IDENTITY, new Vec3(8, 3, 6)),
                                inwards,
                                List.of(Material.DEFAULT.withDoubleSided(false)))),
                        block("Sofa", new Vec3(0, 0.4, 0), new Vec3(2, 0.8, 1)))));
        push(KeyCode.Y);
        awaitStillCamera();
        Vec2 before = at(0, 0, 0);
        moveTo(view(), before);
        robot.press(KeyCode.SPACE);
        drag(view(), before, before.plus(new Vec2(20, 10)), before.plus(new Vec2(40, 30)));
        robot.release(KeyCode.SPACE);
        assertEquals(50, at(0, 0, 0).distanceTo(before), 5);

        Vec2 sofa = at(-0.85, 0.8, -0.35);
        click(view(), sofa);
        assertEquals(List.of("Sofa"), selected());
        push(KeyCode.SHORTCUT, KeyCode.D);
        String copy = selected().get(0);
        robot.sleep(700);
        drag(view(), sofa, sofa.plus(new Vec2(-10, -10)), at(-2.85, 0.8, -2.35));
        Vec3 dragged = positionOf(copy);
        assertEquals(0, dragged.distanceTo(new Vec3(-2, 0.4, -2)), 0.05);
        push(KeyCode.RIGHT);
        push(KeyCode.DOWN);
        double step = ask(() -> editor.gridStep(view().rig().pose()));
        choose("Add", "Cylinder");

        Editor scene = saved("room.sightline", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        assertNear(new Vec3(0, 0.4, 0), boundsIn(scene, "Sofa").center());
        assertNear(
                dragged.plus(new Vec3(step, 0, step)).with(1, 0.4),
                boundsIn(scene, copy).center());
        assertEquals(0, boundsIn(scene, "Cylinder").min().y(), 1e-6);
        assertFalse(scene.document()
                .find("Room")
                .orElseThrow()
                .attributes()
                .material(0)
                .doubleSided());
    }
}
