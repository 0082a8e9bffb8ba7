package org.sightline.spatial;

import java.util.function.Supplier;

/** The owner of a hierarchy that refits degrade. A degraded one answers as exactly, but less quickly. */
public interface Rebuildable {
    /** How many primitives the hierarchy has. */
    int size();

    boolean needsRebuild();

    /**
     * Copies what a rebuild reads, so that the work returned may run on any thread while edits go on. That work in turn
     * returns what puts the new hierarchy to use, which must run between two queries.
     */
    Supplier<Runnable> planRebuild();
}
