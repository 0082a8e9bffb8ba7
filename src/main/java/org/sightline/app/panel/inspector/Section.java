package org.sightline.app.panel.inspector;

import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Adjustment;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Edit;
import org.sightline.math.Box3;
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

    /** A field for a length, whose scrub suits screws and streets alike. */
    final NumberField lengthField(String name, Supplier<Adjustment> adjustments) {
        return new NumberField(
                editor,
                name,
                Notation.lengths(editor),
                () -> {
                    Box3 box = editor.selectionBounds();
                    double size = box.isEmpty() || box.size().length() == 0
                            ? editor.sceneBounds().size().length() / 10
                            : box.size().length();
                    return editor.unit().powerOfTenNear(size > 0 && Double.isFinite(size) ? size / 100 : 0.01);
                },
                adjustments);
    }

    /** One undo step, in which each object's attributes follow from what they were at its start. */
    final Adjustment adjust(
            String label,
            Supplier<? extends Collection<SceneObject>> objects,
            Function<DoubleUnaryOperator, UnaryOperator<Attributes>> outcome) {
        return adjust(label, () -> {
            AttributeEdit start = AttributeEdit.of(objects.get());
            return change -> start.to(outcome.apply(change));
        });
    }

    /** One undo step. {@code plan} looks at the scene as it is at the start, and gives the edit for any change. */
    final Adjustment adjust(String label, Supplier<Function<DoubleUnaryOperator, Edit>> plan) {
        return new EditAdjustment(editor, label, plan);
    }

    /** One undo step, of some objects' attributes. */
    final void change(String label, Supplier<List<SceneObject>> objects, UnaryOperator<Attributes> change) {
        editor.jobs().run(label, () -> editor.objects().change(label, objects.get(), change));
    }
}
