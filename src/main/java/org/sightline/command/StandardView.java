package org.sightline.command;

import org.sightline.math.Vec3;

/** The six straight views, named for the side of the scene that they show. */
public enum StandardView {
    FRONT("Front", Vec3.Z, "Numpad 1"),
    RIGHT("Right", Vec3.X, "Numpad 3"),
    TOP("Top", Vec3.Y, "Numpad 7"),
    BACK("Back", Vec3.Z.negated(), "Shortcut+Numpad 1"),
    LEFT("Left", Vec3.X.negated(), "Shortcut+Numpad 3"),
    BOTTOM("Bottom", Vec3.Y.negated(), "Shortcut+Numpad 7");

    public final String label;

    /** From the scene to the eye. */
    @SuppressWarnings("ImmutableEnumChecker") // A record of three doubles.
    public final Vec3 direction;

    final String key;

    StandardView(String label, Vec3 direction, String key) {
        this.label = label;
        this.direction = direction;
        this.key = key;
    }
}
