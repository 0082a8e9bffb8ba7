package org.sightline.view.material;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Finish;
import org.sightline.scene.Finish.MapKind;
import org.sightline.scene.Finish.Sampler;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** The images for a material's maps. What JavaFX's shader cannot do is worked into them. */
final class MaterialImages {
    /** A specular map, the power to go with it, and the mean of what it was made from. */
    record Highlights(Image image, double power, Reflectance mean) {}

    private static final int OPAQUE = 0xFF000000;

    /** JavaFX makes no mipmaps of normal and specular maps, so finer ones would only sparkle. */
    private static final int LARGEST_NORMAL_MAP = 1024;

    private static final int LARGEST_SPECULAR_MAP = 512;

    private static final ImageCache<Optional<Image>> IMAGES = new ImageCache<>();
    private static final ImageCache<Optional<Pixels>> PIXELS = new ImageCache<>();
    private static final ImageCache<Highlights> HIGHLIGHTS = new ImageCache<>();
    private static final ImageCache<Integer> SIDES = new ImageCache<>();

    private final Material material;
    private final Finish finish;
    private final Sampler sampler;
    private final MapLayout layout;
    private final @Nullable Object atlas;

    MaterialImages(Material material, MapLayout layout) {
        this.material = material;
        this.layout = layout;
        finish = material.finish();
        sampler = finish.sampler();
        atlas = layout instanceof MapLayout.Baked baked ? baked.atlas() : null;
    }

    /** The texels for each unit of the texture coordinates that show all there is to see of a texture. */
    static int detailOf(Texture texture, Sampler sampler) {
        int side = SIDES.get(
                List.of(),
                () -> decoded(texture, TextureDecoder.LARGEST)
                        .map(Pixels::longestSide)
                        .orElse(1),
                texture);
        return sampler.nearest() ? side * hardening(side) : side;
    }

    /** The texture with the opacity and occlusion maps, the cut-off and an atlas's vertex colours applied. */
    @Nullable
    Image color() {
        Texture texture = material.texture();
        Texture opacity = finish.map(MapKind.OPACITY);
        Texture occlusion = finish.unlit() ? null : finish.map(MapKind.OCCLUSION);
        boolean alone = atlas == null && opacity == null && occlusion == null;
        if (alone && texture == null) {
            return null;
        }
        double cutoff = material.isCutOut()
                ? 255 * finish.alphaCutoff() / material.color().opacity()
                : 0;
        boolean asDecoded = alone && cutoff == 0 && !sampler.nearest() && layout.equals(MapLayout.AS_IS);
        return IMAGES.get(
                        settings("color", material.usesAlpha(), cutoff),
                        () -> asDecoded && texture != null
                                ? plain(texture)
                                : Optional.of(laidOutColor(sharedCombination(texture, opacity, occlusion), cutoff)
                                        .image()),
                        atlas,
                        texture,
                        opacity,
                        occlusion)
                .orElse(null);
    }

    @Nullable
    Image normals() {
        Texture map = finish.map(MapKind.NORMAL);
        // Green points up the image in glTF, and along v, which is down, in JavaFX.
        return map == null
                ? null
                : IMAGES.get(
                                settings("normals"),
                                () -> decoded(map, LARGEST_NORMAL_MAP)
                                        .map(pixels -> laidOut(pixels)
                                                .map(normal -> (normal ^ 0xFF00) | OPAQUE)
                                                .image()),
                                atlas,
                                map)
                        .orElse(null);
    }

    /** The light given off. JavaFX adds it whatever the alpha, so it fades here with {@code colors} and an opacity. */
    @Nullable
    Image emission(@Nullable Image colors, double opacity) {
        if ((finish.emission().toArgb() & ~OPAQUE) == 0) {
            return null;
        }
        int tint = finish.emission().withOpacity(opacity).toArgb();
        Texture map = finish.map(MapKind.EMISSION);
        Image fading = material.isOpaque() ? null : colors;
        return IMAGES.get(
                        settings("emission", tint),
                        () -> (map == null
                                        ? Optional.of(Pixels.WHITE)
                                        : decoded(map, TextureDecoder.LARGEST).map(this::laidOut))
                                .map(light -> light.map(color -> Pixels.multiply(color | OPAQUE, tint)))
                                .map(light -> fading == null
                                        ? light
                                        : light.combine(Pixels.of(fading), Sampler.DEFAULT, MaterialImages::faded))
                                .map(Pixels::image),
                        fading,
                        atlas,
                        map)
                .orElse(null);
    }

    /** Null where one specular colour serves the whole surface. */
    @Nullable
    Highlights highlights(Reflectance factors) {
        Texture map = finish.map(MapKind.METAL_ROUGHNESS);
        Texture texture = factors.metalness() > 0 ? material.texture() : null;
        if (map == null && texture == null) {
            return null;
        }
        int tint = material.color().toArgb();
        return HIGHLIGHTS.get(
                settings(factors, tint),
                () -> highlights(factors, small(map), small(texture).map(color -> Pixels.multiply(color, tint))),
                atlas,
                map,
                texture);
    }

    /** An image times a colour; JavaFX has no colour for the self-illumination map. */
    static Image tinted(@Nullable Image image, Rgba color) {
        int tint = color.toArgb();
        if (image != null && tint == -1) {
            return image;
        }
        return IMAGES.get(
                        List.of("tinted", tint),
                        () -> Optional.of((image == null ? Pixels.WHITE : Pixels.of(image))
                                .map(texel -> Pixels.multiply(texel, tint))
                                .image()),
                        image)
                .orElseThrow();
    }

    private Highlights highlights(Reflectance factors, Pixels map, Pixels colors) {
        Pixels specular = map.combine(
                colors,
                sampler,
                (texel, color) ->
                        factors.times(texel).specular(Rgba.argb(color)).toArgb());
        Reflectance mean = factors.times(map.within(1).at(0, 0));
        double luma = Math.max(0.05, Rgba.luma(specular.within(1).at(0, 0)));
        return new Highlights(laidOut(specular).image(), mean.power() / luma, mean);
    }

    private Optional<Image> plain(Texture texture) {
        return material.usesAlpha() || !texture.isPng()
                ? TextureDecoder.image(texture)
                : TextureDecoder.pixels(texture)
                        .map(pixels -> (pixels.hasAlpha() ? pixels.map(color -> color | OPAQUE) : pixels).image());
    }

    /** The atlases of all a mesh's chunks are baked from the same colours. */
    private Pixels sharedCombination(
            @Nullable Texture texture, @Nullable Texture opacity, @Nullable Texture occlusion) {
        return atlas == null
                ? combined(texture, opacity, occlusion)
                : PIXELS.get(
                                List.of(material.usesAlpha(), sampler),
                                () -> Optional.of(combined(texture, opacity, occlusion)),
                                texture,
                                opacity,
                                occlusion)
                        .orElseThrow();
    }

    private Pixels combined(@Nullable Texture texture, @Nullable Texture opacity, @Nullable Texture occlusion) {
        Pixels colors = whole(texture);
        if (!material.usesAlpha() || (opacity != null && opacity.equals(texture))) {
            colors = colors.map(color -> color | OPAQUE);
        }
        if (opacity != null) {
            Pixels map = whole(opacity);
            boolean hasAlpha = map.hasAlpha();
            colors = colors.combine(
                    map.map(texel -> Finish.opacityOf(texel, hasAlpha) << 24), sampler, MaterialImages::faded);
        }
        // Occlusion keeps off only the ambient light, which is about half of all.
        IntBinaryOperator shade =
                (color, open) -> Pixels.multiply(color, OPAQUE | ((128 + (open >> 17 & 127)) * 0x010101));
        return occlusion == null ? colors : colors.combine(whole(occlusion), sampler, shade);
    }

    /** A cut-out is enlarged first, so that its edge runs between the texels and filtering blurs it little. */
    private Pixels laidOutColor(Pixels colors, double cutoff) {
        Pixels laidOut;
        if (layout instanceof MapLayout.Baked baked) {
            int ignored = material.usesAlpha() ? 0 : OPAQUE;
            laidOut = bake(baked, colors, (color, vertex) -> Pixels.multiply(color, vertex | ignored));
        } else if (cutoff > 0 && !sampler.nearest() && colors.longestSide() <= 512) {
            laidOut = laidOut(
                    colors.enlarged(Math.min(hardening(colors.longestSide()), 1024 / colors.longestSide()), sampler));
        } else {
            laidOut = laidOut(colors);
        }
        return cutoff > 0 ? laidOut.map(color -> color >>> 24 >= cutoff ? color | OPAQUE : 0) : laidOut;
    }

    private Pixels laidOut(Pixels map) {
        if (layout instanceof MapLayout.Tiled tiled) {
            return map.enlarged(sampler.nearest() ? hardening(map.longestSide()) : 1, sampler)
                    .within(TextureDecoder.LARGEST / (tiled.equals(MapLayout.AS_IS) ? 1 : 2))
                    .mirrored(tiled.mirroredU(), tiled.mirroredV());
        }
        return bake((MapLayout.Baked) layout, map, (color, vertex) -> color);
    }

    private Pixels bake(MapLayout.Baked baked, Pixels map, IntBinaryOperator withVertexColor) {
        // A map much finer than the atlas would be sampled into noise.
        int limit = Integer.highestOneBit((int) Math.max(1, 2 * baked.detail()));
        Pixels coarse = map.longestSide() <= limit
                ? map
                : PIXELS.get(List.of(limit), () -> Optional.of(map.within(limit)), map)
                        .orElseThrow();
        return new Pixels(
                baked.width(),
                baked.height(),
                baked.painter()
                        .apply((u, v, vertex) -> withVertexColor.applyAsInt(coarse.sample(u, v, sampler), vertex)));
    }

    /** How many times to enlarge an image, so that the filtered border between its texels is thin. */
    private static int hardening(int side) {
        return Math.max(1, (side <= 16 ? 512 : side <= 256 ? 1024 : 2048) / side);
    }

    private static int faded(int color, int alphaSource) {
        return Pixels.multiply(color, alphaSource | ~OPAQUE);
    }

    private List<?> settings(Object... own) {
        return List.of(List.of(own), sampler, atlas == null ? layout : "baked");
    }

    private static Pixels small(@Nullable Texture texture) {
        return texture == null
                ? Pixels.WHITE
                : decoded(texture, LARGEST_SPECULAR_MAP).orElse(Pixels.WHITE);
    }

    private static Pixels whole(@Nullable Texture texture) {
        return texture == null
                ? Pixels.WHITE
                : decoded(texture, TextureDecoder.LARGEST).orElse(Pixels.WHITE);
    }

    private static Optional<Pixels> decoded(Texture texture, int limit) {
        return PIXELS.get(
                List.of(limit), () -> TextureDecoder.pixels(texture).map(pixels -> pixels.within(limit)), texture);
    }
}
