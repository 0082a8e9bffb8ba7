package org.sightline.io.gltf;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/**
 * Between a glTF material and ours. The glTF side holds its textures in place of their indices. Writing changes only
 * what differs from the material that was read, so all else in it comes back as it was.
 */
public final class MaterialJson {
    public static final String IMAGE = "image";
    private static final String METALLIC = "pbrMetallicRoughness";
    private static final String GLOSSY = "KHR_materials_pbrSpecularGlossiness";
    private static final String UNLIT = "KHR_materials_unlit";
    private static final double NEAREST = 9728;
    private static final Map<Finish.Wrap, Double> WRAPS =
            Map.of(Finish.Wrap.REPEAT, 10497.0, Finish.Wrap.CLAMP, 33071.0, Finish.Wrap.MIRROR, 33648.0);
    private static final Map<Finish.MapKind, List<String>> MAPS = new EnumMap<>(Map.of(
            Finish.MapKind.NORMAL, List.of("normalTexture"),
            Finish.MapKind.EMISSION, List.of("emissiveTexture"),
            Finish.MapKind.METAL_ROUGHNESS, List.of(METALLIC, "metallicRoughnessTexture"),
            Finish.MapKind.OCCLUSION, List.of("occlusionTexture")));

    private MaterialJson() {}

    /** For a primitive that names no material. */
    public static Material unnamed(boolean vertexColors) {
        return MeshWithMaterials.plainMaterial(vertexColors).withDoubleSided(false);
    }

    static Material read(SourceData json) {
        double[] factor = at(json, modelPath(json)).numbers(colorName(json) + "Factor", 1, 1, 1, 1);
        double cutoff = json.text("alphaMode", "").equals("MASK") ? json.number("alphaCutoff", 0.5) : 0;
        boolean usesAlpha = cutoff > 0 || json.text("alphaMode", "").equals("BLEND");
        double[] glow = json.numbers("emissiveFactor", 0, 0, 0);
        Map<Finish.MapKind, Texture> maps = new EnumMap<>(Finish.MapKind.class);
        MAPS.forEach((kind, path) -> imageOf(at(json, path)).ifPresent(image -> maps.put(kind, image)));
        SourceData sampler = leadingTexture(json).child("index").child("sampler");
        SourceData model = at(json, modelPath(json));
        Finish finish = new Finish(
                isGlossy(json) ? 0 : fraction(model.number("metallicFactor", 1)),
                fraction(isGlossy(json) ? 1 - model.number("glossinessFactor", 1) : model.number("roughnessFactor", 1)),
                Colors.ofLinear(glow[0], glow[1], glow[2], 1),
                json.child(Keys.EXTENSIONS).has(UNLIT),
                Math.max(0, cutoff),
                new Finish.Sampler(
                        wrapOf(sampler, "wrapS"), wrapOf(sampler, "wrapT"), sampler.number("magFilter", 0) == NEAREST),
                maps);
        String name = json.text(Keys.NAME, "");
        return new Material(
                name.isBlank() ? Material.DEFAULT.name() : name,
                Colors.ofLinear(factor[0], factor[1], factor[2], usesAlpha ? factor[3] : 1),
                imageOf(at(json, colorPath(json, "Texture"))).orElse(null),
                usesAlpha,
                json.get("doubleSided", Boolean.class).orElse(false),
                finish,
                SourceData.NONE);
    }

    /** Whether a member is the use of a texture whose image is missing, which cannot be written. */
    public static boolean lacksImage(Object member) {
        return member instanceof SourceData use
                && use.get("index", SourceData.class).isPresent()
                && imageOf(use).isEmpty();
    }

    /** An emission that a map was to confine goes where the map is missing. */
    static SourceData withoutUnconfinedEmission(SourceData json) {
        return lacksImage(json.child("emissiveTexture")) ? json.with("emissiveFactor", null) : json;
    }

    /** The use of a texture whose coordinates and sampler all the maps are drawn with: the first with an image, if any has one. */
    static SourceData leadingTexture(SourceData json) {
        return Stream.concat(Stream.of(colorPath(json, "Texture")), MAPS.values().stream())
                .map(path -> at(json, path))
                .filter(use -> !use.isEmpty())
                .min(Comparator.comparing(MaterialJson::lacksImage))
                .orElse(SourceData.NONE);
    }

    /** An opacity map is not written: it must be in the colour texture's alpha. */
    public static SourceData write(Material material) {
        SourceData json = material.source().child(Keys.MATERIAL);
        Finish finish = material.finish();
        if (isGlossy(json) && finish.metalness() != 0) {
            json = put(
                    put(json, List.of(METALLIC, "baseColorTexture"), at(json, colorPath(json, "Texture"))),
                    List.of(Keys.EXTENSIONS, GLOSSY),
                    null);
        }
        Material old = read(json);
        Map<List<String>, Optional<Object>> changes = new LinkedHashMap<>();
        changes.putAll(colorChanges(json, old, material));
        changes.putAll(finishChanges(json, old.finish(), finish));
        for (Map.Entry<List<String>, Optional<Object>> change : changes.entrySet()) {
            json = put(json, change.getKey(), change.getValue().orElse(null));
        }
        return json;
    }

    private static Map<List<String>, Optional<Object>> colorChanges(SourceData json, Material old, Material now) {
        Map<List<String>, Optional<Object>> changes = new HashMap<>();
        if (!now.name().equals(old.name())) {
            changes.put(List.of(Keys.NAME), Optional.of(now.name()));
        }
        if (!now.color().equals(old.color()) || now.isTransparent() != old.isTransparent()) {
            changes.put(
                    colorPath(json, "Factor"),
                    Optional.of(DoubleStream.of(Colors.toLinear(now.color()))
                            .boxed()
                            .toList()));
        }
        if (now.texture() != old.texture()) {
            changes.put(
                    colorPath(json, "Texture"),
                    use(
                            at(json, colorPath(json, "Texture")),
                            now.texture(),
                            now.finish().sampler()));
        }
        double cutoff = now.finish().alphaCutoff();
        if (now.isTransparent() != old.isTransparent() || cutoff != old.finish().alphaCutoff()) {
            changes.put(
                    List.of("alphaMode"), Optional.of(!now.isTransparent() ? "OPAQUE" : cutoff > 0 ? "MASK" : "BLEND"));
            changes.put(
                    List.of("alphaCutoff"), now.isTransparent() && cutoff > 0 ? Optional.of(cutoff) : Optional.empty());
        }
        if (now.doubleSided() != old.doubleSided()) {
            changes.put(List.of("doubleSided"), Optional.of(now.doubleSided()));
        }
        return changes;
    }

    private static Map<List<String>, Optional<Object>> finishChanges(SourceData json, Finish old, Finish now) {
        Map<List<String>, Optional<Object>> changes = new HashMap<>();
        if (now.metalness() != old.metalness()) {
            changes.put(List.of(METALLIC, "metallicFactor"), Optional.of(now.metalness()));
        }
        if (now.roughness() != old.roughness() && isGlossy(json)) {
            changes.put(List.of(Keys.EXTENSIONS, GLOSSY, "glossinessFactor"), Optional.of(1 - now.roughness()));
        } else if (now.roughness() != old.roughness()) {
            changes.put(List.of(METALLIC, "roughnessFactor"), Optional.of(now.roughness()));
        }
        if (!now.emission().equals(old.emission())) {
            changes.put(
                    List.of("emissiveFactor"),
                    Optional.of(DoubleStream.of(Colors.toLinear(now.emission()))
                            .limit(3)
                            .boxed()
                            .toList()));
        }
        if (now.unlit() != old.unlit()) {
            changes.put(List.of(Keys.EXTENSIONS, UNLIT), now.unlit() ? Optional.of(SourceData.NONE) : Optional.empty());
        }
        MAPS.forEach((kind, path) -> {
            if (now.map(kind) != old.map(kind)) {
                changes.put(path, use(at(json, path), now.map(kind), now.sampler()));
            }
        });
        return changes;
    }

    private static Optional<Object> use(SourceData before, @Nullable Texture image, Finish.Sampler sampler) {
        SourceData samplerJson = sampler.equals(Finish.Sampler.DEFAULT)
                ? null
                : new SourceData(Map.of(
                                "wrapS",
                                Objects.requireNonNull(WRAPS.get(sampler.wrapU())),
                                "wrapT",
                                Objects.requireNonNull(WRAPS.get(sampler.wrapV()))))
                        .with("magFilter", sampler.nearest() ? NEAREST : null);
        return Optional.ofNullable(image)
                .map(present -> before.with(
                        "index", SourceData.NONE.with(IMAGE, present).with("sampler", samplerJson)));
    }

    private static Optional<Texture> imageOf(SourceData use) {
        return use.child("index").get(IMAGE, Texture.class);
    }

    private static Finish.Wrap wrapOf(SourceData sampler, String name) {
        return Stream.of(Finish.Wrap.values())
                .filter(wrap -> Objects.equals(WRAPS.get(wrap), sampler.number(name, 0)))
                .findFirst()
                .orElse(Finish.Wrap.REPEAT);
    }

    private static boolean isGlossy(SourceData json) {
        return json.child(Keys.EXTENSIONS).has(GLOSSY);
    }

    private static List<String> modelPath(SourceData json) {
        return isGlossy(json) ? List.of(Keys.EXTENSIONS, GLOSSY) : List.of(METALLIC);
    }

    private static String colorName(SourceData json) {
        return isGlossy(json) ? "diffuse" : "baseColor";
    }

    private static List<String> colorPath(SourceData json, String ending) {
        return Stream.concat(modelPath(json).stream(), Stream.of(colorName(json) + ending))
                .toList();
    }

    private static double fraction(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static SourceData at(SourceData json, List<String> path) {
        return path.isEmpty() ? json : at(json.child(path.get(0)), path.subList(1, path.size()));
    }

    /** An empty use of a texture is no use. */
    private static SourceData put(SourceData json, List<String> path, @Nullable Object value) {
        String name = path.get(0);
        if (path.size() > 1) {
            return json.with(name, put(json.child(name), path.subList(1, path.size()), value));
        }
        return json.with(name, name.endsWith("Texture") && SourceData.NONE.equals(value) ? null : value);
    }
}
