package org.sightline.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks. The colour multiplies the texture and the vertex colours.
 *
 * @param usesAlpha whether the alpha of the texture and of the vertex colours makes the surface see-through
 * @param doubleSided whether the rear sides of its triangles are drawn and picked too
 * @param source the material as its file had it; where the other members differ from that, they hold
 */
public record Material(
        String name,
        Rgba color,
        @Nullable Texture texture,
        boolean usesAlpha,
        boolean doubleSided,
        Finish finish,
        SourceData source) {
    public static final Material DEFAULT = of(Rgba.rgb(0xC8CCD2));

    public Material(String name, Rgba color, @Nullable Texture texture, boolean usesAlpha) {
        this(name, color, texture, usesAlpha, true, Finish.PLAIN, SourceData.NONE);
    }

    public static Material of(Rgba color) {
        return new Material("Material", color, null, false);
    }

    /** The material of a slot; the default where the list is too short. */
    public static Material inSlot(List<Material> materials, int slot) {
        return slot < materials.size() ? materials.get(slot) : DEFAULT;
    }

    public Material withColor(Rgba value) {
        return new Material(name, value, texture, usesAlpha, doubleSided, finish, source);
    }

    public Material withTexture(@Nullable Texture value) {
        return new Material(name, color, value, usesAlpha, doubleSided, finish, source);
    }

    public Material withDoubleSided(boolean value) {
        return new Material(name, color, texture, usesAlpha, value, finish, source);
    }

    public Material withFinish(Finish value) {
        return new Material(name, color, texture, usesAlpha, doubleSided, value, source);
    }

    public Material withSource(SourceData value) {
        return new Material(name, color, texture, usesAlpha, doubleSided, finish, value);
    }

    public boolean isTransparent() {
        return usesAlpha || color.opacity() < 1;
    }

    /** Whether it hides all that is behind it, its opacity map considered. */
    public boolean isOpaque() {
        return !isTransparent() && finish.map(Finish.MapKind.OPACITY) == null;
    }

    /** Whether it has holes, and is solid between them. */
    public boolean isCutOut() {
        return finish.alphaCutoff() > 0 && (usesAlpha || finish.map(Finish.MapKind.OPACITY) != null);
    }

    /** Whether it has a texture or any other image. */
    public boolean hasMaps() {
        return texture != null || !finish.maps().isEmpty();
    }
}
