package org.sightline.view.material;

import java.util.Comparator;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** The look of an opaque material with no maps, as the ARGB texels that a palette holds for it. */
public record Swatch(int diffuse, int specular, double power, int glow) implements Comparable<Swatch> {
    private static final int BLACK = 0xFF000000;
    private static final Swatch PLAIN = of(Material.DEFAULT);
    private static final Comparator<Swatch> ORDER = Comparator.comparingInt(Swatch::diffuse)
            .thenComparingInt(Swatch::specular)
            .thenComparingDouble(Swatch::power)
            .thenComparingInt(Swatch::glow);

    static Swatch of(Material material) {
        Finish finish = material.finish();
        Rgba color = material.color();
        if (finish.unlit()) {
            return new Swatch(BLACK, BLACK, 0, color.toArgb());
        }
        Reflectance reflectance = new Reflectance(finish.metalness(), finish.roughness());
        return new Swatch(
                reflectance.diffuse(color).toArgb(),
                reflectance.specular(color).toArgb(),
                reflectance.power(),
                finish.emission().toArgb() | BLACK);
    }

    boolean glows() {
        return glow != BLACK;
    }

    boolean hasPlainHighlights() {
        return specular == PLAIN.specular && power == PLAIN.power;
    }

    @Override
    public int compareTo(Swatch other) {
        return ORDER.compare(this, other);
    }
}
