package org.sightline.view.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.shape.MeshView;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;
import org.sightline.view.Pictures;
import org.sightline.workspace.Editor;

class BatchUiTest extends PictureFixture {
    /** Enough to be batched. */
    private static List<ModelNode> scatteredCubes(Dice dice) {
        Mesh cube = Meshes.cube();
        return IntStream.range(0, 300)
                .mapToObj(i -> Meshes.node("cube", cube, dice.transform(8)))
                .toList();
    }

    @Test
    void manyNewObjectsAreBatchedOnceTheyAreSorted() throws InterruptedException {
        Dice dice = new Dice(4);
        Mesh cube = Meshes.cube();
        Editor editor = new Editor();
        SceneIndex index = editor.queries().index();
        BlockingQueue<Runnable> home = new LinkedBlockingQueue<>();
        index.rebuildInBackground(home::add);
        editor.objects()
                .add(
                        "Import",
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> Meshes.node("cube" + i, cube, Transform.at(dice.point(300))))
                                .toList());
        Camera camera = sized(Camera.lookingAt(new Vec3(150, 0, 0), new Vec3(300, 0, 0)), index);
        SceneMirror mirror = ask(() -> new SceneMirror(index));
        assertFalse(ask(() -> mirror.show(camera, DrawStyle.SHADED, true, 1_000_000)));
        assertEquals(0, mirror.drawingsInView());
        run(home.poll(60, TimeUnit.SECONDS));
        assertTrue(ask(() -> mirror.show(camera, DrawStyle.SHADED, true, 1_000_000)));
        assertTrue(mirror.drawingsInView() > 0);
    }

    @Test
    void aLargerCrowdGetsLargerBatchesAndNotMore() {
        assertEquals(1, (double) batchesFor(100_000) / batchesFor(50_000), 0.05);
    }

    private static int batchesFor(int count) {
        Dice dice = new Dice(6);
        Mesh triangle = Mesh.of(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2})
                .build();
        SceneIndex index = new SceneIndex(new Document(IntStream.range(0, count)
                .mapToObj(i -> Meshes.node("triangle", triangle, Transform.at(dice.point(300))))
                .toList()));
        Camera camera = sized(Camera.lookingAt(Vec3.Z.times(2000), Vec3.ZERO), index);
        return ask(() -> {
            SceneMirror mirror = new SceneMirror(index);
            mirror.show(camera, DrawStyle.SHADED, false, SceneMirror.UNLIMITED);
            return mirror.drawingsInView();
        });
    }

    @Test
    void viewsThatABatchNoLongerShowsStopListeningToItsPalette() {
        Dice dice = new Dice(5);
        Editor editor = new Editor();
        editor.load(scatteredCubes(dice));
        SceneIndex index = editor.queries().index();
        Camera camera = sized(Camera.lookingAt(new Vec3(3, 5, 60), Vec3.ZERO), index);
        List<SceneObject> all = editor.document().objects();
        run(() -> {
            SceneMirror mirror = new SceneMirror(index);
            editor.document().addListener(mirror::note);
            mirror.show(camera, DrawStyle.SHADED, true, SceneMirror.UNLIMITED);
            for (Runnable edit : List.<Runnable>of(
                    () -> editor.objects()
                            .change("Move", all, attributes -> attributes.withTransform(dice.transform(8))),
                    () -> editor.objects().delete(all))) {
                List<MeshView> before = mirror.layers.closedBatches.getChildren().stream()
                        .map(batch -> (MeshView) ((Group) batch).getChildren().get(0))
                        .toList();
                assertFalse(before.isEmpty());
                assertTrue(before.stream().allMatch(view -> view.getMaterial() != null));
                edit.run();
                mirror.prepareAhead(camera, DrawStyle.SHADED);
                assertTrue(before.stream().allMatch(view -> view.getMaterial() != null), "a job touched the scene");
                mirror.show(camera, DrawStyle.SHADED, true, SceneMirror.UNLIMITED);
                assertTrue(before.stream().allMatch(view -> view.getMaterial() == null));
            }
        });
    }

    @Test
    void aBatchGivesEachSlotItsOwnColour() {
        Mesh cube = Meshes.cube();
        Mesh striped = Mesh.of(cube.positions(), cube.indices())
                .slots(IntStream.range(0, 12).map(triangle -> triangle % 2 * 2).toArray())
                .build();
        List<Material> materials = IntStream.of(0xFF0000, 0x00FF00, 0x0000FF)
                .mapToObj(rgb -> Material.of(Rgba.rgb(rgb)))
                .toList();
        ModelNode front = new ModelNode(
                Meshes.node("front", striped, Transform.IDENTITY).attributes().withMaterials(materials), List.of());
        ModelNode behind = Meshes.painted(
                Meshes.node("behind", cube, Transform.IDENTITY.withTranslation(Vec3.Z.times(-3))), Rgba.rgb(0x808000));
        ModelNode[] closedBatches = IntStream.range(0, 250)
                .mapToObj(i -> i % 2 == 0 ? front : behind)
                .toArray(ModelNode[]::new);
        Camera camera = Camera.lookingAt(Vec3.Z.times(3), Vec3.ZERO);
        int[] alone = picture(camera, front);
        assertTrue(differing(alone, picture(camera, Meshes.painted(front, Rgba.rgb(0xFF0000)))) > 1000);
        assertTrue(differing(alone, picture(camera, closedBatches)) < 20);
    }

    @Test
    void batchesFollowEditsAndLookLikeSingleObjects() {
        Dice dice = new Dice(3);
        Mesh shared = Meshes.cube();
        Editor edited = new Editor();
        edited.load(IntStream.range(0, 600)
                .mapToObj(i ->
                        Meshes.painted(Meshes.node("cube", shared, dice.transform(12)), Rgba.rgb(dice.below(1 << 24))))
                .toList());
        SceneIndex index = edited.queries().index();
        Camera camera = sized(Camera.lookingAt(new Vec3(5, 9, 40), Vec3.ZERO), index);
        List<SceneObject> all = edited.document().objects();
        BitSet point = BitSet.valueOf(new long[] {1});
        List<Runnable> edits = List.of(
                () -> edited.objects()
                        .change("few", all.subList(0, 60), attributes -> attributes.withTransform(dice.transform(12))),
                () -> edited.objects()
                        .change(
                                "many",
                                all.subList(0, 400),
                                attributes -> attributes.withMaterials(List.of(Material.of(Rgba.rgb(0xFF0000))))),
                () -> edited.objects().setHidden(all.subList(100, 200), true),
                () -> edited.objects().delete(all.subList(300, 400)),
                () -> edited.document()
                        .patch(
                                shared,
                                new PointMover(shared, point)
                                        .to(new Vec3[] {Vec3.ONE.times(-2)})
                                        .orElseThrow()),
                () -> edited.history().goTo(0));
        run(() -> {
            SceneView following = new SceneView(index);
            edited.document().addListener(following.mirror()::note);
            int[] before = picture(following, camera, DrawStyle.SHADED, true);
            assertTrue(following.mirror().drawingsInView() < 20);
            for (Runnable edit : edits) {
                edit.run();
                int[] after = picture(following, camera, DrawStyle.SHADED, true);
                assertTrue(differing(before, after) > 300);
                assertTrue(differing(pixels(Pictures.render(index, camera)), after) < 60);
                before = after;
            }
        });
    }

    @Test
    void aDraftLightsBatchesMuchAsTheFinishedPictureDoes() {
        SceneIndex index = new SceneIndex(new Document(scatteredCubes(new Dice(4))));
        Camera camera = sized(Camera.lookingAt(new Vec3(3, 5, 14), Vec3.ZERO), index);
        run(() -> {
            SceneView view = new SceneView(index);
            int[] finished = picture(view, camera, DrawStyle.SHADED, true);
            view.setDraft(true);
            int[] draft = pixels(view.node().snapshot(null, null));
            double[] offsets = IntStream.range(0, finished.length)
                    .mapToDouble(i -> difference(finished[i], draft[i]))
                    .sorted()
                    .toArray();
            assertTrue(offsets[offsets.length / 2] < 10, "median " + offsets[offsets.length / 2]);
            assertTrue(offsets[offsets.length / 2] > 0, "the draft has the same lamps");
            assertArrayEquals(finished, picture(view, camera, DrawStyle.SHADED, true));
        });
    }
}
