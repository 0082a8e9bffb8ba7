package org.sightline.io.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small glTF with one of everything: a skinned, morphed sheet on an animated joint, a camera, a light and variants. */
public final class RichGltf {
    private RichGltf() {}

    public static String text(String copyright) {
        float[][] arrays = {
            {0, 0, 0, 1, 0, 0, 0, 1, 0},
            {0, 0, 0, 0, 0, 0, 0, 0, 1},
            {1, 0, 0, 0, 1, 0, 0, 0, 0.5f, 0.5f, 0, 0},
            {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1},
            {0, 1},
            {0, 1, 0, 0, 2, 0},
            {0, 0, 1, 0, 0, 1, 0, 0, 1}
        };
        ByteBuffer bytes = ByteBuffer.allocate(
                        4 * Stream.of(arrays).mapToInt(array -> array.length).sum() + 12)
                .order(ByteOrder.LITTLE_ENDIAN);
        Stream.of(arrays).forEach(array -> IntStream.range(0, array.length).forEach(i -> bytes.putFloat(array[i])));
        bytes.put(new byte[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0});
        return """
            {"asset": {"version": "2.0", "copyright": "%s"}, "scene": 0, "scenes": [{"name": "Stage", "nodes": [0, 4, 5]}],
             "extensionsUsed": ["KHR_lights_punctual", "KHR_materials_variants", "KHR_materials_clearcoat"],
             "extensions": {"KHR_lights_punctual": {"lights": [{"type": "spot", "spot": {}, "intensity": 7}]},
                            "KHR_materials_variants": {"variants": [{"name": "Night"}]}},
             "nodes": [{"name": "Figure", "children": [1, 2], "extras": {"serial": 9007199254740993, "owner": null}},
                       {"name": "Body", "mesh": 0, "skin": 0, "scale": [0.01, 0.01, 0.01]},
                       {"name": "Bone", "translation": [0, 1, 0], "children": [3]},
                       {"name": "Bone", "scale": [2, 2, 2]},
                       {"camera": 0, "translation": [0, 0, 9]},
                       {"name": "Lamp", "extensions": {"KHR_lights_punctual": {"light": 0}}}],
             "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 0.1}}],
             "skins": [{"joints": [2, 3]}],
             "meshes": [{"weights": [0.5], "primitives": [{"material": 0, "targets": [{"POSITION": 1}],
                "attributes": {"POSITION": 0, "WEIGHTS_0": 2, "TANGENT": 3, "NORMAL": 6, "JOINTS_0": 7},
                "extensions": {"KHR_materials_variants": {"mappings": [{"material": 1, "variants": [0]}]}}}]}],
             "materials": [{"name": "Lacquer", "pbrMetallicRoughness": {"roughnessFactor": 0.25},
                            "extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 0.75}}},
                           {"name": "Dark", "emissiveFactor": [0, 0, 1]}],
             "animations": [{"name": "Jump", "samplers": [{"input": 4, "output": 5}],
                             "channels": [{"sampler": 0, "target": {"node": 2, "path": "translation"}}]}],
             "accessors": [%s, {"bufferView": 0, "byteOffset": 236, "componentType": 5121, "type": "VEC4", "count": 3}],
             "bufferViews": [{"buffer": 0, "byteLength": 248}],
             "buffers": [{"byteLength": 248, "uri": "data:application/octet-stream;base64,%s"}]}
            """.formatted(
                        copyright,
                        accessors(arrays, 3, 3, 4, 4, 1, 3, 3),
                        Base64.getEncoder().encodeToString(bytes.array()));
    }

    private static String accessors(float[][] arrays, int... widths) {
        return IntStream.range(0, arrays.length)
                .mapToObj(i ->
                        "{\"bufferView\": 0, \"byteOffset\": %d, \"componentType\": 5126, \"type\": \"%s\", \"count\": %d}"
                                .formatted(
                                        4
                                                * Stream.of(arrays)
                                                        .limit(i)
                                                        .mapToInt(array -> array.length)
                                                        .sum(),
                                        widths[i] == 1 ? "SCALAR" : "VEC" + widths[i],
                                        arrays[i].length / widths[i]))
                .collect(Collectors.joining(", "));
    }
}
