package org.sightline.spatial;

/**
 * What a child of a {@link Bvh} node is, in one int: {@code index << 3 | count}. A leaf has {@code count} primitives,
 * from that index of the leaf order. With a count of 0 the child is the node of that index. The root is nobody's
 * child, so code 0 is free to mean an unused child.
 */
public final class ChildCode {
    public static final int NONE = 0;

    private ChildCode() {}

    static int ofLeaf(int first, int count) {
        return first << 3 | count;
    }

    static int ofNode(int node) {
        return node << 3;
    }

    static boolean isLeaf(int code) {
        return (code & 7) != 0;
    }

    static boolean isNode(int code) {
        return code != NONE && !isLeaf(code);
    }

    static int node(int code) {
        return code >> 3;
    }

    /** The place in the leaf order of a leaf's first primitive. */
    public static int first(int leaf) {
        return leaf >> 3;
    }

    /** The place after a leaf's last primitive. For any other code it equals {@link #first}. */
    public static int end(int leaf) {
        return (leaf >> 3) + (leaf & 7);
    }
}
