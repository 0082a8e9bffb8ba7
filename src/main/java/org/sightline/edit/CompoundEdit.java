package org.sightline.edit;

import java.util.List;
import org.sightline.scene.Document;

/** Several edits as one. */
public record CompoundEdit(List<Edit> edits) implements Edit {
    public CompoundEdit(Edit... edits) {
        this(List.of(edits));
    }

    @Override
    public void apply(Document document) {
        edits.forEach(edit -> edit.apply(document));
    }

    @Override
    public void revert(Document document) {
        for (int i = edits.size() - 1; i >= 0; i--) {
            edits.get(i).revert(document);
        }
    }

    @Override
    public boolean changesNothing() {
        return edits.stream().allMatch(Edit::changesNothing);
    }

    @Override
    public void measure(Footprint footprint) {
        edits.forEach(edit -> edit.measure(footprint));
    }
}
