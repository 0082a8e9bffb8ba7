package org.sightline.io.gltf;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.meshopt.MeshoptViews;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;

/** A glTF's JSON and the bytes that it refers to, each buffer loaded when it is first needed. */
final class GltfFile {
    private static final int BLOCK_BYTES = 1 << 22;

    private final Job job;
    private final Json root;
    private final @Nullable ByteBuffer binaryChunk;
    private final LinkedFiles files;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Path, ByteBuffer> bufferFiles = new HashMap<>();
    private final Map<String, BitSet> followed = new HashMap<>();
    private @Nullable MeshoptViews compressed;

    private GltfFile(Job job, ByteBuffer json, @Nullable ByteBuffer binaryChunk) throws IOException {
        this.job = job;
        this.root = JsonText.parse(new StringReader(Encodings.decode(json)), Set.of("extras", "packets[]"), job);
        this.binaryChunk = binaryChunk;
        this.files = new LinkedFiles(job.file());
    }

    /** Opens either form, by its content: files are often given the other's extension. */
    static GltfFile open(Job job) throws IOException {
        ByteBuffer bytes = load(job.file(), job);
        boolean binary = bytes.limit() >= 4 && bytes.getInt(0) == Gl.GLB_MAGIC;
        return binary ? openBinary(bytes, job) : new GltfFile(job, bytes, null);
    }

    private static GltfFile openBinary(ByteBuffer bytes, Job job) throws IOException {
        if (bytes.limit() < Gl.GLB_HEADER_BYTES) {
            throw new FormatException("byte " + bytes.limit(), "the file is cut off inside its header");
        }
        if (bytes.getInt(4) != 2) {
            throw new FormatException("it is GLB version " + bytes.getInt(4) + ", and only version 2 can be read");
        }
        long length = Integer.toUnsignedLong(bytes.getInt(8));
        if (length > bytes.limit()) {
            throw new FormatException(
                    "byte " + bytes.limit(), "the file is cut off: its header promises " + length + " bytes");
        }
        Map<Integer, ByteBuffer> chunks = new HashMap<>();
        int at = Gl.GLB_HEADER_BYTES;
        while (at + Gl.CHUNK_HEADER_BYTES <= length) {
            int size = bytes.getInt(at);
            int start = at + Gl.CHUNK_HEADER_BYTES;
            if (size < 0 || size > bytes.limit() - start) {
                throw new FormatException("byte " + at, "a chunk is longer than the rest of the file");
            }
            chunks.putIfAbsent(bytes.getInt(at + 4), bytes.slice(start, size));
            at = start + size;
        }
        ByteBuffer json = chunks.get(Gl.JSON_CHUNK);
        if (json == null) {
            throw new FormatException("byte " + Gl.GLB_HEADER_BYTES, "the JSON chunk is missing");
        }
        return new GltfFile(job, json, chunks.get(Gl.BINARY_CHUNK));
    }

    Json root() {
        return root;
    }

    LinkedFiles files() {
        return files;
    }

    /** The element that an index refers to, of an array whose path from the root has slashes. */
    Json follow(Json index, String array) throws FormatException {
        Json element = index.in(at(array));
        followed.computeIfAbsent(array, unused -> new BitSet()).set(index.count());
        return element;
    }

    /** Whether every element of an array has been asked for. */
    boolean followedAll(String array) throws FormatException {
        Json elements = at(array);
        return !elements.isArray() || followed.getOrDefault(array, new BitSet()).cardinality() == elements.size();
    }

    private Json at(String path) throws FormatException {
        Json value = root;
        for (String name : path.split("/", -1)) {
            value = value.get(name);
        }
        return value;
    }

    /** The bytes of the buffer view that an index refers to, decoded if they are compressed. */
    ByteBuffer view(Json index) throws IOException {
        Json view = follow(index, "bufferViews");
        if (!MeshoptViews.isCompressed(view)) {
            return range(view);
        }
        if (compressed == null) {
            compressed = new MeshoptViews(root.get("bufferViews"), this::range, job);
        }
        return compressed.get(index.count());
    }

    /** The bytes that an object names by buffer, offset and length. */
    private ByteBuffer range(Json view) throws IOException {
        ByteBuffer buffer = buffer(view.get("buffer"));
        int offset = view.get("byteOffset").count(0);
        int length = view.get("byteLength").count();
        if ((long) offset + length > buffer.limit()) {
            throw view.fault("the view ends at byte " + ((long) offset + length) + " of a buffer that has only "
                    + buffer.limit());
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] copyOfView(Json index) throws IOException {
        ByteBuffer view = view(index);
        byte[] bytes = new byte[view.limit()];
        view.get(bytes);
        return bytes;
    }

    static boolean isEmbedded(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, 5);
    }

    static byte[] embeddedBytes(Json uri) throws FormatException {
        String text = uri.text();
        int comma = text.indexOf(',');
        if (!text.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            throw uri.fault("the embedded data is not marked as base64");
        }
        String data = text.substring(comma + 1);
        try {
            return Base64.getDecoder()
                    .decode(
                            data.indexOf('%') < 0 && data.indexOf('\n') < 0
                                    ? data
                                    : Encodings.unescape(data).replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw uri.fault("the embedded data is not valid base64");
        }
    }

    private ByteBuffer buffer(Json index) throws IOException {
        Json buffer = follow(index, "buffers");
        ByteBuffer bytes = buffers.get(index.count());
        if (bytes == null) {
            Json uri = buffer.get("uri");
            if (uri.isPresent()) {
                bytes = isEmbedded(uri.text()) ? ByteBuffer.wrap(embeddedBytes(uri)) : linkedBuffer(uri);
            } else if (binaryChunk != null && index.count() == 0) {
                bytes = binaryChunk;
            } else {
                throw buffer.fault("the buffer has no data");
            }
            buffers.put(index.count(), bytes);
        }
        return bytes;
    }

    private ByteBuffer linkedBuffer(Json uri) throws IOException {
        String name = "the buffer " + FormatException.quote(uri.text());
        if (LinkedFiles.isRemote(uri.text())) {
            throw uri.fault(name + " is a URL or a network path, and those are never fetched");
        }
        Path file = files.find(files.folder(), uri.text());
        if (file == null) {
            throw uri.fault(name + " was not found");
        }
        if (!files.isInside(file)) {
            throw uri.fault(name + " lies outside the model's folder");
        }
        ByteBuffer bytes = bufferFiles.get(file);
        if (bytes == null) {
            bytes = load(file, job);
            bufferFiles.put(file, bytes);
        }
        return bytes;
    }

    private static ByteBuffer load(Path file, Job job) throws IOException {
        long size = Files.size(file);
        Limit.BLOCK_BYTES.check(size);
        byte[] bytes = new byte[(int) size];
        int done = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = 1; read > 0; done += read) {
                job.progress(0);
                read = in.readNBytes(bytes, done, Math.min(BLOCK_BYTES, bytes.length - done));
            }
        }
        return ByteBuffer.wrap(bytes, 0, done).order(ByteOrder.LITTLE_ENDIAN);
    }
}
