package org.sightline.io.assimp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.process.Exchange;
import org.sightline.io.process.RequestLoop;

/**
 * The child process that unpacks Draco, which Assimp offers only as part of reading a GLB. For each of the GLB's meshes it
 * leaves, little-endian: the counts of vertices and corners; the corners; each vertex's first four bytes of position; and
 * for each set of colours four floats a vertex. It frees nothing, but is ended.
 */
public final class DracoProcess {
    /** The sets of colours that one of Assimp's meshes can have. */
    public static final int CHANNELS = Assimp.AI_MAX_NUMBER_OF_COLOR_SETS;

    private DracoProcess() {}

    public static void main(String[] arguments) {
        new RequestLoop("Assimp", DracoProcess::unpack).serve();
    }

    private static void unpack(Path glb, Exchange exchange) throws IOException {
        byte[] bytes = Files.readAllBytes(glb);
        AIScene scene =
                Assimp.aiImportFileFromMemory(MemoryUtil.memAlloc(bytes.length).put(0, bytes), 0, "glb");
        if (scene == null) {
            throw new FormatException(
                    "it is cut off or damaged (" + AssimpImport.tidy(String.valueOf(Assimp.aiGetErrorString())) + ")");
        }
        try (OutputStream stream = Files.newOutputStream(exchange.output())) {
            BinaryOutput out = new BinaryOutput(stream, Job.silent(glb), Long.MAX_VALUE);
            for (AIMesh mesh : AssimpScene.structs(scene.mMeshes(), AIMesh::create)) {
                write(mesh, out);
            }
            out.flush();
        }
    }

    private static void write(AIMesh mesh, BinaryOutput out) throws IOException {
        out.putInt(mesh.mNumVertices());
        out.putInt(3 * mesh.mNumFaces());
        for (AIFace face : mesh.mFaces()) {
            IntBuffer corners = face.mIndices();
            for (int corner = 0; corner < 3; corner++) {
                out.putInt(corners.get(corner));
            }
        }
        for (AIVector3D position : mesh.mVertices()) {
            out.putInt(MemoryUtil.memGetInt(position.address()));
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            AIColor4D.Buffer colors = mesh.mColors(channel);
            if (colors != null) {
                IntBuffer bits = MemoryUtil.memIntBuffer(colors.address(), 4 * mesh.mNumVertices());
                while (bits.hasRemaining()) {
                    out.putInt(bits.get());
                }
            }
        }
    }
}
