package org.sightline.app.panel.inspector;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Adjustment;
import org.sightline.edit.Edit;
import org.sightline.edit.History;
import org.sightline.workspace.Editor;

/** An adjustment that becomes one undo step. In a large scene each change is a job, and only the latest is made. */
final class EditAdjustment implements Adjustment {
    private record Begun(Function<DoubleUnaryOperator, Edit> edits, History.Gesture gesture) {}

    private final Editor editor;
    private final String label;
    private final Supplier<Function<DoubleUnaryOperator, Edit>> plan;
    private @Nullable Begun begun;

    EditAdjustment(Editor editor, String label, Supplier<Function<DoubleUnaryOperator, Edit>> plan) {
        this.editor = editor;
        this.label = label;
        this.plan = plan;
    }

    @Override
    public void show(DoubleUnaryOperator change) {
        editor.jobs().runStep(label, () -> {
            if (begun == null) {
                editor.history().cancelGesture();
                begun = new Begun(plan.get(), editor.history().begin(label, () -> {}));
            }
            begun.gesture.show(begun.edits.apply(change));
        });
    }

    @Override
    public void commit() {
        editor.jobs().run(label, () -> {
            if (begun != null) {
                begun.gesture.commit();
            }
        });
    }
}
