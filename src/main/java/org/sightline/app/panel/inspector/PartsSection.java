package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Adjustment;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.SelectionText;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Vec3;
import org.sightline.scene.Selection;
import org.sightline.tool.transform.SelectionMover;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;

/** How many vertices, edges or faces are selected, and their place and size in the world. */
final class PartsSection extends Section {
    private final Label count = Controls.paragraph("");
    private final List<NumberField> center = IntStream.range(0, 3)
            .mapToObj(axis -> lengthField("Position " + "XYZ".charAt(axis), () -> move(axis)))
            .toList();
    private final SizeRow size = new SizeRow(this);
    private final VBox place = Controls.styled(
            new VBox(Controls.axisHeadings(), Controls.formRow("Position", center.toArray(Region[]::new)), size.node),
            "rows");

    PartsSection(Editor editor) {
        super(editor);
        getChildren().addAll(Controls.label("Selection", "heading"), count, place);
    }

    @Override
    boolean show(Selection selection) {
        if (selection.kind() == null) {
            return false;
        }
        Controls.setShown(place, !selection.isEmpty());
        if (selection.isEmpty()) {
            count.setText("Click or drag in the view to select part of a mesh. Press 1 for whole objects.");
        } else {
            count.setText(SelectionText.of(selection) + " of "
                    + Controls.count(selection.parts().size(), "object", "objects"));
            Vec3 middle = Amounts.denoised(
                    editor.selectionBounds().center(),
                    editor.selectionBounds().size().length());
            IntStream.range(0, 3).forEach(axis -> center.get(axis).show(middle.get(axis)));
            size.show();
        }
        return true;
    }

    private Adjustment move(int axis) {
        return adjust("Set position", () -> {
            if (editor.selection().isEmpty()) {
                throw new EditRefusedException("Nothing is selected.");
            }
            SelectionMover mover = new SelectionMover(editor);
            double start = editor.selectionBounds().center().get(axis);
            return change -> mover.shifted(Vec3.axis(axis).times(change.applyAsDouble(start) - start));
        });
    }
}
