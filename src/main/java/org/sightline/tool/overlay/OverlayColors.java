package org.sightline.tool.overlay;

import java.util.List;
import org.sightline.scene.Rgba;

/** The colours of everything drawn over the scene. They suit light and dark backgrounds alike. */
public final class OverlayColors {
    public static final Rgba SELECTED = Rgba.rgb(0xFF9A1F);
    public static final Rgba HOVERED = Rgba.rgb(0x4DC3FF);
    public static final Rgba ACTIVE = Rgba.rgb(0xFFD43B);
    public static final Rgba NEUTRAL = Rgba.rgb(0xF1F3F5);
    public static final Rgba MARQUEE = Rgba.rgb(0x4DA3FF);
    static final Rgba FROZEN = Rgba.rgb(0xDA77F2);
    public static final Rgba SNAP = Rgba.rgb(0x20E3B2);

    public static final Rgba SECTION = Rgba.rgb(0xF06595);
    private static final List<Rgba> AXES = List.of(Rgba.rgb(0xF0484F), Rgba.rgb(0x6CC832), Rgba.rgb(0x3D8BFD));

    private OverlayColors() {}

    public static Rgba axis(int axis) {
        return AXES.get(axis);
    }
}
