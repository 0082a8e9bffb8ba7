package org.sightline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.assimp.AssimpReader;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.Feature;
import org.sightline.io.gltf.GltfReader;
import org.sightline.io.gltf.write.GltfWriter;
import org.sightline.io.ldraw.LDrawReader;
import org.sightline.io.ldraw.LDrawWriter;
import org.sightline.io.obj.ObjReader;
import org.sightline.io.obj.ObjWriter;
import org.sightline.io.ply.PlyReader;
import org.sightline.io.ply.PlyWriter;
import org.sightline.io.sightline.SightlineReader;
import org.sightline.io.sightline.SightlineWriter;
import org.sightline.io.stl.StlReader;
import org.sightline.io.stl.StlWriter;
import org.sightline.io.threemf.ThreeMfReader;
import org.sightline.io.threemf.ThreeMfWriter;
import org.sightline.scene.ModelNode;

/** The list of file formats. A line here puts one in the file dialogs, the Export menu and the command line. */
@SuppressWarnings("ImmutableEnumChecker") // Readers and writers are static methods.
public enum Format {
    SIGHTLINE("sightline", "Sightline scene", Units.OURS, SightlineReader::read, toOneFile(SightlineWriter::write)),
    GLTF("gltf", "glTF", Units.OURS, GltfReader::read, toOneFile(GltfWriter::writeText)),
    GLB("glb", "GLB (glTF)", Units.OURS, GltfReader::read, toOneFile(GltfWriter::write)),
    OBJ("obj", "OBJ", Units.UNSTATED, ObjReader::read, ObjWriter::write),
    STL("stl", "STL", Units.UNSTATED, StlReader::read, toOneFile(StlWriter::write)),
    PLY("ply", "PLY", Units.UNSTATED, PlyReader::read, toOneFile(PlyWriter::write)),
    FBX("fbx", "FBX", Units.STATED, AssimpReader::read, null),
    COLLADA("dae", "COLLADA", Units.STATED, AssimpReader::read, null),
    THREE_MF("3mf", "3MF", Units.STATED, ThreeMfReader::read, toOneFile(ThreeMfWriter::write)),
    MPD("mpd", "MPD (LDraw)", Units.OURS, LDrawReader::read, toOneFile(LDrawWriter::write)),
    LDR("ldr", "LDR (LDraw)", Units.OURS, LDrawReader::read, toOneFile(LDrawWriter::write)),
    DAT("dat", "LDraw part", Units.OURS, LDrawReader::read, null);

    /** What is known of a file's up axis and unit. */
    enum Units {
        /** Always Y up and metres, or fixed by the format and converted in the meshes. */
        OURS,
        /** The file says, and its reader converts. */
        STATED,
        /** The user must say. */
        UNSTATED
    }

    /** Reads the job's file, and throws a {@link FormatException} that names the place and the cause of a fault. */
    interface Reader {
        List<ModelNode> read(Job job) throws IOException;
    }

    /** Writes the job's file, and any that go with it, as staged files, which replace the old ones all or not at all. */
    interface Writer {
        void write(List<ModelNode> roots, StagedFiles files, Job job) throws IOException;
    }

    private interface StreamWriter {
        void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException;
    }

    private final String extension;
    private final String label;
    final Units units;
    final Reader reader;
    final @Nullable Writer writer;

    Format(String extension, String label, Units units, Reader reader, @Nullable Writer writer) {
        this.extension = extension;
        this.label = label;
        this.units = units;
        this.reader = reader;
        this.writer = writer;
    }

    /** The format that a file's extension names, in any letter case. */
    public static Optional<Format> of(Path file) {
        return readable().stream()
                .filter(format -> format.extension.equals(FileNames.extensionOf(file)))
                .findFirst();
    }

    public static List<Format> readable() {
        return List.of(values());
    }

    public static List<Format> writable() {
        return readable().stream().filter(format -> format.writer != null).toList();
    }

    public static List<String> extensionsOf(List<Format> formats) {
        return formats.stream().map(Format::extension).toList();
    }

    /** In lower case, without the dot. */
    public String extension() {
        return extension;
    }

    public String label() {
        return label;
    }

    /** What its writer keeps. The rest is named in a warning. */
    Set<Feature> features() {
        return switch (this) {
            case SIGHTLINE -> EnumSet.allOf(Feature.class);
            case GLTF, GLB -> EnumSet.complementOf(EnumSet.of(Feature.BRICKS));
            // Its writer tells the finishes of LDraw's own colours from others.
            case MPD, LDR -> EnumSet.of(Feature.BRICKS, Feature.LINES, Feature.METAL_AND_ROUGHNESS);
            case OBJ ->
                EnumSet.of(
                        Feature.POINTS,
                        Feature.LINES,
                        Feature.TEXTURE_COORDINATES,
                        Feature.CLAMPING,
                        Feature.OPACITY_MAPS,
                        Feature.NORMAL_MAPS,
                        Feature.EMISSION,
                        Feature.METAL_AND_ROUGHNESS);
            case PLY -> EnumSet.of(Feature.POINTS, Feature.LINES);
            case THREE_MF ->
                EnumSet.of(
                        Feature.TEXTURE_COORDINATES,
                        Feature.CLAMPING,
                        Feature.SAMPLING,
                        Feature.COPYRIGHT,
                        Feature.CREDITS);
            case STL, FBX, COLLADA, DAT -> EnumSet.noneOf(Feature.class);
        };
    }

    private static Writer toOneFile(StreamWriter writer) {
        return (roots, files, job) -> writer.write(roots, files.create(job.file()), job);
    }
}
