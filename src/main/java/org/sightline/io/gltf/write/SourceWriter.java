package org.sightline.io.gltf.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Numbering;
import org.sightline.io.gltf.GlbBuffer;
import org.sightline.io.gltf.Keys;
import org.sightline.io.gltf.MaterialJson;
import org.sightline.io.text.JsonText;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/** Writes {@link SourceData} as glTF's JSON, numbering the textures in it and noting the extensions that it uses. */
final class SourceWriter {
    private final JsonGenerator json;
    private final Numbering<SourceData> textures = new Numbering<>();
    private final Numbering<SourceData.Verbatim> packets = new Numbering<>();
    private final Set<String> extensions = new TreeSet<>();

    SourceWriter(JsonGenerator json) {
        this.json = json;
    }

    /** A list, unless it is empty, which glTF forbids. */
    void writeList(String name, List<SourceData> items) throws IOException {
        JsonText.writeObjects(json, name, items, this::writeMembers);
    }

    void writeMembers(SourceData data) throws IOException {
        for (Map.Entry<String, Object> member : data.members().entrySet()) {
            Object value = member.getValue();
            if (MaterialJson.lacksImage(value)) {
                continue;
            }
            if (member.getKey().equals(Keys.XMP)
                    && value instanceof SourceData use
                    && use.members().get("packet") instanceof SourceData.Verbatim packet) {
                value = use.with("packet", packets.numberOf(packet));
            }
            if (member.getKey().equals(Keys.EXTENSIONS) && value instanceof SourceData used) {
                if (used.isEmpty()) {
                    continue;
                }
                extensions.addAll(used.members().keySet());
            }
            json.writeFieldName(member.getKey());
            write(value);
        }
    }

    /** Comes last: the textures and XMP packets of all that was written, and the file's own extensions. */
    void finish(GlbBuffer buffer, SourceData ofFile, Predicate<String> required) throws IOException {
        Map<Texture, SourceData> imageData = new HashMap<>();
        for (SourceData texture : textures.items()) {
            imageData.putIfAbsent(
                    texture.get(MaterialJson.IMAGE, Texture.class).orElseThrow(), texture.child(Keys.IMAGE_DATA));
        }
        Numbering<Texture> images = new Numbering<>();
        Numbering<SourceData> samplers = new Numbering<>();
        writeList(
                "textures",
                textures.items().stream()
                        .map(texture -> texture.with(MaterialJson.IMAGE, null)
                                .with(Keys.IMAGE_DATA, null)
                                .with(
                                        "source",
                                        images.numberOf(texture.get(MaterialJson.IMAGE, Texture.class)
                                                .orElseThrow()))
                                .with(
                                        "sampler",
                                        texture.has("sampler") ? samplers.numberOf(texture.child("sampler")) : null))
                        .toList());
        writeList("samplers", samplers.items());
        JsonText.writeObjects(json, "images", images.items(), image -> {
            SourceData own = imageData.getOrDefault(image, SourceData.NONE);
            boolean sameImage = own.text(Keys.SHOWN_AS, "").equals(image.name());
            json.writeStringField("name", sameImage ? own.text(Keys.NAME, "") : image.name());
            json.writeStringField("mimeType", image.isPng() ? "image/png" : "image/jpeg");
            json.writeNumberField("bufferView", buffer.addBytes(image.encoded()));
            writeMembers(own.with(Keys.NAME, null).with(Keys.SHOWN_AS, null));
        });
        if (!ofFile.isEmpty() || !packets.items().isEmpty()) {
            json.writeObjectFieldStart(Keys.EXTENSIONS);
            writeMembers(ofFile);
            extensions.addAll(ofFile.members().keySet());
            if (!packets.items().isEmpty()) {
                writeMembers(SourceData.NONE.with(Keys.XMP, SourceData.NONE.with("packets", packets.items())));
            }
            json.writeEndObject();
        }
        List<String> needed = extensions.stream().filter(required).toList();
        writeMembers(SourceData.NONE
                .with("extensionsUsed", extensions.isEmpty() ? null : List.copyOf(extensions))
                .with(Keys.REQUIRED, needed.isEmpty() ? null : needed));
    }

    private void write(Object value) throws IOException {
        if (value instanceof SourceData data
                && data.get(MaterialJson.IMAGE, Texture.class).isPresent()) {
            json.writeNumber(textures.numberOf(data));
        } else if (value instanceof SourceData data) {
            json.writeStartObject();
            writeMembers(data);
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item);
            }
            json.writeEndArray();
        } else if (value instanceof SourceData.Verbatim verbatim) {
            json.writeRawValue(verbatim.json());
        } else if (value instanceof Double number && number == number.intValue()) {
            // Many readers refuse 10497.0 where they want a whole number.
            json.writeNumber(number.intValue());
        } else if (value instanceof Number || value instanceof String || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            throw new FormatException("the scene holds data of a glTF file in a place where none belongs");
        }
    }
}
