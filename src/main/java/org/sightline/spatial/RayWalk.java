package org.sightline.spatial;

import org.sightline.math.Vec3;

/**
 * Hands out the leaves that a ray may enter, nearer ones first, allocating nothing. One thread reuses one walk.
 *
 * <p>Boxes are tested in floats, which is safe because the ray is first advanced to the hierarchy's own box and every
 * box is then widened by more than the rounding can reach. Distances are compared as the bits of floats, which order
 * as the floats do from zero up and need no branches.
 */
public final class RayWalk {
    /** Relative to the largest coordinate; the roundings of a slab test add up to less than half of it. */
    private static final double PADDING = 1e-6;

    private float[] nodes = new float[0];

    /** Entries are an entry distance above a child's code, so that sorting them sorts by distance. */
    private long[] stack = new long[0];

    private int size;
    private double entry;
    private double speed;
    private int nearX;
    private int nearY;
    private int nearZ;
    private float nearOriginX;
    private float nearOriginY;
    private float nearOriginZ;
    private float farOriginX;
    private float farOriginY;
    private float farOriginZ;
    private float inverseX;
    private float inverseY;
    private float inverseZ;

    /** The place in the leaf order of a leaf's first primitive. */
    public static int first(int leaf) {
        return leaf >> 3;
    }

    /** The place after a leaf's last primitive. */
    public static int end(int leaf) {
        return (leaf >> 3) + (leaf & 7);
    }

    public void start(Bvh bvh, Vec3 origin, Vec3 direction, double from) {
        size = 0;
        speed = Math.max(Math.abs(direction.x()), Math.max(Math.abs(direction.y()), Math.abs(direction.z())));
        float[] box = bvh.box;
        double pad = Float.MIN_NORMAL
                + PADDING
                        * Math.max(
                                Math.max(Math.max(-box[0], box[1]), Math.max(-box[2], box[3])),
                                Math.max(-box[4], box[5]));
        double x = inverse(direction.x());
        double y = inverse(direction.y());
        double z = inverse(direction.z());
        int flipX = (int) (Double.doubleToRawLongBits(x) >>> 63);
        int flipY = (int) (Double.doubleToRawLongBits(y) >>> 63);
        int flipZ = (int) (Double.doubleToRawLongBits(z) >>> 63);
        double padX = Math.copySign(pad, x);
        double padY = Math.copySign(pad, y);
        double padZ = Math.copySign(pad, z);
        double enter = Math.max(
                Math.max((box[flipX] - padX - origin.x()) * x, (box[2 + flipY] - padY - origin.y()) * y),
                Math.max((box[4 + flipZ] - padZ - origin.z()) * z, from * speed));
        double leave = Math.min(
                Math.min((box[1 - flipX] + padX - origin.x()) * x, (box[3 - flipY] + padY - origin.y()) * y),
                (box[5 - flipZ] + padZ - origin.z()) * z);
        if (!(enter <= leave) || bvh.order.length == 0) {
            return;
        }
        entry = enter / speed;
        double startX = origin.x() + entry * direction.x();
        double startY = origin.y() + entry * direction.y();
        double startZ = origin.z() + entry * direction.z();
        nearOriginX = (float) (startX + padX);
        nearOriginY = (float) (startY + padY);
        nearOriginZ = (float) (startZ + padZ);
        farOriginX = (float) (startX - padX);
        farOriginY = (float) (startY - padY);
        farOriginZ = (float) (startZ - padZ);
        inverseX = (float) x;
        inverseY = (float) y;
        inverseZ = (float) z;
        nearX = 4 * flipX;
        nearY = 8 + 4 * flipY;
        nearZ = 16 + 4 * flipZ;
        nodes = bvh.nodes;
        if (stack.length < 3 * bvh.depth + 8) {
            stack = new long[3 * bvh.depth + 8];
        }
        stack[size++] = 0;
    }

    /** Finite even along an axis, so that no product is NaN. */
    private double inverse(double component) {
        return Math.copySign(Math.min(1e20, speed / Math.abs(component)), component);
    }

    /** The next leaf that the ray may enter before a distance, or 0 when none is left. */
    public int nextLeaf(double before) {
        int limit = Float.floatToRawIntBits((float) ((before - entry) * speed));
        long[] pending = stack;
        int top = size;
        while (top > 0) {
            long next = pending[--top];
            int code = (int) next;
            if ((int) (next >> 32) > limit) {
                continue;
            }
            if ((code & 7) != 0) {
                size = top;
                return code;
            }
            int bottom = top;
            top = pushChildren(Bvh.STRIDE * (code >> 3), limit, top);
            for (int i = bottom + 1; i < top; i++) {
                // Insertion sort, farthest first, of the two to four children that were hit.
                long child = pending[i];
                int place = i;
                for (; place > bottom && pending[place - 1] < child; place--) {
                    pending[place] = pending[place - 1];
                }
                pending[place] = child;
            }
        }
        size = 0;
        return 0;
    }

    private int pushChildren(int node, int limit, int bottom) {
        float[] boxes = nodes;
        int top = bottom;
        for (int child = 0; child < 4; child++) {
            int at = node + child;
            int enter = Math.max(
                    Math.max(
                            bits((boxes[at + nearX] - nearOriginX) * inverseX),
                            bits((boxes[at + nearY] - nearOriginY) * inverseY)),
                    Math.max(bits((boxes[at + nearZ] - nearOriginZ) * inverseZ), 0));
            int leave = Math.min(
                    Math.min(
                            bits((boxes[at + (nearX ^ 4)] - farOriginX) * inverseX),
                            bits((boxes[at + (nearY ^ 4)] - farOriginY) * inverseY)),
                    Math.min(bits((boxes[at + (nearZ ^ 4)] - farOriginZ) * inverseZ), limit));
            stack[top] = (long) enter << 32 | bits(boxes[at + Bvh.CODES]);
            top += (int) ((enter - 1L - leave) >>> 63);
        }
        return top;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
