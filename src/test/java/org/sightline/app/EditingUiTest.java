package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sightline.command.Command;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.ToolKind;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.view.Viewport;

class EditingUiTest extends WindowTest {
    @Test
    void hoverClickMarqueeDragAndUndo() {
        moveTo(view(), pixelOf("Left_box"));
        find(
                "the name in the status bar",
                node -> node.getStyleClass().contains("hovered")
                        && ((Label) node).getText().equals("Left_box"));
        awaitText("Z 0.5");
        click(view(), pixelOf("Left_box"));
        assertEquals(List.of("Left_box"), selected());

        drag(view(), pixelOf("Right").plus(new Vec2(120, -130)), pixelOf("Right"), pixelOf("Middle"));
        assertEquals(List.of("Middle", "Right"), selected());
        awaitText("2 objects selected");

        Vec2 grip = pixelOf("Middle").plus(new Vec2(-15, 15));
        drag(view(), grip, grip.plus(new Vec2(0, 30)), grip.plus(new Vec2(0, 90)));
        assertTrue(positionOf("Right").z() > 0.5);
        assertTrue(ask(() -> stage.getTitle()).startsWith("• boxes.sightline"));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals(new Vec3(2, 0, 0), positionOf("Right"));
        assertTrue(ask(() -> stage.getTitle()).startsWith("boxes.sightline"));
        push(KeyCode.SHORTCUT, KeyCode.Y);
        assertTrue(positionOf("Right").z() > 0.5);
        push(KeyCode.ESCAPE);
        assertEquals(List.of(), selected());
    }

    @Test
    void aGizmoDragKeepsItsKeysFromTheShortcuts() {
        select("Middle");
        Vec2 grip = gripOf(view(), 0);
        startDrag(view(), MouseButton.PRIMARY, grip, grip.plus(new Vec2(40, 25)));
        push(KeyCode.DIGIT2);
        push(KeyCode.ENTER);
        robot.release(MouseButton.PRIMARY);
        assertEquals(new Vec3(2, 0, 0), positionOf("Middle"));
        assertNull(ask(() -> editor.selection().kind()));
    }

    @Test
    void orbitingWithAltLeavesTheKeyboardWithTheEditor() {
        select("Middle");
        Vec3 eye = ask(() -> view().rig().camera().eye());
        // The button goes down first, because some window managers take a press with Alt for themselves.
        startDrag(view(), MouseButton.MIDDLE, new Vec2(100, 100));
        robot.press(KeyCode.ALT);
        moveTo(view(), new Vec2(160, 110));
        robot.release(MouseButton.MIDDLE).release(KeyCode.ALT);
        push(KeyCode.DOWN);
        assertNotEquals(eye, ask(() -> view().rig().camera().eye()));
        assertEquals(List.of(stage), ask(() -> List.copyOf(Window.getWindows())), "no menu has opened");
    }

    @Test
    void pickingAndGizmosWorkInEachOfFourViews() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        List<Viewport> views = ask(() -> window.views().showing());
        List<String> targets = List.of("Left_box", "Right", "Middle", "Right");
        assertEquals(4, views.size());
        for (int i = 0; i < views.size(); i++) {
            select();
            click(views.get(i), pixelOf(views.get(i), positionOf(targets.get(i))));
            assertEquals(List.of(targets.get(i)), selected());
        }

        select("Middle");
        Viewport top = (Viewport) named("3D view, Top · Orthographic");
        Vec2 grip = gripOf(top, 2);
        drag(top, grip, grip.plus(new Vec2(10, 20)), grip.plus(new Vec2(20, 40)));
        assertEquals(
                0,
                positionOf("Middle")
                        .distanceTo(
                                Vec3.Z.times(ask(() -> 40 * top.rig().camera().unitsPerPixel(1)))),
                1e-9);

        Vec3 mainEye = ask(() -> view().rig().camera().eye());
        push(KeyCode.F);
        assertEquals(0, ask(() -> top.rig().camera().target()).distanceTo(positionOf("Middle")), 1e-9);
        assertEquals(mainEye, ask(() -> view().rig().camera().eye()));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        assertEquals(List.of(view()), ask(() -> window.views().showing()));
    }

    @Test
    void theRightClickMenuListsAndLightsWhatIsBehind() {
        run(() -> {
            editor.objects().add("Add", List.of(box("Far_box", 0, -3)));
            view().rig().viewFrom(Vec3.Z);
        });
        select();
        moveTo(view(), pixelOf("Middle"));
        robot.press(MouseButton.SECONDARY).release(MouseButton.SECONDARY);
        ContextMenu menu =
                (ContextMenu) find("the menu", node -> node.getScene().getWindow() instanceof ContextMenu)
                        .getScene()
                        .getWindow();
        assertEquals(
                List.of("Middle", "Far_box"),
                ask(() ->
                        menu.getItems().stream().limit(2).map(MenuItem::getText).toList()));

        Node entry = named("Far_box");
        moveTo(entry, middleOf(entry));
        await(
                "the highlight",
                () -> editor.hover
                        .get()
                        .filter(hover -> hover.object().name().equals("Far_box"))
                        .isPresent());
        click(entry);
        assertEquals(List.of("Far_box"), selected());
    }

    @Test
    void thePaletteAddsAShapeOnFreeGround() {
        push(KeyCode.SHORTCUT, KeyCode.K);
        type("add sph");
        push(KeyCode.ENTER);
        assertEquals(List.of("Sphere"), selected());
        Box3 box = ask(() -> editor.selectionBounds());
        assertEquals(0, box.min().y(), 1e-9);
        assertTrue(box.center().with(1, 0).length() >= 1, "clear of the middle box");
        push(KeyCode.E);
        assertEquals(ToolKind.ROTATE, ask(() -> window.toolbox().chosen.get()));
    }

    @Test
    void eachPasteGetsItsOwnMeshAndAnInstanceDoesNot() {
        select("Middle");
        push(KeyCode.SHORTCUT, KeyCode.X);
        push(KeyCode.SHORTCUT, KeyCode.V);
        push(KeyCode.SHORTCUT, KeyCode.V);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        assertEquals(List.of("Left_box", "Right", "Middle", "Middle 2", "Middle 3"), names());
        assertNotSame(object("Middle").mesh(), object("Middle 2").mesh());
        assertSame(object("Middle 2").mesh(), object("Middle 3").mesh());
        awaitText("2 instances");
        click(named("Make unique"));
        assertNotSame(object("Middle 2").mesh(), object("Middle 3").mesh());
    }

    @Test
    void theToolbarAndTheMenusEditAMesh() {
        select("Middle");
        click(named("Face"));
        click(named("Crossing"));
        assertTrue(ask(() -> editor.options().contained.get()));
        click(view(), pixelOf(view(), new Vec3(0, 0, 0.5)));
        awaitText("1 face of 1 object");
        click(named("_Mesh"));
        click(named("Extrude faces"));
        assertEquals(
                20,
                ask(() -> editor.document()
                        .find("Middle")
                        .orElseThrow()
                        .requireMesh()
                        .triangleCount()));
    }

    @Test
    void theWindowIsNamedThroughoutFitsAndRests() {
        select("Middle");
        assertEquals(
                List.of(),
                ask(() -> visibleNodes()
                        .filter(node -> node instanceof Control && node.isFocusTraversable())
                        .filter(node -> node.getAccessibleText() == null
                                && !(node instanceof Labeled labeled
                                        && !labeled.getText().isEmpty()))
                        .toList()));
        assertFalse(
                ask(() -> visibleNodes().anyMatch(node -> node.getStyleClass().contains("tool-bar-overflow-button"))));

        // Icons are named by strings, which no compiler checks.
        run(() -> window.commands()
                .all()
                .map(Command::icon)
                .filter(Objects::nonNull)
                .forEach(icon ->
                        assertEquals(icon, new FontIcon(icon).getIconCode().getDescription())));

        push(KeyCode.F1);
        awaitText("Look and walk");
        push(KeyCode.DELETE);
        push(KeyCode.ESCAPE);
        assertEquals(List.of("Middle"), selected());
        long frames = ask(() -> view().framesDrawn());
        settle();
        settle();
        assertEquals(frames, ask(() -> view().framesDrawn()));
    }

    private Vec2 gripOf(Viewport viewport, int axis) {
        return ask(() -> Gizmo.of(editor, TransformMode.MOVE, viewport.rig().camera())
                .orElseThrow()
                .gripOf(new Handle.Axis(axis))
                .orElseThrow());
    }
}
