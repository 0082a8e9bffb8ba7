package org.sightline.io.obj;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Tokenizer;
import org.sightline.math.Vec3;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** One material of an MTL file, as its statements arrive. */
final class MtlMaterial {
    private static final String NUMBER = "[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern OPTION = Pattern.compile(
            "-(?:(o|s|t|mm)((?:\\s+" + NUMBER
                    + "){1,3})|(?:blendu|blendv|bm|boost|cc|clamp|colorspace|imfchan|texres|type)\\s+\\S+)\\s+",
            Pattern.CASE_INSENSITIVE);

    private final String name;
    private final Path folder;
    private @Nullable Vec3 diffuse;
    private double dissolve = Double.NaN;
    private double transparency;
    private String image = "";
    private boolean usesAlpha;
    private final double[] offset = {0, 0};
    private final double[] scale = {1, 1};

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
            case "kd" -> {
                double red = tokens.nextNumber();
                diffuse = tokens.hasWord()
                        ? new Vec3(red, tokens.nextNumber(), tokens.nextNumber())
                        : Vec3.ONE.times(red);
            }
            case "d" -> dissolve = tokens.nextNumber();
            case "tr" -> transparency = tokens.nextNumber();
            case "map_kd" -> readMap(tokens.rest());
            case "map_d" -> usesAlpha = true;
            default -> {
                if (keyword.startsWith("map_") || keyword.equals("bump") || keyword.equals("norm")) {
                    job.leftOut("textures other than the base colour");
                }
            }
        }
    }

    UvMaterial toLook(TextureLoader textures) throws FormatException {
        Texture texture = image.isEmpty() ? null : textures.linked(folder, image);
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
        return new UvMaterial(
                new Material(name, color, texture, usesAlpha && texture != null),
                UvTransform.fromBottomLeft(offset[0], offset[1], scale[0], scale[1]));
    }

    private void readMap(String arguments) {
        Matcher option = OPTION.matcher(arguments);
        while (option.lookingAt()) {
            boolean isOffset = "o".equalsIgnoreCase(option.group(1));
            if (isOffset || "s".equalsIgnoreCase(option.group(1))) {
                String[] numbers = option.group(2).trim().replace(',', '.').split("\\s+", -1);
                double[] target = isOffset ? offset : scale;
                for (int i = 0; i < Math.min(target.length, numbers.length); i++) {
                    target[i] = Double.parseDouble(numbers[i]);
                }
            }
            option.region(option.end(), arguments.length());
        }
        image = unquoted(arguments.substring(option.regionStart()));
    }
}
