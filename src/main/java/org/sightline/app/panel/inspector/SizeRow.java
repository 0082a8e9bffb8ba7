package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.NumberField;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.event.Watched;
import org.sightline.math.Vec3;
import org.sightline.tool.arrange.Dimensions;
import org.sightline.workspace.Editor;

/** The width, height and depth of the selected objects or parts, with the lock that keeps their proportions. */
final class SizeRow {
    final HBox node;
    private final Editor editor;
    private final List<NumberField> fields;

    SizeRow(Section section) {
        editor = section.editor;
        fields = IntStream.range(0, 3)
                .mapToObj(axis -> section.lengthField(
                        "Size " + "XYZ".charAt(axis),
                        () -> section.adjust("Set size", () -> {
                            if (editor.selection().isEmpty()) {
                                throw new EditRefusedException("Nothing is selected.");
                            }
                            Dimensions dimensions = Dimensions.of(editor);
                            DoubleFunction<Edit> resizing = dimensions.resizing(editor, axis);
                            return change -> resizing.apply(
                                    change.applyAsDouble(dimensions.size().get(axis)));
                        })))
                .toList();
        node = Controls.formRow("Size", fields.toArray(Region[]::new));
        Label caption = (Label) node.getChildren().get(0);
        caption.setGraphic(lock(editor.options().keepProportions));
        caption.setContentDisplay(ContentDisplay.RIGHT);
    }

    /** Shows the size of a selection that is not empty, or hides the row if it is a mere point. */
    void show() {
        Vec3 size = Dimensions.of(editor).size();
        IntStream.range(0, 3).forEach(axis -> fields.get(axis).show(size.get(axis)));
        Controls.setShown(node, size.length() > 0 || node.isFocusWithin());
    }

    private static ToggleButton lock(Watched<Boolean> locked) {
        ToggleButton button = Controls.styled(new ToggleButton(), "tool", "lock");
        Controls.describe(
                button,
                "Keep proportions",
                "Keep proportions\nA new width, height or depth changes the other two in step");
        button.setSelected(locked.get());
        locked.addListener(button::setSelected);
        button.selectedProperty().subscribe(on -> {
            locked.set(on);
            button.setGraphic(new FontIcon(on ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE));
        });
        return button;
    }
}
