package org.sightline.brick;

import java.util.HexFormat;
import java.util.Map;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/**
 * One of LDraw's colours. It rides on the materials made of it.
 *
 * @param code as a file writes it: a number, or a direct colour such as 0x2FF8800
 * @param definition its !COLOUR line; empty if it has none
 * @param local whether a model defined it, so that other programs do not know it
 */
public record BrickColor(
        String code, String name, Rgba value, Rgba edge, double metalness, String definition, boolean local) {
    /** The codes that stand for the colour of whatever holds a line, and for that colour's edges. */
    public static final String MAIN = "16";

    public static final String EDGE = "24";

    /** A colour that is its own code. Only opaque ones are standard. */
    public static BrickColor direct(Rgba value) {
        String rgb = HexFormat.of().withUpperCase().toHexDigits(value.toArgb()).substring(2);
        return plain((value.opacity() < 1 ? "0x3" : "0x2") + rgb, "#" + rgb, value);
    }

    /** A colour without a definition, whose edges are whatever shows on it. */
    public static BrickColor plain(String code, String name, Rgba value) {
        double brightness = 0.3 * value.red() + 0.6 * value.green() + 0.1 * value.blue();
        return new BrickColor(code, name, value, Rgba.rgb(brightness < 0.18 ? 0x808080 : 0x333333), 0, "", false);
    }

    /** The colour that a material was made of or, if it has another by now, that one as a direct colour. */
    public static BrickColor of(Material material) {
        SourceData data = material.source().child(SourceKeys.LDRAW);
        return data.number("value", Double.NaN) == material.color().toArgb()
                ? new BrickColor(
                        data.text("code", MAIN),
                        data.text("name", ""),
                        material.color(),
                        Rgba.argb((int) data.number("edge", 0)),
                        data.number("metalness", 0),
                        data.text("definition", ""),
                        data.has("local"))
                : direct(material.color());
    }

    /** What {@link #EDGE} means within something of this colour. */
    public BrickColor ofEdges() {
        return plain(EDGE, "Edge of " + name, edge);
    }

    public Finish finish() {
        return metalness == 0
                ? Finish.PLAIN
                : Finish.PLAIN.withMetalness(metalness).withRoughness(0.4);
    }

    public Material material(boolean doubleSided) {
        SourceData data = new SourceData(Map.of(
                "code", code,
                "name", name,
                "value", (double) value.toArgb(),
                "edge", (double) edge.toArgb(),
                "metalness", metalness,
                "definition", definition));
        return new Material(
                name,
                value,
                null,
                false,
                doubleSided,
                finish(),
                SourceData.NONE.with(SourceKeys.LDRAW, local ? data.with("local", true) : data));
    }
}
