package org.sightline.pick.screen;

import java.util.BitSet;
import org.sightline.pick.screen.EdgeTable.Edge;
import org.sightline.spatial.Overlap;

/**
 * A uniform grid over a lasso, with a row for each band of its {@link EdgeTable}. It settles a rectangle that is clear
 * of the outline with one look at each of its rows, and nearly every box and triangle that a query meets is clear.
 */
final class LassoGrid {
    private static final int COLUMNS = 512;

    /** In pixels: covers rounding, so that a cell without outline surely has none. */
    private static final double MARGIN = 1e-6;

    private final EdgeTable edges;
    private final Rectangle bounds;
    private final double columnsPerPixel;

    /** For each cell, how many cells from it rightwards are clear of the outline; negative if they are outside. */
    private final short[] runs = new short[EdgeTable.BANDS * COLUMNS];

    LassoGrid(EdgeTable edges, Rectangle bounds) {
        this.edges = edges;
        this.bounds = bounds;
        columnsPerPixel = COLUMNS / (bounds.right() - bounds.left());
        for (int row = 0; row < EdgeTable.BANDS; row++) {
            fillRow(row);
        }
    }

    /** Crossing means only that the rectangle is near the outline. */
    Overlap classify(double left, double top, double right, double bottom) {
        if (bottom < bounds.top() - MARGIN
                || top > bounds.bottom() + MARGIN
                || right < bounds.left() - MARGIN
                || left > bounds.right() + MARGIN) {
            return Overlap.OUTSIDE;
        }
        // The outline runs between the inside and the bounds, so the nearest cell may speak for what is beyond them.
        int first = columnOf(left);
        int width = columnOf(right) - first + 1;
        int run = 0;
        for (int row = edges.bandOf(top), last = edges.bandOf(bottom); row <= last; row++) {
            run = runs[row * COLUMNS + first];
            if (Math.abs(run) < width) {
                return Overlap.CROSSING;
            }
        }
        return run > 0 ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    private void fillRow(int row) {
        BitSet outline = new BitSet(COLUMNS);
        for (Edge edge : edges.edgesIn(row)) {
            outline.set(columnOf(edge.left() - MARGIN), columnOf(edge.right() + MARGIN) + 1);
        }
        outline.set(COLUMNS);
        for (int start = outline.nextClearBit(0); start < COLUMNS; ) {
            int end = outline.nextSetBit(start);
            int sign = edges.encloses(bounds.left() + (start + 0.5) / columnsPerPixel, edges.middleOf(row)) ? 1 : -1;
            for (int column = start; column < end; column++) {
                runs[row * COLUMNS + column] = (short) (sign * (end - column));
            }
            start = outline.nextClearBit(end);
        }
    }

    private int columnOf(double x) {
        return Math.max(0, Math.min(COLUMNS - 1, (int) ((x - bounds.left()) * columnsPerPixel)));
    }
}
