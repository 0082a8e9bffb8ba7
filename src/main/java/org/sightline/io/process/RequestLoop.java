package org.sightline.io.process;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.MissingLibrary;
import org.sightline.io.common.StagedFiles;

/** The child's side of a {@link ChildProcess}: answers requests until its input closes, so it never outlives the parent. */
public final class RequestLoop {
    private static final Path LINUX_STATUS = Path.of("/proc/self/status");
    private static final long WATCH_MILLIS = 50;
    /** Assimp recurses through the node tree. */
    private static final long STACK_BYTES = 32 << 20;

    /** The work of one request. */
    public interface Task {
        void run(Path input, Exchange exchange) throws IOException;
    }

    private final String library;
    private final Task task;
    private final AtomicLong memoryAllowed = new AtomicLong();

    /** The library's name is for the message that it cannot be loaded. */
    public RequestLoop(String library, Task task) {
        this.library = library;
        this.task = task;
    }

    public void serve() {
        DataInputStream requests = new DataInputStream(System.in);
        Path folder = null;
        try {
            while (true) {
                folder = Path.of(requests.readUTF());
                start(new Exchange(folder), Path.of(requests.readUTF()), requests.readLong());
            }
        } catch (IOException parentIsGone) {
            if (folder != null) {
                StagedFiles.deleteFolder(folder);
            }
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void start(Exchange exchange, Path input, long memory) {
        // The allowance never shrinks, as the process keeps memory that an earlier request took.
        if (memoryAllowed.getAndAccumulate(memory, Math::max) == 0) {
            new Thread(() -> watchMemory(exchange), "memory").start();
        }
        Thread worker = new Thread(null, () -> answer(exchange, attempt(input, exchange)), "work", STACK_BYTES);
        worker.setUncaughtExceptionHandler(
                (thread, error) -> abort(exchange, "its content led to an unexpected error (" + error + ")"));
        worker.start();
    }

    /** Returns the reason for a failure, or null. */
    private @Nullable String attempt(Path input, Exchange exchange) {
        try {
            task.run(input, exchange);
            return null;
        } catch (IOException e) {
            return FormatException.reasonFor(e);
        } catch (OutOfMemoryError e) {
            return FormatException.outOfMemory();
        } catch (LinkageError e) {
            if (String.valueOf(e.getMessage()).matches("org/lwjgl/.*|Failed to locate library.*")) {
                return MissingLibrary.binding(library);
            }
            if (String.valueOf(e.getMessage()).startsWith("com/fasterxml/")) {
                return MissingLibrary.json().orElseThrow(() -> e);
            }
            return "the " + library + " library cannot be loaded on this system (" + e + ")";
        }
    }

    /** Native memory has no -Xmx. Linux promises memory that it lacks, so there it is watched. */
    private void watchMemory(Exchange exchange) {
        try {
            while (Files.exists(LINUX_STATUS)) {
                long allowed = memoryAllowed.get();
                for (String line : Files.readAllLines(LINUX_STATUS)) {
                    if (line.startsWith("VmRSS:") && 1024 * Long.parseLong(line.replaceAll("\\D", "")) > allowed) {
                        abort(exchange, "it swells to more than " + (allowed >> 20) + " MB of memory while being read");
                    }
                }
                Thread.sleep(WATCH_MILLIS);
            }
        } catch (IOException | InterruptedException e) {
            // The parent's time limit still holds.
        }
    }

    private synchronized void answer(Exchange exchange, @Nullable String failure) {
        try {
            if (failure != null) {
                Exchange.write(exchange.failure(), List.of(failure));
            }
            Files.createFile(exchange.done());
        } catch (IOException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private synchronized void abort(Exchange exchange, String failure) {
        try {
            Exchange.write(exchange.failure(), List.of(failure));
        } catch (IOException e) {
            // The exit code still tells of the failure.
        }
        Runtime.getRuntime().halt(1);
    }
}
