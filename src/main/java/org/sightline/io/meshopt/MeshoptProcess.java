package org.sightline.io.meshopt;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.sightline.io.process.Exchange;
import org.sightline.io.process.RequestLoop;

/** The child process: answers each stream that {@link MeshoptViews} sends with a status and, after 0, its bytes. */
final class MeshoptProcess {
    /** The library's status for a first byte that it does not know. */
    static final int UNKNOWN_HEADER = -1;

    private MeshoptProcess() {}

    public static void main(String[] arguments) {
        new RequestLoop("meshoptimizer", MeshoptProcess::decodeAll).serve();
    }

    private static void decodeAll(Path input, Exchange exchange) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(input)));
                DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(exchange.output())));
                WritableByteChannel channel = Channels.newChannel(out)) {
            for (int left = in.readInt(); left > 0; left--) {
                Encoding encoding = new Encoding(
                        Encoding.Mode.valueOf(in.readUTF()),
                        Encoding.Filter.valueOf(in.readUTF()),
                        in.readInt(),
                        in.readInt());
                byte[] bytes = in.readNBytes(in.readInt());
                ByteBuffer source = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
                ByteBuffer target = MemoryUtil.memCalloc(encoding.size());
                int status = decode(encoding, source, target);
                out.writeInt(status);
                if (status == 0) {
                    unfilter(encoding, target);
                    channel.write(target.slice());
                }
                MemoryUtil.memFree(source);
                MemoryUtil.memFree(target);
            }
        }
    }

    private static int decode(Encoding encoding, ByteBuffer source, ByteBuffer target) {
        int count = encoding.count();
        int stride = encoding.stride();
        return switch (encoding.mode()) {
            case ATTRIBUTES -> MeshOptimizer.meshopt_decodeVertexBuffer(target, count, stride, source);
            case TRIANGLES -> MeshOptimizer.meshopt_decodeIndexBuffer(target, count, stride, source);
            case INDICES -> MeshOptimizer.meshopt_decodeIndexSequence(target, count, stride, source);
        };
    }

    private static void unfilter(Encoding encoding, ByteBuffer values) {
        int count = encoding.count();
        int stride = encoding.stride();
        switch (encoding.filter()) {
            case NONE -> {}
            case OCTAHEDRAL -> MeshOptimizer.meshopt_decodeFilterOct(values, count, stride);
            case QUATERNION -> MeshOptimizer.meshopt_decodeFilterQuat(values, count, stride);
            case EXPONENTIAL -> MeshOptimizer.meshopt_decodeFilterExp(values, count, stride);
            case COLOR -> MeshOptimizer.meshopt_decodeFilterColor(values, count, stride);
        }
    }
}
