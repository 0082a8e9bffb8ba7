package org.sightline.io.sightline;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.io.common.Numbering;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;
import org.sightline.mesh.IntList;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/**
 * The file's list of {@link SourceData}. Each is stored once and after those that it holds, and everything but a string,
 * a number, a flag or a list is an object with one member, which says what it is.
 */
final class SourceTable {
    static final String NAME = "sources";
    private static final int DEEPEST = 64;
    /** An entry may be held many times over, and an export writes it out every time. */
    private static final long MOST_VALUES = 20_000_000;

    private final Numbering<SourceData> entries = new Numbering<>();
    private final Set<SourceData> known = new HashSet<>();
    private final Numbering<float[]> arrays = new Numbering<>();

    /** Gives the arrays of numbers that entries refer to. */
    interface Arrays {
        float[] read(String entry) throws IOException;
    }

    String entryFor(float[] array) {
        return "numbers/" + arrays.numberOf(array) + ".bin";
    }

    int numberOf(SourceData data) {
        if (known.add(data)) {
            data.members().values().forEach(this::numberWithin);
        }
        return entries.numberOf(data);
    }

    List<float[]> arrays() {
        return arrays.items();
    }

    void write(JsonGenerator json, Numbering<Texture> textures) throws IOException {
        JsonText.writeObjects(json, NAME, entries.items(), data -> {
            for (Map.Entry<String, Object> member : data.members().entrySet()) {
                json.writeFieldName(member.getKey());
                writeValue(json, member.getValue(), textures);
            }
        });
    }

    static List<SourceData> read(Json table, List<Texture> textures, Arrays arrays) throws IOException {
        Reader reader = new Reader(textures, arrays);
        for (Json entry : table.items()) {
            reader.add(entry);
        }
        return reader.entries;
    }

    private void numberWithin(Object value) {
        if (value instanceof SourceData data) {
            numberOf(data);
        } else if (value instanceof List<?> list) {
            list.forEach(this::numberWithin);
        }
    }

    private void writeValue(JsonGenerator json, Object value, Numbering<Texture> textures) throws IOException {
        if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                writeValue(json, item, textures);
            }
            json.writeEndArray();
        } else if (value instanceof String || value instanceof Double || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeStartObject();
            if (value instanceof SourceData data) {
                json.writeNumberField("source", entries.numberOf(data));
            } else if (value instanceof Texture texture) {
                json.writeNumberField("texture", textures.numberOf(texture));
            } else if (value instanceof float[] numbers) {
                json.writeStringField("numbers", entryFor(numbers));
            } else {
                json.writeStringField("json", ((SourceData.Verbatim) value).json());
            }
            json.writeEndObject();
        }
    }

    private static final class Reader {
        private final List<Texture> textures;
        private final Arrays arrays;

        private final List<SourceData> entries = new ArrayList<>();
        private final IntList depths = new IntList();
        private final IntList sizes = new IntList();
        private int depth;
        private long size;

        Reader(List<Texture> textures, Arrays arrays) {
            this.textures = textures;
            this.arrays = arrays;
        }

        void add(Json entry) throws IOException {
            depth = 0;
            size = 0;
            Map<String, Object> members = new HashMap<>();
            for (String name : entry.keys()) {
                members.put(name, value(entry.get(name)));
            }
            if (depth > DEEPEST || size > MOST_VALUES) {
                throw entry.fault("the entry is nested too deep or holds too much");
            }
            entries.add(new SourceData(members));
            depths.add(depth + 1);
            sizes.add((int) size);
        }

        private Object value(Json value) throws IOException {
            size++;
            if (value.isArray()) {
                List<Object> items = new ArrayList<>();
                for (Json item : value.items()) {
                    items.add(value(item));
                }
                return List.copyOf(items);
            }
            if (!value.isObject()) {
                return value.scalar();
            }
            if (value.has("source")) {
                int held = value.get("source").index(entries.size());
                depth = Math.max(depth, depths.get(held));
                size += sizes.get(held);
                return entries.get(held);
            }
            if (value.has("texture")) {
                return textures.get(value.get("texture").index(textures.size()));
            }
            return value.has("numbers")
                    ? arrays.read(value.get("numbers").text())
                    : JsonText.verbatim(value.get("json"));
        }
    }
}
