package org.sightline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.testing.FxTest;
import org.sightline.tool.ToolKind;
import org.sightline.view.Viewport;

class WorldViewUiTest extends FxTest {
    private final World world = new World();
    private final Item crate = world.add("Crate", Geometry.box(1, 1, 1), Mat4.IDENTITY);
    private StackPane host;

    private void open() {
        show(() -> host = new StackPane(new WorldView(world)), 400, 300);
        click(host, new Vec2(200, 150));
        await("the selection", () -> world.selection().equals(List.of(crate)));
    }

    @Test
    void itTakesItsOwnKeysAndLeavesTheEditorsOthersToItsProgram() {
        open();
        List<KeyCode> passedOn = new ArrayList<>();
        run(() -> host.setOnKeyPressed(event -> passedOn.add(event.getCode())));
        robot.type(KeyCode.E, KeyCode.M, KeyCode.H, KeyCode.DELETE, KeyCode.L, KeyCode.ESCAPE);
        await("the selection to be cleared", () -> world.selection().isEmpty());
        assertEquals(List.of(KeyCode.M, KeyCode.H, KeyCode.DELETE), ask(() -> List.copyOf(passedOn)));
        assertEquals(ToolKind.ROTATE, ask(world.toolbox.chosen::get));
        assertEquals(true, ask(world.editor.options().lasso::get));
    }

    @Test
    void aClosedViewIsCollectedWhileItsWorldLivesOn() {
        open();
        WeakReference<Viewport> viewport = new WeakReference<>(
                ask(() -> (Viewport) ((WorldView) host.getChildren().get(0))
                        .getChildrenUnmodifiable()
                        .get(0)));
        run(() -> {
            ((WorldView) host.getChildren().get(0)).close();
            host.getChildren().setAll(new WorldView(world));
        });
        click(host, new Vec2(10, 290));
        await("the second view to clear the selection", () -> world.selection().isEmpty());
        // JavaFX remembers the last nodes under the mouse for as long as their window shows.
        run(() -> {
            stage.hide();
            stage = null;
            host = null;
        });
        awaitCollected("the closed view", viewport);
        assertEquals(List.of(crate), world.items());
    }
}
