package org.sightline.view.overlay;

import java.util.Arrays;

/** Premultiplied pixels to draw marks into. It tracks the rows drawn on, so that only those are cleared and copied. */
final class PixelLayer {
    final int width;
    final int height;
    final int[] pixels;
    private int top;
    private int bottom;

    PixelLayer(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        top = height;
    }

    boolean isBlank() {
        return top >= bottom;
    }

    void clear() {
        if (!isBlank()) {
            Arrays.fill(pixels, top * width, bottom * width, 0);
        }
        top = height;
        bottom = 0;
    }

    void copyFrom(PixelLayer other) {
        clear();
        top = other.top;
        bottom = other.bottom;
        if (!isBlank()) {
            System.arraycopy(other.pixels, top * width, pixels, top * width, (bottom - top) * width);
        }
    }

    /** Lays a colour over a pixel; one off the layer is ignored. */
    void blend(int x, int y, int rgb, double opacity) {
        if (x < 0 || y < 0 || x >= width || y >= height || !(opacity > 0)) {
            return;
        }
        top = Math.min(top, y);
        bottom = Math.max(bottom, y + 1);
        int share = (int) (256 * Math.min(1, opacity));
        int under = pixels[y * width + x];
        int over = rgb | 0xFF000000;
        int redBlue = ((over & 0xFF00FF) * share + (under & 0xFF00FF) * (256 - share)) >>> 8;
        int alphaGreen = (over >>> 8 & 0xFF00FF) * share + (under >>> 8 & 0xFF00FF) * (256 - share);
        pixels[y * width + x] = (redBlue & 0xFF00FF) | (alphaGreen & 0xFF00FF00);
    }

    void disc(double centerX, double centerY, double radius, int rgb, double opacity) {
        for (int y = (int) (centerY - radius - 0.5); y <= centerY + radius; y++) {
            for (int x = (int) (centerX - radius - 0.5); x <= centerX + radius; x++) {
                double dx = x + 0.5 - centerX;
                double dy = y + 0.5 - centerY;
                blend(x, y, rgb, opacity * Math.min(1, radius + 0.5 - Math.sqrt(dx * dx + dy * dy)));
            }
        }
    }
}
