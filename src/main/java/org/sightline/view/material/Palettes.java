package org.sightline.view.material;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.view.toolkit.Fx;

/** The materials of batches. Batches with the same swatches share one, which spares the renderer a change of texture. */
public final class Palettes {
    /** A row of texels in each map, one for each of some swatches in ascending order. */
    public record Palette(
            List<Swatch> swatches,
            PhongMaterial paint,
            Color specularColor,
            @Nullable Image specularMap) {
        public int texelOf(Material material) {
            return Collections.binarySearch(swatches, Swatch.of(material));
        }

        public double middleOf(int texel) {
            return (texel + 0.5) / widthFor(swatches);
        }

        private void setHighlighted(boolean highlighted) {
            paint.setSpecularColor(highlighted ? specularColor : null);
            paint.setSpecularMap(highlighted ? specularMap : null);
        }
    }

    /** A palette holds its own key, so an entry lasts as long as some batch uses it. */
    private final Map<List<Swatch>, WeakReference<Palette>> inUse = new WeakHashMap<>();

    private boolean highlighted = true;

    /** The materials are opaque and have no maps. */
    public Palette of(Stream<Material> materials) {
        List<Swatch> swatches = materials.map(Swatch::of).distinct().sorted().toList();
        WeakReference<Palette> known = inUse.get(swatches);
        Palette palette = known == null ? null : known.get();
        if (palette == null) {
            palette = paletteOf(swatches);
            palette.setHighlighted(highlighted);
            inUse.remove(swatches);
            inUse.put(swatches, new WeakReference<>(palette));
        }
        return palette;
    }

    /** Without highlights, a frame is cheaper. */
    public void setHighlighted(boolean value) {
        highlighted = value;
        inUse.values().stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .forEach(palette -> palette.setHighlighted(value));
    }

    private static Palette paletteOf(List<Swatch> swatches) {
        PhongMaterial paint = swatches.size() == 1
                ? PhongMaterials.paint(Rgba.argb(swatches.get(0).diffuse()), null)
                : PhongMaterials.paint(Rgba.WHITE, row(swatches, Swatch::diffuse));
        if (swatches.stream().anyMatch(Swatch::glows)) {
            paint.setSelfIlluminationMap(row(swatches, Swatch::glow));
        }
        if (swatches.stream().allMatch(Swatch::hasPlainHighlights)) {
            return new Palette(swatches, paint, Color.gray(PhongMaterials.SPECULAR), null);
        }
        paint.setSpecularPower(powerFor(swatches));
        return new Palette(swatches, paint, Color.WHITE, row(swatches, Swatch::specular));
    }

    /** JavaFX scales one power by each texel's luma. That suits all dielectrics at once, or metals on average. */
    private static double powerFor(List<Swatch> swatches) {
        if (swatches.stream().anyMatch(Swatch::hasPlainHighlights)) {
            return Reflectance.POWER_PER_STRENGTH;
        }
        double lumas = swatches.stream()
                .mapToDouble(swatch -> Rgba.luma(swatch.specular()))
                .sum();
        return swatches.stream().mapToDouble(Swatch::power).sum() / Math.max(0.01, lumas);
    }

    private static Image row(List<Swatch> swatches, ToIntFunction<Swatch> argb) {
        int width = widthFor(swatches);
        return Fx.image(width, 1, Arrays.copyOf(swatches.stream().mapToInt(argb).toArray(), width));
    }

    private static int widthFor(List<Swatch> swatches) {
        return Integer.highestOneBit(2 * swatches.size() - 1);
    }
}
