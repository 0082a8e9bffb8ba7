package org.sightline.tool;

import java.util.Locale;

/** Says what the mouse would do while no button is down. */
final class Hints {
    private static final String NAVIGATION = "  ·  Middle or Alt drag orbits";

    private Hints() {}

    static String idle(Editor editor, boolean onHandle, boolean onSelection) {
        Tool tool = editor.options().tool.get();
        if (tool == Tool.MEASURE) {
            return "Drag, or click twice, to measure  ·  Esc clears" + NAVIGATION;
        }
        if (onHandle) {
            return "Drag to " + tool.name().toLowerCase(Locale.ROOT) + "  ·  Then type an amount, or hold Ctrl to snap";
        }
        if (onSelection && tool != Tool.SELECT) {
            return "Drag to move  ·  Ctrl click deselects  ·  Right click lists what is behind";
        }
        return "Click or drag " + (editor.options().lasso.get() ? "a lasso" : "a box")
                + " to select  ·  Shift adds, Ctrl toggles" + NAVIGATION;
    }
}
