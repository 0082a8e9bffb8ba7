package org.sightline.tool.input;

import org.sightline.math.Vec2;

/**
 * Where a button went down, with the keys held then. It becomes a click or a drag.
 *
 * @param count 2 for the second press of a double click, and so on
 */
public record Press(Pointer pointer, Pointer.Button button, int count, boolean spaceHeld) {
    public Vec2 pixel() {
        return pointer.pixel();
    }

    /** Whether this press is for the chosen tool; any other moves the camera or opens the menu. */
    public boolean isForTool() {
        return button == Pointer.Button.PRIMARY && !pointer.alt() && !spaceHeld;
    }
}
