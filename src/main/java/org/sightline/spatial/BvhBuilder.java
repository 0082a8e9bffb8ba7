package org.sightline.spatial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides a hierarchy's shape, top down and on all cores: large ranges are split by a sampled surface area heuristic,
 * and small ones at their middle. {@link BvhFitter} fills in the boxes.
 */
final class BvhBuilder {
    /** How much trouble is taken over the shape. */
    enum Effort {
        /** The leaf order is kept, and its ranges are halved blindly. */
        NONE,
        QUICK,
        /** Every split is by the heuristic, and a node spends its four children on the parts with the largest boxes. */
        THOROUGH
    }

    static final int LEAF_SIZE = 4;
    private static final int FORK_SIZE = 1 << 14;

    /** Below this depth ranges are halved blindly, which bounds the depth whatever the input. */
    private static final int CAREFUL_DEPTH = 32;

    private final int count;
    private final BoxSource source;
    private final int[] order;

    /** Twice the centre of each primitive's box, kept in step with {@link #order}. */
    private final float[] centers;

    /** Four codes for each node, under its key. Keys start at 1, and each subtree is given a range of them beforehand. */
    private final int[] drafts;

    /** Ranges smaller than this are split at their middle: in a large mesh that is as good, and far cheaper. */
    private final int smallestForSah;

    private final Effort effort;
    private final int leafSize;

    private int nextNode;
    private int depth;

    /** Unless the effort is none, the order is filled in here. A leaf has up to 1 or up to {@link #LEAF_SIZE} primitives. */
    BvhBuilder(int[] order, BoxSource source, Effort effort, int leafSize) {
        this.order = order;
        this.source = source;
        this.effort = effort;
        this.leafSize = leafSize;
        count = order.length;
        centers = new float[effort == Effort.NONE ? 0 : 3 * count];
        drafts = new int[4 * (1 + mostNodes(count))];
        smallestForSah = effort == Effort.THOROUGH ? 3 : Math.max(16, count / 500);
    }

    /** The nodes, with their codes only. */
    float[] build() {
        if (effort != Effort.NONE) {
            ParallelRanges.run(count, this::findCenters);
        }
        if (count <= leafSize) {
            float[] nodes = new float[Bvh.STRIDE];
            nodes[Bvh.CODES] = Float.intBitsToFloat(count);
            return nodes;
        }
        int root = divide(0, count, 0, 1, new SahSplitter(source));
        float[] nodes = new float[Bvh.STRIDE * countNodes(root, 0)];

        write(root, nodes);
        return nodes;
    }

    int[] order() {
        return order;
    }

    int depth() {
        return depth;
    }

    private void findCenters(int from, int to) {
        float[] box = new float[6];
        for (int i = from; i < to; i++) {
            source.boxOf(i, box);
            order[i] = i;
            centers[3 * i] = box[0] + box[1];
            centers[3 * i + 1] = box[2] + box[3];
            centers[3 * i + 2] = box[4] + box[5];
        }
    }

    /** A node has four children, unless they are all leaves of one or two primitives. */
    private int mostNodes(int primitives) {
        return leafSize == 1 ? Math.max(0, primitives - 1) : (primitives - 1) / 3;
    }

    /** Divides a range, and the parts of a large one on other threads, using the keys from one on. Returns its code. */
    private int divide(int from, int to, int level, int key, SahSplitter splitter) {
        if (to - from <= leafSize) {
            return to == from ? ChildCode.NONE : ChildCode.ofLeaf(from, to - from);
        }
        int[] cuts = new int[5];
        cutInFour(from, to, level, cuts, splitter);
        int[] keys = {key + 1, 0, 0, 0};
        for (int i = 1; i < 4; i++) {
            keys[i] = keys[i - 1] + mostNodes(cuts[i] - cuts[i - 1]);
        }
        if (to - from > FORK_SIZE) {
            IntStream.range(0, 4)
                    .parallel()
                    .forEach(i -> drafts[4 * key + i] =
                            divide(cuts[i], cuts[i + 1], level + 1, keys[i], new SahSplitter(source)));
        } else {
            for (int i = 0; i < 4; i++) {
                drafts[4 * key + i] = divide(cuts[i], cuts[i + 1], level + 1, keys[i], splitter);
            }
        }
        return ChildCode.ofNode(key);
    }

    /** Finds the bounds of up to four parts, leaving unused ones empty at the end. */
    private void cutInFour(int from, int to, int level, int[] cuts, SahSplitter splitter) {
        Arrays.fill(cuts, to);
        cuts[0] = from;

        double[] areas = effort == Effort.THOROUGH ? new double[4] : null;
        for (int parts = 1; parts < 4; parts++) {
            int largest = largestPart(cuts, parts, areas);
            if (largest < 0) {
                break;
            }
            int cut = split(cuts[largest], cuts[largest + 1], level, splitter);
            System.arraycopy(cuts, largest + 1, cuts, largest + 2, parts - largest);
            cuts[largest + 1] = cut;
            if (areas != null && parts < 3) {
                System.arraycopy(areas, largest + 1, areas, largest + 2, parts - largest - 1);
                areas[largest] = splitter.areaOf(order, cuts[largest], cut);
                areas[largest + 1] = splitter.areaOf(order, cut, cuts[largest + 2]);
            }
        }
    }

    /** The part to split next, by area if those are known and else by count; −1 if all are too small. */
    private int largestPart(int[] cuts, int parts, double @Nullable [] areas) {
        int largest = -1;
        double most = 0;
        for (int i = 0; i < parts; i++) {
            int primitives = cuts[i + 1] - cuts[i];
            double size = areas == null ? primitives : areas[i];
            // A node tests four boxes whether they are used or not, so spare ones go to making leaves smaller.
            if (primitives > Math.min(2, leafSize) && (largest < 0 || size > most)) {
                largest = i;
                most = size;
            }
        }
        return largest;
    }

    /** Sorts a range into two parts, neither empty, and returns where the second starts. */
    private int split(int from, int to, int level, SahSplitter splitter) {
        int cut = from;
        if (effort != Effort.NONE && level < CAREFUL_DEPTH) {
            cut = to - from >= smallestForSah && splitter.choose(order, centers, from, to)
                    ? partition(from, to, splitter.axis(), splitter.position())
                    : splitAtMiddle(from, to);
        }
        return cut > from && cut < to ? cut : (from + to) >>> 1;
    }

    private int splitAtMiddle(int from, int to) {
        float minX = Float.POSITIVE_INFINITY;
        float minY = minX;
        float minZ = minX;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxY = maxX;
        float maxZ = maxX;
        // A few dozen samples find the middle of a long range well enough; an odd step avoids a grid's period.
        int step = 3 * ((to - from) >> 5 | 1);
        for (int at = 3 * from; at < 3 * to; at += step) {
            minX = Math.min(minX, centers[at]);
            maxX = Math.max(maxX, centers[at]);
            minY = Math.min(minY, centers[at + 1]);
            maxY = Math.max(maxY, centers[at + 1]);
            minZ = Math.min(minZ, centers[at + 2]);
            maxZ = Math.max(maxZ, centers[at + 2]);
        }
        if (maxX - minX >= maxY - minY && maxX - minX >= maxZ - minZ) {
            return partition(from, to, 0, (minX + maxX) / 2);
        }
        return maxY - minY >= maxZ - minZ
                ? partition(from, to, 1, (minY + maxY) / 2)
                : partition(from, to, 2, (minZ + maxZ) / 2);
    }

    private int partition(int from, int to, int axis, float position) {

        int low = from;
        int high = to - 1;
        while (true) {
            while (low <= high && centers[3 * low + axis] < position) {
                low++;
            }
            while (low <= high && !(centers[3 * high + axis] < position)) {
                high--;
            }
            if (low >= high) {
                return low;
            }
            swap(low++, high--);
        }
    }

    private void swap(int a, int b) {
        int primitive = order[a];
        order[a] = order[b];
        order[b] = primitive;
        for (int axis = 0; axis < 3; axis++) {
            float center = centers[3 * a + axis];
            centers[3 * a + axis] = centers[3 * b + axis];
            centers[3 * b + axis] = center;
        }
    }

    private int countNodes(int code, int level) {
        if (!ChildCode.isNode(code)) {
            return 0;
        }
        depth = Math.max(depth, level);
        int nodes = 1;
        for (int child = 0; child < 4; child++) {
            nodes += countNodes(drafts[4 * ChildCode.node(code) + child], level + 1);
        }

        return nodes;
    }

    private int write(int code, float[] nodes) {
        if (!ChildCode.isNode(code)) {
            return code;
        }
        int node = nextNode++;
        for (int child = 0; child < 4; child++) {
            nodes[Bvh.STRIDE * node + Bvh.CODES + child] =
                    Float.intBitsToFloat(write(drafts[4 * ChildCode.node(code) + child], nodes));
        }
        return ChildCode.ofNode(node);
    }
}
