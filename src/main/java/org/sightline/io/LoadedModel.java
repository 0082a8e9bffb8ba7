package org.sightline.io;

import java.util.List;
import org.sightline.scene.ModelNode;

/** A file's objects, and a sentence for each kind of thing that was left out. */
public record LoadedModel(List<ModelNode> roots, List<String> warnings) {
    public LoadedModel {
        roots = List.copyOf(roots);
        warnings = List.copyOf(warnings);
    }
}
