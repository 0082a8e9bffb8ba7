package org.sightline.view.points;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Group;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;

/** All the points and lines in view. JavaFX has neither, so they are laid out afresh for each camera, and unlit. */
public final class PointLineLayer {
    public final Group root = new Group();
    private final SceneIndex index;
    private final Predicate<IndexedObject> opaque;
    private final ScreenQuads quads = new ScreenQuads();
    private @Nullable PointLineImage image;
    private List<Object> shown = List.of();

    /** {@code opaque} says which surfaces hide what lies behind them. */
    public PointLineLayer(SceneIndex index, Predicate<IndexedObject> opaque) {
        this.opaque = opaque;
        this.index = index;
        root.getChildren().add(quads.view);
    }

    public void show(Camera camera, boolean withSurfaces) {
        List<Object> wanted = List.of(camera, index.revision(), withSurfaces);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        List<IndexedObject> inView =
                index.hasPointsOrLines() && camera.hasArea() ? FrustumCulling.objectsInView(index, camera) : List.of();
        List<IndexedObject> objects =
                inView.stream().filter(object -> !object.isSurface()).toList();
        if (objects.stream().mapToLong(object -> object.index().size()).sum() <= PointLineQuads.MOST) {
            image = null;
            PointLineQuads.draw(objects, camera, index.cutaway().section(), quads);
            return;
        }
        List<IndexedObject> occluders = inView.stream()
                .filter(object -> withSurfaces && object.isSurface() && opaque.test(object))
                .toList();
        if (image == null) {
            image = new PointLineImage(index);
        }
        image.draw(objects, occluders, camera, quads);
    }
}
