package org.sightline.app.panel.inspector;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.app.ui.Turns;
import org.sightline.scene.Texture;
import org.sightline.workspace.Editor;

/** The numbers behind the selection. */
public final class Inspector extends VBox {
    private final Editor editor;
    private final List<Section> sections = new ArrayList<>();
    private final Iterator<Supplier<Section>> unbuilt;
    private final Label nothing =
            Controls.paragraph("Select something to see its position, colour and shape.", "muted", "placeholder");

    public Inspector(Editor editor, Consumer<Consumer<Texture>> chooseTexture) {
        this.editor = editor;
        getStyleClass().add("inspector");
        unbuilt = List.<Supplier<Section>>of(
                        () -> new NameSection(editor),
                        () -> new PartsSection(editor),
                        () -> new TransformSection(editor),
                        () -> new ShapeSection(editor),
                        () -> new CameraSection(editor),
                        () -> new LightSection(editor),
                        () -> new MeshSection(editor),
                        () -> new MaterialSection(editor, chooseTexture))
                .iterator();
        getChildren().add(nothing);
        buildLater(Duration.seconds(1.5));
        Refresher refresher = new Refresher(editor, this, this::refresh);
        editor.document().addListener(change -> refresher.request());
    }

    /** The sections would delay the first picture, and all at once the first click, so they are built between the two. */
    private void buildLater(Duration delay) {
        PauseTransition pause = new PauseTransition(delay);
        pause.setOnFinished(event -> {
            if (unbuilt.hasNext()) {
                buildNext();
                buildLater(Duration.millis(30));
            }
        });
        pause.play();
    }

    private void buildNext() {
        Section section = unbuilt.next().get();
        Controls.setShown(section, false);
        sections.add(section);
        getChildren().add(section);
    }

    private void refresh() {
        while (unbuilt.hasNext() && !editor.selection().isEmpty()) {
            buildNext();
        }
        sections.forEach(section -> Turns.take(editor, section, () -> show(section)));
    }

    private void show(Section section) {
        Controls.setShown(section, section.show(editor.selection()));
        Controls.setShown(nothing, sections.stream().noneMatch(Node::isVisible));
    }
}
