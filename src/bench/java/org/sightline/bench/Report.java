package org.sightline.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** The rows of the Markdown tables. Times are in seconds. */
final class Report {
    private Report() {}

    static void header() {
        row("Work", "Sightline", "Beside", "Its time", "Ratio");
        System.out.println("|---|---|---|---|---|");
    }

    static void compare(String work, double ours, String peer, double theirs) {
        double ratio = theirs / ours;
        row(
                work,
                time(ours),
                peer,
                time(theirs),
                ratio >= 1 ? rounded(ratio) + "× as fast" : rounded(1 / ratio) + "× the time");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** The seconds of the quickest of some runs, since a shared machine only ever adds time. */
    static double bestOf(int runs, Runnable work) {
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        return best;
    }

    static String time(double seconds) {
        return seconds >= 1
                ? rounded(seconds) + " s"
                : seconds >= 1e-3 ? rounded(seconds * 1e3) + " ms" : rounded(seconds * 1e6) + " µs";
    }

    static String rounded(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
