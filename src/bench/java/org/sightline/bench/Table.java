package org.sightline.bench;

import static org.sightline.bench.Report.rounded;
import static org.sightline.bench.Report.row;
import static org.sightline.bench.Report.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Meshes;

/** Runs every benchmark and every peer, and prints one Markdown table. */
public final class Table {
    /** A shared machine's speed drifts over minutes, so the headline rows are measured again, each side by side. */
    private static final int ROUNDS = 2;

    private static final Map<String, Suite> SUITES = new TreeMap<>(Map.of(
            "booleans",
            new BooleanSuite(),
            "bricks",
            new BricksSuite(),
            "freezes",
            new FreezeSuite(),
            "picks",
            new PickSuite(),
            "repair",
            new RepairSuite(),
            "start",
            new StartSuite(),
            "scenetools",
            new SceneToolsSuite()));

    /** The best iteration's seconds, since a shared machine only ever adds time; by the benchmark's name followed by its parameters' values. */
    private final Map<String, Double> times = new TreeMap<>();

    private Table() {}

    /** Takes the peers' folder, the runnable jar and, to time only some, a suite's name or a pattern for JMH. */
    public static void main(String[] args) throws Exception {
        Table table = new Table();
        Path folder = Path.of(args[0]).toAbsolutePath();
        Peers peers = new Peers(folder, Path.of(args[1]));
        if (args.length > 2 && SUITES.containsKey(args[2])) {
            Report.header();
            SUITES.get(args[2]).run(peers);
        } else if (args.length > 2) {
            table.measure(new OptionsBuilder().include(args[2]), folder);
            table.times.forEach((name, seconds) -> System.out.println(name + ": " + time(seconds)));
        } else {
            long[] before = processorTicks();
            peers.writePickJob();
            table.measure(new OptionsBuilder().include("Bench"), folder);
            for (int round = 0; round < ROUNDS; round++) {
                table.measureRays(peers, folder, Path.of(args[1]).toAbsolutePath());
            }
            table.print();
            // JavaFX starts only once in a JVM, and several suites need it.
            for (String suite : SUITES.keySet()) {
                System.out.println();
                Peers.runInNewJvm(Table.class, args[0], args[1], suite);
            }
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

    private void measureRays(Peers peers, Path folder, Path jar)
            throws IOException, InterruptedException, RunnerException {

        measure(new OptionsBuilder().include("RayBench.(ray|monkeyRay)"), folder);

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
        Report.header();
        compare("A click on 1M triangles", "ray", "jMonkeyEngine", "monkeyRay");
        compare("Indexing 1M triangles", "build", "jMonkeyEngine", "monkeyBuild");
        compare("`sightline pick`, 200,000 points in an STL", "job", "three-mesh-bvh in Node.js", "three job");
        compare("Visible selection, 1600×1000", "visible", "our own ray for each pixel", "rayPerPixel");
        compare("The same, with the camera still", "visibleAgain", "the first time", "visible");
        compare("Move 1 of 100,000 objects, and click", "editAndPick object", "a rebuild", "rebuild object");
        compare(
                "Move 100 vertices of 1M triangles, and click",
                "editAndPick vertices",
                "a rebuild",
                "rebuild vertices");
        compare("A click after 20,000 object moves", "pickAfterEdits object", "before them", "pickFresh object");
        compare("A click after 20,000 vertex moves", "pickAfterEdits vertices", "before them", "pickFresh vertices");
        compare("A frame of 50,000 objects", "crowd sightline all", "a `MeshView` each", "crowd plain all");
        compare("", "crowd sightline all", "the same without antialiasing", "crowd plainDraft all");
        compare(
                "A frame of a twentieth of them",
                "crowd sightline twentieth",
                "a `MeshView` each",
                "crowd plain twentieth");
        compare("", "crowd sightline twentieth", "the same without antialiasing", "crowd plainDraft twentieth");
        compare("A frame of dragging a vertex of 1M triangles", "drag vertex", "orbiting", "drag orbit");
        compare("1M triangles to the first picture", "firstPicture sightline", "one `MeshView`", "firstPicture plain");
        compare("", "firstPicture sightline", "the same without antialiasing", "firstPicture plainDraft");
        compare("The same, until antialiased", "firstPicture sightlineRefined", "one `MeshView`", "firstPicture plain");
        System.out.println();
        row(
                "A region that takes",
                "Rectangle, crossing",
                "Rectangle, contained",
                "Lasso, crossing",
                "Lasso, contained");
        System.out.println("|---|---|---|---|---|");
        region("Objects, of 100,000", "objects");
        region("Vertices, of 1M triangles", "VERTEX");
        region("Edges", "EDGE");
        region("Faces", "FACE");
        System.out.printf(
                Locale.ROOT,
                "%nThe index takes %s bytes a triangle.%n",
                rounded(MeshIndex.of(Meshes.lumpyBall(Workload.MILLION)).bytes() / 1e6));
    }

    private void compare(String work, String ours, String peer, String theirs) {
        Report.compare(work, times.get(ours), peer, times.get(theirs));
    }

    private void region(String label, String of) {
        Stream<String> cells = Stream.of(
                        "crossing %s rectangle", "contained %s rectangle", "crossing %s lasso", "contained %s lasso")
                .map(name -> time(times.get(name.replace("%s", of))));
        row(Stream.concat(Stream.of(label), cells).toArray(String[]::new));
    }
}
