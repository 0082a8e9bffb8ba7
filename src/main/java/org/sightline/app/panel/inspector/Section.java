package org.sightline.app.panel.inspector;

import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Adjustment;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.History;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** A part of the inspector. It keeps no object between refreshes, and reads the selection when it is used. */
abstract class Section extends VBox {
    final Editor editor;

    Section(Editor editor) {
        this.editor = editor;
        getStyleClass().add("section");
    }

    /** Shows the selection, or returns false if the section has nothing to say about it. */
    abstract boolean show(Selection selection);

    /** One undo step, in which each object's attributes follow from what they were at its start. */
    final Adjustment adjust(
            String label,
            Collection<SceneObject> objects,
            Function<DoubleUnaryOperator, UnaryOperator<Attributes>> outcome) {
        History.Gesture gesture = editor.history().begin(label, () -> {});
        AttributeEdit start = AttributeEdit.of(objects);
        return new Adjustment() {
            @Override
            public void show(DoubleUnaryOperator change) {
                gesture.show(start.to(outcome.apply(change)));
            }

            @Override
            public void commit() {
                gesture.commit();
            }
        };
    }
}
