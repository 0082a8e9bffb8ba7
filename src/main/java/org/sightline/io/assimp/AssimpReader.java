package org.sightline.io.assimp;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.sightline.SightlineReader;
import org.sightline.scene.ModelNode;

/** Has a child process read a file with Assimp, whose native code can crash or hang on a damaged one. */
public final class AssimpReader {
    private static final long POLL_MILLIS = 20;
    private static final double BASE_SECONDS = 30;
    private static final double SECONDS_PER_BYTE = 5e-6;

    private final Exchange exchange;
    private final Job job;

    private AssimpReader(Job job) throws IOException {
        this.exchange =
                new Exchange(Files.createTempDirectory("sightline-import").toAbsolutePath());
        this.job = job;
    }

    /** Reads the job's FBX or COLLADA file. */
    public static List<ModelNode> read(Job job) throws IOException {
        AssimpReader reader = new AssimpReader(job);
        try {
            return reader.convert(job.file().toAbsolutePath());
        } finally {
            StagedFiles.deleteFolder(reader.exchange.folder());
        }
    }

    /** Reads a GLB that refers to no other file. */
    public static List<ModelNode> readGlb(byte[] glb, Job job) throws IOException {
        AssimpReader reader = new AssimpReader(job);
        try {
            return reader.convert(Files.write(reader.exchange.folder().resolve("packed.glb"), glb));
        } finally {
            StagedFiles.deleteFolder(reader.exchange.folder());
        }
    }

    private List<ModelNode> convert(Path model) throws IOException {
        long size = Files.size(model);
        Limit.BLOCK_BYTES.check(size);
        Process child = command().start();
        // The child ends when its input closes, so it cannot outlive this process.
        try (DataOutputStream request = new DataOutputStream(child.getOutputStream())) {
            request.writeUTF(model.toString());
            request.writeUTF(exchange.folder().toString());
            request.flush();
            await(child, size);
        } finally {
            child.destroyForcibly().onExit().join();
        }
        if (Files.exists(exchange.failure())) {
            throw new FormatException(String.join(" ", Exchange.read(exchange.failure())));
        }
        if (child.exitValue() != 0 || !Files.exists(exchange.warnings())) {
            throw new FormatException("the importer crashed on it (exit code " + child.exitValue()
                    + "): it is probably cut off or damaged, or has nodes that contain themselves");
        }
        Exchange.read(exchange.warnings()).forEach(job::warn);
        return SightlineReader.read(new Job(exchange.scene(), job::progress));
    }

    private void await(Process child, long size) throws IOException {
        double allowed = BASE_SECONDS + SECONDS_PER_BYTE * size;
        long start = System.nanoTime();
        try {
            while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                double seconds = (System.nanoTime() - start) / 1e9;
                if (seconds > allowed) {
                    throw new FormatException("the importer did not finish in " + Math.round(allowed)
                            + " seconds: it is probably damaged");
                }
                // Assimp's C interface tells no progress, so this is an estimate that never quite arrives.
                job.progress(0.9 * seconds / (seconds + 1 + size / 1e7));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private ProcessBuilder command() {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.max(Runtime.getRuntime().maxMemory() >> 20, 64) + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-Djava.awt.headless=true",
                "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + exchange.folder(),
                AssimpProcess.class.getName());
        // In the environment, since Windows limits the length of a command.
        builder.environment().put("CLASSPATH", classPath());
        return builder.directory(exchange.folder().toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /** All that this process loads from. A launcher may have put libraries on either path. */
    private static String classPath() {
        return Stream.of("java.class.path", "jdk.module.path")
                .flatMap(property ->
                        Arrays.stream(System.getProperty(property, "").split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
