package org.sightline.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.sightline.mesh.Mesh;
import org.sightline.pick.Queries;
import org.sightline.pick.RegionBench;
import org.sightline.scene.Document;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Meshes;

/** Runs every benchmark and every peer, and prints one Markdown table. */
public final class Table {
    /** A shared machine's speed drifts over minutes, so rows near their targets are measured again, each side by side. */
    private static final int ROUNDS = 2;

    /** The best iteration's seconds, since a shared machine only ever adds time; by the benchmark's name followed by its parameters' values. */
    private final Map<String, Double> times = new TreeMap<>();

    private double[] embree = {};
    private double[] three = {};

    private Table() {}

    /** Takes the peers' folder, the runnable jar and, to time only some benchmarks, a pattern for their names. */
    public static void main(String[] args) throws Exception {
        Table table = new Table();
        Path folder = Path.of(args[0]).toAbsolutePath();
        if (args.length > 2) {
            table.measure(new OptionsBuilder().include(args[2]), folder);
            table.times.forEach((name, seconds) -> System.out.println(name + ": " + time(seconds)));
        } else {
            long[] before = processorTicks();
            Peers peers = new Peers(folder);
            table.measure(new OptionsBuilder().include("Bench"), folder);
            for (int round = 0; round < ROUNDS; round++) {
                table.measureCloseRows(peers, folder, Path.of(args[1]).toAbsolutePath());
            }
            table.print();
            long[] after = processorTicks();
            if (after[0] > before[0]) {
                System.out.printf(
                        Locale.ROOT,
                        "The host withheld %.1f%% of the processors' time.%n",
                        100.0 * (after[1] - before[1]) / (after[0] - before[0]));
            }
        }
    }

    /** All ticks so far, and those that a virtual machine's host gave to others; zeros except on Linux. */
    private static long[] processorTicks() throws IOException {
        Path stat = Path.of("/proc/stat");
        if (!Files.isReadable(stat)) {
            return new long[2];
        }
        long[] ticks = Pattern.compile(" +")
                .splitAsStream(Files.readAllLines(stat).get(0))
                .skip(1)
                .limit(8)
                .mapToLong(Long::parseLong)
                .toArray();
        return new long[] {Arrays.stream(ticks).sum(), ticks[7]};
    }

    private void measure(ChainedOptionsBuilder chosen, Path folder) throws RunnerException {
        var options = chosen.timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .output(folder.resolve("jmh.log").toString());
        for (RunResult result : new Runner(options.build()).run()) {
            var run = result.getParams();
            String name = run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1);
            note(
                    Stream.concat(Stream.of(name), run.getParamsKeys().stream().map(run::getParam))
                            .collect(Collectors.joining(" ")),
                    result.getPrimaryResult().getStatistics().getMin() / 1e6);
        }
    }

    private void note(String name, double seconds) {
        times.merge(name, seconds, Math::min);
    }

    private void measureCloseRows(Peers peers, Path folder, Path jar)
            throws IOException, InterruptedException, RunnerException {
        measure(
                new OptionsBuilder()
                        .include("FrameBench.(crowd|firstPicture)")
                        .param("drawnBy", "sightline", "plain", "plainDraft")
                        .param("inView", "twentieth"),
                folder);
        measure(new OptionsBuilder().include("RegionBench.(region|everyTriangle|visible$|rayPerPixel)"), folder);
        measure(new OptionsBuilder().include("RayBench.(ray|monkeyRay)"), folder);
        String program = folder.resolve("embree").toString();
        embree = peers.rays(program, "positions.bin", "indices.bin");
        note("embree large", peers.rays(program, "large-positions.bin", "large-indices.bin")[0] / 1e6);
        three = peers.rays("node", "three-rays.mjs");
        note("embree", embree[0] / 1e6);
        note("three", three[0] / 1e6);
        note("three job", peers.wholeProcess("node", "three-job.mjs"));
        note(
                "job",
                peers.wholeProcess(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        jar.toString(),
                        "pick",
                        "sphere.stl",
                        "--points=pixels.txt",
                        "--eye=0,0,3",
                        "--target=0,0,0",
                        "--size=1600x1000",
                        "--near=0.1",
                        "--far=100"));
    }

    private void print() {
        int hits = RayBench.hits(
                new Queries(new Document(Workload.ball(Workload.MILLION))).rays(), Workload.pixels(), Workload.RAYS);

        System.out.println(
                "| Work | Sightline | Beside | Its time | Ratio | Target | Met |\n|---|---|---|---|---|---|---|");
        String ray = "ray " + Workload.MILLION;
        String largeRay = "ray " + Workload.TEN_MILLION;
        faster("First hit from a pixel, 1M triangles", ray, "three-mesh-bvh, SAH", "three", 2.5);
        faster("", ray, "jMonkeyEngine", "monkeyRay", 20);
        within("", ray, "Embree, one thread", "embree", 3.5);
        within("The same, 10M triangles", largeRay, "Sightline, 1M", ray, 2);
        within("", largeRay, "Embree, 10M", "embree large", Double.NaN);
        within("Index build, 1M triangles", "build", "jMonkeyEngine", "monkeyBuild", 0.5);
        Mesh ball = Meshes.lumpyBall(Workload.MILLION);
        long hierarchy = MeshIndex.of(ball).bytes();
        size("Index size for a triangle", hierarchy);
        size("The same, with the patches for face marquees", hierarchy + RegionBench.patchBytes(ball));
        within("Whole process, 200,000 picks in an STL", "job", "three-mesh-bvh in Node.js", "three job", 0.7);
        for (String shape : List.of("rectangle", "lasso")) {
            faster(
                    "100,000 objects, " + shape,
                    "region objects " + shape,
                    "testing every triangle",
                    "everyTriangle objects " + shape,
                    50);
            faster(
                    "Faces of 1M triangles, " + shape,
                    "region faces " + shape,
                    "testing every triangle",
                    "everyTriangle faces " + shape,
                    50);
        }
        faster("Visible selection, 1600×1000", "visible", "our own ray for each pixel", "rayPerPixel", 10);
        faster("The same, raster reused", "visibleAgain", "drawing it afresh", "visible", Double.NaN);
        for (String of : List.of("object", "vertices")) {
            faster(
                    of.equals("object") ? "Move 1 of 100,000 objects, pick" : "Move 100 vertices of 1M triangles, pick",
                    "editAndPick " + of,
                    "a rebuild",
                    "rebuild " + of,
                    100);
            within("A pick after 20,000 such edits", "pickWorn " + of, "before them", "pickFresh " + of, Double.NaN);
        }
        faster("Frame, 50,000 objects in view", "crowd sightline all", "a `MeshView` each", "crowd plain all", 3);
        faster("", "crowd sightline all", "the same without antialiasing", "crowd plainDraft all", 3);
        faster(
                "Frame, a twentieth of them in view",
                "crowd sightline twentieth",
                "a `MeshView` each",
                "crowd plain twentieth",
                10);
        faster("", "crowd sightline twentieth", "the same without antialiasing", "crowd plainDraft twentieth", 10);
        within("Frame, dragging a vertex of 1M triangles", "drag vertex", "orbiting", "drag orbit", 1.2);
        faster(
                "1M triangles to the first picture",
                "firstPicture sightline",
                "one `MeshView`",
                "firstPicture plain",
                2);
        faster("", "firstPicture sightline", "the same without antialiasing", "firstPicture plainDraft", 2);
        faster(
                "The same, until antialiased",
                "firstPicture sightlineRefined",
                "one `MeshView`",
                "firstPicture plain",
                Double.NaN);
        System.out.printf(
                Locale.ROOT,
                "%nOf %,d rays, Sightline hit %,d, Embree %,.0f and three-mesh-bvh %,.0f. Their builds took %.0f and %.0f ms on one thread.%n",
                Workload.RAYS,
                hits,
                embree[2],
                three[2],
                embree[1],
                three[1]);
    }

    private static void size(String work, long bytesForAMillion) {
        double bytes = bytesForAMillion / 1e6;
        row(work, rounded(bytes) + " bytes", "", "", "", "≤ 48 bytes", bytes <= 48 ? "yes" : "**no**");
    }

    private void faster(String work, String ours, String peer, String theirs, double atLeast) {
        double ratio = times.get(theirs) / times.get(ours);
        compare(work, ours, peer, theirs, rounded(ratio) + "× as fast", "≥ ", atLeast, ratio >= atLeast);
    }

    private void within(String work, String ours, String peer, String theirs, double atMost) {
        double ratio = times.get(ours) / times.get(theirs);
        compare(work, ours, peer, theirs, rounded(ratio) + "× the time", "≤ ", atMost, ratio <= atMost);
    }

    private void compare(
            String work,
            String ours,
            String peer,
            String theirs,
            String ratio,
            String sign,
            double target,
            boolean met) {
        boolean none = Double.isNaN(target);
        row(
                work,
                time(times.get(ours)),
                peer,
                time(times.get(theirs)),
                ratio,
                none ? "" : sign + rounded(target),
                none ? "" : met ? "yes" : "**no**");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String time(double seconds) {
        return seconds >= 1
                ? rounded(seconds) + " s"
                : seconds >= 1e-3 ? rounded(seconds * 1e3) + " ms" : rounded(seconds * 1e6) + " µs";
    }

    private static String rounded(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
