package org.sightline.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.spatial.BvhBuilder.Effort;

/**
 * A bounding volume hierarchy with four children to a node, in one flat array.
 *
 * <p>A node is 28 floats: the four children's minX, then their maxX, minY, maxY, minZ and maxZ, then the bits of their
 * four {@link ChildCode}s. A child is known by where its minX lies. A node comes after its parent, and the primitives
 * of any subtree are one range of the leaf order.
 */
public final class Bvh {
    static final int STRIDE = 28;
    static final int CODES = 24;

    private static final int MOST_TRIANGLES_THOROUGH = 1 << 17;

    /** Objects are indexed again whenever one is added, which for so many takes a millisecond or two. */
    private static final int MOST_OBJECTS_THOROUGH = 1 << 10;

    final float[] nodes;
    final int[] order;
    final BvhFitter fitter;
    private final int depth;

    /** For each node, the first and the end place of its primitives in the leaf order. */
    private final int[] ranges;

    public Bvh(int count, BoxSource source) {
        this(new BvhBuilder(new int[count], source, Effort.QUICK, BvhBuilder.LEAF_SIZE), source);
    }

    /**
     * A hierarchy for rays through triangles. Where those differ much in size, as the long, thin ones of CAD do, more
     * trouble over its shape spares a fifth of a ray's work; where they are alike, as in a scan, next to none.
     */
    static Bvh ofTriangles(int count, BoxSource source) {
        Effort effort =
                count <= MOST_TRIANGLES_THOROUGH && differInSize(count, source) ? Effort.THOROUGH : Effort.QUICK;
        return new Bvh(new BvhBuilder(new int[count], source, effort, BvhBuilder.LEAF_SIZE), source);
    }

    /** Whether the longest of some sampled boxes is many times as long as the median. */
    private static boolean differInSize(int count, BoxSource source) {
        float[] lengths = new float[Math.min(count, 128)];
        float[] box = new float[6];
        for (int i = 0; i < lengths.length; i++) {
            source.boxOf(i * count / lengths.length, box);
            lengths[i] = Math.max(box[1] - box[0], Math.max(box[3] - box[2], box[5] - box[4]));
        }
        Arrays.sort(lengths);
        return count > 0 && lengths[lengths.length - 1] > 4 * lengths[lengths.length / 2];
    }

    /** A hierarchy for rays through objects. Entering one is dear, so each has a leaf of its own, and a ray meets them nearest first. */
    public static Bvh ofObjects(int count, BoxSource source) {
        return count > MOST_OBJECTS_THOROUGH
                ? new Bvh(count, source)
                : new Bvh(new BvhBuilder(new int[count], source, Effort.THOROUGH, 1), source);
    }

    /** A hierarchy that sorts nothing and keeps a leaf order, so it is quick to make and only as good as that order. */
    public static Bvh inOrder(int[] order, BoxSource source) {
        return new Bvh(new BvhBuilder(order, source, Effort.NONE, BvhBuilder.LEAF_SIZE), source);
    }

    private Bvh(BvhBuilder builder, BoxSource source) {
        nodes = builder.build();
        order = builder.order();
        depth = builder.depth();
        ranges = new int[nodes.length / STRIDE * 2];
        findRanges();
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
        int start = ranges[2 * node];
        for (int child = STRIDE * node; isChildOf(node, child); child++) {
            int from = firstPlace(codeAt(child));
            int to = endPlace(codeAt(child));
            if (to - start > longest && from > start) {
                runs.add(Arrays.copyOfRange(order, start, from));
                start = from;
            }
            if (to - from > longest) {
                addRuns(ChildCode.node(codeAt(child)), longest, runs);
                start = to;
            }
        }
        if (start < ranges[2 * node + 1]) {
            runs.add(Arrays.copyOfRange(order, start, ranges[2 * node + 1]));
        }
    }

    public Box3 bounds() {
        float[] box = fitter.box;
        return new Box3(new Vec3(box[0], box[2], box[4]), new Vec3(box[1], box[3], box[5]));
    }

    public long bytes() {
        return 4L * (nodes.length + ranges.length + order.length) + fitter.bytes();
    }

    /** Whether refits have loosened the boxes so much that a rebuild would pay. */
    public boolean needsRebuild() {
        return fitter.needsRebuild();
    }

    /** Takes its boxes from another source of the same primitives, now and from now on. */
    public void follow(BoxSource other) {
        fitter.follow(other);
    }

    /** Brings the boxes above some changed primitives up to date. */
    public void refit(int[] primitives) {
        fitter.refit(primitives);
    }

    /**
     * A shapecast: visits the primitives in or near a volume. A box outside it is skipped, and one inside has all its
     * primitives visited with no more questions. Returns false if the visitor stopped it.
     */
    public boolean traverse(Volume volume, BvhVisitor visitor) {
        return traverse(0, volume, visitor);
    }

    private boolean traverse(int node, Volume volume, BvhVisitor visitor) {
        boolean goesOn = true;
        for (int child = STRIDE * node; goesOn && isChildOf(node, child); child++) {
            int code = codeAt(child);
            Overlap overlap = classify(child, volume);
            if (overlap == Overlap.INSIDE) {
                goesOn = visitor.visitInside(order, firstPlace(code), endPlace(code));
            } else if (overlap == Overlap.CROSSING) {
                goesOn = ChildCode.isLeaf(code)
                        ? visitLeaf(code, visitor)
                        : traverse(ChildCode.node(code), volume, visitor);
            }
        }
        return goesOn;
    }

    private boolean visitLeaf(int leaf, BvhVisitor visitor) {
        for (int place = ChildCode.first(leaf); place < ChildCode.end(leaf); place++) {
            if (!visitor.visit(order[place], false)) {
                return false;
            }
        }
        return true;
    }

    /**
     * As {@link #traverse}, taking each node's children in their order along a direction, and never stopping. The small
     * boxes of leaves are not asked about: their primitives are simply visited.
     */
    public void traverseAlong(Vec3 direction, Volume volume, BvhVisitor visitor) {
        int[] pending = new int[stackSize()];
        float[] distances = new float[pending.length];
        int top = 0;
        for (int node = 0; node >= 0; ) {
            int bottom = top;
            for (int child = STRIDE * node; isChildOf(node, child); child++) {
                if (ChildCode.isLeaf(codeAt(child))) {
                    visitLeaf(codeAt(child), visitor);
                    continue;
                }
                float distance = along(child, direction);
                int place = top++;
                for (; place > bottom && distances[place - 1] < distance; place--) {
                    pending[place] = pending[place - 1];
                    distances[place] = distances[place - 1];
                }
                pending[place] = child;
                distances[place] = distance;
            }
            node = -1;
            while (node < 0 && top > 0) {
                int child = pending[--top];
                node = classify(child, volume) == Overlap.OUTSIDE ? -1 : ChildCode.node(codeAt(child));
            }
        }
    }

    /** Takes a range of the leaf order. */
    public interface RunVisitor {
        void visit(int[] leafOrder, int from, int to);
    }

    /**
     * Visits the subtrees of up to so many primitives that are not outside a volume, in their order along a direction.
     * Each is visited right after the volume was asked about its box.
     */
    public void traverseRuns(Vec3 direction, Volume volume, int longest, RunVisitor visitor) {
        traverseRuns(0, direction, volume, longest, visitor);
    }

    private void traverseRuns(int node, Vec3 direction, Volume volume, int longest, RunVisitor visitor) {
        int[] children = new int[4];
        int count = 0;
        for (int child = STRIDE * node; isChildOf(node, child); child++) {
            int place = count++;
            for (; place > 0 && along(children[place - 1], direction) > along(child, direction); place--) {
                children[place] = children[place - 1];
            }
            children[place] = child;
        }
        for (int i = 0; i < count; i++) {
            int code = codeAt(children[i]);
            if (classify(children[i], volume) == Overlap.OUTSIDE) {
                continue;
            }
            if (ChildCode.isLeaf(code) || endPlace(code) - firstPlace(code) <= longest) {
                visitor.visit(order, firstPlace(code), endPlace(code));
            } else {
                traverseRuns(ChildCode.node(code), direction, volume, longest, visitor);
            }
        }
    }

    /** Twice how far along a direction the centre of a child's box lies. */
    private float along(int child, Vec3 direction) {
        return (float) ((nodes[child] + nodes[child + 4]) * direction.x()
                + (nodes[child + 8] + nodes[child + 12]) * direction.y()
                + (nodes[child + 16] + nodes[child + 20]) * direction.z());
    }

    /** Room for a depth-first traversal, which leaves up to three children waiting at each level. */
    int stackSize() {
        return 3 * depth + 8;
    }

    private Overlap classify(int at, Volume volume) {
        return volume.classify(nodes[at], nodes[at + 8], nodes[at + 16], nodes[at + 4], nodes[at + 12], nodes[at + 20]);
    }

    private int firstPlace(int code) {
        return ChildCode.isLeaf(code) ? ChildCode.first(code) : ranges[2 * ChildCode.node(code)];
    }

    private int endPlace(int code) {
        return ChildCode.isLeaf(code) ? ChildCode.end(code) : ranges[2 * ChildCode.node(code) + 1];
    }

    private void findRanges() {
        for (int node = ranges.length / 2 - 1; node >= 0; node--) {
            ranges[2 * node] = firstPlace(codeAt(STRIDE * node));
            for (int child = STRIDE * node; isChildOf(node, child); child++) {
                ranges[2 * node + 1] = endPlace(codeAt(child));
            }
        }
    }

    /** A node's unused children come last. */
    private boolean isChildOf(int node, int child) {
        return child < STRIDE * node + 4 && codeAt(child) != ChildCode.NONE;
    }

    private int codeAt(int child) {
        return codeAt(nodes, child);
    }

    static int codeAt(float[] nodes, int child) {
        return Float.floatToRawIntBits(nodes[child + CODES]);
    }
}
