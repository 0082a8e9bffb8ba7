package org.sightline.app.window;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.ElementCounts;
import org.sightline.app.ui.Refresher;
import org.sightline.app.ui.SelectionText;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Change;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.CursorSpaces;
import org.sightline.workspace.Editor;

/** Says what the mouse would do, what it is over, and how much there is. */
public final class StatusBar extends HBox {
    private final Editor editor;
    private final Label hint = Controls.growing(Controls.label("", "muted"));
    private final Label hovered = Controls.label("", "hovered");
    private final Label point = Controls.label("", "muted");
    private final Label selected = Controls.label("", "selected-count");
    private final Label totals = Controls.label("", "muted");

    public StatusBar(Editor editor) {
        this.editor = editor;
        getStyleClass().add("status-bar");
        hint.setPrefWidth(0);
        Stream.of(point, selected, totals).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        getChildren().addAll(hint, hovered, point, selected, totals);
        Refresher pointing = new Refresher(editor, this, this::showPointer);
        Stream.of(editor.hint, editor.hover, editor.cursor)
                .forEach(watched -> watched.addListener(value -> pointing.request()));
        Refresher selecting = new Refresher(editor, this, this::showSelected);
        editor.document().addListener(change -> {
            if (change instanceof Change.Selected) {
                selecting.request();
            }
        });
        Refresher counting = new Refresher(editor, this, this::showTotals);
        editor.history().addListener(counting::request);
        // A preview adds objects before it is a step.
        editor.document().addListener(change -> {
            if (change instanceof Change.Tree) {
                counting.request();
            }
        });
    }

    private void showPointer() {
        Optional<CursorSpaces> onSurface = editor.cursor.get().filter(spaces -> spaces.surface() != null);
        hint.setText(
                editor.hint.get().isEmpty()
                        ? "Click to select  ·  Alt+drag orbits  ·  Space+drag pans  ·  The wheel zooms  ·  F1 lists the keys"
                        : editor.hint.get());
        hovered.setText(editor.hover
                .get()
                .map(hover -> hover.object().name())
                .or(() -> onSurface.map(CursorSpaces::surface).map(CursorSpaces.Surface::name))
                .map(SelectionText::oneLine)
                .orElse(""));
        point.setText(onSurface
                .map(spaces -> Amounts.vector(spaces.world(), editor.unit()))
                .orElse(""));
    }

    private void showSelected() {
        selected.setText(editor.selection().isEmpty() ? "" : SelectionText.of(editor.selection()) + " selected");
        Controls.setShown(selected, !selected.getText().isEmpty());
    }

    private void showTotals() {
        List<SceneObject> objects = editor.document().objects();
        List<Mesh> meshes =
                objects.stream().map(SceneObject::mesh).filter(Objects::nonNull).toList();
        totals.setText(SelectionText.of(objects) + "  ·  " + ElementCounts.of(meshes));
    }
}
