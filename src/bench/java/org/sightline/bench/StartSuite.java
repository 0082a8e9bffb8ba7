package org.sightline.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.FxTest;
import org.sightline.testing.Meshes;
import org.sightline.view.toolkit.Fx;
import org.sightline.view.toolkit.Graphics3d;

/** From starting a process until its red model is on the screen, beside a {@link BareWindow}. The programs take turns. */
final class StartSuite implements Suite {
    private static final int ROUNDS = 6;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    @Override
    public void run(Peers peers) throws IOException, InterruptedException, ModelFileException {
        Graphics3d.start();
        Path target = peers.jar.getParent();
        Path model = peers.folder.resolve("red.glb");
        ModelFiles.write(
                List.of(Meshes.painted(
                        Meshes.node("ball", Meshes.lumpyBall(30), Transform.IDENTITY), new Rgba(1, 0, 0, 1))),
                model,
                Progress.NONE);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = target.resolve("bench/test-classes") + File.pathSeparator + peers.jar;
        Path launcher = target.resolve(
                Fx.isMac() ? "package/sightline.app/Contents/MacOS/sightline" : "package/sightline/bin/sightline");
        List<ProcessBuilder> programs = List.of(
                new ProcessBuilder(java, "-cp", classPath, BareWindow.class.getName()),
                new ProcessBuilder(target.resolveSibling("scripts/run").toString(), model.toString()),
                new ProcessBuilder(launcher.toString(), model.toString()),
                new ProcessBuilder(java, "-jar", peers.jar.toString(), model.toString()));
        for (ProcessBuilder program : programs) {
            program.environment()
                    .put(
                            "JAVA_TOOL_OPTIONS",
                            "-Dsightline.config=" + target.relativize(peers.folder.resolve("settings")));
            program.directory(target.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }

        // The script's first start makes its archive of classes.
        time(programs.get(1), StartSuite::isRedOnScreen);
        await(
                "the archive",
                () -> Stream.of(Objects.requireNonNull(
                                target.resolve("start").toFile().list()))
                        .allMatch(name -> name.endsWith(".jsa")));
        double[] best = new double[programs.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        double whole = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < best.length; i++) {
                best[i] = Math.min(best[i], time(programs.get(i), StartSuite::isRedOnScreen));
            }
            whole = Math.min(whole, time(programs.get(1), () -> isRedOnScreen() && isToolbarOnScreen()));
        }
        Report.compare("Start to the first picture, `scripts/run`", best[1], "a bare JavaFX window", best[0]);
        Report.compare("The packaged program", best[2], "the same", best[0]);
        Report.compare("`java -jar`, with no archive of classes", best[3], "the same", best[0]);
        Report.compare("`scripts/run`, until the bars and panels are there too", whole, "the same", best[0]);
        Platform.exit();
    }

    static double time(ProcessBuilder program, BooleanSupplier shown) throws IOException, InterruptedException {
        await("the last window to go", () -> !isRedOnScreen());
        long start = System.nanoTime();
        Process process = program.start();
        try {
            await("the picture of " + program.command(), shown);
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    static void await(String what, BooleanSupplier condition) throws IOException, InterruptedException {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.sleep(10)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IOException("Timed out waiting for " + what);
            }
        }
    }

    /** Looks for the blue of the chosen tool, down a line through its button. */
    private static boolean isToolbarOnScreen() {
        Image line = FxTest.ask(() -> {
            Rectangle2D window = BareWindow.bounds();
            return new Robot().getScreenCapture(null, window.getMinX() + 80, window.getMinY(), 1, 120);
        });
        return IntStream.range(0, 120)
                .mapToObj(y -> line.getPixelReader().getColor(0, y))
                .anyMatch(color -> color.getBlue() > 0.5 + color.getRed());
    }

    private static boolean isRedOnScreen() {
        Color color = FxTest.ask(() -> {
            Rectangle2D window = BareWindow.bounds();
            return new Robot()
                    .getPixelColor(
                            window.getMinX() + window.getWidth() / 2 - 30,
                            window.getMinY() + window.getHeight() / 2 + 20);
        });
        return color.getRed() > 0.25 + 2 * color.getGreen();
    }
}
