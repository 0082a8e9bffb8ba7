package org.sightline.mesh;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items sorted into numbered groups, in two flat arrays. */
public final class Groups {
    private final int[] starts;
    private final int[] items;

    /** Groups the items 0 to {@code itemCount - 1}; each group keeps them in ascending order. */
    public Groups(int itemCount, int groupCount, IntUnaryOperator groupOf) {
        starts = new int[groupCount + 1];
        items = new int[itemCount];
        for (int item = 0; item < itemCount; item++) {
            starts[groupOf.applyAsInt(item)]++;
        }
        for (int group = 1; group <= groupCount; group++) {
            starts[group] += starts[group - 1];
        }
        for (int item = itemCount - 1; item >= 0; item--) {
            items[--starts[groupOf.applyAsInt(item)]] = item;
        }
    }

    public int count() {
        return starts.length - 1;
    }

    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    public int get(int group, int index) {
        return items[starts[group] + index];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(items, starts[group], starts[group + 1]);
    }
}
