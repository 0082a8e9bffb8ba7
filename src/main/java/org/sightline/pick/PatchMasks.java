package org.sightline.pick;

import java.util.Arrays;
import org.sightline.mesh.IntList;

/** For each patch, some keys with a word of bits for each. A patch's entries run from its start to the next's. */
@SuppressWarnings("ArrayRecordComponent")
record PatchMasks(int[] starts, int[] keys, long[] masks) {
    long bytes() {
        return 4L * (starts.length + keys.length) + 8L * masks.length;
    }

    static final class Builder {
        /** Room for the 192 corners of a patch. */
        private static final int TABLE_BITS = 9;

        private final IntList starts = new IntList();
        private final IntList keys = new IntList();
        private long[] masks = new long[16];

        /** Open addressing from a key to its entry plus one. The entries of earlier patches count as empty. */
        private final int[] table = new int[1 << TABLE_BITS];

        private int start;

        Builder() {
            starts.add(0);
        }

        /** Sets bits in the word that the current patch has for a key. */
        void add(int key, long bits) {
            int slot = (key * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
            while (table[slot] > start && keys.get(table[slot] - 1) != key) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] <= start) {
                keys.add(key);
                table[slot] = keys.size();
                masks = keys.size() > masks.length ? Arrays.copyOf(masks, 2 * masks.length) : masks;
            }
            masks[table[slot] - 1] |= bits;
        }

        void endPatch() {
            start = keys.size();
            starts.add(start);
        }

        PatchMasks build() {
            return new PatchMasks(starts.toArray(), keys.toArray(), Arrays.copyOf(masks, keys.size()));
        }
    }
}
