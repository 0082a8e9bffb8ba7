package org.sightline.pick.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A polygon's edges listed by the horizontal bands that they cross, as a scanline fill keeps them. */
final class EdgeTable {
    /** An edge from its upper end to its lower, and how far left and right it reaches within one band. */
    record Edge(int number, double x0, double y0, double x1, double y1, double left, double right) {
        /** Whether the edge crosses a horizontal line. Leaving out its lower end counts each corner once. */
        boolean crosses(double y) {
            return y0 <= y && y < y1;
        }

        double xAt(double y) {
            return x0 + (y - y0) / (y1 - y0) * (x1 - x0);
        }
    }

    /** A band of a hand-drawn lasso is then about a pixel high, and holds a handful of edges. */
    static final int BANDS = 512;

    /** In bands: covers the rounding of where an edge leaves one. */
    private static final double MARGIN = 1e-6;

    private final double top;
    private final double bandsPerPixel;
    private final Edge[][] bands = new Edge[BANDS][];

    /** Takes x0, y0, x1, y1 for each edge, with y0 ≤ y1, and the rectangle around them. */
    EdgeTable(double[] ends, Rectangle bounds) {
        top = bounds.top();
        bandsPerPixel = BANDS / (bounds.bottom() - top);
        List<List<Edge>> lists =
                Stream.<List<Edge>>generate(ArrayList::new).limit(BANDS).toList();
        for (int at = 0; at < ends.length; at += 4) {
            Edge whole = new Edge(at / 4, ends[at], ends[at + 1], ends[at + 2], ends[at + 3], 0, 0);
            for (int band = bandOf(whole.y0); band <= bandOf(whole.y1); band++) {
                lists.get(band).add(inBand(whole, band));
            }
        }
        Arrays.setAll(bands, band -> lists.get(band).toArray(new Edge[0]));
    }

    /** The band at a height; the nearest one above or below them all. */
    int bandOf(double y) {
        return Math.max(0, Math.min(BANDS - 1, (int) ((y - top) * bandsPerPixel)));
    }

    Edge[] edgesIn(int band) {
        return bands[band];
    }

    double middleOf(int band) {
        return top + (band + 0.5) / bandsPerPixel;
    }

    /** By the even-odd rule: a ray to the right crosses the outline an odd number of times. */
    boolean encloses(double x, double y) {
        boolean inside = false;
        for (Edge edge : bands[bandOf(y)]) {
            inside ^= edge.crosses(y) && edge.xAt(y) > x;
        }
        return inside;
    }

    private Edge inBand(Edge edge, int band) {
        double upper = top + (band - MARGIN) / bandsPerPixel;
        double lower = top + (band + 1 + MARGIN) / bandsPerPixel;
        double from = edge.crosses(upper) ? edge.xAt(upper) : edge.x0;
        double to = edge.crosses(lower) ? edge.xAt(lower) : edge.x1;
        return new Edge(edge.number, edge.x0, edge.y0, edge.x1, edge.y1, Math.min(from, to), Math.max(from, to));
    }
}
