package org.sightline.io.assimp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.process.ChildProcess;
import org.sightline.io.process.Exchange;
import org.sightline.io.sightline.SightlineReader;
import org.sightline.scene.ModelNode;

/** Has a child process read a file with Assimp, whose native code can crash or hang on a damaged one. */
public final class AssimpReader {
    private static final long MEMORY_PER_FILE_BYTE = 400;

    private AssimpReader() {}

    /** Reads the job's FBX or COLLADA file. */
    public static List<ModelNode> read(Job job) throws IOException {
        try (ChildProcess child = new ChildProcess(AssimpProcess.class, "importer")) {
            return convert(child, job.file().toAbsolutePath(), job);
        } catch (ChildProcess.Crash e) {
            throw new FormatException(e.getMessage() + ", or has nodes that contain themselves");
        }
    }

    private static List<ModelNode> convert(ChildProcess child, Path model, Job job) throws IOException {
        long size = Files.size(model);
        Limit.BLOCK_BYTES.check(size);
        // Assimp's C interface tells no progress, so this is an estimate that never quite arrives.
        child.run(
                model,
                size,
                MEMORY_PER_FILE_BYTE * size,
                seconds -> job.progress(0.9 * seconds / (seconds + 1 + size / 1e7)));
        child.stop();
        Exchange.read(child.exchange().warnings()).forEach(job::warn);
        return SightlineReader.read(new Job(child.exchange().output(), job::progress));
    }
}
