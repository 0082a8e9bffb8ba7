package org.sightline.pick;

import org.sightline.math.Vec2;
import org.sightline.spatial.Overlap;

/** A coarse grid over a lasso that tells, in a few bit operations, whether a small rectangle is clear of its outline. */
final class LassoCells {
    static final int SIDE = 512;

    private static final int WORDS = SIDE / 64;

    /** In cells: covers the rounding of where an edge crosses a row. */
    private static final double MARGIN = 1e-6;

    private final Rectangle bounds;
    private final double columnsPerPixel;
    private final double rowsPerPixel;
    private final long[] onOutline = new long[SIDE * WORDS];

    /** Whether each cell's centre is inside, which speaks for the whole cell unless the outline touches it. */
    private final long[] inside = new long[SIDE * WORDS];

    LassoCells(Rectangle bounds) {
        this.bounds = bounds;
        columnsPerPixel = bounds.isEmpty() ? 0 : SIDE / (bounds.right() - bounds.left());
        rowsPerPixel = bounds.isEmpty() ? 0 : SIDE / (bounds.bottom() - bounds.top());
    }

    int rowOf(double y) {
        return clamp((y - bounds.top()) * rowsPerPixel);
    }

    /** Adds an edge of the outline that runs downwards or level. */
    void add(Vec2 from, Vec2 to) {
        double x0 = (from.x() - bounds.left()) * columnsPerPixel;
        double y0 = (from.y() - bounds.top()) * rowsPerPixel;
        double x1 = (to.x() - bounds.left()) * columnsPerPixel;
        double y1 = (to.y() - bounds.top()) * rowsPerPixel;
        double slope = (x1 - x0) / (y1 - y0);
        for (int row = clamp(y0 - MARGIN); row <= clamp(y1 + MARGIN); row++) {
            double enter = row - MARGIN > y0 && y1 > y0 ? x0 + (Math.min(y1, row - MARGIN) - y0) * slope : x0;
            double leave = row + 1 + MARGIN < y1 && y1 > y0 ? x0 + (Math.max(y0, row + 1 + MARGIN) - y0) * slope : x1;
            int first = clamp(Math.min(enter, leave) - MARGIN);
            int last = clamp(Math.max(enter, leave) + MARGIN);
            int firstPast =
                    y0 <= row + 0.5 && row + 0.5 < y1 ? (int) Math.ceil(x0 + (row + 0.5 - y0) * slope - 0.5) : SIDE;
            for (int word = first >> 6; word <= last >> 6; word++) {
                onOutline[word * SIDE + row] |= mask(word, first, last);
            }
            if (firstPast < SIDE) {
                inside[(Math.max(0, firstPast) >> 6) * SIDE + row] ^= -1L << Math.max(0, firstPast);
            }
        }
    }

    /** Carries each row's parity from word to word, once all edges are added. */
    void finish() {
        for (int word = SIDE; word < inside.length; word++) {
            inside[word] ^= inside[word - SIDE] >> 63;
        }
    }

    /** Where the part of a rectangle within the lasso's bounds lies; crossing means only that it is near the outline. */
    Overlap classify(double left, double top, double right, double bottom) {
        if (right < bounds.left() || left > bounds.right() || bottom < bounds.top() || top > bounds.bottom()) {
            return Overlap.OUTSIDE;
        }
        int first = clamp((left - bounds.left()) * columnsPerPixel);
        int last = clamp((right - bounds.left()) * columnsPerPixel);
        int firstRow = rowOf(top);
        int lastRow = rowOf(bottom);
        for (int word = first >> 6; word <= last >> 6; word++) {
            long columns = mask(word, first, last);
            for (int row = firstRow; row <= lastRow; row++) {
                if ((onOutline[word * SIDE + row] & columns) != 0) {
                    return Overlap.CROSSING;
                }
            }
        }
        return (inside[(first >> 6) * SIDE + firstRow] >>> (first & 63) & 1) != 0 ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    /** As {@link #classify}, for a point within the lasso's bounds. */
    Overlap at(double x, double y) {
        int column = clamp((x - bounds.left()) * columnsPerPixel);
        int word = (column >> 6) * SIDE + rowOf(y);
        if ((onOutline[word] >>> (column & 63) & 1) != 0) {
            return Overlap.CROSSING;
        }
        return (inside[word] >>> (column & 63) & 1) != 0 ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    /** The bits of one word of a row that stand for the columns from first to last. */
    private static long mask(int word, int first, int last) {
        int low = Math.max(0, first - 64 * word);
        int high = Math.min(63, last - 64 * word);
        return low > high ? 0 : (-1L << low) & (-1L >>> (63 - high));
    }

    private static int clamp(double cell) {
        return Math.max(0, Math.min(SIDE - 1, (int) cell));
    }
}
