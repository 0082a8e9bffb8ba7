package org.sightline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sightline.io.assimp.AssimpReader;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Images;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.Placed;
import org.sightline.io.geometry.Row;
import org.sightline.io.geometry.Trees;
import org.sightline.io.gltf.GlbWriter;
import org.sightline.io.gltf.GltfReader;
import org.sightline.io.obj.ObjReader;
import org.sightline.io.obj.ObjWriter;
import org.sightline.io.ply.PlyReader;
import org.sightline.io.ply.PlyWriter;
import org.sightline.io.sightline.SightlineReader;
import org.sightline.io.sightline.SightlineWriter;
import org.sightline.io.stl.StlReader;
import org.sightline.io.stl.StlWriter;
import org.sightline.io.threemf.ThreeMfReader;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Texture;

/** Reads and writes scenes, choosing the format by the file's extension. Safe to call from any thread. */
public final class ModelFiles {
    private static final String NATIVE = "sightline";

    /** Lower-case extensions, without the dot. */
    public static final List<String> READABLE =
            List.of(NATIVE, "gltf", "glb", "obj", "stl", "ply", "fbx", "dae", "3mf");

    /** Lower-case extensions, without the dot. */
    public static final List<String> WRITABLE = List.of(NATIVE, "glb", "obj", "stl", "ply");

    private ModelFiles() {}

    /** Whether the file is in the one format that keeps everything. */
    public static boolean isNative(Path file) {
        return FileNames.extensionOf(file).equals(NATIVE);
    }

    /** Whether the file's format leaves the up axis and the unit to {@link ImportOptions}. */
    public static boolean lacksUnits(Path file) {
        return List.of("obj", "stl", "ply").contains(FileNames.extensionOf(file));
    }

    public static Loaded read(Path file, ImportOptions options, Progress progress) throws ModelFileException {
        return ModelFileException.guard("read", file, () -> {
            requireContent(file);
            Job job = new Job(file, progress::report);
            job.progress(0);
            List<ModelNode> roots = parse(job);
            if (lacksUnits(file)) {
                roots = Trees.toYUpMetres(roots, options.zUp(), options.metresPerUnit());
            }
            if (!isNative(file) && Placed.of(Row.all(roots)).isEmpty()) {
                job.warn("there are no triangles to show");
            }
            job.finish();
            return new Loaded(roots, job.warnings());
        });
    }

    /** Replaces the file whole or not at all, and returns a sentence for each kind of thing left out. */
    public static List<String> write(List<ModelNode> roots, Path file, Progress progress) throws ModelFileException {
        return ModelFileException.guard("write", file, () -> {
            Job job = new Job(file, progress::report);
            job.progress(0);
            try (StagedFiles files = new StagedFiles()) {
                switch (FileNames.extensionOf(file)) {
                    case NATIVE -> SightlineWriter.write(roots, Map.of(), files.create(file), job);
                    case "glb" -> GlbWriter.write(roots, files.create(file), job);
                    case "obj" -> ObjWriter.write(roots, files, job);
                    case "stl" -> StlWriter.write(roots, files.create(file), job);
                    case "ply" -> PlyWriter.write(roots, files.create(file), job);
                    default -> throw unknownExtension(WRITABLE);
                }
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

    private static List<ModelNode> parse(Job job) throws IOException {
        return switch (FileNames.extensionOf(job.file())) {
            case NATIVE -> SightlineReader.read(job);
            case "gltf", "glb" -> GltfReader.read(job);
            case "obj" -> ObjReader.read(job);
            case "stl" -> StlReader.read(job);
            case "ply" -> PlyReader.read(job);
            case "fbx", "dae" -> AssimpReader.read(job);
            case "3mf" -> ThreeMfReader.read(job);
            default -> throw unknownExtension(READABLE);
        };
    }

    private static void requireContent(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FormatException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        }
        if (Files.size(file) == 0) {
            throw new FormatException("the file is empty");
        }
    }

    private static FormatException unknownExtension(List<String> known) {
        return new FormatException("its extension is not one of ." + String.join(", .", known));
    }
}
