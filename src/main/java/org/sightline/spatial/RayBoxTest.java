package org.sightline.spatial;

/**
 * The slab test of a ray against the boxes of one {@link Bvh}. It works in floats, yet never misses a box that the
 * exact ray enters: the ray's origin is first advanced to the hierarchy's own box, so that no number is much larger
 * than a coordinate, and every box is widened by more than the roundings can then add up to.
 *
 * <p>Distances are handed out as the bits of floats. From zero up those order as the floats do, and negative ones come
 * before them all; the minimum of two ints needs no branch, while Java's minimum of two floats must look for NaN.
 */
final class RayBoxTest {
    /** Greater than any distance. */
    static final int MISSED = Integer.MAX_VALUE;

    /** Relative to the largest coordinate; the roundings of one test add up to less than half of it. */
    private static final double PADDING = 1e-6;

    /** The ray's distance at the advanced origin. */
    private double advanced;

    /** The direction's largest component. Dividing by it keeps float distances in range for any length of direction. */
    private double speed;

    // Where the plane that the ray meets first lies, from a child's place in a node. The other is 4 away.
    private int nearX;
    private int nearY;
    private int nearZ;

    // Moving the origin forwards for the near planes and backwards for the far ones widens every box for free.
    private float nearOriginX;
    private float nearOriginY;
    private float nearOriginZ;
    private float farOriginX;
    private float farOriginY;
    private float farOriginZ;

    private float inverseX;
    private float inverseY;
    private float inverseZ;

    /**
     * Takes a ray that starts at a distance, and returns whether it may enter the hierarchy at all. The arguments are
     * bare numbers because this method is too large to be inlined, so vectors would have to be allocated.
     */
    boolean aim(
            Bvh bvh,
            double originX,
            double originY,
            double originZ,
            double directionX,
            double directionY,
            double directionZ,
            double start) {
        speed = Math.max(Math.abs(directionX), Math.max(Math.abs(directionY), Math.abs(directionZ)));
        double x = inverse(directionX);
        double y = inverse(directionY);
        double z = inverse(directionZ);
        int flipX = signBit(x);
        int flipY = signBit(y);
        int flipZ = signBit(z);
        double padding = Float.MIN_NORMAL + PADDING * bvh.fitter.largestCoordinate;
        double padX = Math.copySign(padding, x);
        double padY = Math.copySign(padding, y);
        double padZ = Math.copySign(padding, z);

        // The same test in doubles, against the box around everything.
        float[] box = bvh.fitter.box;
        double entry = Math.max(
                Math.max((box[flipX] - padX - originX) * x, (box[2 + flipY] - padY - originY) * y),
                Math.max((box[4 + flipZ] - padZ - originZ) * z, start));
        double exit = Math.min(
                Math.min((box[1 - flipX] + padX - originX) * x, (box[3 - flipY] + padY - originY) * y),
                (box[5 - flipZ] + padZ - originZ) * z);
        if (!(entry <= exit)) {
            return false;
        }

        advanced = entry;
        nearOriginX = (float) (originX + advanced * directionX + padX);
        nearOriginY = (float) (originY + advanced * directionY + padY);
        nearOriginZ = (float) (originZ + advanced * directionZ + padZ);
        farOriginX = (float) (originX + advanced * directionX - padX);
        farOriginY = (float) (originY + advanced * directionY - padY);
        farOriginZ = (float) (originZ + advanced * directionZ - padZ);
        inverseX = (float) (x * speed);
        inverseY = (float) (y * speed);
        inverseZ = (float) (z * speed);
        nearX = 4 * flipX;
        nearY = 8 + 4 * flipY;
        nearZ = 16 + 4 * flipZ;
        return true;
    }

    /** One of the ray's own distances, as {@link #sortKey} counts them. */
    int encode(double distance) {
        return bits((float) ((distance - advanced) * speed));
    }

    /**
     * The distance at which the ray enters child 0 to 3 of a node, or {@link #MISSED} if it does not before a limit. The
     * child's number takes the place of the last two bits, which only rounds the distance down.
     */
    int sortKey(float[] nodes, int node, int child, int limit) {
        int at = node + child;
        int entry = entry(nodes[at + nearX], nodes[at + nearY], nodes[at + nearZ]);
        int exit = Math.min(limit, exit(nodes[at + (nearX ^ 4)], nodes[at + (nearY ^ 4)], nodes[at + (nearZ ^ 4)]));
        // All ones if the exit is negative or before the entry. A branch here would be guessed wrong half the time.
        int misses = (exit | (exit - entry)) >> 31;
        return (entry & ~3) | child | (misses & MISSED);
    }

    /** Whether the ray may enter a box that is laid out as {@link BoxSource} writes it. */
    boolean mayEnter(float[] boxes, int at) {
        int x = nearX >> 2;
        int y = nearY >> 2;
        int z = nearZ >> 2;
        return entry(boxes[at + x], boxes[at + y], boxes[at + z])
                <= exit(boxes[at + (x ^ 1)], boxes[at + (y ^ 1)], boxes[at + (z ^ 1)]);
    }

    /** The last of the three near planes to be passed, or the ray's start. */
    private int entry(float x, float y, float z) {
        return Math.max(
                Math.max(bits((x - nearOriginX) * inverseX), bits((y - nearOriginY) * inverseY)),
                Math.max(bits((z - nearOriginZ) * inverseZ), 0));
    }

    /** The first of the three far planes to be passed. */
    private int exit(float x, float y, float z) {
        return Math.min(
                Math.min(bits((x - farOriginX) * inverseX), bits((y - farOriginY) * inverseY)),
                bits((z - farOriginZ) * inverseZ));
    }

    /** Finite even along an axis, so that no product is NaN. */
    private double inverse(double component) {
        double inverse = 1 / component;
        return Math.abs(inverse) * speed < 1e20 ? inverse : Math.copySign(1e20 / speed, component);
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
