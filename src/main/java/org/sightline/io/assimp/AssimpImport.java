package org.sightline.io.assimp;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AILogStream;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.sightline.io.collada.ColladaCredits;
import org.sightline.io.collada.ColladaRewrite;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.fbx.FbxDocument;
import org.sightline.scene.SourceData;

/** Runs Assimp on a file's bytes. Given only memory, it has no way to open the files or URLs that a model names. */
final class AssimpImport {
    private static final int LONGEST_REASON = 300;
    private static final int MAX_COMPLAINTS = 10;
    /** Assimp skips an object that it cannot read, says so only in its log, and returns the rest as if whole. */
    private static final Pattern SKIPPED =
            Pattern.compile("^Error.*FBX-(DOM|Parser)|Unable to (find geometry|resolve reference to instanced node)");

    private static final Pattern BROKEN_GEOMETRY =
            Pattern.compile("polygon vertex index|\"?(Vertices|PolygonVertexIndex)\\b");

    private final Job job;
    private final Set<String> complaints = new LinkedHashSet<>();

    private AssimpImport(Job job) {
        this.job = job;
    }

    static ImportedFile read(Job job) throws IOException {
        return new AssimpImport(job).importFile();
    }

    private ImportedFile importFile() throws IOException {
        Assimp.aiAttachLogStream(AILogStream.calloc().callback((message, user) -> note(MemoryUtil.memUTF8(message))));
        String extension = FileNames.extensionOf(job.file());
        ByteBuffer bytes = load();
        SourceData credits = SourceData.NONE;
        if (extension.equals("fbx")) {
            FbxDocument.checkVersion(bytes);
        } else if (extension.equals("dae")) {
            credits = ColladaCredits.of(bytes, job);
            bytes = ColladaRewrite.of(bytes, job);
        }
        AIScene scene = importBytes(bytes, true);
        if (scene == null) {
            scene = importBytes(bytes, false);
        }
        if (scene == null) {
            throw Refusals.explain(tidy(String.valueOf(Assimp.aiGetErrorString())), extension, bytes);
        }
        for (String complaint : complaints) {
            if (BROKEN_GEOMETRY.matcher(complaint).find()) {
                throw Refusals.damaged(complaint);
            }
            job.warn("a part that could not be read was left out (" + complaint + ")");
        }
        return new ImportedFile(scene, weld(scene), extension.equals("fbx") ? readFbx(bytes) : null, credits);
    }

    /** Vertices that are equal at rest may part in a pose, so a scene that deforms is welded after posing instead. */
    private static boolean weld(AIScene scene) throws FormatException {
        if (AssimpScene.structs(scene.mMeshes(), AIMesh::create).stream().anyMatch(PosedVertices::isDeformed)) {
            return false;
        }
        if (Assimp.aiApplyPostProcessing(scene, Assimp.aiProcess_JoinIdenticalVertices) == null) {
            throw Refusals.damaged("its vertices could not be joined");
        }
        return true;
    }

    private FbxDocument readFbx(ByteBuffer bytes) throws FormatException {
        FbxDocument document = new FbxDocument(bytes);
        if (document.all("Geometry").stream()
                .anyMatch(geometry -> geometry.subtype().contains("Nurbs"))) {
            job.leftOut("NURBS curves and surfaces");
        }
        if (document.hasUserProperties()) {
            job.leftOut("user properties");
        }
        if (document.hasCredits()) {
            job.leftOut("the file's title, author and comments");
        }
        return document;
    }

    private void note(String message) {
        if (SKIPPED.matcher(message).find()
                && (complaints.size() < MAX_COMPLAINTS
                        || BROKEN_GEOMETRY.matcher(message).find())) {
            complaints.add(tidy(message.substring(message.indexOf(':') + 1)));
        }
    }

    private ByteBuffer load() throws IOException {
        ByteBuffer bytes;
        try (FileChannel channel = FileChannel.open(job.file())) {
            bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
        // Assimp's XML parser knows byte-order marks, but its FBX parser does not.
        if (FileNames.extensionOf(job.file()).equals("fbx")
                && (bytes.get(0) == (byte) 0xEF || Encodings.wide(bytes) != null)) {
            return MemoryUtil.memUTF8(Encodings.decode(bytes), false);
        }
        return bytes;
    }

    /** Repeated names and odd animations can fail validation, so a second try goes without such extras. */
    private @Nullable AIScene importBytes(ByteBuffer bytes, boolean withExtras) {
        complaints.clear();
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
        try {
            return Assimp.aiImportFileFromMemoryWithProperties(
                    bytes, Assimp.aiProcess_ValidateDataStructure, FileNames.extensionOf(job.file()), settings);
        } finally {
            // Native code holds only the address, which does not keep the file mapped.
            Reference.reachabilityFence(bytes);
        }
    }

    static String tidy(String message) {
        String line = message.replaceAll("\\${3}___magic___\\${3}\\.?\\w*", "the file")
                .replaceAll("[\\p{Cc}\\s]+", " ")
                .trim();
        return line.substring(0, Math.min(line.length(), LONGEST_REASON));
    }
}
