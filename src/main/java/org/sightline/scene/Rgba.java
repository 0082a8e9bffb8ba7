package org.sightline.scene;

/** An sRGB colour and its opacity, each from 0 to 1. */
public record Rgba(double red, double green, double blue, double opacity) {
    public static final Rgba WHITE = rgb(0xFFFFFF);

    public Rgba {
        if (!(isUnit(red) && isUnit(green) && isUnit(blue) && isUnit(opacity))) {
            throw new IllegalArgumentException("A colour's components must lie between 0 and 1.");
        }
    }

    public static Rgba rgb(int rgb) {
        return argb(0xFF000000 | rgb);
    }

    public static Rgba argb(int argb) {
        return new Rgba(
                (argb >> 16 & 255) / 255.0, (argb >> 8 & 255) / 255.0, (argb & 255) / 255.0, (argb >>> 24) / 255.0);
    }

    public int toArgb() {
        return toByte(opacity) << 24 | toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    public Rgba withOpacity(double value) {
        return new Rgba(red, green, blue, value);
    }

    /** How bright a packed colour looks, from 0 to 1. JavaFX scales its specular power by these very weights. */
    public static double luma(int rgb) {
        return (0.299 * (rgb >> 16 & 255) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255)) / 255;
    }

    private static int toByte(double component) {
        return (int) Math.round(component * 255);
    }

    private static boolean isUnit(double component) {
        return component >= 0 && component <= 1;
    }
}
