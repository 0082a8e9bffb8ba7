package org.sightline.edit;

import java.util.Objects;
import org.sightline.scene.SceneObject;

/** An edit cannot be made. The message tells the user why; the document is untouched. */
public final class EditRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public EditRefusedException(String reason) {
        super(reason);
    }

    /** For an object that a scale of 0 has left without an inverse matrix. */
    public static EditRefusedException flattened(String action, SceneObject flat) {
        return new EditRefusedException("Cannot " + action + ": “" + flat.name()
                + "” is scaled to 0 on an axis. Give it some thickness first.");
    }

    /** For a result that the document's numbers cannot hold. */
    public static EditRefusedException outOfRange() {
        return new EditRefusedException("That amount is too large.");
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
