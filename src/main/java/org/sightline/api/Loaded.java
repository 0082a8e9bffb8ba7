package org.sightline.api;

import java.util.List;

/**
 * What was read from a model file.
 *
 * @param <T> what the model was read into
 * @param root a group that is named after the file and holds all of it
 * @param warnings sentences for the user about what was left out or mended; empty for most files
 */
public record Loaded<T>(T root, List<String> warnings) {
    /**
     * Copies the warnings.
     *
     * @param root the group
     * @param warnings the sentences
     */
    public Loaded {
        warnings = List.copyOf(warnings);
    }
}
