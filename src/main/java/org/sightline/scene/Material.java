package org.sightline.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks. The colour multiplies the texture and the vertex colours.
 *
 * @param usesAlpha whether the alpha of the texture and of the vertex colours makes the surface see-through
 */
public record Material(String name, Rgba color, @Nullable Texture texture, boolean usesAlpha) {
    public static final Material DEFAULT = of(Rgba.rgb(0xC8CCD2));

    public static Material of(Rgba color) {
        return new Material("Material", color, null, false);
    }

    /** The material of a slot; the default where the list is too short. */
    public static Material inSlot(List<Material> materials, int slot) {
        return slot < materials.size() ? materials.get(slot) : DEFAULT;
    }

    public Material withColor(Rgba value) {
        return new Material(name, value, texture, usesAlpha);
    }

    public Material withTexture(@Nullable Texture value) {
        return new Material(name, color, value, usesAlpha);
    }

    public boolean isTransparent() {
        return usesAlpha || color.opacity() < 1;
    }
}
