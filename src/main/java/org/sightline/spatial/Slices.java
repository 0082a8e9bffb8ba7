package org.sightline.spatial;

import java.util.stream.IntStream;

/** Runs a loop over a range on all cores, when it is long enough to gain from that. */
final class Slices {
    private static final int SLICE = 1 << 14;

    interface Loop {
        void run(int from, int to);
    }

    private Slices() {}

    static void run(int count, Loop loop) {
        if (count <= SLICE) {
            loop.run(0, count);
        } else {
            IntStream.range(0, (count + SLICE - 1) / SLICE)
                    .parallel()
                    .forEach(i -> loop.run(i * SLICE, Math.min(count, (i + 1) * SLICE)));
        }
    }
}
