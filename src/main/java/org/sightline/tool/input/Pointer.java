package org.sightline.tool.input;

import org.sightline.math.Vec2;

/** The mouse in a viewport, with the modifiers held. {@code control} is ⌘ on macOS. */
public record Pointer(Vec2 pixel, boolean shift, boolean control, boolean alt) {
    public enum Button {
        PRIMARY,
        MIDDLE,
        SECONDARY
    }

    public static Pointer at(Vec2 pixel) {
        return new Pointer(pixel, false, false, false);
    }
}
