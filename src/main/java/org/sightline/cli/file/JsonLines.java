package org.sightline.cli.file;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.sightline.math.Vec3;

/** Writes one JSON object to a line, in UTF-8. */
public final class JsonLines implements Closeable {
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private final JsonGenerator json;

    public JsonLines(OutputStream out) throws IOException {
        JsonFactory factory = new JsonFactoryBuilder()
                .rootValueSeparator("")
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        json = factory.createGenerator(out, JsonEncoding.UTF8);
    }

    public void line(Fields fields) throws IOException {
        json.writeStartObject();
        fields.write(json);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    public static void vector(JsonGenerator json, String name, Vec3 vector) throws IOException {
        json.writeArrayFieldStart(name);
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero turns −0 into 0.
            json.writeNumber(vector.get(axis) + 0.0);
        }
        json.writeEndArray();
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
