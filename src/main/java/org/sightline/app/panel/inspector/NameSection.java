package org.sightline.app.panel.inspector;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.app.ui.SelectionText;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** The selected object's name, or how many are selected. */
final class NameSection extends Section {
    private final FontIcon icon = new FontIcon();
    private final TextField name = Controls.growing(new TextField());
    private final Label count = Controls.label("", "title");
    private String shown = "";

    NameSection(Editor editor) {
        super(editor);
        name.setAccessibleText("Name");
        name.setOnAction(event -> requestFocus());
        name.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                name.setText(shown);
                requestFocus();
            }
        });
        name.focusedProperty().subscribe((before, focused) -> {
            SceneObject active = editor.selection().active();
            if (!focused && active != null && !name.getText().equals(shown)) {
                String typed = name.getText().strip();
                editor.jobs().run("Rename", () -> editor.objects().rename(active, typed));
                editor.jobs().whenFree(() -> showName(active));
            }
        });
        getChildren().add(Controls.row(icon, name, count));
    }

    @Override
    boolean show(Selection selection) {
        SceneObject active = selection.active();
        if (active == null) {
            return false;
        }
        boolean single = selection.objects().size() == 1;
        icon.setIconCode(single ? ObjectIcons.of(active) : MaterialDesignS.SELECT_MULTIPLE);
        Controls.setShown(name, single);
        Controls.setShown(count, !single);
        count.setText(SelectionText.of(selection.objects()));
        if (!name.isFocused() || name.getText().equals(shown)) {
            showName(active);
        }
        return true;
    }

    private void showName(SceneObject object) {
        name.setText(SelectionText.oneLine(object.name()));
        shown = name.getText();
    }
}
