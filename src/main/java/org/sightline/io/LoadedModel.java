package org.sightline.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;

/**
 * A file's objects, and its warnings as sentences.
 *
 * @param unit the unit to show their lengths in; null for a scene that was saved without one
 */
public record LoadedModel(List<ModelNode> roots, @Nullable LengthUnit unit, List<String> warnings) {
    public LoadedModel {
        roots = List.copyOf(roots);
        warnings = List.copyOf(warnings);
    }
}
