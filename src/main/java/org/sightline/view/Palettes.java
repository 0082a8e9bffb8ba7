package org.sightline.view;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.sightline.scene.Rgba;

/** The materials of batches. Batches with the same colours share one, which spares the renderer a change of texture. */
final class Palettes {
    /** A row of texels, one for each of some ARGB colours in ascending order. */
    record Palette(List<Integer> colors, PhongMaterial paint) {
        int texelOf(Rgba color) {
            return Collections.binarySearch(colors, color.toArgb());
        }

        double middleOf(int texel) {
            return (texel + 0.5) / widthFor(colors);
        }
    }

    private final ObservableValue<Color> sheen;

    /** A palette holds its own key, so an entry lasts as long as some batch uses it. */
    private final Map<List<Integer>, WeakReference<Palette>> inUse = new WeakHashMap<>();

    /** {@code sheen} is the colour of highlights, or null for none. */
    Palettes(ObservableValue<Color> sheen) {
        this.sheen = sheen;
    }

    Palette of(IntStream argbs) {
        List<Integer> colors = argbs.distinct().sorted().boxed().toList();
        WeakReference<Palette> known = inUse.get(colors);
        Palette palette = known == null ? null : known.get();
        if (palette == null) {
            palette = new Palette(colors, paint(colors));
            inUse.remove(colors);
            inUse.put(colors, new WeakReference<>(palette));
        }
        return palette;
    }

    private PhongMaterial paint(List<Integer> colors) {
        int width = widthFor(colors);
        int[] texels = Arrays.copyOf(colors.stream().mapToInt(argb -> argb).toArray(), width);
        PhongMaterial paint = width == 1
                ? Paints.paint(Rgba.argb(texels[0]), null)
                : Paints.paint(Rgba.WHITE, Fx.image(width, 1, texels));
        paint.specularColorProperty().bind(sheen);
        return paint;
    }

    private static int widthFor(List<Integer> colors) {
        return Integer.highestOneBit(2 * colors.size() - 1);
    }
}
