package org.sightline.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.sightline.api.Geometry;
import org.sightline.api.Item;
import org.sightline.api.World;
import org.sightline.api.WorldView;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.ToolKind;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.tool.overlay.OverlayColors;

class GestureUiTest extends ViewportFixture {
    private static final Vec3 CORNER = new Vec3(0.5, 0.5, 0.5);

    private void openRow() {
        open(
                Camera.lookingAt(new Vec3(0, 1, 12), Vec3.ZERO),
                Meshes.cubeAt("a", -3, 0, 0),
                Meshes.cubeAt("b", 0, 0, 0),
                Meshes.cubeAt("c", 3, 0, 0));
    }

    private Vec2 gripOf(Handle handle) {
        return ask(() -> Gizmo.of(
                        editor,
                        TransformMode.valueOf(toolbox.chosen.get().name()),
                        viewport.rig().camera())
                .orElseThrow()
                .gripOf(handle)
                .orElseThrow());
    }

    private void awaitSteps(int count) {
        await(count + " undo steps", () -> editor.history().position() == count);
    }

    @Test
    void hoverAndSelectionAreOutlinedOnScreen() {
        openRow();
        Vec2 rim = pixelOf(new Vec3(-3.5, 0, 0.5));
        moveTo(viewport, pixelOf(new Vec3(-3, 0, 0)));
        awaitInk(OverlayColors.HOVERED, rim);
        click(viewport, pixelOf(new Vec3(-3, 0, 0)));
        awaitInk(OverlayColors.SELECTED, rim);
    }

    @Test
    void aConcaveLassoGoesRoundTheMiddleObject() {
        openRow();
        run(() -> editor.options().lasso.set(true));
        drag(
                viewport,
                Stream.of(
                                new Vec2(-4, -1),
                                new Vec2(-4, 2),
                                new Vec2(4, 2),
                                new Vec2(4, -1),
                                new Vec2(2, -1),
                                new Vec2(2, 1.4),
                                new Vec2(-2, 1.4),
                                new Vec2(-2, -1))
                        .map(point -> pixelOf(new Vec3(point.x(), point.y(), 0)))
                        .toArray(Vec2[]::new));
        awaitSelected("a", "c");
    }

    @Test
    void aVertexMarqueeTakesHiddenVerticesOnlyWhenSelectingThrough() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        for (boolean visibleOnly : new boolean[] {false, true}) {
            run(() -> {
                editor.setPartKind(PartKind.VERTEX);
                editor.options().visibleOnly.set(visibleOnly);
            });
            drag(viewport, new Vec2(100, 100), new Vec2(300, 300), new Vec2(500, 400));
            await(
                    "the vertices",
                    () -> editor.selection().parts().values().stream()
                                    .mapToInt(BitSet::cardinality)
                                    .sum()
                            == (visibleOnly ? 7 : 8));
        }
    }

    @Test
    void afterWalkingPastAnObjectAMarqueeLeavesItBehind() {
        open(Camera.lookingAt(new Vec3(-8, 0, -8), Vec3.ZERO), Meshes.corridor());
        drag(viewport, new Vec2(5, 475), new Vec2(300, 300), new Vec2(635, 5));
        awaitSelected("beam", "floor", "ahead", "behind");
        startDrag(viewport, MouseButton.SECONDARY, new Vec2(320, 400));
        robot.press(KeyCode.W);
        await("the walk", () -> viewport.rig().camera().eye().x() > -3.5);
        robot.release(KeyCode.W).release(MouseButton.SECONDARY);
        run(() -> toolbox.chosen.set(ToolKind.SELECT));
        drag(viewport, new Vec2(5, 475), new Vec2(300, 300), new Vec2(635, 5));
        awaitSelected("beam", "floor", "ahead");
    }

    @Test
    void everyKindOfHandleIsDragged() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        click(viewport, pixelOf(Vec3.ZERO));
        awaitSelected("cube");
        SceneObject cube = object("cube");
        for (ToolKind tool : List.of(ToolKind.MOVE, ToolKind.ROTATE, ToolKind.SCALE)) {
            for (Handle handle : List.of(
                    new Handle.Axis(0),
                    tool == ToolKind.ROTATE ? new Handle.ViewRing() : new Handle.Plane(2),
                    new Handle.Free())) {
                run(() -> toolbox.chosen.set(tool));
                Vec2 grip = gripOf(handle);
                drag(viewport, grip, grip.plus(new Vec2(10, -3)), grip.plus(new Vec2(36, -20)));
                awaitSteps(1);
                Transform after = ask(cube::transform);
                Vec3 change = tool == ToolKind.MOVE
                        ? after.translation()
                        : tool == ToolKind.SCALE
                                ? after.scale().minus(Vec3.ONE)
                                : after.rotation().eulerDegrees();
                long axesChanged = IntStream.range(0, 3)
                        .filter(axis -> Math.abs(change.get(axis)) > 1e-9)
                        .count();
                assertEquals(
                        handle instanceof Handle.Axis
                                ? 1
                                : handle instanceof Handle.Plane || tool == ToolKind.MOVE ? 2 : 3,
                        axesChanged,
                        tool + " " + handle);
                run(editor.history()::undo);
            }
        }
    }

    @Test
    void aVertexUnderAShearedParentStaysUnderTheCursorAndThePictureFollows() {
        open(Meshes.shearedFamily());
        run(() -> editor.setPartKind(PartKind.VERTEX));
        Vec2 start = pixelOf(ask(object("child")::worldFromModel).point(CORNER));
        click(viewport, start);
        Vec2 step = new Vec2(90, -110);
        Vec2 gained = start.plus(step.times(0.4));
        int[] before = ask(() -> pixels(viewport.picture()));
        drag(viewport, start, gained, start.plus(step));
        awaitSteps(1);
        assertNear(start.plus(step), pixelOf(ask(() -> editor.selectionBounds().center())), 0.01);
        int at = ((int) gained.y()) * 640 + (int) gained.x() - 6;
        assertTrue(difference(before[at], ask(() -> pixels(viewport.picture()))[at]) > 24);
    }

    @Test
    void keysDuringADragConstrainTypeAndCancel() {
        openRow();
        click(viewport, pixelOf(Vec3.ZERO));
        Vec2 grip = gripOf(new Handle.Free());
        startDrag(viewport, MouseButton.PRIMARY, grip, grip.plus(new Vec2(30, 30)));
        robot.type(KeyCode.Y, KeyCode.DIGIT2, KeyCode.PERIOD, KeyCode.DIGIT5, KeyCode.ENTER)
                .release(MouseButton.PRIMARY);
        awaitSteps(1);
        SceneObject moved = object("b");
        assertEquals(new Vec3(0, 2.5, 0), ask(moved::transform).translation());
        for (Runnable interruption : List.<Runnable>of(
                () -> robot.type(KeyCode.ESCAPE),
                () -> run(() -> {
                    Stage other = new Stage();
                    other.setX(900);
                    other.setScene(new Scene(new Group(), 50, 50));
                    other.show();
                    other.requestFocus();
                }))) {
            grip = gripOf(new Handle.Free());
            startDrag(viewport, MouseButton.PRIMARY, grip, grip.plus(new Vec2(60, 30)));
            await("the drag", () -> moved.transform().translation().x() > 0);
            interruption.run();
            await("the cancel", () -> moved.transform().translation().x() == 0);
            robot.release(MouseButton.PRIMARY);
        }
        assertEquals(1, ask(() -> editor.history().labels().size()));
    }

    @Test
    void theViewCubeAndTheWheelMoveTheCamera() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        Vec2 corner = pixelOf(new Vec3(0.4, 0.4, 0.5));
        moveTo(viewport, corner);
        robot.scroll(3, VerticalDirection.UP);
        await("the zoom", () -> viewport.rig().camera().eye().length() < 8);
        assertNear(corner, pixelOf(new Vec3(0.4, 0.4, 0.5)), 1);
        click(viewport, new Vec2(640 - 6 - 48 - 6, 4 + 48 + 8));
        await("the front view", () -> viewport.rig().camera().forward().z() < -0.999999);
        drag(viewport, new Vec2(586, 52), new Vec2(570, 52), new Vec2(550, 52));
        await("the orbit", () -> viewport.rig().camera().forward().x() < -0.2);
    }

    @Test
    void theEmbeddedViewSelectsDragsAndUndoesByItself() {
        World world = new World();
        Item crate = world.add("Crate", Geometry.box(1, 1, 1), Mat4.IDENTITY);
        show(() -> new WorldView(world), 640, 480);
        Node view = stage.getScene().getRoot();
        click(view, new Vec2(320, 240));
        drag(view, new Vec2(320, 240), new Vec2(340, 240), new Vec2(400, 240));
        await("the move", () -> world.selection().equals(List.of(crate)) && world.canUndo());
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        await("the undo", () -> crate.worldFromModel().column(3).length() == 0);
    }
}
