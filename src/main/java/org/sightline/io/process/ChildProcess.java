package org.sightline.io.process;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.StagedFiles;

/** The parent's side of a Java process that runs a {@link RequestLoop}. The child ends when its input closes. */
public final class ChildProcess implements AutoCloseable {
    private static final long POLL_MILLIS = 5;
    private static final double BASE_SECONDS = 30;
    private static final double SECONDS_PER_BYTE = 5e-6;
    private static final long BASE_MEMORY = 1L << 30;

    /** The child died without giving a reason. */
    public static final class Crash extends FormatException {
        private static final long serialVersionUID = 1;

        private Crash(String reason) {
            super(reason);
        }
    }

    private final String role;
    private final Exchange exchange;
    private final Process process;
    private final DataOutputStream requests;

    /** The role, such as "importer", names the child in messages. */
    public ChildProcess(Class<?> main, String role) throws IOException {
        this.role = role;
        this.exchange =
                new Exchange(Files.createTempDirectory("sightline-import").toAbsolutePath());
        try {
            this.process = command(main, exchange.folder()).start();
        } catch (IOException e) {
            StagedFiles.deleteFolder(exchange.folder());
            throw e;
        }
        this.requests = new DataOutputStream(process.getOutputStream());
    }

    public Exchange exchange() {
        return exchange;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /**
     * Has the child work on a file, and waits. What it made is then in the {@link #exchange}.
     *
     * @param size the bytes to work through, which set the time limit
     * @param memory the bytes that the work may take, beyond what any child may
     * @param waiting is told the seconds so far, and may cancel by throwing
     */
    public void run(Path input, long size, long memory, DoubleConsumer waiting) throws IOException {
        Files.deleteIfExists(exchange.done());
        Files.deleteIfExists(exchange.failure());
        boolean answered = false;
        try {
            requests.writeUTF(exchange.folder().toString());
            requests.writeUTF(input.toString());
            requests.writeLong(BASE_MEMORY + memory);
            requests.flush();
            await(BASE_SECONDS + SECONDS_PER_BYTE * size, waiting);
            answered = Files.exists(exchange.done());
        } finally {
            if (!answered) {
                stop();
            }
        }
        if (Files.exists(exchange.failure())) {
            throw new FormatException(String.join(" ", Exchange.read(exchange.failure())));
        }
        if (!answered) {
            throw new Crash("the " + role + " crashed on it (exit code " + process.exitValue()
                    + "): it is probably cut off or damaged");
        }
    }

    /** Ends the child, which frees its memory. Its files stay until {@link #close}. */
    public void stop() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        stop();
        StagedFiles.deleteFolder(exchange.folder());
    }

    private void await(double allowed, DoubleConsumer waiting) throws FormatException {
        long start = System.nanoTime();
        try {
            while (!Files.exists(exchange.done()) && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                double seconds = (System.nanoTime() - start) / 1e9;
                if (seconds > allowed) {
                    throw new FormatException("the " + role + " did not finish in " + Math.round(allowed)
                            + " seconds: it is probably damaged");
                }
                waiting.accept(seconds);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static ProcessBuilder command(Class<?> main, Path folder) {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.max(Runtime.getRuntime().maxMemory() >> 20, 64) + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-Djava.awt.headless=true",
                "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + folder,
                main.getName());
        // In the environment, since Windows limits the length of a command.
        builder.environment().put("CLASSPATH", classPath());
        return builder.directory(folder.toFile())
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
