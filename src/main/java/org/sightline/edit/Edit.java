package org.sightline.edit;

import org.sightline.scene.Document;

/** A change that holds both its outcome and what was there before, so that undo and redo are exact. */
public interface Edit {
    void apply(Document document);

    void revert(Document document);

    boolean changesNothing();

    /** Adds what it holds for the way back. It is asked just after it has been applied. */
    default void measure(Footprint footprint) {}
}
