package org.sightline.pick.screen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.sightline.math.Vec2;

/** Finds the edges of a path that really part inside from outside: where it retraces itself, the two strokes cancel. */
final class LassoOutline {
    private LassoOutline() {}

    /** Returns x0, y0, x1, y1 for each edge, with y0 ≤ y1. */
    static double[] edgesOf(List<Vec2> path) {
        int[] rankOfStep = new int[path.size()];
        Vec2[] points = sortDownwards(path.toArray(Vec2[]::new), rankOfStep);
        LongStream.Builder strokes = LongStream.builder();
        for (int step = 0; step < rankOfStep.length; step++) {
            int next = rankOfStep[(step + 1) % rankOfStep.length];
            cutAtPointsOnIt(points, Math.min(rankOfStep[step], next), Math.max(rankOfStep[step], next), strokes);
        }
        long[] pieces = strokes.build().toArray();
        Arrays.sort(pieces);
        double[] ends = new double[4 * pieces.length];
        int at = 0;
        for (int i = 0; i < pieces.length; i++) {
            if (i + 1 < pieces.length && pieces[i + 1] == pieces[i]) {
                i++;
            } else {
                Vec2 from = points[(int) (pieces[i] >> 32)];
                Vec2 to = points[(int) pieces[i]];
                ends[at++] = from.x();
                ends[at++] = from.y();
                ends[at++] = to.x();
                ends[at++] = to.y();
            }
        }
        return Arrays.copyOf(ends, at);
    }

    /** The distinct points from the top down, with each step's place among them. */
    private static Vec2[] sortDownwards(Vec2[] path, int[] rankOfStep) {
        Comparator<Integer> downwards = (a, b) -> path[a].y() == path[b].y()
                ? Double.compare(path[a].x(), path[b].x())
                : Double.compare(path[a].y(), path[b].y());
        Integer[] steps = new Integer[path.length];
        Arrays.setAll(steps, step -> step);
        Arrays.sort(steps, downwards);
        Vec2[] points = new Vec2[path.length];
        int count = 0;
        for (int i = 0; i < steps.length; i++) {
            if (i == 0 || downwards.compare(steps[i - 1], steps[i]) != 0) {
                points[count++] = path[steps[i]];
            }
            rankOfStep[steps[i]] = count - 1;
        }
        return Arrays.copyOf(points, count);
    }

    /** A piece is the places of its two ends, the upper in the high half. */
    private static void cutAtPointsOnIt(Vec2[] points, int upper, int lower, LongStream.Builder pieces) {
        Vec2 span = points[lower].minus(points[upper]);
        int previous = upper;
        for (int rank = upper + 1; rank <= lower; rank++) {
            Vec2 offset = points[rank].minus(points[upper]);
            if (Math.abs(offset.cross(span)) <= 1e-12 * span.dot(span)
                    && offset.dot(span) >= 0
                    && offset.dot(span) <= span.dot(span)) {
                pieces.add((long) previous << 32 | rank);
                previous = rank;
            }
        }
    }
}
