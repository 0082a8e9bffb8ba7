package org.sightline.scene;

import java.util.List;

/** An object and everything below it as a plain value: what files, the clipboard and background saves hold. */
public record ModelNode(Attributes attributes, List<ModelNode> children) {
    /** The deepest nesting that a file or an edit may produce. */
    public static final int MAX_DEPTH = 1000;

    /** The most objects, and the most triangles with instances counted once, that a scene may have. */
    public static final int MAX_OBJECTS = 1_000_000;

    public static final int MAX_TRIANGLES = 20_000_000;

    public ModelNode {
        children = List.copyOf(children);
    }

    public ModelNode(Attributes attributes) {
        this(attributes, List.of());
    }
}
