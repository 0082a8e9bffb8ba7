package org.sightline.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.math.Vec2;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** The materials, colours and texture coordinates that a model's triangles choose from by group and index. */
final class PropertyGroups {
    /**
     * What one entry of a group gives a corner.
     *
     * @param uvMaterial a number for {@link #uvMaterial}, or {@link Faces#NONE}
     */
    record Paint(int uvMaterial, int color, @Nullable Vec2 uv) {
        static final Paint NONE = new Paint(Faces.NONE, Faces.NONE, null);
    }

    private record Image(String path, Finish.Sampler sampler) {}

    private final Parts parts;
    private final Job job;
    private final Map<Integer, List<Paint>> groups = new HashMap<>();
    private final Map<Integer, Image> images = new HashMap<>();
    private final Numbering<UvMaterial> uvMaterials = new Numbering<>();

    PropertyGroups(Parts parts, Job job) {
        this.parts = parts;
        this.job = job;
    }

    /** Reads the present element if it is one of ours. */
    void read(Xml xml) throws IOException {
        switch (xml.name()) {
            case "texture2d" ->
                images.put(
                        xml.index("id"),
                        new Image(
                                xml.text("path", ""),
                                new Finish.Sampler(
                                        wrap(xml, "tilestyleu"),
                                        wrap(xml, "tilestylev"),
                                        xml.text("filter", "").equals("nearest"))));
            case "basematerials" ->
                readGroup(xml, entry -> {
                    Material material = new Material(
                            entry.text("name", "Material"), Rgba.argb(color(entry, "displaycolor")), null, false);
                    return new Paint(uvMaterials.numberOf(new UvMaterial(material)), Faces.NONE, null);
                });
            case "colorgroup" -> {
                int white = uvMaterials.numberOf(new UvMaterial(MeshWithMaterials.plainMaterial(true)));
                readGroup(xml, entry -> new Paint(white, color(entry, "color"), null));
            }
            case "texture2dgroup" -> {
                Image image = images.getOrDefault(xml.index("texid"), new Image("", Finish.Sampler.DEFAULT));
                int uvMaterial = uvMaterials.numberOf(new UvMaterial(Material.of(Rgba.WHITE)
                        .withTexture(parts.texture(image.path))
                        .withFinish(Finish.PLAIN.withSampler(image.sampler))));
                readGroup(
                        xml,
                        entry -> new Paint(uvMaterial, Faces.NONE, new Vec2(entry.number("u"), entry.number("v"))));
            }
            case "multiproperties" -> {
                int[] layers = indices(xml, "pids");
                readGroup(xml, entry -> layered(entry, layers));
            }
            default -> {}
        }
    }

    Paint paint(int group, int index) {
        if (group == Faces.NONE) {
            return Paint.NONE;
        }
        List<Paint> paints = groups.getOrDefault(group, List.of());
        if (index >= paints.size()) {
            job.leftOut("materials that are mixed or not defined");
            return Paint.NONE;
        }
        return paints.get(index);
    }

    @Nullable
    UvMaterial uvMaterial(int number) {
        return number == Faces.NONE ? null : uvMaterials.items().get(number);
    }

    /** With "none", a lower layer would show beyond the image. Its edge is the nearest that we have. */
    private static Finish.Wrap wrap(Xml xml, String attribute) {
        return switch (xml.text(attribute, "")) {
            case "mirror" -> Finish.Wrap.MIRROR;
            case "clamp", "none" -> Finish.Wrap.CLAMP;
            default -> Finish.Wrap.REPEAT;
        };
    }

    private void readGroup(Xml xml, Xml.Parser<Paint> entry) throws IOException {
        int id = xml.index("id");
        List<Paint> paints = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            paints.add(entry.parse(xml));
        }
        groups.put(id, paints);
    }

    /** Our materials cannot blend layers: the top texture shows, or else the top colour. */
    private Paint layered(Xml xml, int[] layers) throws FormatException {
        int[] choices = indices(xml, "pindices");
        Paint shown = Paint.NONE;
        for (int i = 0; i < layers.length; i++) {
            Paint layer = paint(layers[i], i < choices.length ? choices[i] : 0);
            shown = layer.uv != null || shown.uv == null ? layer : shown;
        }
        job.warn("layered materials were reduced to one layer");
        return shown;
    }

    private static int[] indices(Xml xml, String attribute) throws FormatException {
        String[] tokens = xml.text(attribute, "0").trim().split("\\s+", -1);
        if (!Arrays.stream(tokens).allMatch(word -> word.matches("\\d{1,9}"))) {
            throw xml.fault("the attribute " + attribute + " is not a list of indices");
        }
        return Arrays.stream(tokens).mapToInt(Integer::parseInt).toArray();
    }

    /** Reads #RRGGBB or #RRGGBBAA as ARGB. */
    private int color(Xml xml, String attribute) {
        String text = xml.text(attribute, "").trim();
        if (!text.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
            job.leftOut("colours that could not be read");
            return Material.DEFAULT.color().toArgb();
        }
        int opacity = text.length() == 9 ? Integer.parseInt(text.substring(7), 16) : 255;
        // Some exporters write an alpha of 0 for parts that are plainly meant to be seen.
        return (opacity == 0 ? 255 : opacity) << 24 | Integer.parseInt(text.substring(1, 7), 16);
    }
}
