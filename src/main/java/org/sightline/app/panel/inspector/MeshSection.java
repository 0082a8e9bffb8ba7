package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.ElementCounts;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** The size of one object's mesh, and how many objects share it. */
final class MeshSection extends Section {
    private final Label elements = Controls.label("");
    private final Label instances = Controls.paragraph("");
    private final VBox sharing;

    MeshSection(Editor editor) {
        super(editor);
        Button makeUnique = Controls.button(
                "Make unique",
                () -> editor.jobs().run("Make unique", () -> editor.attempt(editor.objects()::makeUnique)));
        makeUnique.setGraphic(new FontIcon(MaterialDesignL.LINK_VARIANT_OFF));
        sharing = Controls.styled(new VBox(instances, makeUnique), "form");
        getChildren().addAll(Controls.label("Mesh", "heading"), elements, sharing);
    }

    @Override
    boolean show(Selection selection) {
        Set<SceneObject> subjects = selection.parts().isEmpty()
                ? selection.objects()
                : selection.parts().keySet();
        Mesh mesh = subjects.size() == 1 ? subjects.iterator().next().mesh() : null;
        if (mesh == null) {
            return false;
        }
        int users = editor.document().instancesOf(mesh).size();
        elements.setText(ElementCounts.of(List.of(mesh)));
        instances.setText(Controls.count(users, "instance", "instances") + " share it, and change together.");
        Controls.setShown(sharing, users > 1);
        return true;
    }
}
