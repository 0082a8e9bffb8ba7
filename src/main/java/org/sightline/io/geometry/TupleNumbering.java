package org.sightline.io.geometry;

import java.util.Arrays;
import org.sightline.math.Vec3;

/** Numbers distinct tuples of one length from 0, in the order in which they are first seen, without boxing them. */
public final class TupleNumbering {
    private final int width;
    private int[] tuples;
    /** An open-addressed hash table of numbers plus one, at most half full. */
    private int[] table = new int[16];

    private int count;
    private int filled;

    /** The width counts ints and floats as one, and doubles as two. */
    public TupleNumbering(int width) {
        this.width = width;
        tuples = new int[9 * width];
    }

    public TupleNumbering add(int value) {
        tuples[width * count + filled++] = value;
        return this;
    }

    public TupleNumbering addFloat(float value) {
        // Adding zero turns -0 into +0.
        return add(Float.floatToIntBits(value + 0f));
    }

    public TupleNumbering addDouble(double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        return add((int) (bits >>> 32)).add((int) bits);
    }

    public TupleNumbering addFloats(Vec3 vector) {
        return addFloat((float) vector.x()).addFloat((float) vector.y()).addFloat((float) vector.z());
    }

    /** The number of the tuple added since the last call. A new one gets what {@link #count} was until now. */
    public int number() {
        filled = 0;
        int cell = cellFor(count);
        if (table[cell] != 0) {
            return table[cell] - 1;
        }
        table[cell] = ++count;
        if (2 * count > table.length) {
            grow();
        }
        return count - 1;
    }

    public int count() {
        return count;
    }

    public float floatAt(int number, int index) {
        return Float.intBitsToFloat(tuples[width * number + index]);
    }

    private int cellFor(int number) {
        int at = width * number;
        int hash = 0;
        for (int i = at; i < at + width; i++) {
            hash = (hash + tuples[i]) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        // Round floats differ only in their top bits, which one more round brings down.
        hash *= 0x85EBCA6B;
        int cell = (hash ^ hash >>> 16) & (table.length - 1);
        while (table[cell] != 0
                && !Arrays.equals(tuples, at, at + width, tuples, width * (table[cell] - 1), width * table[cell])) {
            cell = (cell + 1) & (table.length - 1);
        }
        return cell;
    }

    private void grow() {
        tuples = Arrays.copyOf(tuples, width * (table.length + 2));
        table = new int[2 * table.length];
        for (int number = 0; number < count; number++) {
            table[cellFor(number)] = number + 1;
        }
    }
}
