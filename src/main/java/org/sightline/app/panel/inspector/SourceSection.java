package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sightline.app.ui.Adjustment;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.SourceData;
import org.sightline.workspace.Editor;

/** A section for one member of the selected objects' source data, such as their camera. */
abstract class SourceSection extends Section {
    private final String member;

    SourceSection(Editor editor, String member) {
        super(editor);
        this.member = member;
    }

    /** Shows the member of each selected object, of which there is at least one. */
    abstract void show(List<SourceData> all);

    @Override
    final boolean show(Selection selection) {
        if (selection.kind() != null
                || selection.objects().isEmpty()
                || !selection.objects().stream().allMatch(this::hasMember)) {
            return false;
        }
        show(selection.objects().stream()
                .map(object -> object.attributes().source().child(member))
                .toList());
        return true;
    }

    final void change(String label, UnaryOperator<SourceData> change) {
        change(label, this::subjects, changing(change));
    }

    /** One undo step, for a number in the member. */
    final Adjustment adjust(
            String label, ToDoubleFunction<SourceData> valueOf, BiFunction<SourceData, Double, SourceData> withValue) {
        return adjust(
                label,
                this::subjects,
                change -> changing(data -> withValue.apply(data, change.applyAsDouble(valueOf.applyAsDouble(data)))));
    }

    private List<SceneObject> subjects() {
        return editor.selection().objects().stream().filter(this::hasMember).toList();
    }

    private boolean hasMember(SceneObject object) {
        return object.attributes().source().has(member);
    }

    private UnaryOperator<Attributes> changing(UnaryOperator<SourceData> change) {
        return object -> object.withSource(
                object.source().with(member, change.apply(object.source().child(member))));
    }
}
