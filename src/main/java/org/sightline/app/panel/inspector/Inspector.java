package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.scene.Texture;
import org.sightline.workspace.Editor;

/** The numbers behind the selection. */
public final class Inspector extends VBox {
    private final Editor editor;
    private final List<Section> sections;
    private final Label nothing =
            Controls.paragraph("Select something to see its position, colour and shape.", "muted", "placeholder");

    public Inspector(Editor editor, Consumer<Consumer<Texture>> chooseTexture) {
        this.editor = editor;
        getStyleClass().add("inspector");
        sections = List.of(
                new NameSection(editor),
                new PartsSection(editor),
                new TransformSection(editor),
                new ShapeSection(editor),
                new CameraSection(editor),
                new LightSection(editor),
                new MeshSection(editor),
                new MaterialSection(editor, chooseTexture));
        getChildren().add(nothing);
        getChildren().addAll(sections);
        sections.forEach(section -> Controls.setShown(section, false));
        Refresher refresher = new Refresher(this, this::refresh);
        editor.document().addListener(change -> refresher.request());
    }

    private void refresh() {
        sections.forEach(section -> Controls.setShown(section, section.show(editor.selection())));
        Controls.setShown(nothing, sections.stream().noneMatch(Node::isVisible));
    }
}
