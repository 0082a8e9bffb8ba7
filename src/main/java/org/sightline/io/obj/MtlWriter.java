package org.sightline.io.obj;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.common.StagedFiles;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** Names the materials of an OBJ, and writes them and their textures beside it. */
final class MtlWriter {
    private final Path obj;
    private final Map<Material, String> names = new LinkedHashMap<>();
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
        Numbering<Texture> textures = new Numbering<>();
        StringBuilder text = new StringBuilder();
        names.forEach((material, name) -> {
            Rgba color = material.color();
            text.append("newmtl " + name + "\n");
            text.append("Kd " + (float) color.red() + " " + (float) color.green() + " " + (float) color.blue() + "\n");
            text.append("d " + (float) color.opacity() + "\nillum 1\n");
            Texture texture = material.texture();
            if (texture != null) {
                String image = imageName(textures, texture);
                text.append("map_Kd " + image + "\n" + (material.usesAlpha() ? "map_d " + image + "\n" : ""));
            }
            text.append('\n');
        });
        files.add(obj.resolveSibling(fileName()), text.toString().getBytes(StandardCharsets.UTF_8));
        for (Texture texture : textures.items()) {
            job.progress(1);
            files.add(obj.resolveSibling(imageName(textures, texture)), texture.encoded());
        }
    }

    /** Made from the OBJ's name, not the texture's, so that it cannot replace another model's image. */
    private String imageName(Numbering<Texture> textures, Texture texture) {
        return stem() + "-texture-" + (textures.numberOf(texture) + 1) + (texture.isPng() ? ".png" : ".jpg");
    }

    private String stem() {
        return oneLine(FileNames.baseNameOf(obj)).replace('\\', '_');
    }
}
