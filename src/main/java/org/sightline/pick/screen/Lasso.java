package org.sightline.pick.screen;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec2;
import org.sightline.pick.screen.EdgeTable.Edge;
import org.sightline.spatial.Overlap;

/** A closed path, concave or self-crossing, filled by the even-odd rule. */
public final class Lasso implements Region {
    /** In pixels: covers the rounding of how far an edge reaches within a band. */
    private static final double MARGIN = 1e-6;

    private final Rectangle bounds;
    private final EdgeTable edges;
    private final boolean empty;

    /** Made when first needed, which for a few points it is not. Two threads may each make it, to no harm. */
    private @Nullable LassoGrid grid;

    public Lasso(List<Vec2> path) {
        DoubleSummaryStatistics xs = path.stream().mapToDouble(Vec2::x).summaryStatistics();
        DoubleSummaryStatistics ys = path.stream().mapToDouble(Vec2::y).summaryStatistics();
        bounds = new Rectangle(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        double[] ends = LassoOutline.edgesOf(path);
        empty = ends.length == 0 || bounds.isEmpty();
        edges = new EdgeTable(ends, bounds);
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
        return edges.encloses(x, y);
    }

    @Override
    public double[] crossings(double y) {
        return Stream.of(edges.edgesIn(edges.bandOf(y)))
                .filter(edge -> edge.crosses(y))
                .mapToDouble(edge -> edge.xAt(y))
                .sorted()
                .toArray();
    }

    /** Where a rectangle lies; crossing means only that it is near the outline. */
    public Overlap classify(double left, double top, double right, double bottom) {
        LassoGrid known = grid;
        if (known == null) {
            known = new LassoGrid(edges, bounds);
            grid = known;
        }
        return known.classify(left, top, right, bottom);
    }

    /** Exactly where a convex polygon lies. It may be a mere segment or a point. */
    public Overlap classify(ScreenPolygon polygon) {
        double left = polygon.left();
        double right = polygon.right();
        double top = polygon.top();
        double bottom = polygon.bottom();
        Overlap rough = classify(left, top, right, bottom);
        if (rough != Overlap.CROSSING) {
            return rough;
        }
        int tested = -1;
        for (int band = edges.bandOf(top), last = edges.bandOf(bottom); band <= last; band++) {
            for (Edge edge : edges.edgesIn(band)) {
                // The same edge mostly comes up in the next band too.
                if (reaches(edge, left, right) && edge.number() != tested) {
                    tested = edge.number();
                    if (polygon.touches(edge.x0(), edge.y0(), edge.x1(), edge.y1())) {
                        return Overlap.CROSSING;
                    }
                }
            }
        }
        // The outline does not touch it, so it lies wholly on the side of any one of its points.
        return contains(polygon.x(0), polygon.y(0)) ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    private static boolean reaches(Edge edge, double left, double right) {
        return edge.left() <= right + MARGIN && edge.right() >= left - MARGIN;
    }
}
