package org.sightline.scene;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a material takes the light, beyond its colour and texture. The meanings are glTF's.
 *
 * @param emission an sRGB colour, which multiplies the emission map
 * @param alphaCutoff above 0, a material that uses alpha is solid where its alpha reaches this, and absent elsewhere
 * @param sampler how the colour texture is read
 * @param maps further images, which are read at the same texture coordinates
 */
public record Finish(
        double metalness,
        double roughness,
        Rgba emission,
        boolean unlit,
        double alphaCutoff,
        Sampler sampler,
        Map<MapKind, Texture> maps) {
    public static final Finish PLAIN = new Finish(0, 1, Rgba.rgb(0), false, 0, Sampler.DEFAULT, Map.of());

    public enum MapKind {
        /** Its alpha if it has any, else its brightness, multiplies the opacity. */
        OPACITY,
        NORMAL,
        EMISSION,
        /** Green multiplies the roughness, and blue the metalness. */
        METAL_ROUGHNESS,
        OCCLUSION
    }

    public enum Wrap {
        REPEAT,
        CLAMP,
        MIRROR
    }

    /** With {@code nearest}, an enlarged texture shows hard squares. */
    public record Sampler(Wrap wrapU, Wrap wrapV, boolean nearest) {
        public static final Sampler DEFAULT = new Sampler(Wrap.REPEAT, Wrap.REPEAT, false);
    }

    public Finish {
        maps = Map.copyOf(maps);
    }

    /** What a texel of an opacity map says, from 0 to 255. {@code mapHasAlpha} is whether any of them is see-through. */
    public static int opacityOf(int argb, boolean mapHasAlpha) {
        return mapHasAlpha ? argb >>> 24 : (int) Math.round(255 * Rgba.luma(argb));
    }

    public @Nullable Texture map(MapKind kind) {
        return maps.get(kind);
    }

    public Finish withMetalness(double value) {
        return new Finish(value, roughness, emission, unlit, alphaCutoff, sampler, maps);
    }

    public Finish withRoughness(double value) {
        return new Finish(metalness, value, emission, unlit, alphaCutoff, sampler, maps);
    }

    public Finish withEmission(Rgba value) {
        return new Finish(metalness, roughness, value, unlit, alphaCutoff, sampler, maps);
    }

    public Finish withSampler(Sampler value) {
        return new Finish(metalness, roughness, emission, unlit, alphaCutoff, value, maps);
    }

    /** An emission that a map confined goes with it. */
    public Finish withoutMaps() {
        Rgba unconfined = maps.containsKey(MapKind.EMISSION) ? PLAIN.emission : emission;
        return new Finish(metalness, roughness, unconfined, unlit, alphaCutoff, sampler, Map.of());
    }

    /** Null removes the map. */
    public Finish withMap(MapKind kind, @Nullable Texture value) {
        Map<MapKind, Texture> changed = new HashMap<>(maps);
        changed.compute(kind, (unused, before) -> value);
        return new Finish(metalness, roughness, emission, unlit, alphaCutoff, sampler, changed);
    }
}
