package org.sightline.spatial;

/**
 * A rough direction in one word, a byte for each axis. The sizes of its components add up to less than 1, so a point's
 * height along it neither overflows a float nor needs more padding than a coordinate does.
 */
final class PackedNormal {
    private static final float UNIT = 1f / 512;

    private PackedNormal() {}

    /** Of a vector with no direction, some direction. */
    static int of(double x, double y, double z) {
        double scale = Byte.MAX_VALUE / Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
        int packed = byteOf(x * scale) | byteOf(y * scale) << 8 | byteOf(z * scale) << 16;
        return packed == 0 ? Byte.MAX_VALUE : packed;
    }

    private static int byteOf(double component) {
        return (int) Math.rint(component) & 0xFF;
    }

    static float x(int packed) {
        return UNIT * (byte) packed;
    }

    static float y(int packed) {
        return UNIT * (byte) (packed >> 8);
    }

    static float z(int packed) {
        return UNIT * (byte) (packed >> 16);
    }
}
