package org.sightline.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.testing.Damage;
import org.sightline.testing.SolidShapes;

class RepairsTest {
    private static final Mesh CUBE = SolidShapes.box(Vec3.ZERO, Vec3.ONE);
    private static final Material RED = Material.of(Rgba.rgb(0xFF0000));

    private final Editor editor = new Editor();
    private final List<String> said = new ArrayList<>();

    private void load(ModelNode... nodes) {
        editor.load(List.of(nodes));
        editor.addMessageListener(said::add);
    }

    @Test
    void aRepairIsOneStepForAllInstancesAndNoneIfNothingIsWrong() {
        Mesh open = Damage.without(CUBE, centre -> centre.z() == 1);
        load(node("A", open, Transform.IDENTITY, RED), node("B", open, Transform.at(Vec3.X.times(3)), RED));
        editor.document().select(Selection.of(List.of(object("A"))));
        editor.repairs().repair("Repair", MeshRepair.ALL);
        assertTrue(SolidShapes.isManifold(object("A").mesh()));
        assertSame(object("A").mesh(), object("B").mesh());
        editor.repairs().repair("Repair", MeshRepair.ALL);
        assertEquals(List.of("Filled 1 hole.", "Nothing needed repair."), said);
        assertEquals(List.of("Repair"), editor.history().labels());
        editor.history().undo();
        assertSame(open, object("B").mesh());
    }

    @Test
    void splittingLeavesACavityInItsSolid() {
        Mesh cavity = Damage.insideOut(SolidShapes.box(Vec3.ONE.times(0.25), Vec3.ONE.times(0.75)));
        load(node(
                "Kit",
                Damage.together(
                        SolidShapes.box(Vec3.ONE.times(2), Vec3.ONE.times(4)),
                        cavity,
                        CUBE,
                        SolidShapes.box(Vec3.ONE.times(5), Vec3.ONE.times(8))),
                Transform.at(Vec3.Y),
                RED));
        editor.repairs().split();
        assertEquals(
                List.of(0.875, 8.0, 27.0),
                editor.document().objects().stream()
                        .map(part -> Math.rint(1000 * SolidShapes.volume(part.mesh())) / 1000)
                        .toList());
        assertEquals(Transform.at(Vec3.Y), object("Kit 3").transform());
        assertEquals(RED, object("Kit 3").attributes().material(0));
        editor.repairs().split();
        assertEquals(List.of("Split into 3 objects.", "There are no loose parts: each object is in one piece."), said);
        editor.history().undo();
        assertEquals(1, editor.document().objects().size());
    }

    @Test
    void joiningWarnsOnlyOfWhatItLoses() {
        editor.addMessageListener(said::add);
        for (String name : List.of("_WEAR", "TANGENT")) {
            Mesh marked = CUBE.with(CUBE.positions(), CUBE.indices())
                    .source(new SourceVertices(
                            List.of(new VertexAttribute(name, 4, new float[4 * CUBE.vertexCount()])), List.of()))
                    .build();
            editor.load(
                    List.of(node("A", marked, Transform.at(Vec3.X), RED), node("B", marked, Transform.IDENTITY, RED)));
            editor.selector().all();
            editor.repairs().join();
        }
        assertEquals("Joined 2 objects.", said.get(0));
        assertTrue(said.get(1).endsWith("so only one object’s were kept."), said.get(1));
    }

    @Test
    void joiningKeepsPlacesMaterialsAndOutsides() {
        load(
                node("A", CUBE, Transform.at(Vec3.X), RED),
                node("B", CUBE, Transform.IDENTITY.withScale(new Vec3(-2, 1, 1)), Material.DEFAULT));
        Box3 bounds = editor.sceneBounds();
        editor.document().select(Selection.of(List.of(object("A"), object("B"))));
        editor.repairs().join();
        assertEquals(List.of(object("A")), editor.document().objects());
        assertEquals(bounds, editor.sceneBounds());
        assertEquals(3, SolidShapes.volume(object("A").mesh()), 1e-9);
        assertEquals(
                Material.DEFAULT,
                object("A").attributes().material(object("A").mesh().slot(12)));
        editor.history().undo();
        assertSame(CUBE, object("B").mesh());
    }

    private SceneObject object(String name) {
        return editor.document().find(name).orElseThrow();
    }

    private static ModelNode node(String name, Mesh mesh, Transform transform, Material material) {
        return new ModelNode(Attributes.of(name, transform, mesh, List.of(material)));
    }
}
