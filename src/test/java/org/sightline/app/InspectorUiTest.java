package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFileException;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Scope;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;

/** What the inspector says is true, and what it cannot do it explains. */
class InspectorUiTest extends WindowTest {
    private static String shown(String field) {
        TextField text = (TextField) named(field);
        return ask(text::getText);
    }

    @Test
    void aZUpFileInMillimetresShowsItsHeightAsY() throws ModelFileException {
        Path file = write(
                "post.stl",
                List.of(Meshes.node("post", Meshes.cube(), Transform.IDENTITY.withScale(new Vec3(20, 30, 80)))));
        run(() -> window.opener().open(List.of(file), new ImportOptions(true, 0.001), () -> {}));
        awaitFiles();
        push(KeyCode.SHORTCUT, KeyCode.A);
        assertEquals(
                List.of("20 mm", "80 mm", "30 mm", "0°", "1"),
                Stream.of("Size X", "Size Y", "Size Z", "Rotation X", "Scale Y")
                        .map(InspectorUiTest::shown)
                        .toList());
        click(named("Keep proportions"));
        enter("Size Y", "4cm");
        assertEquals("10 mm", shown("Size X"));
    }

    @ParameterizedTest
    @CsvSource({
        "Size X,0,must be above 0",
        "Size X,wide,takes a length",
        "Opacity,150,at most 100",
        "Width,-1,at least",
        "Position X,1e30,at most"
    })
    void aValueThatCannotBeAppliedSaysWhy(String field, String typed, String reason) {
        select("Middle");
        enter(field, typed);
        awaitText(reason);
        assertEquals(List.of(), steps());
        assertFalse(ask(() -> editor.history().isGestureOpen()));
    }

    @Test
    void differentColoursShowAsMixed() {
        select("Middle");
        run(() -> editor.objects()
                .change(
                        "Paint",
                        editor.selection().objects(),
                        attributes -> attributes.withMaterials(List.of(Material.of(Rgba.WHITE)))));
        select("Middle", "Right");
        assertTrue(
                ask(() -> visibleNodes().anyMatch(node -> node.getStyleClass().contains("mixed-colors"))));
        select("Left_box", "Right");
        assertFalse(
                ask(() -> visibleNodes().anyMatch(node -> node.getStyleClass().contains("mixed-colors"))));
    }

    @Test
    void aVertexTakesATypedPosition() {
        select("Right");
        push(KeyCode.DIGIT2);
        click(view(), pixelOf(view(), new Vec3(2.5, 0.5, 0.5)));
        enter("Position Y", "120cm");
        assertEquals(0, ask(() -> editor.selectionBounds().center()).distanceTo(new Vec3(2.5, 1.2, 0.5)), 1e-6);
        assertEquals(1, steps().size());
    }

    @Test
    void aTypedTurnLeavesAnObjectWithADistantOriginInPlace() {
        run(() -> editor.load(List.of(Meshes.group("Far", Transform.IDENTITY, box("Chair", 3, 0)))));
        select("Far");
        enter("Rotation Y", "90");
        assertEquals(0, positionOf("Chair").distanceTo(new Vec3(3, 0, 0)), 1e-9);
        assertEquals("90°", shown("Rotation Y"));
    }

    @Test
    void shiftNudgesByATenthAndKeepsTheFocus() {
        click(view(), pixelOf("Middle"));
        push(KeyCode.SHIFT, KeyCode.RIGHT);
        assertEquals(
                ask(() -> editor.gridStep(view().rig().pose())) / 10,
                positionOf("Middle").x(),
                1e-12);
        assertTrue(ask(() -> view().isFocused()));
    }

    @Test
    void theStatusBarCountsGroupsApart() {
        select("Middle", "Right");
        push(KeyCode.SHORTCUT, KeyCode.G);
        awaitText("3 objects, 1 group");
    }

    @Test
    void aPanelsKeyMovesTheFocusIntoIt() {
        select("Middle");
        push(KeyCode.F7);
        assertEquals("History", ask(() -> stage.getScene().getFocusOwner().getAccessibleText()));
        push(KeyCode.F6);
        assertEquals("Name", ask(() -> stage.getScene().getFocusOwner().getAccessibleText()));
    }

    @Test
    void aNewShapeIsInPlainViewEvenBeforeAWall() {
        select("Middle");
        enter("Scale X", "60");
        enter("Scale Y", "60");
        choose("Add", "Sphere");
        Vec2 pixel = pixelOf("Sphere");
        assertEquals(
                "Sphere",
                ask(() -> editor.queries()
                        .rays()
                        .first(view().rig().camera(), pixel, Scope.PICKABLE)
                        .object()
                        .name()));
    }
}
