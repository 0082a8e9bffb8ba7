package org.sightline.pick.frustum;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.Rectangle;

/** Finds the objects whose boxes reach a camera's view; all others can be kept from a renderer. */
public final class FrustumCulling {
    private FrustumCulling() {}

    /** A camera's view, with a margin for the renderer's single precision and its antialiasing. */
    public static Frustum drawnBy(Camera camera) {
        return new Frustum(camera, new Rectangle(-2, -2, camera.width() + 2, camera.height() + 2));
    }

    /** The shown objects that may be in view. */
    public static List<IndexedObject> objectsInView(SceneIndex index, Camera camera) {
        return index.objectsIn(drawnBy(camera), IndexedObject::isShown);
    }
}
