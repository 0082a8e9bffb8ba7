package org.sightline.command;

import org.sightline.math.Vec3;

/** The six straight views, named for the side of the scene that they show. */
public enum StandardView {
    FRONT("Front", Vec3.Z, "Z", "Numpad 1"),
    RIGHT("Right", Vec3.X, "X", "Numpad 3"),
    TOP("Top", Vec3.Y, "Y", "Numpad 7"),
    BACK("Back", Vec3.Z.negated(), "Shift+Z", "Shortcut+Numpad 1"),
    LEFT("Left", Vec3.X.negated(), "Shift+X", "Shortcut+Numpad 3"),
    BOTTOM("Bottom", Vec3.Y.negated(), "Shift+Y", "Shortcut+Numpad 7");

    public final String label;

    /** From the scene to the eye. */
    @SuppressWarnings("ImmutableEnumChecker") // A record of three doubles.
    public final Vec3 direction;

    final String key;
    final String numpadKey;

    StandardView(String label, Vec3 direction, String key, String numpadKey) {
        this.numpadKey = numpadKey;
        this.label = label;
        this.direction = direction;
        this.key = key;
    }
}
