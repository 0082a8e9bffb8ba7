package org.sightline.spatial;

import org.sightline.math.Box3;

/** Steers a walk down a hierarchy, and takes its primitives in runs. */
public interface RunVisitor {
    /** An outside box is skipped; an inside one has all its primitives visited with no more questions. */
    Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ);

    /** Offered the primitives of a small crossing box. Returns whether it has dealt with them, which ends the descent. */
    default boolean settles(Box3 box, int[] leafOrder, int from, int to) {
        return false;
    }

    /** Takes the primitives between two places of the leaf order, and returns whether the walk goes on. */
    boolean visitAll(int[] leafOrder, int from, int to, boolean inside);
}
