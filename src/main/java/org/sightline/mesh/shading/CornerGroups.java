package org.sightline.mesh.shading;

import java.util.Arrays;
import org.sightline.mesh.IntList;

/** The corners of some triangles, grouped wherever they have the same key. Its arrays serve one set after another. */
final class CornerGroups {
    private final IntList firsts = new IntList();
    private int[] next = {};

    /** Open addressing from a key to the latest corner that has it, plus one. */
    private int[] table = {};

    void build(int[] keys, int corners) {
        firsts.clear();
        if (next.length < corners) {
            next = new int[corners];
            table = new int[Integer.highestOneBit(5 * corners / 2 + 2)];
        } else {
            Arrays.fill(table, 0);
        }
        int shift = Integer.numberOfLeadingZeros(table.length - 1);
        for (int i = 0; i < corners; i++) {
            int slot = (keys[i] * 0x9E3779B1) >>> shift;
            while (table[slot] != 0 && keys[table[slot] - 1] != keys[i]) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                firsts.add(i);
            } else {
                next[table[slot] - 1] = i;
            }
            next[i] = -1;
            table[slot] = i + 1;
        }
    }

    int count() {
        return firsts.size();
    }

    int first(int group) {
        return firsts.get(group);
    }

    /** The corner after one in its group, or −1. */
    int next(int corner) {
        return next[corner];
    }
}
