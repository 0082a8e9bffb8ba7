package org.sightline.view.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.view.ViewportFixture;

class LargeMeshUiTest extends ViewportFixture {
    private static int[] draft(SceneView view, Camera camera, boolean culling, long budget) {
        view.show(camera, DrawStyle.SHADED, false, culling, budget);
        view.setDraft(true);
        if (view.node().getScene() == null) {
            new Scene(new Group(view.node()));
        }
        return pixels(view.node().snapshot(null, null));
    }

    private static long chunksShown(SceneView view) {
        Group surfaces = (Group) view.mirror().layers.opaque.getChildren().get(0);
        return surfaces.getChildren().stream().filter(Node::isVisible).count();
    }

    private static SceneIndex indexOf(Mesh mesh) {
        return new SceneIndex(new Document(List.of(Meshes.node("mesh", mesh, Transform.IDENTITY))));
    }

    private static Camera looking(Vec3 eye, Vec3 target, SceneIndex index) {
        return DepthRange.fit(Camera.lookingAt(eye, target).withSize(320, 240), index);
    }

    @Test
    void theFirstFrameLeavesOutHiddenChunksYetShowsAll() {
        SceneIndex index = indexOf(Meshes.lumpyBall(300));
        Camera camera = looking(new Vec3(0, 0.5, 3), Vec3.ZERO, index);
        run(() -> {
            SceneView view = new SceneView(index);
            int[] first = draft(view, camera, true, 1000);
            long glimpsed = chunksShown(view);
            int[] whole = draft(view, camera, true, 1000);
            assertTrue(glimpsed < 0.75 * chunksShown(view), glimpsed + " of " + chunksShown(view));
            assertTrue(Arrays.stream(whole).distinct().count() > 50);
            assertTrue(IntStream.range(0, first.length)
                            .filter(i -> first[i] != whole[i])
                            .count()
                    < 5);
        });
    }

    @Test
    void theSecondFrameHasWhatTheFirstLeftOut() {
        SceneIndex glimpsed = indexOf(Meshes.lumpyBall(300));
        SceneIndex whole = indexOf(Meshes.lumpyBall(300));
        run(() -> {
            for (Vec3 eye : List.of(Vec3.Z.times(3), Vec3.Z.times(-3))) {
                SceneView view = new SceneView(glimpsed);
                draft(view, looking(eye.negated(), Vec3.ZERO, glimpsed), true, 1000);
                Camera behind = looking(eye, Vec3.ZERO, whole);
                int[] expected = draft(new SceneView(whole), behind, true, Long.MAX_VALUE);
                assertTrue(Arrays.stream(expected).distinct().count() > 50);
                assertArrayEquals(expected, draft(view, behind, true, 1000));
            }
        });
    }

    @Test
    void aWireframeHidesNothingEvenInItsFirstFrame() {
        SceneIndex index = indexOf(Meshes.lumpyBall(300));
        Camera camera = looking(Vec3.Z.times(3), Vec3.ZERO, index);
        run(() -> assertTrue(new SceneView(index).show(camera, DrawStyle.WIREFRAME, false, true, 1000)));
    }

    @Test
    void chunksOutOfViewAreCulledWithNoPixelChanged() {
        SceneIndex index = indexOf(Meshes.lumpyBall(200));
        run(() -> {
            SceneView view = new SceneView(index);
            for (Vec3 target : List.of(Vec3.X, Vec3.Y, new Vec3(-1, -1, 1))) {
                Camera camera = looking(target.times(0.3), target, index);
                int[] whole = draft(view, camera, false, Long.MAX_VALUE);
                long all = chunksShown(view);
                assertArrayEquals(whole, draft(view, camera, true, Long.MAX_VALUE));
                assertTrue(chunksShown(view) < 0.6 * all);
                assertTrue(Arrays.stream(whole).distinct().count() > 10);
            }
        });
    }
}
