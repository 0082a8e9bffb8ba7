package org.sightline.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.mesh.Mesh;

/** Writes workloads to files, and times the programs that run outside this JVM on them. */
final class Peers {
    /** It holds the built Embree program, the scripts for Node.js and their packages. Programs run in it. */
    final Path folder;
    /** The runnable Sightline. */
    final Path jar;

    Peers(Path folder, Path jar) {
        this.folder = folder.toAbsolutePath();
        this.jar = jar.toAbsolutePath();
    }

    /** For `sightline pick` and its peer. */
    void writePickJob() throws IOException, ModelFileException {
        double[] pixels = Workload.pixels();
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < pixels.length; i += 2) {
            lines.append(String.format(Locale.ROOT, "%.4f,%.4f%n", pixels[i], pixels[i + 1]));
        }
        Files.writeString(folder.resolve("pixels.txt"), lines);
        ModelFiles.write(Workload.ball(Workload.MILLION), folder.resolve("sphere.stl"), Progress.NONE);
    }

    /** Runs one of our main classes in a JVM like this one, with our output. */
    static void runInNewJvm(Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(main.getSimpleName() + " " + String.join(" ", arguments) + " failed.");
        }
    }

    /** Runs a peer that prints one line of numbers. */
    double[] numbers(String... command) throws IOException, InterruptedException {
        run(command);
        return Arrays.stream(
                        Files.readString(folder.resolve("output.txt")).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The best of five runs, in seconds. */
    double wholeProcess(String... command) throws IOException, InterruptedException {
        double[] seconds = new double[5];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            run(command);
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[0];
    }

    private void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("output.txt").toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed.");
        }
    }

    void writeMesh(String prefix, Mesh mesh) throws IOException {
        writeFloats(prefix + "positions.bin", mesh.positions());
        write(
                prefix + "indices.bin",
                mesh.indices().length,
                bytes -> bytes.asIntBuffer().put(mesh.indices()));
    }

    void writeFloats(String name, float[] values) throws IOException {
        write(name, values.length, bytes -> bytes.asFloatBuffer().put(values));
    }

    private void write(String name, int words, Consumer<ByteBuffer> fill) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words).order(ByteOrder.nativeOrder());
        fill.accept(bytes);
        Files.write(folder.resolve(name), bytes.array());
    }
}
