package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.text.JsonText;

/** Wraps JSON and a buffer as one file: a GLB, or text with the buffer inside it. */
public final class GlbContainer {
    /** Writes the members of the top-level object, apart from the buffer's own. */
    public interface Members {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private static final long MAX_BYTES = 0xFFFFFFFFL;

    private GlbContainer() {}

    /** One file cannot be parted from its data, nor overwrite the buffer or the images of the file that it came from. */
    public static void writeText(Members members, GlbBuffer buffer, OutputStream stream, Job job) throws IOException {
        try (JsonGenerator json = JsonText.generator(stream).useDefaultPrettyPrinter()) {
            describe(json, members, buffer, length -> {
                if (4 * length > 3L * Limit.BLOCK_BYTES.most()) {
                    throw new FormatException("the scene is too large for a .gltf file; GLB holds more");
                }
                ByteArrayOutputStream bytes = new ByteArrayOutputStream(length.intValue());
                BinaryOutput out = new BinaryOutput(bytes, job, length);
                buffer.writeTo(out);
                out.flush();
                json.writeStringField(
                        "uri",
                        "data:application/octet-stream;base64,"
                                + Base64.getEncoder().encodeToString(bytes.toByteArray()));
            });
        }
    }

    private static void describe(JsonGenerator json, Members members, GlbBuffer buffer, JsonText.Members<Long> location)
            throws IOException {
        json.writeStartObject();
        members.writeTo(json);
        buffer.describe(json);
        JsonText.writeObjects(
                json, "buffers", buffer.length() == 0 ? List.<Long>of() : List.of(buffer.length()), length -> {
                    json.writeNumberField("byteLength", length);
                    location.write(length);
                });
        json.writeEndObject();
    }

    public static void write(Members members, GlbBuffer buffer, OutputStream stream, Job job) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonText.generator(text)) {
            describe(json, members, buffer, length -> {});
        }
        while (text.size() % 4 != 0) {
            text.write(' ');
        }
        long binary = buffer.length() == 0 ? 0 : Gl.CHUNK_HEADER_BYTES + buffer.length();
        long total = binary + Gl.GLB_HEADER_BYTES + Gl.CHUNK_HEADER_BYTES + text.size();
        if (total > MAX_BYTES) {
            throw new FormatException("the scene needs more than the 4 GB that GLB can hold");
        }
        BinaryOutput out = new BinaryOutput(stream, job, total);
        out.putInts(new int[] {Gl.GLB_MAGIC, 2, (int) total, text.size(), Gl.JSON_CHUNK});
        out.putBytes(text.toByteArray());
        if (binary > 0) {
            out.putInts(new int[] {(int) buffer.length(), Gl.BINARY_CHUNK});
            buffer.writeTo(out);
        }
        out.flush();
    }
}
