package org.sightline.io.obj;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.common.StagedFiles;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/** Names the materials of an OBJ, and writes them and their textures beside it. */
final class MtlWriter {
    private final Path obj;
    private final Map<Material, String> names = new LinkedHashMap<>();
    private final Numbering<Texture> textures = new Numbering<>();
    private final Set<String> taken = new HashSet<>();

    MtlWriter(Path obj) {
        this.obj = obj;
    }

    /** Text that stays one name on one line: nothing in it ends the line, continues it or starts a comment. */
    static String oneLine(String name) {
        String line = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]+", " ")
                .replaceAll("(?<![^ ])# ", "#_")
                .trim();
        return line.isEmpty() ? "_" : line.replaceFirst("\\\\$", "/");
    }

    String fileName() {
        return stem() + ".mtl";
    }

    /** A material's name in the library: unique, and one word, since many readers stop at a space. */
    String nameOf(Material material) {
        return names.computeIfAbsent(material, key -> {
            String name = oneLine(material.name()).replaceAll("[ #]", "_");
            while (!taken.add(name)) {
                name += "_" + names.size();
            }
            return name;
        });
    }

    void write(StagedFiles files, Job job) throws IOException {
        StringBuilder text = new StringBuilder();
        names.forEach((material, name) ->
                text.append("newmtl " + name + "\n" + values(material) + maps(material, job) + "\n"));
        files.add(obj.resolveSibling(fileName()), text.toString().getBytes(StandardCharsets.UTF_8));
        for (Texture texture : textures.items()) {
            job.progress(1);
            files.add(obj.resolveSibling(imageName(texture)), texture.encoded());
        }
    }

    private static String values(Material material) {
        Finish finish = material.finish();
        StringBuilder text = new StringBuilder(color("Kd", material.color()));
        text.append("d " + (float) material.color().opacity() + "\n");
        if (glows(finish)) {
            text.append(color("Ke", finish.emission()));
        }
        if (finish.metalness() != 0 || finish.roughness() != 1 || finish.map(Finish.MapKind.METAL_ROUGHNESS) != null) {
            text.append("Pm " + (float) finish.metalness() + "\nPr " + (float) finish.roughness() + "\n");
        }
        SourceData carried = material.source().child(MtlMaterial.SOURCE_KEY);
        for (String keyword : MtlMaterial.CARRIED) {
            List<Double> numbers = carried.list(keyword, Double.class);
            if (keyword.equals("illum")) {
                text.append("illum " + (numbers.isEmpty() ? 1 : numbers.get(0).intValue()) + "\n");
            } else if (!numbers.isEmpty()) {
                text.append(keyword);
                numbers.forEach(number -> text.append(' ').append(number.floatValue()));
                text.append('\n');
            }
        }
        return text.toString();
    }

    private String maps(Material material, Job job) {
        Finish finish = material.finish();
        Finish.Sampler sampler = finish.sampler();
        String options =
                sampler.wrapU() == Finish.Wrap.CLAMP && sampler.wrapV() == Finish.Wrap.CLAMP ? " -clamp on" : "";
        Texture alpha = material.usesAlpha() ? material.texture() : null;
        Texture mask = finish.map(Finish.MapKind.OPACITY);
        if (mask != null && alpha != null) {
            job.warn("where a material has an opacity map, the alpha of its colour texture was left out");
        }
        Texture packed = finish.map(Finish.MapKind.METAL_ROUGHNESS);
        return map("map_Kd" + options, material.texture())
                + map("map_d" + options, mask != null ? mask : alpha)
                // Under a black Ke the map is dark, but a reader would light it up.
                + map("map_Ke" + options, glows(finish) ? finish.map(Finish.MapKind.EMISSION) : null)
                + map("norm" + options, finish.map(Finish.MapKind.NORMAL))
                + map("map_Pr -imfchan g" + options, packed)
                + map("map_Pm -imfchan b" + options, packed);
    }

    private String map(String statement, @Nullable Texture texture) {
        return texture == null ? "" : statement + " " + imageName(texture) + "\n";
    }

    private static boolean glows(Finish finish) {
        return finish.emission().red()
                        + finish.emission().green()
                        + finish.emission().blue()
                > 0;
    }

    private static String color(String keyword, Rgba color) {
        return keyword + " " + (float) color.red() + " " + (float) color.green() + " " + (float) color.blue() + "\n";
    }

    /** Made from the OBJ's name, not the texture's, so that it cannot replace another model's image. */
    private String imageName(Texture texture) {
        return stem() + "-texture-" + (textures.numberOf(texture) + 1) + (texture.isPng() ? ".png" : ".jpg");
    }

    private String stem() {
        return oneLine(FileNames.baseNameOf(obj)).replace('\\', '_');
    }
}
