package org.sightline.pick;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sightline.math.Vec2;
import org.sightline.spatial.Overlap;

/** A closed path, concave or self-crossing, filled by the even-odd rule. Its edges are filed in horizontal bands. */
public final class Lasso implements Region {
    private record Edge(Vec2 from, Vec2 to) {}

    private static final int ROWS_PER_BAND = 4;

    private final Rectangle bounds;

    /** For each band, x0, y0, x1, y1 of the edges that reach it, with y0 ≤ y1. */
    private final double[][] bands;

    private final LassoCells cells;
    private final boolean empty;

    public Lasso(List<Vec2> path) {
        DoubleSummaryStatistics xs = path.stream().mapToDouble(Vec2::x).summaryStatistics();
        DoubleSummaryStatistics ys = path.stream().mapToDouble(Vec2::y).summaryStatistics();
        bounds = new Rectangle(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        Set<Edge> edges = outline(path);
        empty = edges.isEmpty() || bounds.isEmpty();
        cells = new LassoCells(bounds);
        int[] room = new int[LassoCells.SIDE / ROWS_PER_BAND];
        for (Edge edge : edges) {
            cells.add(edge.from, edge.to);
            for (int band = bandOf(edge.from.y()), last = bandOf(edge.to.y()); band <= last; band++) {
                room[band] += 4;
            }
        }
        cells.finish();
        bands = new double[room.length][];
        Arrays.setAll(bands, band -> new double[room[band]]);
        for (Edge edge : edges) {
            double[] ends = {edge.from.x(), edge.from.y(), edge.to.x(), edge.to.y()};
            for (int band = bandOf(edge.from.y()), last = bandOf(edge.to.y()); band <= last; band++) {
                room[band] -= 4;
                System.arraycopy(ends, 0, bands[band], room[band], 4);
            }
        }
    }

    /** The edges that really part inside from outside: where the path retraces itself, the two strokes cancel. */
    private static Set<Edge> outline(List<Vec2> path) {
        Comparator<Vec2> downwards =
                (a, b) -> a.y() == b.y() ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y());
        Vec2[] sorted = path.stream().distinct().sorted(downwards).toArray(Vec2[]::new);
        Set<Edge> edges = new LinkedHashSet<>();
        for (int i = 0; i < path.size(); i++) {
            int a = Arrays.binarySearch(sorted, path.get(i), downwards);
            int b = Arrays.binarySearch(sorted, path.get((i + 1) % path.size()), downwards);
            Vec2 start = sorted[Math.min(a, b)];
            Vec2 span = sorted[Math.max(a, b)].minus(start);
            Vec2 previous = start;
            for (int k = Math.min(a, b) + 1; k <= Math.max(a, b); k++) {
                Vec2 offset = sorted[k].minus(start);
                if (Math.abs(offset.cross(span)) <= 1e-12 * span.dot(span)
                        && offset.dot(span) >= 0
                        && offset.dot(span) <= span.dot(span)) {
                    Edge piece = new Edge(previous, sorted[k]);
                    if (!edges.add(piece)) {
                        edges.remove(piece);
                    }
                    previous = sorted[k];
                }
            }
        }
        return edges;
    }

    @Override
    public Rectangle bounds() {
        return bounds;
    }

    @Override
    public boolean isEmpty() {
        return empty;
    }

    @Override
    public boolean contains(double x, double y) {
        Overlap cell = bounds.contains(x, y) ? cells.at(x, y) : Overlap.OUTSIDE;
        if (cell != Overlap.CROSSING) {
            return cell == Overlap.INSIDE;
        }
        double[] edges = bands[bandOf(y)];
        boolean inside = false;
        for (int at = 0; at < edges.length; at += 4) {
            inside ^= edges[at + 1] <= y && y < edges[at + 3] && crossing(edges, at, y) > x;
        }
        return inside;
    }

    @Override
    public double[] crossings(double y) {
        double[] edges = bands[bandOf(y)];
        return IntStream.range(0, edges.length / 4)
                .filter(i -> edges[4 * i + 1] <= y && y < edges[4 * i + 3])
                .mapToDouble(i -> crossing(edges, 4 * i, y))
                .sorted()
                .toArray();
    }

    LassoCells cells() {
        return cells;
    }

    /** Where a convex polygon lies. It may be a mere segment or a point. */
    Overlap classify(ScreenPolygon polygon) {
        double left = polygon.left();
        double right = polygon.right();
        double top = polygon.top();
        double bottom = polygon.bottom();
        Overlap rough = cells.classify(left, top, right, bottom);
        if (rough == Overlap.OUTSIDE) {
            return rough;
        }
        if (rough == Overlap.INSIDE) {
            return bounds.contains(left, top) && bounds.contains(right, bottom) ? rough : Overlap.CROSSING;
        }
        for (int band = bandOf(top), last = bandOf(bottom); band <= last; band++) {
            double[] edges = bands[band];
            for (int at = 0; at < edges.length; at += 4) {
                boolean apart = edges[at + 1] > bottom
                        || edges[at + 3] < top
                        || (edges[at] < left && edges[at + 2] < left)
                        || (edges[at] > right && edges[at + 2] > right);
                if (!apart && polygon.touches(edges[at], edges[at + 1], edges[at + 2], edges[at + 3])) {
                    return Overlap.CROSSING;
                }
            }
        }
        return contains(polygon.x(0), polygon.y(0)) ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    private static double crossing(double[] edges, int at, double y) {
        return edges[at] + (y - edges[at + 1]) / (edges[at + 3] - edges[at + 1]) * (edges[at + 2] - edges[at]);
    }

    private int bandOf(double y) {
        return cells.rowOf(y) / ROWS_PER_BAND;
    }
}
