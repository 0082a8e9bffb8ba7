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

    private static final int MISSED = Integer.MAX_VALUE;

    private float[] nodes = new float[0];

    /**
     * The children still to visit: the distance at which each is entered, above its place in the nodes. The root has no
     * place, and stands as the complement of its code.
     */
    private long[] stack = new long[1];

    private int size;
    private boolean listing;
    private double entry;
    private double speed;
    private double pad;
    private double startX;
    private double startY;
    private double startZ;
    private double directionX;
    private double directionY;
    private double directionZ;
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

    // For a mesh with tiles: the least code of a tile's node, then the last tile's box, distances and part of the
    // stack.
    private int firstTile;
    private int child;
    private int tileEnter;
    private int tileLeave;
    private int tileBottom;

    /** The place in the leaf order of a leaf's first primitive. */
    public static int first(int leaf) {
        return leaf >> 3;
    }

    /** The place after a leaf's last primitive. */
    public static int end(int leaf) {
        return (leaf >> 3) + (leaf & 7);
    }

    /** As {@link #start}, but a hierarchy of one leaf is handed out untested: for primitives that test their own boxes. */
    public void startOrList(Bvh bvh, Vec3 origin, Vec3 direction, double from) {
        listing = bvh.size() > 0 && bvh.size() <= BvhBuilder.LEAF_SIZE;
        if (!listing) {
            start(bvh, origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z(), from);
            return;
        }
        stack[0] = (long) Integer.MIN_VALUE << 32 | Integer.toUnsignedLong(~bvh.size());
        size = 1;
    }

    /** Takes bare numbers because this method is too large to be inlined, so vectors would be allocated. */
    void start(
            Bvh bvh,
            double originX,
            double originY,
            double originZ,
            double directionX,
            double directionY,
            double directionZ,
            double from) {
        size = 0;
        speed = Math.max(Math.abs(directionX), Math.max(Math.abs(directionY), Math.abs(directionZ)));
        float[] box = bvh.fitter.box;
        pad = Float.MIN_NORMAL + PADDING * bvh.fitter.largestCoordinate;
        double x = inverse(directionX);
        double y = inverse(directionY);
        double z = inverse(directionZ);
        int flipX = (int) (Double.doubleToRawLongBits(x) >>> 63);
        int flipY = (int) (Double.doubleToRawLongBits(y) >>> 63);
        int flipZ = (int) (Double.doubleToRawLongBits(z) >>> 63);
        double padX = Math.copySign(pad, x);
        double padY = Math.copySign(pad, y);
        double padZ = Math.copySign(pad, z);
        double enter = Math.max(
                Math.max((box[flipX] - padX - originX) * x, (box[2 + flipY] - padY - originY) * y),
                Math.max((box[4 + flipZ] - padZ - originZ) * z, from * speed));
        double leave = Math.min(
                Math.min((box[1 - flipX] + padX - originX) * x, (box[3 - flipY] + padY - originY) * y),
                (box[5 - flipZ] + padZ - originZ) * z);
        if (!(enter <= leave) || bvh.order.length == 0) {
            return;
        }
        entry = enter / speed;
        startX = originX + entry * directionX;
        startY = originY + entry * directionY;
        startZ = originZ + entry * directionZ;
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
        this.directionX = directionX;
        this.directionY = directionY;
        this.directionZ = directionZ;
        firstTile = bvh.upperNodes << 3;
        nodes = bvh.nodes;
        if (stack.length < 3 * bvh.depth + 8) {
            stack = new long[3 * bvh.depth + 8];
        }
        stack[size++] = Integer.toUnsignedLong(~0);
    }

    /** Finite even along an axis, so that no product is NaN. */
    private double inverse(double component) {
        double inverse = speed / component;
        return Math.abs(inverse) < 1e20 ? inverse : Math.copySign(1e20, component);
    }

    /** The next leaf that the ray may enter before a distance, or 0 when none is left. */
    public int nextLeaf(double before) {
        return next(0, limitAt(before), 0, Integer.MAX_VALUE);
    }

    /** As {@link #nextLeaf}, but hands out {@link Tiles} whole. One that is not then entered is passed by. */
    int nextTile(double before) {
        tileLeave = limitAt(before);
        return next(0, tileLeave, 0, firstTile);
    }

    /** Where in the nodes the box of the last tile starts. */
    int child() {
        return child;
    }

    /** Enters the last tile, unless the ray leaves its box without coming between two heights along a normal. */
    boolean enterTile(int packedNormal, float low, float high) {
        double x = PackedNormal.x(packedNormal);
        double y = PackedNormal.y(packedNormal);
        double z = PackedNormal.z(packedNormal);
        double height = x * startX + y * startY + z * startZ;
        double inverse = speed / (x * directionX + y * directionY + z * directionZ);
        int atLow = bits((float) ((low - pad - height) * inverse));
        int atHigh = bits((float) ((high + pad - height) * inverse));
        tileEnter = enterOf(nodes, child, Math.max(0, Math.min(atLow, atHigh)));
        tileLeave = leaveOf(nodes, child, Math.min(tileLeave, Math.max(atLow, atHigh)));
        if (tileEnter > tileLeave) {
            return false;
        }
        tileBottom = size;
        stack[size++] = child;
        return true;
    }

    /** As {@link #nextLeaf}, within the tile that was entered and its slab. */
    int nextLeafInTile(double before) {
        return size == tileBottom
                ? 0
                : next(tileEnter, Math.min(tileLeave, limitAt(before)), tileBottom, Integer.MAX_VALUE);
    }

    private int limitAt(double distance) {
        return bits((float) ((distance - entry) * speed));
    }

    /**
     * The next leaf, or node with a code of at least {@code firstWhole}, that the ray may be in between two distances.
     * Leaves the stack below {@code bottom} alone.
     */
    private int next(int floor, int limit, int bottom, int firstWhole) {
        float[] boxes = nodes;
        long[] pending = stack;
        int top = size;
        while (top > bottom) {
            long next = pending[--top];
            if ((int) (next >> 32) > limit) {
                continue;
            }
            int at = (int) next;
            int code = at < 0 ? ~at : Bvh.codeAt(boxes, at);
            // A node that comes before firstWhole, asked in one branch.
            while (((code & 7) | (firstWhole - 1 - code) >>> 31) == 0) {
                int node = Bvh.STRIDE * (code >> 3);
                int a = keyOf(boxes, node, 0, floor, limit);
                int b = keyOf(boxes, node, 1, floor, limit);
                int c = keyOf(boxes, node, 2, floor, limit);
                int d = keyOf(boxes, node, 3, floor, limit);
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
                            pending[top++] = entryOf(node, fourth);
                        }
                        pending[top++] = entryOf(node, third);
                    }
                    pending[top++] = entryOf(node, second);
                }
                at = node + (first & 3);
                code = first == MISSED ? MISSED : Bvh.codeAt(boxes, at);
            }
            if (code != MISSED) {
                size = top;
                child = at;
                return code;
            }
        }
        size = bottom;
        return 0;
    }

    /** Whether the ray may enter one primitive's box, as {@link BoxSource} writes it, in a leaf that was handed out. */
    public boolean mayEnter(float[] boxes, int at) {
        if (listing) {
            return true;
        }
        int x = nearX >> 2;
        int y = nearY >> 2;
        int z = nearZ >> 2;
        int enter = Math.max(
                Math.max(
                        bits((boxes[at + x] - nearOriginX) * inverseX), bits((boxes[at + y] - nearOriginY) * inverseY)),
                Math.max(bits((boxes[at + z] - nearOriginZ) * inverseZ), 0));
        int leave = Math.min(
                Math.min(
                        bits((boxes[at + (x ^ 1)] - farOriginX) * inverseX),
                        bits((boxes[at + (y ^ 1)] - farOriginY) * inverseY)),
                bits((boxes[at + (z ^ 1)] - farOriginZ) * inverseZ));
        return enter <= leave;
    }

    /** The distance at which the ray enters a child, with the child's number in place of its last two bits. */
    private int keyOf(float[] boxes, int node, int child, int floor, int limit) {
        int enter = enterOf(boxes, node + child, floor);
        int leave = leaveOf(boxes, node + child, limit);
        return (enter & ~3) | child | ((leave | (leave - enter)) >> 31 & MISSED);
    }

    private int enterOf(float[] boxes, int at, int floor) {
        return Math.max(
                Math.max(
                        bits((boxes[at + nearX] - nearOriginX) * inverseX),
                        bits((boxes[at + nearY] - nearOriginY) * inverseY)),
                Math.max(bits((boxes[at + nearZ] - nearOriginZ) * inverseZ), floor));
    }

    private int leaveOf(float[] boxes, int at, int limit) {
        return Math.min(
                Math.min(
                        bits((boxes[at + (nearX ^ 4)] - farOriginX) * inverseX),
                        bits((boxes[at + (nearY ^ 4)] - farOriginY) * inverseY)),
                Math.min(bits((boxes[at + (nearZ ^ 4)] - farOriginZ) * inverseZ), limit));
    }

    private static long entryOf(int node, int key) {
        return (long) (key & ~3) << 32 | (node + (key & 3));
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
