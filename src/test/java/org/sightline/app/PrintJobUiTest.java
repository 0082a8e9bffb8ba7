package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Document;
import org.sightline.scene.Transform;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Meshes;
import org.sightline.testing.Near;
import org.sightline.testing.SolidShapes;
import org.sightline.tool.section.WithSection;

/** From a broken STL to the files for a slicer. */
class PrintJobUiTest extends WindowTest {
    /** A block 20 mm wide, 10 deep and 40 tall, with a face missing, one flipped and one doubled. */
    private Path brokenBlock() throws ModelFileException {
        Mesh block = SolidShapes.box(new Vec3(-10, -5, 0), new Vec3(10, 5, 40));
        int[] corners = IntStream.range(3, 39)
                .map(corner -> corner < 36 ? corner : corner - 12)
                .toArray();
        corners[15] = 19;
        corners[16] = 18;
        return write(
                "block.stl",
                List.of(Meshes.node("block", Mesh.of(block.positions(), corners).build(), Transform.IDENTITY)));
    }

    private void enterThree(String row, String... values) {
        IntStream.range(0, 3).forEach(axis -> enter(row + " " + "XYZ".charAt(axis), values[axis]));
    }

    private List<Mesh> exported(String name, Format format) throws ModelFileException {
        answers.add(folder.resolve(name));
        choose("File", "Export scene", format.label() + "…");
        if (format == Format.STL) {
            click(named("Export"));
            awaitFiles();
        }
        LoadedModel loaded =
                ModelFiles.read(folder.resolve(name), Convention.PRINTING.toImportOptions(), Progress.NONE);
        Mat4 millimetres = Mat4.scale(Vec3.ONE.times(1000));
        return new Document(loaded.roots(), null)
                .objects().stream()
                        .filter(object -> !object.isGroup())
                        .map(object ->
                                SolidShapes.moved(object.requireMesh(), millimetres.times(object.worldFromModel())))
                        .toList();
    }

    @Test
    void aBrokenStlIsRepairedSizedLaidFlatDrilledCutAndExported() throws ModelFileException {
        answers.add(brokenBlock());
        push(KeyCode.SHORTCUT, KeyCode.O);
        click(named("Read"));
        awaitFiles();

        push(KeyCode.F9);
        awaitText("Not a solid");
        named("1 flipped face");
        named("1 doubled face");
        click(named("1 hole"));
        assertTrue(ask(() -> editor.repairs().chosen.get().isPresent()));
        click(named("Repair all"));
        awaitText("A solid");
        awaitText("2800 mm²");

        select("block");
        push(KeyCode.F6);
        click(named("Keep proportions"));
        enter("Size Y", "80mm");
        run(() -> view().rig().set(Camera.lookingAt(new Vec3(0.05, 0.1, 0.25), new Vec3(0, 0.04, 0))));
        choose("Object", "Lay a face on the ground");
        click(view(), pixelOf(view(), new Vec3(0.005, 0.05, 0.01)));
        Vec3 middle = ask(() -> editor.sceneBounds().center().times(1000));

        choose("Add", "Cylinder");
        click(named("Keep proportions"));
        enterThree("Size", "10", "20", "10");
        enterThree("Position", String.valueOf(middle.x()), "10", String.valueOf(middle.z()));
        select("Cylinder", "block");
        choose("Solid", "Subtract…");
        click(named("Apply"));
        awaitFiles();
        assertEquals(List.of("block"), names());

        choose("Solid", "Cut by a plane…");
        Vec2 arrow = ask(() -> WithSection.arrowIn(editor, view().rig().camera()));
        drag(view(), arrow, arrow.plus(new Vec2(0, 6)), arrow.plus(new Vec2(0, 12)));
        double level = ask(() -> editor.section.get().orElseThrow().point().y() * 1000);
        assertTrue(level > 2 && level < 9, "the plane is at " + level);
        click(named("Apply"));
        awaitFiles();
        assertTrue(ask(() -> editor.section.get().isEmpty()));

        // The drill is a prism a little smaller than its circle.
        double section = 40 * 80 - Math.PI * 25;
        List<Mesh> halves = exported("print.3mf", Format.THREE_MF);
        assertEquals(2, halves.size());
        assertTrue(halves.stream().allMatch(SolidShapes::isManifold));
        assertEquals(level, SolidShapes.volume(halves.get(0)) / section, 0.01);
        assertEquals(20 - level, SolidShapes.volume(halves.get(1)) / section, 0.01);
        Mesh both = exported("print.stl", Format.STL).get(0);
        assertTrue(SolidShapes.isClosed(both));
        assertEquals(20, SolidShapes.volume(both) / section, 0.02);
        Near.assertNear(new Vec3(40, 20, 80), MeshIndex.of(both).bounds().size(), 1e-4);
    }
}
