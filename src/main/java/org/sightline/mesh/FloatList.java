package org.sightline.mesh;

import java.util.Arrays;
import java.util.Objects;
import org.sightline.math.Vec3;

/** A growing list of primitive floats. */
public final class FloatList {
    private float[] values = new float[16];
    private int size;

    public void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    public void add(Vec3 vector) {
        add((float) vector.x());
        add((float) vector.y());
        add((float) vector.z());
    }

    public float get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** The list's own array, which may be longer than the list and is replaced as that grows. */
    public float[] storage() {
        return values;
    }

    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
