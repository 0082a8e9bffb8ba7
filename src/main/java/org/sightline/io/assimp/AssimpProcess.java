package org.sightline.io.assimp;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.sightline.io.common.FileNames;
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
            List<ModelNode> roots = new AssimpScene(importFile(model), job).convert();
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

    /** Imports from memory, which leaves Assimp no way to open the files or URLs that the model names. */
    private static AIScene importFile(Path model) throws IOException {
        ByteBuffer bytes = MemoryUtil.memAlloc((int) Files.size(model));
        try (FileChannel channel = FileChannel.open(model)) {
            bytes.put(0, channel.map(FileChannel.MapMode.READ_ONLY, 0, bytes.capacity()), 0, bytes.capacity());
        }
        String extension = FileNames.extensionOf(model);
        AIScene scene = importBytes(bytes, extension, true);
        if (scene == null) {
            scene = importBytes(bytes, extension, false);
        }
        if (scene == null) {
            String reason = String.valueOf(Assimp.aiGetErrorString())
                    .replaceAll("\\$\\$\\$___magic___\\$\\$\\$\\.?\\w*", "the file");
            reason = reason.substring(0, Math.min(reason.length(), 300))
                    .replaceAll("[\\p{Cc}\\s]+", " ")
                    .trim();
            throw new FormatException("it is cut off, damaged or of a kind that cannot be read (" + reason + ")");
        }
        return scene;
    }

    /** Repeated names and odd animations can fail validation, so a second try goes without such extras. */
    private static @Nullable AIScene importBytes(ByteBuffer bytes, String extension, boolean withExtras) {
        AIPropertyStore settings = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_IGNORE_UP_DIRECTION, 1);
        for (String extra : List.of(
                Assimp.AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES,
                Assimp.AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS,
                Assimp.AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
                Assimp.AI_CONFIG_IMPORT_FBX_READ_LIGHTS)) {
            Assimp.aiSetImportPropertyInteger(settings, extra, withExtras ? 1 : 0);
        }
        int steps = Assimp.aiProcess_ValidateDataStructure | Assimp.aiProcess_JoinIdenticalVertices;
        return Assimp.aiImportFileFromMemoryWithProperties(bytes, steps, extension, settings);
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
