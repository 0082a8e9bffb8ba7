package org.sightline.spatial;

import java.util.Arrays;

/** Chooses the plane that splits a range most cheaply by the surface area heuristic, from binned samples. */
final class SahSplitter {
    private static final int BINS = 12;
    private static final int SAMPLES = 128;

    private final BoxSource source;
    private final float[] box = new float[6];
    private final float[] spread = new float[6];
    private final float[] binBoxes = new float[3 * BINS * 6];
    private final int[] binCounts = new int[3 * BINS];
    private final double[] upperCosts = new double[BINS];
    private int bins;
    private int axis;
    private float position;

    SahSplitter(BoxSource source) {
        this.source = source;
    }

    int axis() {
        return axis;
    }

    float position() {
        return position;
    }

    /** Returns false when the samples' centres coincide, so that no plane parts them. */
    boolean choose(int[] order, float[] centers, int from, int to) {
        int step = (to - from) / SAMPLES | 1;
        bins = Math.min(BINS, to - from);
        empty(spread, 1);
        for (int i = from; i < to; i += step) {
            spreadTo(centers, i);
        }
        empty(binBoxes, 3 * bins);
        Arrays.fill(binCounts, 0, 3 * bins, 0);
        for (int i = from; i < to; i += step) {
            bin(order[i], centers, i);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int a = 0; a < 3; a++) {
            best = sweep(a, best);
        }
        return best < Double.POSITIVE_INFINITY;
    }

    /** Half the surface of the box around a range, from samples of it. */
    double areaOf(int[] order, int from, int to) {
        empty(spread, 1);
        for (int i = from; i < to; i += (to - from) / SAMPLES | 1) {
            source.boxOf(order[i], box);
            grow(spread, 0, box, 0);
        }
        return area(spread);
    }

    private void spreadTo(float[] centers, int i) {
        for (int a = 0; a < 3; a++) {
            spread[2 * a] = Math.min(spread[2 * a], centers[3 * i + a]);
            spread[2 * a + 1] = Math.max(spread[2 * a + 1], centers[3 * i + a]);
        }
    }

    private void bin(int primitive, float[] centers, int i) {
        source.boxOf(primitive, box);
        for (int a = 0; a < 3; a++) {
            int bin = bins * a + Math.min(bins - 1, (int) ((centers[3 * i + a] - spread[2 * a]) / binWidth(a)));
            binCounts[bin]++;
            grow(binBoxes, 6 * bin, box, 0);
        }
    }

    private double sweep(int a, double costToBeat) {
        empty(box, 1);
        for (int bin = bins - 1, count = 0; bin > 0; bin--) {
            count += binCounts[bins * a + bin];
            grow(box, 0, binBoxes, 6 * (bins * a + bin));
            upperCosts[bin] = cost(count);
        }
        empty(box, 1);
        double best = costToBeat;
        for (int bin = 0, count = 0; bin < bins - 1; bin++) {
            count += binCounts[bins * a + bin];
            grow(box, 0, binBoxes, 6 * (bins * a + bin));
            double cost = cost(count) + upperCosts[bin + 1];
            if (cost < best) {
                best = cost;
                axis = a;
                position = spread[2 * a] + (bin + 1) * binWidth(a);
            }
        }
        return best;
    }

    private float binWidth(int a) {
        return (spread[2 * a + 1] - spread[2 * a]) / bins;
    }

    private double cost(int count) {
        return count == 0 ? Double.POSITIVE_INFINITY : count * area(box);
    }

    private static double area(float[] box) {
        double x = box[1] - box[0];
        double y = box[3] - box[2];
        double z = box[5] - box[4];
        return x * y + y * z + z * x;
    }

    private static void empty(float[] boxes, int count) {
        for (int i = 0; i < 6 * count; i += 2) {
            boxes[i] = Float.POSITIVE_INFINITY;
            boxes[i + 1] = Float.NEGATIVE_INFINITY;
        }
    }

    private static void grow(float[] into, int at, float[] by, int from) {
        for (int i = 0; i < 6; i += 2) {
            into[at + i] = Math.min(into[at + i], by[from + i]);
            into[at + i + 1] = Math.max(into[at + i + 1], by[from + i + 1]);
        }
    }
}
