package org.sightline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.BakedAxes;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Trees;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.io.image.Images;
import org.sightline.scene.LengthUnit;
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
                job.setUnit(LengthUnit.nearest(options.metresPerUnit()));
                roots = Trees.toYUpMetres(roots, options.zUp(), options.metresPerUnit());
            }
            if (!isNative(file) && WorldMesh.of(FlatNode.all(roots)).isEmpty()) {
                job.warn("there are no triangles to show");
            }
            job.finish();
            LengthUnit unit = job.unit() == null && !isNative(file) ? LengthUnit.METRES : job.unit();
            return new LoadedModel(roots, unit, job.warnings());
        });
    }

    /**
     * As {@link #read}, with the file's axes and unit converted in its meshes and not in its objects' transforms, so that
     * they show no rotation and a scale of 1. Formats that are Y-up metres already are left as their authors made them.
     */
    public static LoadedModel readToEdit(Path file, ImportOptions options, Progress progress)
            throws ModelFileException {
        LoadedModel loaded = read(file, options, progress);
        if (Format.of(file).orElseThrow().units == Format.Units.OURS
                || (lacksUnits(file) && options.equals(ImportOptions.AS_IS))) {
            return loaded;
        }
        return ModelFileException.guard(
                "read",
                file,
                () -> new LoadedModel(
                        BakedAxes.of(loaded.roots(), Job.silent(file)), loaded.unit(), loaded.warnings()));
    }

    public static List<String> write(List<ModelNode> roots, Path file, Progress progress) throws ModelFileException {
        return write(roots, null, file, progress);
    }

    /** Replaces the file whole or not at all, and returns a sentence for each kind of thing left out. */
    public static List<String> write(List<ModelNode> roots, @Nullable LengthUnit unit, Path file, Progress progress)
            throws ModelFileException {
        return ModelFileException.guard("write", file, () -> {
            Job job = new Job(file, progress::report);
            job.setUnit(unit);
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
