package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import org.sightline.edit.MeshEdits;
import org.sightline.io.ModelFileException;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Combine;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;

class LargeSceneUiTest extends WindowTest {
    private static final Mesh BALL = Meshes.lumpyBall(160);

    private void open(List<ModelNode> nodes) throws ModelFileException {
        Path file = write("large.sightline", nodes);
        run(() -> window.opener().open(List.of(file)));
        awaitFiles();
    }

    private void selectFirst(PartKind kind, SceneObject object) {
        run(() -> {
            editor.setPartKind(kind);
            editor.document()
                    .select(editor.selection()
                            .withParts(Combine.REPLACE, Map.of(object, BitSet.valueOf(new long[] {1}))));
        });
    }

    /** Runs a command, which must leave the scene alone until its meshes are made and indexed elsewhere. */
    private void assertDoneInBackground(Runnable command) {
        int before = steps().size();
        run(() -> {
            command.run();
            assertEquals(before, editor.history().labels().size());
            assertTrue(window.isBusy());
        });
        awaitFiles();
        assertEquals(before + 1, steps().size());
    }

    @Test
    void largeMeshesAreCopiedAndExtrudedOffTheUiThread() throws ModelFileException {
        open(List.of(Meshes.node("Ball", BALL, Transform.IDENTITY)));
        select("Ball");
        assertDoneInBackground(() -> editor.objects().duplicate(false));
        assertEquals(List.of("Ball 2"), selected());
        assertNotSame(object("Ball").mesh(), object("Ball 2").mesh());

        SceneObject copy = object("Ball 2");
        selectFirst(PartKind.FACE, copy);
        assertDoneInBackground(() -> editor.editMeshes(MeshEdits::extrude));
        assertTrue(copy.mesh().triangleCount() > BALL.triangleCount());
        assertEquals(1, ask(() -> editor.selection().parts().get(copy).cardinality()));
    }

    @Test
    void aRefusalInTheBackgroundIsSaid() throws ModelFileException {
        open(List.of(Meshes.node("Ball", BALL, Transform.IDENTITY)));
        selectFirst(PartKind.VERTEX, object("Ball"));
        run(() -> editor.editMeshes(MeshEdits::extrude));
        awaitText("The selection holds no whole face.");
        assertEquals(List.of(), steps());
    }

    @Test
    void aCrowdIsOutlinedOverSeveralFramesAndThenTheViewRests() throws ModelFileException {
        Mesh square = Meshes.grid(1);
        open(IntStream.range(0, 150 * 150)
                .mapToObj(i ->
                        Meshes.node("tile", square, Transform.at(new Vec3(i % 150 * 2, Math.floorDiv(i, 150) * 2, 0))))
                .toList());
        run(editor.selector()::all);
        ImageView marks = ask(() -> view().lookupAll("*").stream()
                .filter(ImageView.class::isInstance)
                .map(ImageView.class::cast)
                .findFirst()
                .orElseThrow());
        for (Vec3 tile : List.of(new Vec3(10, 10, 0), new Vec3(288, 288, 0))) {
            Vec2 pixel = pixelOf(view(), tile);
            await(
                    "an outline",
                    () -> marks.isVisible()
                            && marks.getImage().getPixelReader().getArgb((int) pixel.x(), (int) pixel.y()) != 0);
        }
        settle();
        long frames = ask(view()::framesDrawn);
        settle();
        assertEquals(frames, ask(view()::framesDrawn));
    }
}
