package org.sightline.io.meshopt;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.process.ChildProcess;
import org.sightline.io.text.Json;

/** A glTF's compressed buffer views, all decoded by one child process. A bad one is a fault only once it is used. */
public final class MeshoptViews {
    /** The second is the ratified form of the first, and holds the same members. */
    public static final List<String> EXTENSIONS = List.of("EXT_meshopt_compression", "KHR_meshopt_compression");

    /** The file's buffers. */
    public interface Buffers {
        /** The bytes that an object names by buffer, offset and length. */
        ByteBuffer range(Json owner) throws IOException;
    }

    private record Stream(int view, Json extension, Encoding encoding, ByteBuffer bytes) {}

    private final Map<Integer, ByteBuffer> decoded = new HashMap<>();
    private final Map<Integer, FormatException> faults = new HashMap<>();

    public MeshoptViews(Json views, Buffers buffers, Job job) throws IOException {
        List<Stream> streams = new ArrayList<>();
        for (int view = 0; view < views.size(); view++) {
            try {
                if (isCompressed(views.at(view))) {
                    streams.add(stream(view, views.at(view), buffers));
                }
            } catch (FormatException e) {
                faults.put(view, e);
            }
        }
        if (!streams.isEmpty()) {
            decode(streams, job);
        }
    }

    public static boolean isCompressed(Json view) throws FormatException {
        return extension(view).isPresent();
    }

    /** The decoded bytes of a view that {@link #isCompressed}. */
    public ByteBuffer get(int view) throws FormatException {
        ByteBuffer bytes = decoded.get(view);
        if (bytes == null) {
            throw faults.getOrDefault(view, new FormatException("the buffer view " + view + " is not compressed"));
        }
        return bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Json extension(Json view) throws FormatException {
        Json all = view.get("extensions");
        return all.get(EXTENSIONS.get(all.has(EXTENSIONS.get(0)) ? 0 : 1));
    }

    private static Stream stream(int index, Json view, Buffers buffers) throws IOException {
        Json extension = extension(view);
        return new Stream(index, extension, Encoding.read(extension), buffers.range(extension));
    }

    private void decode(List<Stream> streams, Job job) throws IOException {
        // Views may overlap, so a small file can ask for much of either.
        long packed = streams.stream().mapToLong(stream -> stream.bytes.limit()).sum();
        long size = streams.stream().mapToLong(stream -> stream.encoding.size()).sum();
        Limit.BLOCK_BYTES.check(Math.max(packed, size));
        try (ChildProcess child = new ChildProcess(MeshoptProcess.class, "meshopt decoder")) {
            send(streams, child.exchange().input());
            child.run(child.exchange().input(), packed + size, 2 * (packed + size), seconds -> job.progress(0));
            child.stop();
            receive(streams, child.exchange().output(), job);
        }
    }

    private static void send(List<Stream> streams, Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
                WritableByteChannel channel = Channels.newChannel(out)) {
            out.writeInt(streams.size());
            for (Stream stream : streams) {
                out.writeUTF(stream.encoding.mode().name());
                out.writeUTF(stream.encoding.filter().name());
                out.writeInt(stream.encoding.count());
                out.writeInt(stream.encoding.stride());
                out.writeInt(stream.bytes.limit());
                channel.write(stream.bytes.slice());
            }
        }
    }

    private void receive(List<Stream> streams, Path file, Job job) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (Stream stream : streams) {
                job.progress(0);
                int status = in.readInt();
                if (status == 0) {
                    byte[] bytes = new byte[stream.encoding.size()];
                    in.readFully(bytes);
                    decoded.put(stream.view, ByteBuffer.wrap(bytes));
                } else {
                    faults.put(
                            stream.view,
                            stream.extension.fault(
                                    status == MeshoptProcess.UNKNOWN_HEADER
                                            ? "the compressed data is of another mode or an unknown version"
                                            : "the compressed data is cut off or damaged"));
                }
            }
        }
    }
}
