package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sightline.testing.Near.assertNear;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.edit.MeshEdits;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.PartSets;
import org.sightline.scene.Combine;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;

class PointAndLineEditingTest {
    private static final float[] ZIGZAG = {-3, 0, 0, -1, 2, 0, 1, 0, 0, 3, 2, 0};
    private static final Vec3 SECOND = new Vec3(-1, 2, 0);

    private static Hands holding(Mesh.Builder mesh) {
        return new Hands(Meshes.node(
                        "it", mesh.colors(new int[] {-1, -2, -3, -4}).build(), Transform.IDENTITY))
                .look(Camera.lookingAt(new Vec3(0, 0, 12), Vec3.ZERO));
    }

    private static Hands cloud() {
        return holding(Mesh.ofPoints(ZIGZAG.clone()));
    }

    private static Hands polyline() {
        return holding(Mesh.ofLines(ZIGZAG.clone(), new int[] {0, 1, 1, 2, 2, 3}));
    }

    private static Mesh meshOf(Hands hands) {
        return hands.object("it").mesh();
    }

    private static void selectParts(Hands hands, PartKind kind, long bits) {
        hands.select("it").editor.setPartKind(kind);
        hands.editor
                .document()
                .select(hands.editor
                        .selection()
                        .withParts(Combine.REPLACE, Map.of(hands.object("it"), BitSet.valueOf(new long[] {bits}))));
    }

    @Test
    void theyAreClickedAndDraggedByTheirBody() {
        for (Hands hands : List.of(cloud(), polyline())) {
            hands.toolbox.chosen.set(ToolKind.MOVE);
            Vec2 grip = hands.pixel(new Vec3(-3, 0, 0));
            assertEquals(List.of("it"), hands.click(grip.plus(new Vec2(3, 0))).selected());
            hands.press(grip)
                    .moveBy(0, 20)
                    .moveTo(hands.pixel(new Vec3(-3, -2, 0)))
                    .release();
            assertNear(new Vec3(0, -2, 0), hands.position("it"), 1e-6);
        }
    }

    @Test
    void aVertexIsClickedDraggedAndPutBack() {
        for (Hands hands : List.of(cloud(), polyline())) {
            hands.toolbox.chosen.set(ToolKind.MOVE);
            hands.select("it").editor.setPartKind(PartKind.VERTEX);
            hands.click(hands.pixel(SECOND));
            hands.press(hands.pixel(SECOND))
                    .moveBy(0, 20)
                    .moveTo(hands.pixel(new Vec3(-2, -1, 0)))
                    .release();
            assertNear(new Vec3(-2, -1, 0), meshOf(hands).position(1), 1e-5);
            hands.editor.history().goTo(0);
            assertArrayEquals(ZIGZAG, meshOf(hands).positions());
        }
    }

    @Test
    void deletingTakesOnlyWhatNeedsTheSelection() {
        Hands cloud = cloud().selectVertex("it", SECOND);
        cloud.editor.editMeshes(MeshEdits::delete);
        assertEquals(3, meshOf(cloud).count(ElementKind.POINTS));
        assertArrayEquals(new int[] {-1, -3, -4}, meshOf(cloud).colors());
        assertNull(meshOf(cloud).polygons());

        Hands lines = polyline().selectVertex("it", SECOND);
        lines.editor.editMeshes(MeshEdits::delete);
        assertEquals(1, meshOf(lines).count(ElementKind.LINES));
        assertArrayEquals(new float[] {1, 0, 0, 3, 2, 0}, meshOf(lines).positions());

        Hands edges = polyline();
        selectParts(edges, PartKind.EDGE, 0b010);
        edges.editor.editMeshes(MeshEdits::delete);
        assertArrayEquals(new int[] {0, 1, 1, 2, 3, 3}, meshOf(edges).indices());
    }

    @Test
    void mergingLeavesOnePointAndKeepsTheLinesThatLeadToIt() {
        Hands cloud = cloud();
        Hands lines = polyline();
        for (Hands hands : List.of(cloud, lines)) {
            selectParts(hands, PartKind.VERTEX, 0b0110);
            hands.editor.editMeshes(MeshEdits::merge);
            assertEquals(3, PartKind.VERTEX.count(meshOf(hands)));
            assertEquals(Vec3.Y, meshOf(hands).position(1));
        }
        assertEquals(3, meshOf(cloud).count(ElementKind.POINTS));
        assertEquals(2, meshOf(lines).count(ElementKind.LINES));
    }

    @Test
    void linesHaveEdgesThatLoopAndNeitherHasFaces() {
        Mesh lines = meshOf(polyline());
        assertEquals(
                List.of(4, 3, 0),
                Stream.of(PartKind.values()).map(kind -> kind.count(lines)).toList());
        assertEquals(
                List.of(4, 0, 0),
                Stream.of(PartKind.values())
                        .map(kind -> kind.count(meshOf(cloud())))
                        .toList());
        assertEquals(
                3,
                new PartSets(lines, PartKind.EDGE)
                        .loops(BitSet.valueOf(new long[] {1}))
                        .cardinality());
    }

    @Test
    void commandsOnFacesSayWhyTheyRefuse() {
        for (Hands hands : List.of(cloud(), polyline())) {
            hands.select("it").editor.editMeshes(MeshEdits::subdivide);
            selectParts(hands, PartKind.VERTEX, 0b1111);
            hands.editor.editMeshes(MeshEdits::subdivide);
            hands.editor.editMeshes(MeshEdits::extrude);
            hands.editor.editMeshes(MeshEdits::flip);
            assertEquals(Collections.nCopies(4, "Points and lines have no faces."), hands.messages);
            assertEquals(0, hands.steps());
        }
    }
}
