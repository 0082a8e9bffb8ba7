package org.sightline.tool.input;

import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.workspace.CameraRig;

/** What a tool may know of the viewport that it is working in. */
public interface ToolView {
    CameraRig rig();

    default Camera camera() {
        return rig().camera();
    }

    /** The mouse, while it is over this viewport. */
    Optional<Pointer> pointer();

    /** The drag under way in this viewport, whoever began it. */
    Optional<Drag> drag();

    /** Forgets the drag without finishing or cancelling it: for one that something else has taken back already. */
    void abandonDrag();
}
