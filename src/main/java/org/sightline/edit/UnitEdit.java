package org.sightline.edit;

import org.jspecify.annotations.Nullable;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;

/** Another unit to show lengths in. It is saved with the scene, so it is a step like any other. */
public record UnitEdit(
        @Nullable LengthUnit before, @Nullable LengthUnit after) implements Edit {
    @Override
    public void apply(Document document) {
        document.setUnit(after);
    }

    @Override
    public void revert(Document document) {
        document.setUnit(before);
    }

    @Override
    public boolean changesNothing() {
        return before == after;
    }
}
