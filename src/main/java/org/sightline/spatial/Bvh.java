package org.sightline.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;

/**
 * A bounding volume hierarchy with four children to a node, in one flat array.
 *
 * <p>A node is 28 floats: the four children's minX, then their maxX, minY, maxY, minZ and maxZ, then the bits of
 * their four codes. A code is {@code index << 3 | count}: a leaf of {@code count} primitives from that place in the
 * leaf order or, with a count of 0, a node. Code 0 is an unused child. A node comes after its parent.
 */
public final class Bvh {

    static final int STRIDE = 28;
    static final int CODES = 24;

    private static final int SHARED_LEVELS = 3;

    /** The most primitives that a visitor is offered at once in place of their boxes. */
    private static final int FEW = 128;

    final float[] nodes;
    final int[] order;
    final int depth;
    final BvhFitter fitter;

    /** How many nodes lie above the small subtrees. They come first. */
    final int upperNodes;

    /** For each node, the first and the end place of its primitives. */
    private final int[] spans;

    public Bvh(int count, BoxSource source) {
        this(new BvhBuilder(count, source), source);
    }

    /** A hierarchy that sorts nothing and keeps a leaf order, so it is quick to make and only as good as that order. */
    public static Bvh inOrder(int[] order, BoxSource source) {
        return new Bvh(new BvhBuilder(order, source), source);
    }

    private Bvh(BvhBuilder builder, BoxSource source) {
        nodes = builder.build();
        order = builder.order();
        depth = builder.depth();
        spans = new int[nodes.length / STRIDE * 2];
        findSpans();
        upperNodes = builder.upperNodes();
        fitter = new BvhFitter(nodes, order, source);
    }

    public int size() {
        return order.length;
    }

    /** The primitive at a place in the leaf order, in which neighbours in space are mostly neighbours. */
    public int primitiveAt(int place) {
        return order[place];
    }

    /** The leaf order in runs of up to so many primitives, each of them one subtree or a few siblings. */
    public List<int[]> runs(int longest) {
        List<int[]> runs = new ArrayList<>();
        addRuns(0, longest, runs);
        return runs;
    }

    private void addRuns(int node, int longest, List<int[]> runs) {
        int start = spans[2 * node];
        for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != 0; at++) {
            int from = firstPlace(codeAt(at));
            int to = endPlace(codeAt(at));
            if (to - start > longest && from > start) {
                runs.add(Arrays.copyOfRange(order, start, from));
                start = from;
            }
            if (to - from > longest) {
                addRuns(codeAt(at) >> 3, longest, runs);
                start = to;
            }
        }
        if (start < spans[2 * node + 1]) {
            runs.add(Arrays.copyOfRange(order, start, spans[2 * node + 1]));
        }
    }

    public Box3 bounds() {
        float[] box = fitter.box;
        return new Box3(new Vec3(box[0], box[2], box[4]), new Vec3(box[1], box[3], box[5]));
    }

    public long bytes() {
        return 4L * (nodes.length + spans.length + order.length) + fitter.bytes();
    }

    /** Whether refits have loosened the boxes so much that a rebuild would pay. */
    public boolean isWorn() {
        return fitter.isWorn();
    }

    /** Visits the primitives in the boxes that the visitor wants. Returns false if it stopped the walk. */
    public boolean walk(RunVisitor visitor) {
        return walk(0, visitor);
    }

    /**
     * Walks with a visitor and, on other threads, with helpers like it that each take a share of the subtrees. None can
     * stop the walk. Returns the helpers.
     */
    public <V extends RunVisitor> List<V> walkTogether(V visitor, Supplier<V> helper) {
        IntList subtrees = new IntList();
        gather(0, SHARED_LEVELS, visitor, subtrees);
        return Crew.share(subtrees.size(), visitor, helper, (one, job) -> walkChild(subtrees.get(job), one));
    }

    private void gather(int node, int levels, RunVisitor visitor, IntList subtrees) {
        for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != 0; at++) {
            Overlap overlap = classify(at, visitor);
            if (overlap == Overlap.CROSSING && levels > 0 && (codeAt(at) & 7) == 0) {
                gather(codeAt(at) >> 3, levels - 1, visitor, subtrees);
            } else if (overlap != Overlap.OUTSIDE) {
                subtrees.add(at);
            }
        }
    }

    private boolean walk(int node, RunVisitor visitor) {
        for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != 0; at++) {
            if (!walkChild(at, visitor)) {
                return false;
            }
        }
        return true;
    }

    private boolean walkChild(int at, RunVisitor visitor) {
        int code = codeAt(at);
        Overlap overlap = classify(at, visitor);
        if (overlap == Overlap.CROSSING && (code & 7) == 0) {
            int from = firstPlace(code);
            int to = endPlace(code);
            return (to - from <= FEW && visitor.settles(boxAt(at), order, from, to)) || walk(code >> 3, visitor);
        }
        return overlap == Overlap.OUTSIDE
                || visitor.visitAll(order, firstPlace(code), endPlace(code), overlap == Overlap.INSIDE);
    }

    /**
     * As {@link #walk}, taking each node's children in their order along a direction. The small boxes at the bottom are
     * not asked about: their primitives are simply visited.
     */
    public void walkAlong(Vec3 direction, BoxVisitor visitor) {
        int[] pending = new int[3 * depth + 8];
        float[] distances = new float[pending.length];
        int top = 0;
        for (int node = 0; node >= 0; ) {
            int bottom = top;
            for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != 0; at++) {
                int code = codeAt(at);
                for (int place = code >> 3; place < (code >> 3) + (code & 7); place++) {
                    visitor.visit(order[place], false);
                }
                if ((code & 7) == 0) {
                    float distance = (float) ((nodes[at] + nodes[at + 4]) * direction.x()
                            + (nodes[at + 8] + nodes[at + 12]) * direction.y()
                            + (nodes[at + 16] + nodes[at + 20]) * direction.z());
                    int place = top++;
                    for (; place > bottom && distances[place - 1] < distance; place--) {
                        pending[place] = pending[place - 1];
                        distances[place] = distances[place - 1];
                    }
                    pending[place] = at;
                    distances[place] = distance;
                }
            }
            node = -1;
            while (node < 0 && top > 0) {
                int at = pending[--top];
                node = classify(at, visitor) == Overlap.OUTSIDE ? -1 : codeAt(at) >> 3;
            }
        }
    }

    private Overlap classify(int at, RunVisitor visitor) {
        return visitor.classify(
                nodes[at], nodes[at + 8], nodes[at + 16], nodes[at + 4], nodes[at + 12], nodes[at + 20]);
    }

    private Box3 boxAt(int at) {
        return new Box3(
                new Vec3(nodes[at], nodes[at + 8], nodes[at + 16]),
                new Vec3(nodes[at + 4], nodes[at + 12], nodes[at + 20]));
    }

    private int firstPlace(int code) {
        return (code & 7) != 0 ? code >> 3 : spans[2 * (code >> 3)];
    }

    int endPlace(int code) {
        return (code & 7) != 0 ? (code >> 3) + (code & 7) : spans[2 * (code >> 3) + 1];
    }

    private void findSpans() {
        for (int node = spans.length / 2 - 1; node >= 0; node--) {
            spans[2 * node] = firstPlace(codeAt(STRIDE * node));
            for (int at = STRIDE * node; at < STRIDE * node + 4 && codeAt(at) != 0; at++) {
                spans[2 * node + 1] = endPlace(codeAt(at));
            }
        }
    }

    /** Takes its boxes from another source of the same primitives, now and from now on. */
    public void follow(BoxSource other) {
        fitter.follow(other);
    }

    /** Brings the boxes above some changed primitives up to date. */
    public void refit(int[] primitives) {
        fitter.refit(primitives);
    }

    private int codeAt(int child) {
        return codeAt(nodes, child);
    }

    static int codeAt(float[] nodes, int child) {
        return Float.floatToRawIntBits(nodes[child + CODES]);
    }
}
