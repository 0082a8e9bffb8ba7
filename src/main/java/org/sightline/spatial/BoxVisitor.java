package org.sightline.spatial;

/** Steers a walk down a hierarchy. */
public interface BoxVisitor {
    /** An outside box is skipped; an inside one has all its primitives visited with no more questions. */
    Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ);

    /** Returns whether the walk goes on. {@code inside} says that a box around the primitive was inside. */
    boolean visit(int primitive, boolean inside);

    /** Visits a run of primitives. A visitor that takes thousands at a time can do so in a loop of its own. */
    default boolean visitAll(int[] primitives, int from, int to, boolean inside) {
        for (int place = from; place < to; place++) {
            if (!visit(primitives[place], inside)) {
                return false;
            }
        }
        return true;
    }
}
