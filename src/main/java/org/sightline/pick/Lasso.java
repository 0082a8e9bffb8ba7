package org.sightline.pick;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Vec2;
import org.sightline.spatial.Overlap;

/** A closed path, concave or self-crossing, filled by the even-odd rule. */
public final class Lasso implements Region {
    /** Given x0, y0, x1, y1 from a place in an array, with y0 ≤ y1. */
    interface EdgeTest {
        boolean passes(double[] edges, int at);
    }

    private final Rectangle bounds;

    /** The edges by horizontal bands, for counting crossings, and by tiles, for finding those near a shape. */
    private final EdgeFile bands;

    private final EdgeFile tiles;
    private final LassoCells cells;
    private final boolean empty;

    public Lasso(List<Vec2> path) {
        DoubleSummaryStatistics xs = path.stream().mapToDouble(Vec2::x).summaryStatistics();
        DoubleSummaryStatistics ys = path.stream().mapToDouble(Vec2::y).summaryStatistics();
        bounds = new Rectangle(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        double[] ends = LassoOutline.edgesOf(path);
        empty = ends.length == 0 || bounds.isEmpty();
        cells = new LassoCells(bounds);
        for (int at = 0; at < ends.length; at += 4) {
            cells.add(new Vec2(ends[at], ends[at + 1]), new Vec2(ends[at + 2], ends[at + 3]));
        }
        cells.finish();
        bands = new EdgeFile(ends, cells, Integer.numberOfTrailingZeros(LassoCells.SIDE), 2);
        tiles = new EdgeFile(ends, cells, 4, 4);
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
        int side = cells.sideOf(x, y);
        return side == 0 ? isEnclosed(x, y) : side == LassoCells.IN;
    }

    private boolean isEnclosed(double x, double y) {
        double[] edges = bands.edgesAt(0, bands.rowOf(y));
        boolean inside = false;
        for (int at = 0; at < edges.length; at += 4) {
            inside ^= edges[at + 1] <= y && y < edges[at + 3] && crossing(edges, at, y) > x;
        }
        return inside;
    }

    @Override
    public double[] crossings(double y) {
        double[] edges = bands.edgesAt(0, bands.rowOf(y));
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
        Overlap rough = cells.classify(polygon.left(), polygon.top(), polygon.right(), polygon.bottom());
        if (rough != Overlap.CROSSING || outlineTouches(polygon)) {
            return rough;
        }
        return contains(polygon.x(0), polygon.y(0)) ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    boolean outlineTouches(ScreenPolygon polygon) {
        return !everyEdgeNear(
                new Rectangle(polygon.left(), polygon.top(), polygon.right(), polygon.bottom()),
                (edges, at) -> !polygon.touches(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]));
    }

    /** Whether all the edges that may reach a rectangle pass a test. Some are tested more than once. */
    boolean everyEdgeNear(Rectangle area, EdgeTest test) {
        int first = tiles.columnOf(area.left());
        int last = tiles.columnOf(area.right());
        for (int row = tiles.rowOf(area.top()), lastRow = tiles.rowOf(area.bottom()); row <= lastRow; row++) {
            for (int column = first; column <= last; column++) {
                double[] edges = tiles.edgesAt(column, row);
                for (int at = 0; at < edges.length; at += 4) {
                    if (!test.passes(edges, at)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static double crossing(double[] edges, int at, double y) {
        return edges[at] + (y - edges[at + 1]) / (edges[at + 3] - edges[at + 1]) * (edges[at + 2] - edges[at]);
    }
}
