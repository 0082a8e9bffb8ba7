package org.sightline.app.panel.inspector;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.SelectionText;
import org.sightline.math.Box3;
import org.sightline.scene.Selection;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;

/** How many vertices, edges or faces are selected, and where they are. */
final class PartsSection extends Section {
    private final Label count = Controls.paragraph("");
    private final Label center = Controls.label("");
    private final Label size = Controls.label("");
    private final VBox place =
            Controls.styled(new VBox(Controls.formRow("Centre", center), Controls.formRow("Size", size)), "form");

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
            Box3 box = editor.selectionBounds();
            count.setText(SelectionText.of(selection) + " of "
                    + Controls.count(selection.parts().size(), "object", "objects"));
            center.setText(Amounts.vector(box.center()));
            size.setText(Amounts.vector(box.size()));
        }
        return true;
    }
}
