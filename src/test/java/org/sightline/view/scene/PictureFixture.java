package org.sightline.view.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.view.Pictures;
import org.sightline.view.ViewportFixture;

/** Draws scenes at 240×180, and compares the pictures. */
abstract class PictureFixture extends ViewportFixture {
    static Camera sized(Camera camera, SceneIndex index) {
        return DepthRange.fit(camera.withSize(240, 180), index);
    }

    static int[] picture(SceneView view, Camera camera, DrawStyle style, boolean culling) {
        view.show(camera, style, false, culling, Long.MAX_VALUE);
        return pixels(view.picture(1));
    }

    static int[] picture(Camera camera, ModelNode... nodes) {
        SceneIndex index = new SceneIndex(new Document(List.of(nodes)));
        return ask(() -> pixels(Pictures.render(index, sized(camera, index))));
    }

    static long differing(int[] a, int[] b) {
        return IntStream.range(0, a.length)
                .filter(i -> difference(a[i], b[i]) > 24)
                .count();
    }
}
