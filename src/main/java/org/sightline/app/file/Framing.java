package org.sightline.app.file;

import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;

/** Points the views at what has just been read. */
public interface Framing {
    /** Shows a new scene from a camera or, with null, the whole of it. */
    void showScene(@Nullable Camera camera);

    /** Moves a view only if the selection is not in it, so that an import does not lose the user's place. */
    void showSelection();
}
