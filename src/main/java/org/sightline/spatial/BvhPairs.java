package org.sightline.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sightline.mesh.IntList;
import org.sightline.mesh.JobMonitor;

/** Finds the pairs of a hierarchy's primitives whose boxes overlap or touch, on all cores. */
public final class BvhPairs {
    /** Takes each pair once, in either order, and collects what it finds. */
    public interface Visitor<T> {
        void visit(int first, int second, List<T> found);
    }

    /** How many levels are divided into tasks before the threads take over. */
    private static final int TASK_LEVELS = 4;

    private final float[] nodes;
    private final int[] order;
    /** The box of each primitive, in leaf order. */
    private final float[] boxes;

    private BvhPairs(Bvh bvh, BoxSource source) {
        nodes = bvh.nodes;
        order = bvh.order;
        boxes = new float[6 * order.length];
        ParallelRanges.run(order.length, (from, to) -> {
            float[] box = new float[6];
            for (int place = from; place < to; place++) {
                source.boxOf(order[place], box);
                System.arraycopy(box, 0, boxes, 6 * place, 6);
            }
        });
    }

    /** What the visitor finds, in an order that does not depend on the threads. */
    public static <T> List<T> collect(Bvh bvh, BoxSource source, JobMonitor monitor, Visitor<T> visitor) {
        BvhPairs pairs = new BvhPairs(bvh, source);
        IntList tasks = new IntList();
        pairs.plan(0, TASK_LEVELS, tasks);
        int count = tasks.size() / 2;
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(task -> {
                    Search<T> search = pairs.new Search<>(visitor, () -> monitor.reached((double) done.get() / count));
                    search.run(tasks.get(2 * task), tasks.get(2 * task + 1));
                    monitor.reached((double) done.incrementAndGet() / count);
                    return search.found;
                })
                .flatMap(List::stream)
                .toList();
    }

    /** Lists pairs of children. A child paired with itself stands for the pairs within it. */
    private void plan(int node, int levels, IntList tasks) {
        for (int a = Bvh.STRIDE * node; a < endOf(node); a++) {
            for (int b = a; b < endOf(node); b++) {
                if (a == b && levels > 1 && ChildCode.isNode(Bvh.codeAt(nodes, a))) {
                    plan(ChildCode.node(Bvh.codeAt(nodes, a)), levels - 1, tasks);
                } else {
                    tasks.add(a);
                    tasks.add(b);
                }
            }
        }
    }

    private int endOf(int node) {
        int end = Bvh.STRIDE * node + 4;
        while (end > Bvh.STRIDE * node && Bvh.codeAt(nodes, end - 1) == ChildCode.NONE) {
            end--;
        }
        return end;
    }

    // These two evaluate every comparison: a branch on each would be guessed wrong half of the time.
    @SuppressWarnings("ShortCircuitBoolean")
    private boolean childrenOverlap(int a, int b) {
        float[] n = nodes;
        return n[a] <= n[b + 4]
                & n[b] <= n[a + 4]
                & n[a + 8] <= n[b + 12]
                & n[b + 8] <= n[a + 12]
                & n[a + 16] <= n[b + 20]
                & n[b + 16] <= n[a + 20];
    }

    @SuppressWarnings("ShortCircuitBoolean")
    private boolean boxesOverlap(int a, int b) {
        float[] n = boxes;
        return n[a] <= n[b + 1]
                & n[b] <= n[a + 1]
                & n[a + 2] <= n[b + 3]
                & n[b + 2] <= n[a + 3]
                & n[a + 4] <= n[b + 5]
                & n[b + 4] <= n[a + 5];
    }

    private final class Search<T> {
        final List<T> found = new ArrayList<>();
        private final Visitor<T> visitor;
        private final Runnable mayStop;
        private int leafPairs;

        Search(Visitor<T> visitor, Runnable mayStop) {
            this.visitor = visitor;
            this.mayStop = mayStop;
        }

        void run(int a, int b) {
            if (childrenOverlap(a, b)) {
                descend(a, b);
            }
        }

        private void descend(int a, int b) {
            int first = Bvh.codeAt(nodes, a);
            int second = Bvh.codeAt(nodes, b);
            if (ChildCode.isLeaf(first) && ChildCode.isLeaf(second)) {
                visitLeaves(first, second);
                return;
            }
            int startA = ChildCode.isLeaf(first) ? a : Bvh.STRIDE * ChildCode.node(first);
            int endA = ChildCode.isLeaf(first) ? a + 1 : endOf(ChildCode.node(first));
            int startB = ChildCode.isLeaf(second) ? b : Bvh.STRIDE * ChildCode.node(second);
            int endB = ChildCode.isLeaf(second) ? b + 1 : endOf(ChildCode.node(second));
            for (int i = startA; i < endA; i++) {
                if (childrenOverlap(i, b)) {
                    for (int j = a == b ? i : startB; j < endB; j++) {
                        run(i, j);
                    }
                }
            }
        }

        private void visitLeaves(int first, int second) {
            if ((++leafPairs & 1023) == 0) {
                mayStop.run();
            }
            for (int i = ChildCode.first(first); i < ChildCode.end(first); i++) {
                for (int j = first == second ? i + 1 : ChildCode.first(second); j < ChildCode.end(second); j++) {
                    if (boxesOverlap(6 * i, 6 * j)) {
                        visitor.visit(order[i], order[j], found);
                    }
                }
            }
        }
    }
}
