package org.sightline.view.material;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import org.sightline.scene.Finish.Sampler;
import org.sightline.scene.Finish.Wrap;
import org.sightline.view.toolkit.Fx;

/** An image that never changes, as rows of ARGB colours that are not premultiplied. */
final class Pixels {
    static final Pixels WHITE = new Pixels(1, 1, new int[] {-1});
    static final Sampler CLAMPED = new Sampler(Wrap.CLAMP, Wrap.CLAMP, false);

    final int width;
    final int height;
    private final int[] argb;

    Pixels(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    static Pixels of(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return new Pixels(width, height, argb);
    }

    /** {@code colorAt} takes a column and a row. */
    static Pixels of(int width, int height, IntBinaryOperator colorAt) {
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                argb[y * width + x] = colorAt.applyAsInt(x, y);
            }
        }
        return new Pixels(width, height, argb);
    }

    /** The product of two colours, channel by channel. */
    static int multiply(int a, int b) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= (((a >> shift & 255) * (b >> shift & 255) + 127) / 255) << shift;
        }
        return product;
    }

    Image image() {
        return Fx.image(width, height, argb);
    }

    int at(int x, int y) {
        return argb[y * width + x];
    }

    int longestSide() {
        return Math.max(width, height);
    }

    boolean hasAlpha() {
        return Arrays.stream(argb).anyMatch(color -> color >>> 24 != 255);
    }

    Pixels map(IntUnaryOperator change) {
        return of(width, height, (x, y) -> change.applyAsInt(at(x, y)));
    }

    /** Two images that cover the same area as one, as fine as the finer of them. */
    Pixels combine(Pixels other, Sampler sampler, IntBinaryOperator combination) {
        Pixels a = resized(Math.max(width, other.width), Math.max(height, other.height), sampler);
        Pixels b = other.resized(a.width, a.height, sampler);
        return of(a.width, a.height, (x, y) -> combination.applyAsInt(a.at(x, y), b.at(x, y)));
    }

    Pixels enlarged(int factor, Sampler sampler) {
        return resized(factor * width, factor * height, sampler);
    }

    /** Halved until no side is longer than a limit. */
    Pixels within(int limit) {
        return longestSide() <= limit
                ? this
                : resized((width + 1) / 2, (height + 1) / 2, CLAMPED).within(limit);
    }

    /** With its mirror image beside it, below it, or both. */
    Pixels mirrored(boolean across, boolean down) {
        return across || down
                ? of(
                        across ? 2 * width : width,
                        down ? 2 * height : height,
                        (x, y) -> at(Math.min(x, 2 * width - 1 - x), Math.min(y, 2 * height - 1 - y)))
                : this;
    }

    int sample(double u, double v, Sampler sampler) {
        if (sampler.nearest()) {
            return at(
                    wrap((long) Math.floor(u * width), width, sampler.wrapU()),
                    wrap((long) Math.floor(v * height), height, sampler.wrapV()));
        }
        double x = u * width - 0.5;
        double y = v * height - 0.5;
        double column = Math.floor(x);
        double row = Math.floor(y);
        int left = wrap((long) column, width, sampler.wrapU());
        int right = wrap((long) column + 1, width, sampler.wrapU());
        int top = wrap((long) row, height, sampler.wrapV());
        int bottom = wrap((long) row + 1, height, sampler.wrapV());
        int across = (int) (256 * (x - column));
        return mix(mix(at(left, top), at(right, top), across), mix(at(left, bottom), at(right, bottom), across), (int)
                (256 * (y - row)));
    }

    private Pixels resized(int newWidth, int newHeight, Sampler sampler) {
        return newWidth == width && newHeight == height
                ? this
                : of(newWidth, newHeight, (x, y) -> sample((x + 0.5) / newWidth, (y + 0.5) / newHeight, sampler));
    }

    private static int wrap(long index, int size, Wrap wrap) {
        if (index >= 0 && index < size) {
            return (int) index;
        }
        return switch (wrap) {
            case REPEAT -> Math.floorMod(index, size);
            case CLAMP -> index < 0 ? 0 : size - 1;
            case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
        };
    }

    /** The weight of {@code b} is in 256ths. Two channels at a time fit into an int. */
    private static int mix(int a, int b, int weight) {
        int redBlue = (a & 0xFF00FF) * (256 - weight) + (b & 0xFF00FF) * weight + 0x800080;
        int alphaGreen = (a >>> 8 & 0xFF00FF) * (256 - weight) + (b >>> 8 & 0xFF00FF) * weight + 0x800080;
        return (redBlue >>> 8 & 0xFF00FF) | (alphaGreen & 0xFF00FF00);
    }
}
