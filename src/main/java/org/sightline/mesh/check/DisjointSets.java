package org.sightline.mesh.check;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.mesh.Groups;

/** Union-find. The lowest member stands for its set. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Returns whether they were apart. */
    public boolean join(int one, int other) {
        int a = find(one);
        int b = find(other);
        parents[Math.max(a, b)] = Math.min(a, b);
        return a != b;
    }

    /** Groups items by the set of a member that each names. Groups are numbered in the order of their first items. */
    public Groups group(int itemCount, IntUnaryOperator memberOf) {
        int[] numbers = new int[parents.length];
        int count = 0;
        for (int item = 0; item < itemCount; item++) {
            int set = find(memberOf.applyAsInt(item));
            if (numbers[set] == 0) {
                numbers[set] = ++count;
            }
        }
        return new Groups(itemCount, count, item -> numbers[find(memberOf.applyAsInt(item))] - 1);
    }
}
