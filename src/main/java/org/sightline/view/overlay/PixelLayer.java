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

    /**
     * Fades the marks wherever they cover more than a share of their surroundings, so that however many crowd there,
     * the shape beneath shows through. {@code cell} is the size, in pixels, of a third of those surroundings.
     */
    void thin(double mostCovered, int cell) {
        int columns = width / cell + 3;
        int[] sums = new int[columns * (height / cell + 3)];
        for (int y = top; y < bottom; y++) {
            for (int x = 0; x < width; x += cell) {
                int sum = 0;
                for (int i = y * width + x; i < y * width + Math.min(width, x + cell); i++) {
                    sum += pixels[i] >>> 24;
                }
                sums[(y / cell + 1) * columns + x / cell + 1] += sum;
            }
        }
        for (int row = top / cell; row * cell < bottom; row++) {
            for (int column = 0; column * cell < width; column++) {
                int first = row * columns + column;
                int around = 0;
                for (int i = 0; i < 9; i++) {
                    around += sums[first + i / 3 * columns + i % 3];
                }
                double share = mostCovered * 9 * cell * cell * 255 / around;
                if (share < 1) {
                    fade(column * cell, row * cell, cell, (int) (256 * share));
                }
            }
        }
    }

    private void fade(int left, int upper, int size, int share) {
        for (int y = upper; y < Math.min(height, upper + size); y++) {
            for (int i = y * width + left; i < y * width + Math.min(width, left + size); i++) {
                int redBlue = ((pixels[i] & 0xFF00FF) * share) >>> 8;
                int alphaGreen = (pixels[i] >>> 8 & 0xFF00FF) * share;
                pixels[i] = (redBlue & 0xFF00FF) | (alphaGreen & 0xFF00FF00);
            }
        }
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
