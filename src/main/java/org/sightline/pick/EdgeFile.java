package org.sightline.pick;

import java.util.Arrays;

/** A lasso's edges filed by the tiles of its grid that their bounding boxes reach. */
final class EdgeFile {
    private static final double[] NONE = {};

    private final LassoCells cells;
    private final int columnShift;
    private final int rowShift;
    private final int columns;
    private final double[][] tiles;

    /** Takes x0, y0, x1, y1 for each edge, with y0 ≤ y1. A tile's sides, in cells, are two to the power of the shifts. */
    EdgeFile(double[] edges, LassoCells cells, int columnShift, int rowShift) {
        this.cells = cells;
        this.columnShift = columnShift;
        this.rowShift = rowShift;
        columns = LassoCells.SIDE >> columnShift;
        tiles = new double[columns * (LassoCells.SIDE >> rowShift)][];
        Arrays.fill(tiles, NONE);
        int[] room = new int[tiles.length];
        forEachFiling(edges, (tile, at) -> room[tile] += 4);
        forEachFiling(edges, (tile, at) -> {
            if (tiles[tile].length == 0) {
                tiles[tile] = new double[room[tile]];
            }
            room[tile] -= 4;
            System.arraycopy(edges, at, tiles[tile], room[tile], 4);
        });
    }

    private interface Filing {
        void accept(int tile, int edgeStart);
    }

    private void forEachFiling(double[] edges, Filing filing) {
        for (int at = 0; at < edges.length; at += 4) {
            int first = columnOf(Math.min(edges[at], edges[at + 2]));
            int last = columnOf(Math.max(edges[at], edges[at + 2]));
            for (int row = rowOf(edges[at + 1]), lastRow = rowOf(edges[at + 3]); row <= lastRow; row++) {
                for (int column = first; column <= last; column++) {
                    filing.accept(row * columns + column, at);
                }
            }
        }
    }

    int columnOf(double x) {
        return cells.columnOf(x) >> columnShift;
    }

    int rowOf(double y) {
        return cells.rowOf(y) >> rowShift;
    }

    double[] edgesAt(int column, int row) {
        return tiles[row * columns + column];
    }
}
