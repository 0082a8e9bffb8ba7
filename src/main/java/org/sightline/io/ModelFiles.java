package org.sightline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.BakedAxes;
import org.sightline.io.geometry.Feature;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Trees;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.io.image.Images;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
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
        return toEdit(read(file, ImportOptions.AS_IS, progress), options, file);
    }

    /** The second half of {@link #readToEdit}, for a file that was read {@link ImportOptions#AS_IS}. */
    public static LoadedModel toEdit(LoadedModel loaded, ImportOptions options, Path file) throws ModelFileException {
        boolean unstated = lacksUnits(file);
        if (Format.of(file).orElseThrow().units == Format.Units.OURS
                || (unstated && options.equals(ImportOptions.AS_IS))) {
            return loaded;
        }
        return ModelFileException.guard("read", file, () -> {
            List<ModelNode> roots = unstated
                    ? Trees.toYUpMetres(loaded.roots(), options.zUp(), options.metresPerUnit())
                    : loaded.roots();
            return new LoadedModel(
                    BakedAxes.of(roots, Job.silent(file)),
                    unstated ? LengthUnit.nearest(options.metresPerUnit()) : loaded.unit(),
                    loaded.warnings());
        });
    }

    /** The extent of a file's model along each axis; zero if it is empty. */
    public static Vec3 sizeOf(LoadedModel loaded, Path file) throws ModelFileException {
        return ModelFileException.guard("read", file, () -> {
            Box3 bounds = Box3.EMPTY;
            for (WorldMesh object : WorldMesh.of(FlatNode.all(loaded.roots()))) {
                for (int vertex = 0; vertex < object.mesh().vertexCount(); vertex++) {
                    bounds = bounds.including(object.point(vertex));
                }
            }
            return bounds.isEmpty() ? Vec3.ZERO : bounds.size();
        });
    }

    public static List<String> write(List<ModelNode> roots, Path file, Progress progress) throws ModelFileException {
        return write(roots, null, file, progress);
    }

    public static List<String> write(List<ModelNode> roots, @Nullable LengthUnit unit, Path file, Progress progress)
            throws ModelFileException {
        return write(roots, unit, Convention.AS_IS, file, progress);
    }

    /**
     * Replaces the file whole or not at all, and returns its warnings, of which one names all that was left out.
     *
     * @param unit the unit that the scene's lengths are shown in
     * @param convention for a format that states none; others ignore it
     */
    public static List<String> write(
            List<ModelNode> roots, @Nullable LengthUnit unit, Convention convention, Path file, Progress progress)
            throws ModelFileException {
        return ModelFileException.guard("write", file, () -> {
            Job job = new Job(file, progress::report);
            job.setUnit(unit);
            job.progress(0);
            Format format = Format.of(file).orElse(null);
            if (format == null || format.writer == null) {
                throw unknownExtension(Format.writable());
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && Files.notExists(folder)) {
                throw new FormatException("the folder " + folder + " does not exist");
            }
            warnOfLosses(roots, format, job);
            List<ModelNode> converted = lacksUnits(file) && !convention.equals(Convention.AS_IS)
                    ? BakedAxes.fromYUpMetres(
                            roots, convention.zUp(), convention.unit().metres(), job)
                    : roots;
            try (StagedFiles files = new StagedFiles()) {
                format.writer.write(converted, files, job);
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

    private static void warnOfLosses(List<ModelNode> roots, Format format, Job job) {
        List<Feature> lacking = Stream.of(Feature.values())
                .filter(feature -> !format.features().contains(feature))
                .toList();
        if (!lacking.isEmpty()) {
            // LDraw keeps hidden objects, as hidden.
            List<FlatNode> nodes = lacking.contains(Feature.BRICKS) ? FlatNode.shown(roots, job) : FlatNode.all(roots);
            lacking.stream().filter(feature -> feature.isIn(nodes)).forEach(feature -> job.leftOut(feature.label));
            if (lacking.contains(Feature.POINTS)
                    && (Feature.POINTS.isIn(nodes) || Feature.LINES.isIn(nodes))
                    && nodes.stream()
                            .map(node -> node.attributes().mesh())
                            .allMatch(mesh -> mesh == null || mesh.count(ElementKind.TRIANGLES) == 0)) {
                job.warn("nothing is left: PLY, OBJ and glTF hold points and lines");
            }
        }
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
