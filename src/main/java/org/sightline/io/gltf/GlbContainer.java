package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.text.JsonText;

/** Wraps JSON and a buffer as a GLB file. */
final class GlbContainer {
    /** Writes the members of the top-level object, apart from the asset and the buffer's own. */
    interface Members {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private static final long MAX_BYTES = 0xFFFFFFFFL;

    private GlbContainer() {}

    static void write(Members members, GlbBuffer buffer, OutputStream stream, Job job) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonText.generator(text)) {
            json.writeStartObject();
            json.writeObjectFieldStart("asset");
            json.writeStringField("version", "2.0");
            json.writeStringField("generator", "Sightline");
            json.writeEndObject();
            members.writeTo(json);
            buffer.describe(json);
            json.writeEndObject();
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
