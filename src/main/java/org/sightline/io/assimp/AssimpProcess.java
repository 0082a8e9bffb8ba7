package org.sightline.io.assimp;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.sightline.SightlineWriter;
import org.sightline.scene.ModelNode;

/** The child process: reads one file with Assimp and leaves it in an {@link Exchange}. It frees nothing, but exits. */
final class AssimpProcess {
    private static final Path LINUX_STATUS = Path.of("/proc/self/status");
    private static final long LEAST_MEMORY_ALLOWED = 1L << 30;
    private static final long MEMORY_PER_FILE_BYTE = 400;
    private static final long WATCH_MILLIS = 50;
    /** Assimp recurses through the node tree. */
    private static final long STACK_BYTES = 32 << 20;

    private AssimpProcess() {}

    public static void main(String[] arguments) throws IOException {
        DataInputStream request = new DataInputStream(System.in);
        Path model = Path.of(request.readUTF());
        Exchange exchange = new Exchange(Path.of(request.readUTF()));
        long allowed = LEAST_MEMORY_ALLOWED + MEMORY_PER_FILE_BYTE * Files.size(model);
        new Thread(null, () -> finish(exchange, convert(model, exchange)), "import", STACK_BYTES).start();
        new Thread(() -> watchMemory(exchange, allowed), "memory").start();
        request.transferTo(OutputStream.nullOutputStream());
        StagedFiles.deleteFolder(exchange.folder());
        Runtime.getRuntime().halt(1);
    }

    /** Returns the reason for a failure, or null. */
    private static @Nullable String convert(Path model, Exchange exchange) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(exchange.scene()))) {
            Job job = Job.silent(model);
            List<ModelNode> roots = new AssimpScene(AssimpImport.read(job), job).convert();
            SightlineWriter.write(roots, Map.of(), out, Job.silent(exchange.scene()));
            Exchange.write(exchange.warnings(), job.clauses());
            return null;
        } catch (IOException e) {
            return FormatException.reasonFor(e);
        } catch (OutOfMemoryError e) {
            return FormatException.outOfMemory();
        } catch (LinkageError e) {
            return "the Assimp library cannot be loaded on this system (" + e + ")";
        } catch (RuntimeException e) {
            return "its content led to an unexpected error (" + e + ")";
        }
    }

    /** Native memory has no -Xmx. Linux promises memory that it lacks, so there it is watched. */
    private static void watchMemory(Exchange exchange, long allowed) {
        try {
            while (Files.exists(LINUX_STATUS)) {
                for (String line : Files.readAllLines(LINUX_STATUS)) {
                    if (line.startsWith("VmRSS:") && 1024 * Long.parseLong(line.replaceAll("\\D", "")) > allowed) {
                        finish(
                                exchange,
                                "it swells to more than " + (allowed >> 20) + " MB of memory while being read");
                    }
                }
                Thread.sleep(WATCH_MILLIS);
            }
        } catch (IOException | InterruptedException e) {
            // The parent's time limit still holds.
        }
    }

    private static synchronized void finish(Exchange exchange, @Nullable String failure) {
        try {
            if (failure != null) {
                Exchange.write(exchange.failure(), List.of(failure));
            }
        } catch (IOException e) {
            // The exit code still tells of the failure.
        }
        Runtime.getRuntime().halt(failure == null ? 0 : 1);
    }
}
