package org.sightline.mesh.ops;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** A two-dimensional k-d tree, which keeps the ear clipping of a polygon with very many corners near linear. */
final class KdTree {
    private static final int LEAF_SIZE = 8;

    /** A box, with either a few points or two halves in it. */
    private record Node(
            double left, double right, double bottom, double top, List<Integer> points, List<Node> halves) {}

    private final double[] x;
    private final double[] y;
    private final Node root;

    /** A tree of some of the points whose coordinates the arrays hold. */
    KdTree(double[] x, double[] y, List<Integer> points) {
        this.x = x;
        this.y = y;
        root = build(points);
    }

    /** Whether a point that counts lies in or on a counter-clockwise triangle. */
    boolean anyInTriangle(int a, int b, int c, IntPredicate counts) {
        return search(root, a, b, c, counts);
    }

    private boolean search(Node node, int a, int b, int c, IntPredicate counts) {
        if (node.left > Math.max(x[a], Math.max(x[b], x[c]))
                || node.right < Math.min(x[a], Math.min(x[b], x[c]))
                || node.bottom > Math.max(y[a], Math.max(y[b], y[c]))
                || node.top < Math.min(y[a], Math.min(y[b], y[c]))
                || isRightOf(a, b, node)
                || isRightOf(b, c, node)
                || isRightOf(c, a, node)) {
            return false;
        }
        for (int p : node.points) {
            if (side(a, b, x[p], y[p]) >= 0
                    && side(b, c, x[p], y[p]) >= 0
                    && side(c, a, x[p], y[p]) >= 0
                    && counts.test(p)) {
                return true;
            }
        }
        for (Node half : node.halves) {
            if (search(half, a, b, c, counts)) {
                return true;
            }
        }
        return false;
    }

    /** Whether even the box's leftmost corner, as seen along an edge, is on the edge's right. */
    private boolean isRightOf(int from, int to, Node box) {
        return side(from, to, y[to] > y[from] ? box.left : box.right, x[to] > x[from] ? box.top : box.bottom) < 0;
    }

    private double side(int from, int to, double px, double py) {
        return (x[to] - x[from]) * (py - y[from]) - (y[to] - y[from]) * (px - x[from]);
    }

    private Node build(List<Integer> points) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = left;
        double top = right;
        for (int p : points) {
            left = Math.min(left, x[p]);
            right = Math.max(right, x[p]);
            bottom = Math.min(bottom, y[p]);
            top = Math.max(top, y[p]);
        }
        if (points.size() <= LEAF_SIZE) {
            return new Node(left, right, bottom, top, points, List.of());
        }
        double[] axis = right - left > top - bottom ? x : y;
        List<Integer> sorted =
                points.stream().sorted(Comparator.comparingDouble(p -> axis[p])).toList();
        int middle = sorted.size() / 2;
        List<Node> halves = List.of(build(sorted.subList(0, middle)), build(sorted.subList(middle, sorted.size())));
        return new Node(left, right, bottom, top, List.of(), halves);
    }
}
