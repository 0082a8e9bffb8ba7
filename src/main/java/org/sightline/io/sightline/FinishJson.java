package org.sightline.io.sightline;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Numbering;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;
import org.sightline.scene.Finish;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** A material's {@link Finish} as members of its JSON object. The defaults are left out. */
final class FinishJson {
    private FinishJson() {}

    static void write(JsonGenerator json, Finish finish, Numbering<Texture> textures) throws IOException {
        if (finish.equals(Finish.PLAIN)) {
            return;
        }
        json.writeNumberField("metalness", finish.metalness());
        json.writeNumberField("roughness", finish.roughness());
        JsonText.writeNumbers(
                json,
                "emission",
                finish.emission().red(),
                finish.emission().green(),
                finish.emission().blue());
        json.writeBooleanField("unlit", finish.unlit());
        json.writeNumberField("alphaCutoff", finish.alphaCutoff());
        json.writeStringField("wrapU", keyOf(finish.sampler().wrapU()));
        json.writeStringField("wrapV", keyOf(finish.sampler().wrapV()));
        json.writeBooleanField("nearest", finish.sampler().nearest());
        for (Finish.MapKind kind : Finish.MapKind.values()) {
            Texture map = finish.map(kind);
            if (map != null) {
                json.writeNumberField(keyOf(kind), textures.numberOf(map));
            }
        }
    }

    static Finish read(Json material, List<Texture> textures) throws FormatException {
        Map<Finish.MapKind, Texture> maps = new EnumMap<>(Finish.MapKind.class);
        for (Finish.MapKind kind : Finish.MapKind.values()) {
            if (material.has(keyOf(kind))) {
                maps.put(kind, textures.get(material.get(keyOf(kind)).index(textures.size())));
            }
        }
        Json emission = material.get("emission");
        return new Finish(
                fraction(material.get("metalness"), 0),
                fraction(material.get("roughness"), 1),
                new Rgba(fraction(emission.at(0), 0), fraction(emission.at(1), 0), fraction(emission.at(2), 0), 1),
                material.get("unlit").flag(false),
                material.get("alphaCutoff").number(0),
                new Finish.Sampler(
                        wrap(material.get("wrapU")),
                        wrap(material.get("wrapV")),
                        material.get("nearest").flag(false)),
                maps);
    }

    private static double fraction(Json number, double fallback) throws FormatException {
        double value = number.number(fallback);
        if (value < 0 || value > 1) {
            throw number.fault("the number lies outside 0 to 1");
        }
        return value;
    }

    private static Finish.Wrap wrap(Json name) throws FormatException {
        String key = name.text("repeat");
        return Stream.of(Finish.Wrap.values())
                .filter(wrap -> keyOf(wrap).equals(key))
                .findFirst()
                .orElseThrow(() -> name.fault("the wrapping is not repeat, clamp or mirror"));
    }

    private static String keyOf(Finish.Wrap wrap) {
        return wrap.name().toLowerCase(Locale.ROOT);
    }

    private static String keyOf(Finish.MapKind kind) {
        return kind == Finish.MapKind.METAL_ROUGHNESS
                ? "metalRoughnessMap"
                : kind.name().toLowerCase(Locale.ROOT) + "Map";
    }
}
