package org.sightline.edit.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.topology.Topology;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;
import org.sightline.testing.SolidShapes;
import org.sightline.workspace.Editor;

class SolidEditsTest implements SolidEdits.Feedback {
    private static final Rgba RED = Rgba.rgb(0xFF0000);

    private final Editor editor = new Editor();
    private final SolidEdits edits = new SolidEdits(editor.document(), editor.history(), this);
    private final List<String> said = new ArrayList<>();
    private Runnable retry;

    @Override
    public void say(String sentence) {
        said.add(sentence);
    }

    @Override
    public void offerRepair(String label, String name, Runnable repairAndRetry) {
        said.add(label + " needs " + name + " repaired");
        retry = repairAndRetry;
    }

    private static ModelNode block(String name, Vec3 center, Vec3 size, ModelNode... children) {
        return Meshes.node(name, Meshes.cube(), new Transform(center, Quat.IDENTITY, size), children);
    }

    private List<SceneObject> objects(String... names) {
        return Stream.of(names)
                .map(name -> editor.document().find(name).orElseThrow())
                .toList();
    }

    private List<String> names() {
        return editor.document().objects().stream().map(SceneObject::name).toList();
    }

    private Mesh inWorld(String name) {
        SceneObject object = objects(name).get(0);
        return SolidShapes.moved(object.requireMesh(), object.worldFromModel());
    }

    private void assertRefused(String reason, Runnable edit) {
        ModelNode before = editor.document().root().toNode(mesh -> mesh);
        assertTrue(assertThrows(EditRefusedException.class, edit::run).reason().contains(reason));
        assertEquals(before, editor.document().root().toNode(mesh -> mesh));
        assertEquals(List.of(), editor.history().labels());
    }

    @Test
    void aFlushDrillGoesThroughUnderAnyTransformAndIsOneStep() {
        Transform frame = new Transform(new Vec3(5, 1, 2), new Dice(4).rotation(), new Vec3(1, -2, 1));
        editor.load(List.of(Meshes.group(
                "Both",
                frame,
                block("Plate", new Vec3(0, 0.1, 0), new Vec3(3, 0.7, 3)),
                Meshes.painted(block("Drill", new Vec3(0.3, 0.1, 0), new Vec3(1, 0.7, 1)), RED))));
        ModelNode before = editor.document().root().toNode(mesh -> mesh);
        edits.subtract(objects("Plate").get(0), objects("Drill"), false);

        assertEquals(List.of("Both", "Plate"), names());
        assertEquals(8 * 1.4, SolidShapes.volume(inWorld("Plate")), 1e-4);
        assertEquals(2 * 8 + 16 * 1.4, SolidShapes.area(inWorld("Plate")), 1e-4);
        assertEquals(RED, objects("Plate").get(0).attributes().material(1).color());
        assertEquals(10, Topology.of(objects("Plate").get(0).requireMesh()).faceCount());
        editor.history().undo();
        assertEquals(before, editor.document().root().toNode(mesh -> mesh));
    }

    @Test
    void whatAUsedUpObjectHoldsBesidesStays() {
        ModelNode lamp = Meshes.group("Lamp", Transform.IDENTITY);
        editor.load(List.of(
                Meshes.cubeAt("A", 0, 0, 0),
                block("B", new Vec3(0.5, 0, 0), Vec3.ONE, lamp),
                Meshes.group("Holder", Transform.IDENTITY, Meshes.cubeAt("C", 1, 0, 0))));
        edits.unite(objects("A", "B", "Holder"));
        assertEquals(List.of("A", "B", "Lamp"), names());
        assertTrue(objects("B").get(0).isGroup());
        assertEquals(12, inWorld("A").triangleCount());
        assertEquals(2, SolidShapes.volume(inWorld("A")), 1e-6);
    }

    @Test
    void aCutLeavesOtherInstancesAndKeepsOneHalfOrBoth() {
        Mesh cube = Meshes.cube();
        editor.load(List.of(
                Meshes.node("Low", cube, Transform.IDENTITY),
                Meshes.node("High", cube, Transform.at(new Vec3(0, 3, 0)))));
        edits.cut(objects("Low", "High"), new Vec3(0, 0.25, 0), Vec3.Y, true);
        assertEquals(List.of("Low", "High", "Low 2"), names());
        assertSame(cube, objects("High").get(0).mesh());
        assertEquals(0.75, SolidShapes.volume(inWorld("Low")), 1e-6);
        assertEquals(0.25, SolidShapes.volume(inWorld("Low 2")), 1e-6);
        editor.history().undo();
        edits.cut(objects("Low", "High"), new Vec3(0, 0.25, 0), Vec3.Y, false);
        assertEquals(List.of("Low"), names());
    }

    @Test
    void anOperationWithNoUsefulOutcomeSaysWhyAndChangesNothing() {
        editor.load(List.of(
                Meshes.cubeAt("A", 0, 0, 0),
                Meshes.cubeAt("Far", 5, 0, 0),
                Meshes.node(
                        "Beside",
                        Meshes.cube(),
                        new Transform(new Vec3(1, 1, 0), Quat.about(Vec3.Z, Math.PI / 4), Vec3.ONE)),
                block("Big", Vec3.ZERO, Vec3.ONE.times(3)),
                block("Flat", Vec3.ZERO, new Vec3(1, 0, 1)),
                Meshes.group("Empty", Transform.IDENTITY)));
        SceneObject a = objects("A").get(0);
        assertRefused("no space in common", () -> edits.intersect(objects("A", "Far")));
        assertRefused("do not overlap", () -> edits.subtract(a, objects("Far", "Beside"), false));
        assertRefused("wholly inside", () -> edits.subtract(a, objects("Big"), false));
        assertRefused("misses", () -> edits.cut(objects("A"), Vec3.Y, Vec3.Y, true));
        assertRefused("nothing would be left", () -> edits.cut(objects("A"), Vec3.Y.negated(), Vec3.Y, false));
        assertRefused("neither overlap nor touch", () -> edits.unite(objects("A")));
        assertRefused("“Flat” is scaled to 0", () -> edits.unite(objects("A", "Flat")));
        assertRefused("“Empty” shows no faces", () -> edits.unite(objects("A", "Empty")));
    }

    @Test
    void anOpenOperandIsRepairedOnlyIfTheUserAgrees() {
        BitSet one = new BitSet();
        one.set(0);
        editor.load(List.of(
                Meshes.node("Open", MeshOperations.delete(Meshes.cube(), one), Transform.IDENTITY),
                Meshes.cubeAt("B", 0.5, 0, 0)));
        edits.intersect(objects("Open", "B"));
        assertEquals(List.of("Intersect needs Open repaired"), said);
        assertEquals(List.of(), editor.history().labels());

        retry.run();
        assertEquals(List.of("Intersect"), editor.history().labels());
        assertEquals(0.5, SolidShapes.volume(inWorld("Open")), 1e-6);
        assertTrue(said.get(1).contains("1 hole"), said.get(1));
    }
}
