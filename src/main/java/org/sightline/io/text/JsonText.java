package org.sightline.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.SourceData;
import org.sightline.scene.Transform;

/** JSON to and from text, through Jackson's streaming layer, which starts far faster than its object mapper. */
public final class JsonText {
    private static final int MAX_NESTING = 256;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            // Read so that they can be refused by place, and only where they matter.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // Escapes carry even half a surrogate pair, which UTF-8 cannot.
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    /** Writes the members of one element of an array. */
    public interface Members<T> {
        void write(T item) throws IOException;
    }

    private JsonText() {}

    public static Json parse(Reader text, Job job) throws IOException {
        return parse(text, Set.of(), job);
    }

    /**
     * Members with a name in {@code verbatim} are not taken apart, so that no digit or null of them is lost. A name
     * followed by "[]" means each element of such a member.
     */
    public static Json parse(Reader text, Set<String> verbatim, Job job) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw fault(parser, "a JSON object should begin");
                }
                return new Json(read(parser, 0, verbatim, job), null, "the top level");
            } catch (JsonProcessingException e) {
                String reason = String.valueOf(e.getOriginalMessage());
                throw fault(
                        parser,
                        reason.contains("end-of-input")
                                ? "the JSON is cut off"
                                : "the JSON is malformed (" + brief(reason) + ")");
            }
        }
    }

    /** The JSON that a string holds. */
    public static SourceData.Verbatim verbatim(Json string) throws IOException {
        try (JsonParser parser = FACTORY.createParser(string.text())) {
            if (parser.nextToken() != null) {
                return copy(parser);
            }
        } catch (JsonProcessingException malformed) {
            throw string.fault("the string does not hold JSON");
        }
        throw string.fault("the string is empty");
    }

    private static SourceData.Verbatim copy(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                if (token.isNumeric() && !parser.isNaN()) {
                    json.writeNumber(parser.getText());
                } else {
                    json.copyCurrentEvent(parser);
                }
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            } while (depth > 0 && parser.nextToken() != null);
        }
        return new SourceData.Verbatim(text.toString());
    }

    private static List<SourceData.Verbatim> copyEach(JsonParser parser) throws IOException {
        List<SourceData.Verbatim> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(copy(parser));
        }
        return items;
    }

    /** A generator that leaves the stream open. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Writes an array of objects, unless it would be empty, which glTF forbids. */
    public static <T> void writeObjects(JsonGenerator json, String name, List<T> items, Members<T> members)
            throws IOException {
        if (items.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes an object whose members are whole numbers. */
    public static void writeCounts(JsonGenerator json, String name, Map<String, Integer> members) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Integer> member : members.entrySet()) {
            json.writeNumberField(member.getKey(), member.getValue());
        }
        json.writeEndObject();
    }

    public static void writeNumbers(JsonGenerator json, String name, double... numbers) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }

    /** Writes the members that both glTF and our own format use for a transform, leaving out the defaults. */
    public static void writeTransform(JsonGenerator json, Transform transform) throws IOException {
        writeVector(json, "translation", transform.translation(), Vec3.ZERO);
        Quat turn = transform.rotation();
        if (!turn.equals(Quat.IDENTITY)) {
            writeNumbers(json, "rotation", turn.x(), turn.y(), turn.z(), turn.w());
        }
        writeVector(json, "scale", transform.scale(), Vec3.ONE);
        writeVector(json, "shear", transform.shear(), Vec3.ZERO);
    }

    private static void writeVector(JsonGenerator json, String name, Vec3 vector, Vec3 standard) throws IOException {
        if (!vector.equals(standard)) {
            writeNumbers(json, name, vector.x(), vector.y(), vector.z());
        }
    }

    private static @Nullable Object read(JsonParser parser, int depth, Set<String> verbatim, Job job)
            throws IOException {
        job.tick();
        if (depth > MAX_NESTING) {
            throw fault(parser, "the JSON is nested more than " + MAX_NESTING + " deep");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser, depth, verbatim, job);
            case START_ARRAY -> readArray(parser, depth, verbatim, job);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
            default -> null;
        };
    }

    private static Object readObject(JsonParser parser, int depth, Set<String> verbatim, Job job) throws IOException {
        Map<String, Object> members = new HashMap<>(8);
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            Object value = verbatim.contains(name)
                    ? copy(parser)
                    : parser.isExpectedStartArrayToken() && verbatim.contains(name + "[]")
                            ? copyEach(parser)
                            : read(parser, depth + 1, verbatim, job);
            if (value != null) {
                members.put(name, value);
            }
        }
        return members;
    }

    private static Object readArray(JsonParser parser, int depth, Set<String> verbatim, Job job) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(read(parser, depth + 1, verbatim, job));
        }
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (!(items.get(i) instanceof Double number)) {
                return items;
            }
            numbers[i] = number;
        }
        return numbers;
    }

    /** Jackson's first clause, without its advice to programmers. */
    private static String brief(String message) {
        return message.split(": (was )?expect| \\(for |: enable|\n", 2)[0].replaceAll("\\p{Cc}", "?");
    }

    private static FormatException fault(JsonParser parser, String reason) {
        JsonLocation at = parser.currentLocation();
        return new FormatException("line " + at.getLineNr() + ", column " + at.getColumnNr(), reason);
    }
}
