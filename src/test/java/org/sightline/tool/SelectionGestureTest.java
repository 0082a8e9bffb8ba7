package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.input.Pointer;
import org.sightline.workspace.CursorSpaces;

class SelectionGestureTest {
    private final Hands hands = new Hands(
                    Meshes.cubeAt("a", -3, 0, 0), Meshes.cubeAt("b", 0, 0, 0), Meshes.cubeAt("c", 3, 0, 0))
            .look(Camera.lookingAt(new Vec3(0, 0, 12), Vec3.ZERO));
    private final Vec2 empty = new Vec2(20, 20);

    private Vec2 on(String name) {
        return hands.pixel(hands.position(name));
    }

    @Test
    void clicksReplaceAddToggleAndClear() {
        assertEquals(List.of("b"), hands.click(on("a")).click(on("b")).selected());
        hands.shift = true;
        assertEquals(List.of("b", "c"), hands.click(on("c")).click(empty).selected());
        hands.shift = false;
        hands.control = true;
        assertEquals(List.of("c", "a"), hands.click(on("b")).click(on("a")).selected());
        hands.control = false;
        assertEquals(List.of(), hands.click(empty).selected());
    }

    @Test
    void aMarqueesModifiersActLiveOnTheSelectionAtThePress() {
        hands.select("b", "c").press(empty).moveTo(on("b"));
        assertEquals(Set.of("a", "b"), Set.copyOf(hands.selected()));
        hands.shift = true;
        assertEquals(Set.of("a", "b", "c"), Set.copyOf(hands.moveBy(0, 0).selected()));
        hands.control = true;
        assertEquals(List.of("b"), hands.moveBy(0, 0).selected());
        hands.shift = false;
        assertEquals(List.of("c"), hands.moveBy(0, 0).selected());
        hands.controller.cancel();
        assertEquals(List.of("b", "c"), hands.release().selected());
    }

    @Test
    void withTheSelectToolADragOnTheSelectionIsAMarquee() {
        hands.toolbox.chosen.set(ToolKind.SELECT);
        assertEquals(
                List.of("a", "b"),
                hands.select("a")
                        .press(on("a"))
                        .moveTo(on("b").plus(new Vec2(0, 9)))
                        .release()
                        .selected());
        assertEquals(0, hands.steps());
    }

    @Test
    void hoverIsWorkedOutOnceAFrame() {
        List<Optional<CursorSpaces>> seen = new ArrayList<>();
        hands.editor.cursor.addListener(seen::add);
        Stream.of("a", "b", "c").forEach(name -> hands.controller.moved(Pointer.at(on(name))));
        hands.controller.advance(0);
        assertEquals(1, seen.size());
        CursorSpaces spaces = seen.get(0).orElseThrow();
        assertEquals("c", spaces.surface().name());
        assertNear(spaces.world(), spaces.surface().model().plus(new Vec3(3, 0, 0)), 1e-12);
        assertNear(
                spaces.world(),
                hands.camera().unproject(spaces.pixel().x(), spaces.pixel().y(), spaces.windowDepth()),
                1e-9);
    }

    @Test
    void partsAreThoseOfTheSelectedObjectAndAClickTurnsToAnother() {
        hands.select("a").editor.setPartKind(PartKind.FACE);
        hands.press(empty).moveTo(new Vec2(990, 690)).release();
        assertEquals(
                List.of(6),
                hands.editor.selection().parts().values().stream()
                        .map(BitSet::cardinality)
                        .toList());
        hands.click(on("c")).click(on("c")).editor.setPartKind(PartKind.EDGE);
        assertEquals(4, hands.editor.selection().parts().get(hands.object("c")).cardinality());
        assertEquals(1, hands.editor.selection().parts().size());
    }

    @Test
    void anUndoDuringAMarqueeEndsIt() {
        hands.select("a").editor.setPartKind(PartKind.FACE);
        hands.editor.selector().all();
        hands.editor.meshes().extrude();
        hands.press(empty).moveTo(on("b")).editor.history().undo();
        assertFalse(hands.controller.isBusy());
    }

    @Test
    void theOrbitIsAboutThePointUnderTheCursor() {
        Vec3 point = new Vec3(3.2, 0.1, 0.5);
        Vec2 pixel = hands.pixel(point);
        hands.controller.pressed(Pointer.at(pixel), Pointer.Button.MIDDLE);
        hands.moveTo(pixel.plus(new Vec2(90, 40)));
        assertTrue(hands.camera().eye().x() < -3);
        assertNear(pixel, hands.pixel(point), 1e-6);
    }

    @Test
    void aRightClickListsEverythingUnderTheCursorNearestFirst() {
        List<String> listed = new ArrayList<>();
        hands.look(Camera.lookingAt(new Vec3(9, 0, 0), Vec3.ZERO))
                .controller
                .onContextMenu((pixel, hits) ->
                        hits.forEach(hit -> listed.add(hit.object().name())));
        hands.controller.pressed(Pointer.at(on("b")), Pointer.Button.SECONDARY);
        hands.controller.released(Pointer.at(on("b")), Pointer.Button.SECONDARY);
        assertEquals(List.of("c", "b", "a"), listed);
    }

    @Test
    void anAdditionBeyondWhatAFileCanHoldIsRefused() {
        Mesh pile = Mesh.of(new float[3], new int[3 * 1_000_000]).build();
        List<ModelNode> copies = Stream.generate(() -> Meshes.node("pile", pile.copy(), Transform.IDENTITY))
                .limit(20)
                .toList();
        assertFalse(hands.editor.attempt(() -> hands.editor.objects().add("Import", copies)));
        assertEquals(3, hands.editor.document().objects().size());
    }

    @Test
    void theCameraMovesForASelectionOnlyWhenItIsOutOfView() {
        Vec3 eye = hands.camera().eye();
        hands.select("a").controller.rig().bringSelectionIntoView();
        assertEquals(eye, hands.camera().eye());
        hands.editor.objects().add("Import", List.of(Meshes.cubeAt("far", 90, 0, 0)));
        hands.controller.rig().bringSelectionIntoView();
        assertTrue(on("far").x() < 1000 && on("a").x() > 0);
    }

    @Test
    void anAltDragOrbitsAndWithShiftPans() {
        for (boolean shift : new boolean[] {false, true}) {
            Camera before = hands.camera();
            Pointer end = new Pointer(new Vec2(80, 20), shift, false, true);
            hands.controller.pressed(new Pointer(empty, shift, false, true), Pointer.Button.PRIMARY);
            hands.controller.released(end, Pointer.Button.PRIMARY);
            assertTrue(before.eye().distanceTo(hands.camera().eye()) > 0.5);
            assertEquals(shift, before.forward().distanceTo(hands.camera().forward()) < 1e-12);
        }
    }
}
