package org.sightline.view.scene;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.sightline.camera.Camera;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.Rectangle;

/**
 * Occlusion culling by our own raster, for the first frame of large meshes: it is far quicker than JavaFX's preparing
 * what is hidden.
 */
final class FirstFrameCulling {
    /** A mesh of more triangles is worth it. */
    static final int LARGE = 200_000;

    /** More triangles are rasterized on another thread. */
    private static final long MOST_AT_ONCE = 1_000_000;

    private final SceneIndex index;
    private final List<IndexedObject> objects;
    private final Camera camera;
    private final long revision;
    private final CompletableFuture<SurfaceRaster> raster;

    FirstFrameCulling(SceneIndex index, List<IndexedObject> objects, Camera camera) {
        this.index = index;
        this.objects = objects;
        this.camera = camera;
        revision = index.revision();
        Cutaway cutaway = index.cutaway();
        Supplier<SurfaceRaster> draw = () -> new SurfaceRaster().draw(objects, camera, cutaway);
        raster = objects.stream()
                                .mapToLong(object -> object.mesh().triangleCount())
                                .sum()
                        > MOST_AT_ONCE
                ? CompletableFuture.supplyAsync(draw)
                : CompletableFuture.completedFuture(draw.get());
    }

    boolean isReady() {
        return raster.isDone();
    }

    /** Leaves what is hidden out of the objects' first frame, unless the scene has changed meanwhile. */
    void applyTo(Drawings drawings) {
        if (revision != index.revision()) {
            return;
        }
        Map<IndexedObject, BitSet> visible = raster.join().trianglesIn(index, Rectangle.of(camera));
        for (IndexedObject object : objects) {
            if (drawings.of(object.number()) instanceof ObjectDrawing alone) {
                alone.showOnly(visible.getOrDefault(object, new BitSet()));
            }
        }
    }
}
