package org.sightline.pick;

import org.sightline.math.Vec2;
import org.sightline.spatial.Overlap;

/** A coarse grid over a lasso that tells, in a few bit operations, whether a small rectangle is clear of its outline. */
final class LassoCells {
    static final int SIDE = 512;

    static final int OUT = 1;
    static final int IN = 2;

    private static final int RUN = 3;
    private static final int WORDS = SIDE / 64;

    /** In cells: covers the rounding of where an edge crosses a row. */
    private static final double MARGIN = 1e-6;

    /** Cells left clear on every side, so that the nearest cell speaks for any point beyond the grid. */
    private static final int RIM = 4;

    private final double left;
    private final double top;
    private final double columnsPerPixel;
    private final double rowsPerPixel;
    private final long[] onOutline = new long[SIDE * WORDS];

    /** As {@link #onOutline}, for each row together with the next ones. */
    private final long[] runsOnOutline = new long[SIDE * WORDS];

    /** Whether each cell's centre is inside, which speaks for the whole cell unless the outline touches it. */
    private final long[] inside = new long[SIDE * WORDS];

    LassoCells(Rectangle bounds) {
        left = bounds.left();
        top = bounds.top();
        columnsPerPixel = bounds.isEmpty() ? 0 : (SIDE - 2 * RIM) / (bounds.right() - left);
        rowsPerPixel = bounds.isEmpty() ? 0 : (SIDE - 2 * RIM) / (bounds.bottom() - top);
    }

    int columnOf(double x) {
        return clamp(across(x));
    }

    int rowOf(double y) {
        return clamp(down(y));
    }

    private double across(double x) {
        return (x - left) * columnsPerPixel + RIM;
    }

    private double down(double y) {
        return (y - top) * rowsPerPixel + RIM;
    }

    /** Adds an edge of the outline that runs downwards or level. */
    void add(Vec2 from, Vec2 to) {
        double x0 = across(from.x());
        double y0 = down(from.y());
        double x1 = across(to.x());
        double y1 = down(to.y());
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
        for (int word = 0; word <= onOutline.length - RUN; word++) {
            runsOnOutline[word] = onOutline[word] | onOutline[word + 1] | onOutline[word + 2];
        }
    }

    /** Where a rectangle lies; crossing means only that it is near the outline. */
    Overlap classify(double minX, double minY, double maxX, double maxY) {
        int first = columnOf(minX);
        int last = columnOf(maxX);
        int firstRow = rowOf(minY);
        int lastRun = Math.max(firstRow, rowOf(maxY) - RUN + 1);
        for (int word = first >> 6; word <= last >> 6; word++) {
            long met = runsOnOutline[word * SIDE + lastRun] | runsOnOutline[word * SIDE + firstRow];
            for (int row = firstRow + RUN; row < lastRun; row += RUN) {
                met |= runsOnOutline[word * SIDE + row];
            }
            if ((met & mask(word, first, last)) != 0) {
                return Overlap.CROSSING;
            }
        }
        return (inside[(first >> 6) * SIDE + firstRow] >>> first & 1) != 0 ? Overlap.INSIDE : Overlap.OUTSIDE;
    }

    /** {@link #IN} or {@link #OUT} for a point, or 0 when it is near the outline. */
    int sideOf(double x, double y) {
        int column = columnOf(x);
        int word = (column >> 6) * SIDE + rowOf(y);
        return (int) (~onOutline[word] >>> column & 1) << (int) (inside[word] >>> column & 1);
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
