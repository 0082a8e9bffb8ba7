package org.sightline.spatial;

import static org.sightline.spatial.Bvh.STRIDE;

/** Keeps the boxes of a {@link Bvh} around its primitives, and knows how much they have grown. */
final class BvhFitter {
    /** The box around everything, as {@link BoxSource} writes boxes. */
    final float[] box = new float[6];

    float largestCoordinate;

    private final float[] nodes;
    private final int[] order;
    private BoxSource source;
    private final double builtArea;
    private double area;

    // Made at the first refit, since most hierarchies are never edited.
    private int[] parentOfNode = new int[0];
    private int[] nodeOfPrimitive = new int[0];

    BvhFitter(float[] nodes, int[] order, BoxSource source) {
        this.nodes = nodes;
        this.order = order;
        this.source = source;
        fitAll();
        builtArea = area;
    }

    long bytes() {
        return 4L * (parentOfNode.length + nodeOfPrimitive.length);
    }

    /** A ray's work grows with the boxes' area, so at twice the built area a pick takes about twice as long. */
    boolean needsRebuild() {
        return area > 2 * builtArea;
    }

    void follow(BoxSource other) {
        source = other;
        fitAll();
    }

    void refit(int[] primitives) {
        if (primitives.length > order.length / 8) {
            fitAll();
            return;
        }
        if (parentOfNode.length == 0) {
            linkUpwards();
        }
        float[] scratch = new float[6];
        for (int primitive : primitives) {
            int node = nodeOfPrimitive[primitive];
            area -= areaOf(node);
            boolean changed = fitLeaves(node, scratch);
            area += areaOf(node);
            while (changed && node != 0) {
                node = parentOfNode[node];
                area -= areaOf(node);
                changed = fitBranches(node, scratch);
                area += areaOf(node);
            }
        }
        fitRoot();
    }

    private void fitAll() {
        int count = nodes.length / STRIDE;
        ParallelRanges.run(count, (from, to) -> {
            float[] scratch = new float[6];
            for (int node = from; node < to; node++) {
                fitLeaves(node, scratch);
            }
        });
        float[] scratch = new float[6];
        area = 0;
        for (int node = count - 1; node >= 0; node--) {
            fitBranches(node, scratch);
            area += areaOf(node);
        }
        fitRoot();
    }

    private void fitRoot() {
        unite(0, box);
        largestCoordinate = 0;
        for (float coordinate : box) {
            largestCoordinate = Math.max(largestCoordinate, Math.abs(coordinate));
        }
    }

    private boolean fitLeaves(int node, float[] scratch) {
        boolean changed = false;
        for (int at = STRIDE * node; at < STRIDE * node + 4; at++) {
            int code = codeAt(at);
            if (ChildCode.isNode(code)) {
                continue;
            }
            float minX = Float.POSITIVE_INFINITY;
            float minY = minX;
            float minZ = minX;
            float maxX = Float.NEGATIVE_INFINITY;
            float maxY = maxX;
            float maxZ = maxX;
            for (int place = ChildCode.first(code); place < ChildCode.end(code); place++) {
                source.boxOf(order[place], scratch);
                minX = Math.min(minX, scratch[0]);
                maxX = Math.max(maxX, scratch[1]);
                minY = Math.min(minY, scratch[2]);
                maxY = Math.max(maxY, scratch[3]);
                minZ = Math.min(minZ, scratch[4]);
                maxZ = Math.max(maxZ, scratch[5]);
            }
            changed |= set(at, minX, maxX);
            changed |= set(at + 8, minY, maxY);
            changed |= set(at + 16, minZ, maxZ);
        }
        return changed;
    }

    private boolean fitBranches(int node, float[] scratch) {
        boolean changed = false;
        for (int at = STRIDE * node; at < STRIDE * node + 4; at++) {
            int code = codeAt(at);
            if (ChildCode.isNode(code)) {
                unite(ChildCode.node(code), scratch);
                for (int axis = 0; axis < 3; axis++) {
                    changed |= set(at + 8 * axis, scratch[2 * axis], scratch[2 * axis + 1]);
                }
            }
        }
        return changed;
    }

    private boolean set(int at, float min, float max) {
        boolean changed = nodes[at] != min || nodes[at + 4] != max;
        nodes[at] = min;
        nodes[at + 4] = max;
        return changed;
    }

    private void unite(int node, float[] into) {
        for (int axis = 0; axis < 3; axis++) {
            int at = STRIDE * node + 8 * axis;
            into[2 * axis] = Math.min(Math.min(nodes[at], nodes[at + 1]), Math.min(nodes[at + 2], nodes[at + 3]));
            into[2 * axis + 1] =
                    Math.max(Math.max(nodes[at + 4], nodes[at + 5]), Math.max(nodes[at + 6], nodes[at + 7]));
        }
    }

    /** Half the surface of a node's children, to which the chance that a ray enters them is proportional. */
    private double areaOf(int node) {
        double sum = 0;
        for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != ChildCode.NONE; at++) {
            double x = nodes[at + 4] - nodes[at];
            double y = nodes[at + 12] - nodes[at + 8];
            double z = nodes[at + 20] - nodes[at + 16];
            sum += x * y + y * z + z * x;
        }
        return sum;
    }

    private void linkUpwards() {
        parentOfNode = new int[nodes.length / STRIDE];
        nodeOfPrimitive = new int[order.length];
        ParallelRanges.run(parentOfNode.length, this::linkChildren);
    }

    private void linkChildren(int from, int to) {
        for (int node = from; node < to; node++) {
            for (int child = 0; child < 4; child++) {
                int code = codeAt(STRIDE * node + child);
                if (ChildCode.isNode(code)) {
                    parentOfNode[ChildCode.node(code)] = node;
                }
                for (int place = ChildCode.first(code); place < ChildCode.end(code); place++) {
                    nodeOfPrimitive[order[place]] = node;
                }
            }
        }
    }

    private int codeAt(int child) {
        return Bvh.codeAt(nodes, child);
    }
}
