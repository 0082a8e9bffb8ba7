package org.sightline.spatial;

/** Steers a walk down a hierarchy, and takes its primitives one by one. */
public interface BoxVisitor extends RunVisitor {
    /** Returns whether the walk goes on. {@code inside} says that a box around the primitive was inside. */
    boolean visit(int primitive, boolean inside);

    @Override
    default boolean visitAll(int[] primitives, int from, int to, boolean inside) {
        for (int place = from; place < to; place++) {
            if (!visit(primitives[place], inside)) {
                return false;
            }
        }
        return true;
    }
}
