package org.sightline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Trees;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.io.image.Images;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Texture;

/** Reads and writes scenes, choosing the format by the file's extension. Safe to call from any thread. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Whether the file is in the one format that keeps everything. */
    public static boolean isNative(Path file) {
        return Format.of(file).equals(Optional.of(Format.SIGHTLINE));
    }

    /** Whether the file's format leaves the up axis and the unit to {@link ImportOptions}. */
    public static boolean lacksUnits(Path file) {
        return Format.of(file)
                .filter(format -> format.units == Format.Units.UNSTATED)
                .isPresent();
    }

    public static LoadedModel read(Path file, ImportOptions options, Progress progress) throws ModelFileException {
        return ModelFileException.guard("read", file, () -> {
            requireContent(file);
            Job job = new Job(file, progress::report);
            job.progress(0);
            List<ModelNode> roots = Format.of(file)
                    .orElseThrow(() -> unknownExtension(Format.readable()))
                    .reader
                    .read(job);
            if (lacksUnits(file)) {
                roots = Trees.toYUpMetres(roots, options.zUp(), options.metresPerUnit());
            }
            if (!isNative(file) && WorldMesh.of(FlatNode.all(roots)).isEmpty()) {
                job.warn("there are no triangles to show");
            }
            job.finish();
            return new LoadedModel(roots, job.warnings());
        });
    }

    /** Replaces the file whole or not at all, and returns a sentence for each kind of thing left out. */
    public static List<String> write(List<ModelNode> roots, Path file, Progress progress) throws ModelFileException {
        return ModelFileException.guard("write", file, () -> {
            Job job = new Job(file, progress::report);
            job.progress(0);
            Format.Writer writer =
                    Format.of(file).map(format -> format.writer).orElseThrow(() -> unknownExtension(Format.writable()));
            try (StagedFiles files = new StagedFiles()) {
                writer.write(roots, files, job);
                // The last chance to cancel: once the files are in place, the write has happened.
                job.finish();
                files.commit();
            }
            return job.warnings();
        });
    }

    /** An image file as a texture: PNG and JPEG as they are, other types turned into PNG. */
    public static Texture readTexture(Path file) throws ModelFileException {
        return ModelFileException.guard("read", file, () -> {
            requireContent(file);
            return Images.decoded(FileNames.nameOf(file), Images.bytesOf(file));
        });
    }

    private static void requireContent(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FormatException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        }
        if (Files.size(file) == 0) {
            throw new FormatException("the file is empty");
        }
    }

    private static FormatException unknownExtension(List<Format> known) {
        return new FormatException("its extension is not one of ." + String.join(", .", Format.extensionsOf(known)));
    }
}
