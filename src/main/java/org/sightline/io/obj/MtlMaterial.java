package org.sightline.io.obj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Tokenizer;
import org.sightline.math.Vec3;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/** One material of an MTL file, as its statements arrive. */
final class MtlMaterial {
    /** The member of a material's source that holds {@link #CARRIED} statements, each as a list of numbers. */
    static final String SOURCE_KEY = "mtl";
    /** Statements that we do not draw, but write back. */
    static final List<String> CARRIED =
            List.of("Ka", "Ks", "Ns", "Ni", "Tf", "Ps", "Pc", "Pcr", "aniso", "anisor", "illum");

    private static final List<String> MAPS = List.of("map_kd", "map_d", "map_ke", "norm", "map_pr", "map_pm");

    private final String name;
    private final Path folder;
    private final Map<String, MtlMap> maps = new HashMap<>();
    private final Map<String, List<Double>> carried = new HashMap<>();
    private @Nullable Vec3 diffuse;
    private Vec3 emission = Vec3.ZERO;
    private double dissolve = Double.NaN;
    private double transparency;
    private double metalness = Double.NaN;
    private double roughness = 1;

    MtlMaterial(String name, Path folder) {
        this.name = name;
        this.folder = folder;
    }

    static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** Reads the statement whose keyword is the present word. */
    void read(Tokenizer tokens, Job job) throws FormatException {
        String keyword = tokens.keyword();
        switch (keyword) {
            case "kd" -> diffuse = readColor(tokens);
            case "ke" -> emission = readColor(tokens);
            case "d" -> dissolve = tokens.nextNumber();
            case "tr" -> transparency = tokens.nextNumber();
            case "pm" -> metalness = unit(tokens.nextNumber());
            case "pr" -> roughness = unit(tokens.nextNumber());
            default -> {
                if (MAPS.contains(keyword)) {
                    maps.put(keyword, MtlMap.parse(tokens.rest()));
                } else if (keyword.matches("map_\\w{1,20}|bump|disp|decal|refl")) {
                    job.leftOut(keyword + " textures");
                } else {
                    carry(keyword, tokens);
                }
            }
        }
    }

    UvMaterial toLook(TextureLoader textures, Job job) throws FormatException {
        Texture texture = load("map_kd", textures);
        Texture mask = load("map_d", textures);
        // Naming the colour's own image, or one that is missing, asks for the alpha of the colour's.
        boolean usesAlpha = texture != null && maps.containsKey("map_d") && (mask == null || mask.equals(texture));
        Finish finish = finish(textures, job).withMap(Finish.MapKind.OPACITY, usesAlpha ? null : mask);
        // All of a material's images are read at the same coordinates, which are those of its first.
        List<MtlMap> used =
                MAPS.stream().map(maps::get).filter(Objects::nonNull).toList();
        UvTransform transform = used.isEmpty() ? UvTransform.NONE : used.get(0).transform();
        if (used.stream().anyMatch(map -> !map.transform().equals(transform))) {
            job.warn("the textures of one material differ in -s or -o, and all got those of its first");
        }
        if (!used.isEmpty() && used.get(0).clamped()) {
            finish = finish.withSampler(new Finish.Sampler(Finish.Wrap.CLAMP, Finish.Wrap.CLAMP, false));
        }
        Material material = new Material(name, color(texture), texture, usesAlpha).withFinish(finish);
        return new UvMaterial(
                carried.isEmpty()
                        ? material
                        : material.withSource(SourceData.NONE.with(SOURCE_KEY, new SourceData(carried))),
                transform);
    }

    private Finish finish(TextureLoader textures, Job job) throws FormatException {
        Texture glow = load("map_ke", textures);
        Vec3 light = glow != null && emission.length() == 0 ? Vec3.ONE : emission;
        if (glow == null && maps.containsKey("map_ke")) {
            // Without the map that confined it, the whole surface would glow.
            light = Vec3.ZERO;
        }
        MtlMap rough = maps.get("map_pr");
        MtlMap metal = maps.get("map_pm");
        Texture packed = null;
        if (rough != null
                && metal != null
                && rough.image().equals(metal.image())
                && rough.channel().equals("g")
                && metal.channel().equals("b")) {
            packed = load("map_pr", textures);
        } else if (rough != null || metal != null) {
            job.leftOut("map_Pr and map_Pm textures that are not the green and blue of one image");
        }
        return Finish.PLAIN
                .withMetalness(!Double.isNaN(metalness) ? metalness : packed != null ? 1 : 0)
                .withRoughness(roughness)
                .withEmission(Colors.ofSrgb(light.x(), light.y(), light.z(), 1))
                .withMap(Finish.MapKind.EMISSION, glow)
                .withMap(Finish.MapKind.NORMAL, load("norm", textures))
                .withMap(Finish.MapKind.METAL_ROUGHNESS, packed);
    }

    private Rgba color(@Nullable Texture texture) {
        // Exporters disagree on which way Tr runs; MeshLab's "Tr 1" is opaque, and none means a model to be unseen.
        double opacity = Double.isNaN(dissolve) ? (transparency >= 1 ? 1 : 1 - transparency) : dissolve;
        Rgba color;
        if (texture != null && (diffuse == null || diffuse.length() == 0)) {
            // Maya writes black where a texture stands in for the colour.
            color = Colors.ofSrgb(1, 1, 1, opacity);
        } else if (diffuse == null) {
            color = Material.DEFAULT
                    .color()
                    .withOpacity(Colors.ofSrgb(1, 1, 1, opacity).opacity());
        } else {
            color = Colors.ofSrgb(diffuse.x(), diffuse.y(), diffuse.z(), opacity);
        }
        return color;
    }

    private @Nullable Texture load(String keyword, TextureLoader textures) throws FormatException {
        MtlMap map = maps.get(keyword);
        return map == null || map.image().isEmpty() ? null : textures.linked(folder, map.image());
    }

    private void carry(String keyword, Tokenizer tokens) throws FormatException {
        for (String known : CARRIED) {
            if (known.equalsIgnoreCase(keyword) && tokens.hasNumber()) {
                List<Double> numbers = new ArrayList<>();
                while (numbers.size() < 3 && tokens.hasNumber()) {
                    numbers.add(tokens.nextNumber());
                }
                // The model that we write by default need not be remembered.
                if (!(known.equals("illum") && numbers.equals(List.of(1.0)))) {
                    carried.put(known, List.copyOf(numbers));
                }
            }
        }
    }

    /** One number stands for a grey. */
    private static Vec3 readColor(Tokenizer tokens) throws FormatException {
        double red = tokens.nextNumber();
        return tokens.hasOnlyWords() ? Vec3.ONE.times(red) : new Vec3(red, tokens.nextNumber(), tokens.nextNumber());
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
