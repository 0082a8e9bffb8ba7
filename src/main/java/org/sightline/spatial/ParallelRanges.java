package org.sightline.spatial;

import java.util.stream.IntStream;

/** Runs a loop over a range on all cores, when it is long enough to gain from that. */
public final class ParallelRanges {
    public interface Loop {
        void run(int from, int to);
    }

    private ParallelRanges() {}

    /** For steps of a few nanoseconds. */
    static void run(int count, Loop loop) {
        run(count, 1 << 14, loop);
    }

    /** A slice should be worth some hundred microseconds, which is what waking a thread costs. */
    public static void run(int count, int slice, Loop loop) {
        if (count <= slice) {
            loop.run(0, count);
        } else {
            IntStream.range(0, (count + slice - 1) / slice)
                    .parallel()
                    .forEach(i -> loop.run(i * slice, Math.min(count, (i + 1) * slice)));
        }
    }
}
