package org.sightline.tool.input;

import org.sightline.math.Vec2;

/** Where a button went down, with the modifiers held then. It becomes a click or a drag. */
public record Press(Pointer pointer, Pointer.Button button) {
    public Vec2 pixel() {
        return pointer.pixel();
    }

    /** Whether this press is for the chosen tool; any other moves the camera or opens the menu. */
    public boolean isForTool() {
        return button == Pointer.Button.PRIMARY && !pointer.alt();
    }
}
