package org.sightline.mesh;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of primitive ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** The list's own array, which may be longer than the list and is replaced as that grows. */
    public int[] storage() {
        return values;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
