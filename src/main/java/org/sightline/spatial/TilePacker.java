package org.sightline.spatial;

/**
 * Works out one tile after another: its slab, and its words. Those are one for each triangle, with three ten-bit
 * numbers for its corners, and then the points that they number. Corners at one point share it, welded or not.
 */
final class TilePacker {
    /** The word of a triangle whose corners found no room, and must be read from the mesh. */
    static final int STRAY = 1 << 30;

    private static final int BITS = 10;
    private static final int MOST_POINTS = 1 << BITS;
    private static final int SLOT_BITS = 11;

    private final int[] order;
    private final int[] indices;
    private final float[] positions;

    /** A point's number, under its hash. What is found here is checked, so it needs no clearing. */
    private final short[] numbers = new short[1 << SLOT_BITS];

    private float[] corners = new float[0];
    private int count;

    TilePacker(int[] order, int[] indices, float[] positions) {
        this.order = order;
        this.indices = indices;
        this.positions = positions;
    }

    /** The most words that some tiles are given. A smooth surface needs three quarters of them. */
    static int mostWords(int tiles, int triangles) {
        return 4 * triangles + 24 * tiles;
    }

    /** Where a triangle's corner starts, counted from its tile's first point. */
    static int corner(int word, int corner) {
        return 3 * ((word >> (BITS * corner)) & (MOST_POINTS - 1));
    }

    /** Takes up the triangles between two places. This loop has no branch, so that its waits for memory overlap. */
    void fetch(int from, int to) {
        count = to - from;
        if (corners.length < 9 * count) {
            corners = new float[18 * count];
        }
        for (int i = 0; i < count; i++) {
            int first = 3 * order[from + i];
            for (int corner = 0; corner < 3; corner++) {
                int at = 3 * indices[first + corner];
                corners[9 * i + 3 * corner] = positions[at];
                corners[9 * i + 3 * corner + 1] = positions[at + 1];
                corners[9 * i + 3 * corner + 2] = positions[at + 2];
            }
        }
    }

    /** Writes the words from an address on, short of a limit, and returns where they end. */
    int pack(float[] words, int address, int limit) {
        int base = address + count;
        int room = Math.min(MOST_POINTS, (limit - base) / 3);
        int points = 0;
        for (int i = 0; i < count; i++) {
            int word = 0;
            for (int corner = 0; corner < 3; corner++) {
                float x = corners[9 * i + 3 * corner];
                float y = corners[9 * i + 3 * corner + 1];
                float z = corners[9 * i + 3 * corner + 2];
                int slot = (bits(x) * 0x9E3779B1 + bits(y) * 0x85EBCA6B + bits(z) * 0xC2B2AE35) >>> (32 - SLOT_BITS);
                int number = numbers[slot];
                int at = base + 3 * number;
                if (number < points && words[at] == x && words[at + 1] == y && words[at + 2] == z) {
                    word |= number << (BITS * corner);
                } else if (points < room) {
                    words[base + 3 * points] = x;
                    words[base + 3 * points + 1] = y;
                    words[base + 3 * points + 2] = z;
                    numbers[slot] = (short) points;
                    word |= points++ << (BITS * corner);
                } else {
                    word = STRAY;
                    break;
                }
            }
            words[address + i] = Float.intBitsToFloat(word);
        }
        return base + 3 * points;
    }

    /** Writes a {@link PackedNormal}, then the bits of the least and the greatest height of any corner along it. */
    void fitSlab(int[] into, int at) {
        int normal = meanNormal();
        float x = PackedNormal.x(normal);
        float y = PackedNormal.y(normal);
        float z = PackedNormal.z(normal);
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < 9 * count; i += 3) {
            float height = x * corners[i] + y * corners[i + 1] + z * corners[i + 2];
            if (height < low) {
                low = height;
            }
            if (height > high) {
                high = height;
            }
        }
        into[at] = normal;
        into[at + 1] = bits(low);
        into[at + 2] = bits(high);
    }

    /** Of some of the triangles. Any other normal would give the same answers, with a thicker slab. */
    private int meanNormal() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int a = 0; a < 9 * count; a += 9 * 5) {
            double abX = corners[a + 3] - corners[a];
            double abY = corners[a + 4] - corners[a + 1];
            double abZ = corners[a + 5] - corners[a + 2];
            double acX = corners[a + 6] - corners[a];
            double acY = corners[a + 7] - corners[a + 1];
            double acZ = corners[a + 8] - corners[a + 2];
            x += abY * acZ - abZ * acY;
            y += abZ * acX - abX * acZ;
            z += abX * acY - abY * acX;
        }
        return PackedNormal.of(x, y, z);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
