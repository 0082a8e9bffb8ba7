package org.sightline.spatial;

/** Takes the primitives that a traversal of a {@link Bvh} reaches. */
@FunctionalInterface
public interface BvhVisitor {

    /** Returns whether the traversal goes on. {@code inside} says that a box around the primitive was inside. */
    boolean visit(int primitive, boolean inside);

    /** Takes the primitives of an inside box: a range of the leaf order. A visitor may do that quicker in one loop. */
    default boolean visitInside(int[] leafOrder, int from, int to) {
        for (int place = from; place < to; place++) {
            if (!visit(leafOrder[place], true)) {
                return false;
            }
        }
        return true;
    }
}
