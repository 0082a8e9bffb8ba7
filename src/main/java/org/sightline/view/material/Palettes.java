package org.sightline.view.material;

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
import org.sightline.view.toolkit.Fx;

/** The materials of batches. Batches with the same colours share one, which spares the renderer a change of texture. */
public final class Palettes {
    /** A row of texels, one for each of some ARGB colours in ascending order. */
    public record Palette(List<Integer> colors, PhongMaterial paint) {
        public int texelOf(Rgba color) {
            return Collections.binarySearch(colors, color.toArgb());
        }

        public double middleOf(int texel) {
            return (texel + 0.5) / widthFor(colors);
        }
    }

    private final ObservableValue<Color> specular;

    /** A palette holds its own key, so an entry lasts as long as some batch uses it. */
    private final Map<List<Integer>, WeakReference<Palette>> inUse = new WeakHashMap<>();

    /** {@code specular} is the colour of highlights, or null for none. */
    public Palettes(ObservableValue<Color> specular) {
        this.specular = specular;
    }

    public Palette of(IntStream argbs) {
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
                ? PhongMaterials.paint(Rgba.argb(texels[0]), null)
                : PhongMaterials.paint(Rgba.WHITE, Fx.image(width, 1, texels));
        paint.specularColorProperty().bind(specular);
        return paint;
    }

    private static int widthFor(List<Integer> colors) {
        return Integer.highestOneBit(2 * colors.size() - 1);
    }
}
