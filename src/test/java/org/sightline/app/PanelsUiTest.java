package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.GridPane;
import org.junit.jupiter.api.Test;
import org.sightline.io.ModelFileException;
import org.sightline.io.PictureFiles;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.tool.ToolKind;

class PanelsUiTest extends WindowTest {
    @Test
    void theOutlinerFollowsTheViewAndLeadsIt() {
        click(view(), pixelOf("Right"));
        named("Right, selected");
        click(row("Left_box"));
        assertEquals(List.of("Left_box"), selected());
        push(KeyCode.SHIFT, KeyCode.DOWN);
        assertEquals(List.of("Left_box", "Middle"), selected());
        push(KeyCode.R);
        assertEquals(ToolKind.SCALE, ask(() -> window.toolbox().chosen.get()));

        moveTo(row("Right"), new Vec2(80, 12));
        click(named("Hide Right"));
        click(named("Lock Right"));
        named("Right, hidden, locked");
        assertTrue(object("Right").isHidden() && object("Right").isLocked());
    }

    @Test
    void typingANameOrASearchTriggersNoShortcut() {
        select("Middle");
        push(KeyCode.F2);
        robot.type(KeyCode.H, KeyCode.E, KeyCode.DIGIT2, KeyCode.ENTER);
        settle();
        assertEquals(List.of("Left_box", "he2", "Right"), names());

        push(KeyCode.SHORTCUT, KeyCode.F);
        robot.type(KeyCode.R, KeyCode.I);
        push(KeyCode.SHORTCUT, KeyCode.D);
        assertEquals(
                1,
                ask(() -> ((ListView<?>) stage.getScene().lookup(".outliner .list-view"))
                        .getItems()
                        .size()));
        push(KeyCode.ENTER);
        assertEquals(List.of("Right"), selected());
        assertEquals(List.of("Rename"), steps());
        assertEquals(ToolKind.MOVE, ask(() -> window.toolbox().chosen.get()));
    }

    @Test
    void draggingRowsReordersAndReparentsInPlace() {
        drag(row("Right"), new Vec2(80, 12), new Vec2(80, -10), new Vec2(80, -46));
        assertEquals(List.of("Right", "Left_box", "Middle"), names());
        drag(row("Left_box"), new Vec2(80, 12), new Vec2(80, 0), new Vec2(80, -12));
        assertSame(object("Right"), object("Left_box").parent());
        assertEquals(new Vec3(-2, 0, 0), positionOf("Left_box"));

        drag(row("Right"), new Vec2(80, 12), new Vec2(80, 24), new Vec2(80, 36));
        awaitText("cannot go inside itself");
        assertEquals(2, steps().size());
    }

    @Test
    void aHundredThousandObjectsAreUnfoldedAndSelectedAtOnce() {
        List<ModelNode> members = IntStream.range(0, 100_000)
                .mapToObj(i -> new ModelNode(Attributes.group("Item " + i, Transform.IDENTITY)))
                .toList();
        run(() -> editor.load(List.of(
                box("A", 0, 0),
                box("B", 2, 0),
                new ModelNode(Attributes.group("Crowd", Transform.IDENTITY), members))));
        settle();
        long start = System.nanoTime();
        click(named("Fold or unfold everything"));
        named("Item 3");
        run(() -> editor.document().select(Selection.of(editor.document().objects())));
        named("Item 3, selected");
        awaitText("2 objects, 100,001 groups selected");
        select("Item 99999");
        Node last = named("Item 99999, selected");
        Node list = named("Outliner");
        assertTrue(ask(() -> last.localToScene(0, 20).getY()
                <= list.localToScene(list.getLayoutBounds()).getMaxY()));
        // Anything quadratic takes minutes.
        assertTrue(System.nanoTime() - start < TimeUnit.SECONDS.toNanos(20));
    }

    @Test
    void theInspectorChangesOnlyTheNumberThatWasTyped() {
        Transform odd = new Transform(
                new Vec3(0, 1.0 / 3, Math.PI),
                Quat.about(new Vec3(1, 2, 3).normalized(), 0.7),
                new Vec3(-2, 1, 1),
                new Vec3(0.25, 0, 0));
        SceneObject middle = object("Middle");
        run(() -> editor.objects().change("Skew", List.of(middle), attributes -> attributes.withTransform(odd)));
        select("Middle");
        assertEquals("0.25", ask(((TextField) named("Shear XY"))::getText));
        enter("Position X", "2*3+1,5");
        click(named("Rotation Y"));
        push(KeyCode.TAB);
        type("oops");
        push(KeyCode.ENTER);
        push(KeyCode.ESCAPE);
        assertEquals(odd.withTranslation(new Vec3(7.5, 1.0 / 3, Math.PI)), middle.transform());
        assertEquals(List.of("Skew", "Set position"), steps());
    }

    @Test
    void aScrubShiftsEveryObjectInOneStepThatTheHistoryCanTakeBack() {
        select("Left_box", "Right");
        Node field = named("Position X");
        assertEquals("", ask(((TextField) field)::getText));
        drag(field, new Vec2(10, 10), new Vec2(20, 10), new Vec2(40, 10), new Vec2(60, 10));
        assertTrue(positionOf("Right").x() > 2);
        assertEquals(4, positionOf("Right").x() - positionOf("Left_box").x(), 1e-12);
        startDrag(named("Scale Y"), MouseButton.PRIMARY, new Vec2(10, 10), new Vec2(50, 10));
        push(KeyCode.ESCAPE);
        robot.release(MouseButton.PRIMARY);
        assertEquals(Vec3.ONE, object("Right").transform().scale());
        assertEquals(List.of("Set position"), steps());

        click(named("History"));
        click(named("Start"));
        assertEquals(2, positionOf("Right").x());
        click(named("Set position"));
        assertTrue(positionOf("Right").x() > 2);
    }

    @Test
    void theInspectorReshapesAndPaints() throws ModelFileException {
        select("Middle");
        enter("Height", "3");
        assertEquals(new Vec3(1, 3, 1), ask(() -> editor.selectionBounds().size()));
        enter("Opacity", "40");
        click(named("Colour"));
        click(find(
                "a swatch",
                node -> node.getStyleClass().contains("color-square") && node.getParent() instanceof GridPane));
        Rgba color = object("Middle").attributes().material(0).color();
        assertNotEquals(Material.DEFAULT.color(), color.withOpacity(1));
        assertEquals(0.4, color.opacity());

        PictureFiles.writePng(1, 1, new int[] {0xFF336699}, folder.resolve("my_tile.png"));
        answers.add(folder.resolve("my_tile.png"));
        click(named("Choose…"));
        named("my_tile.png");
        assertEquals(List.of("Set height", "Set opacity", "Set colour", "Set texture"), steps());
    }

    @Test
    void spacesFollowsTheCursorAndFreezesTheLastRay() {
        push(KeyCode.F8);
        click(view(), pixelOf("Right"));
        awaitText("Right, triangle");
        Vec3 model = ask(() -> editor.cursor.get().orElseThrow().surface().model());
        awaitText(String.format(Locale.ROOT, "%9.3f%9.3f", model.y(), model.z()));
        click(named("Freeze"));
        assertEquals(
                "Right",
                ask(() -> editor.frozen.get().orElseThrow().hits().get(0).name()));
        click(named("Freeze"));
        assertEquals(Optional.empty(), ask(() -> editor.frozen.get()));
    }

    private static Node row(String name) {
        return find(
                "the row of " + name,
                node -> node instanceof ListCell<?> cell
                        && !cell.isEmpty()
                        && String.valueOf(cell.getAccessibleText()).startsWith(name));
    }
}
