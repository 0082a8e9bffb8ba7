package org.sightline.io.common;

import org.sightline.scene.Rgba;

/** Builds our sRGB colours from a file's, forcing components into range. */
public final class Colors {
    public static final int WHITE = 0xFFFFFFFF;

    private Colors() {}

    public static Rgba ofSrgb(double red, double green, double blue, double opacity) {
        return new Rgba(unit(red), unit(green), unit(blue), unit(opacity));
    }

    public static Rgba ofLinear(double red, double green, double blue, double opacity) {
        return ofSrgb(toSrgb(red), toSrgb(green), toSrgb(blue), opacity);
    }

    /** Linear red, green and blue, and the opacity. */
    public static double[] toLinear(Rgba color) {
        return new double[] {toLinear(color.red()), toLinear(color.green()), toLinear(color.blue()), color.opacity()};
    }

    private static double toLinear(double srgb) {
        return srgb <= 0.04045 ? srgb / 12.92 : unit(Math.pow((srgb + 0.055) / 1.055, 2.4));
    }

    private static double toSrgb(double linear) {
        if (linear >= 1) {
            return 1;
        }
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    private static double unit(double value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
