package org.sightline.spatial;

import static org.sightline.spatial.RayBoxTest.MISSED;

import org.sightline.math.Vec3;

/**
 * Hands out the leaves of a {@link Bvh} that a ray may enter, nearer ones first, so that the first hits cut off most of
 * the rest. It allocates nothing: one thread reuses one traversal.
 */
public final class RayTraversal {
    private final RayBoxTest boxTest = new RayBoxTest();
    private float[] nodes = new float[0];

    /** The children still to visit, the nearest on top. Each is its entry distance above its {@link ChildCode}. */
    private long[] stack = new long[1];

    private int size;

    /** Starts on a ray, from a distance along it. The direction need not have length 1. */
    public void start(Bvh bvh, Vec3 origin, Vec3 direction, double from) {
        size = 0;
        if (boxTest.aim(bvh, origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z(), from)) {
            pushRoot(bvh);
        }
    }

    /** The next leaf that the ray may enter before a distance, or {@link ChildCode#NONE} when none is left. */
    public int nextLeaf(double before) {
        int limit = boxTest.encode(before);
        while (size > 0) {
            long top = stack[--size];
            // A hit found since this child was pushed may lie before it.
            int code = (int) (top >> 32) > limit ? MISSED : (int) top;
            // MISSED has the low bits of a leaf, so that one test ends the descent either way.
            while (!ChildCode.isLeaf(code)) {
                code = enterNearestChild(Bvh.STRIDE * ChildCode.node(code), limit);
            }
            if (code != MISSED) {
                return code;
            }
        }
        return ChildCode.NONE;
    }

    /** Whether the ray may enter one primitive's box, laid out as {@link BoxSource} writes it. */
    public boolean mayEnter(float[] boxes, int at) {
        return boxTest.mayEnter(boxes, at);
    }

    private void pushRoot(Bvh bvh) {
        nodes = bvh.nodes;
        if (stack.length < bvh.stackSize()) {
            stack = new long[bvh.stackSize()];
        }
        stack[0] = ChildCode.ofNode(0);
        size = bvh.size() == 0 ? 0 : 1;
    }

    /** Returns the code of the first child that the ray enters, or MISSED, and pushes the others that it enters. */
    private int enterNearestChild(int node, int limit) {
        int a = boxTest.sortKey(nodes, node, 0, limit);
        int b = boxTest.sortKey(nodes, node, 1, limit);
        int c = boxTest.sortKey(nodes, node, 2, limit);
        int d = boxTest.sortKey(nodes, node, 3, limit);

        // A sorting network. Most nodes have one child to enter or none, so its last steps wait until they are needed.
        int lowAb = Math.min(a, b);
        int highAb = Math.max(a, b);
        int lowCd = Math.min(c, d);
        int highCd = Math.max(c, d);
        int first = Math.min(lowAb, lowCd);
        int middleLow = Math.max(lowAb, lowCd);
        int middleHigh = Math.min(highAb, highCd);
        int second = Math.min(middleLow, middleHigh);
        if (second != MISSED) {
            int third = Math.max(middleLow, middleHigh);
            if (third != MISSED) {
                int fourth = Math.max(highAb, highCd);
                if (fourth != MISSED) {
                    push(node, fourth);
                }
                push(node, third);
            }
            push(node, second);
        }
        return first == MISSED ? MISSED : Bvh.codeAt(nodes, node + (first & 3));
    }

    private void push(int node, int key) {
        stack[size++] = (long) (key & ~3) << 32 | Bvh.codeAt(nodes, node + (key & 3));
    }
}
