package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.sightline.edit.MeshEdits;
import org.sightline.io.ModelFileException;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Combine;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.FxTest;
import org.sightline.testing.Meshes;
import org.sightline.view.Viewport;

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

    private void openCrowd() throws ModelFileException {
        Mesh square = Meshes.grid(1);
        open(IntStream.range(0, 150 * 150)
                .mapToObj(i -> Meshes.node(
                        "tile" + i, square, Transform.at(new Vec3(i % 150 * 2, Math.floorDiv(i, 150) * 2, 0))))
                .toList());
        run(view()::requestFocus);
    }

    /** Starts a job that deletes everything, and then lasts until it is let go or cancelled. */
    private AtomicBoolean startLongJob() {
        AtomicBoolean letGo = new AtomicBoolean();
        run(() -> editor.jobs().run("Taking long", takingLong(letGo)));
        return letGo;
    }

    private Runnable takingLong(AtomicBoolean letGo) {
        return () -> {
            editor.selector().all();
            editor.delete();
            while (!letGo.get()) {
                editor.jobs().monitor().reached(0.5);
                LockSupport.parkNanos(1_000_000);
            }
        };
    }

    @Test
    void keysTypedWhileAShortJobRunsAreNotLost() throws ModelFileException {
        openCrowd();
        run(() -> {
            Event.fireEvent(view(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.A, false, true, false, false));
            assertTrue(editor.jobs().isLent());
            Event.fireEvent(view(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.H, false, false, false, false));
        });
        awaitFiles();
        assertEquals(List.of("Hide"), steps());
        assertTrue(ask(() -> editor.document().objects().stream().allMatch(SceneObject::isHidden)));
    }

    @Test
    void aLongJobShowsItsProgressAndIsTakenBackByCancelOrEsc() throws ModelFileException {
        openCrowd();
        for (Runnable cancel : List.<Runnable>of(() -> click(named("Cancel")), () -> push(KeyCode.ESCAPE))) {
            startLongJob();
            awaitText("Taking long");
            find("the bar", node -> node instanceof ProgressBar bar && bar.getProgress() == 0.5);
            cancel.run();
            awaitFiles();
            assertEquals(150 * 150, names().size());
            assertTrue(ask(view()::isFocused));
        }
    }

    @Test
    void anEarlyEscCancelsALongJobAndWhatWasTypedAfterItBegan() throws ModelFileException {
        openCrowd();
        select("tile0");
        awaitFiles();
        run(() -> {
            editor.jobs().run("Taking long", takingLong(new AtomicBoolean()));
            Stream.of(KeyCode.DELETE, KeyCode.ESCAPE)
                    .forEach(key -> Event.fireEvent(
                            view(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
        });
        awaitFiles();
        assertEquals(List.of(), steps());
        assertEquals(List.of("tile0"), selected());
    }

    @Test
    void aViewSaysSoWhileItLacksPartOfACrowd() throws ModelFileException {
        List<Boolean> shown = new CopyOnWriteArrayList<>();
        run(() -> view().getParent().lookupAll(".label").stream()
                .filter(node -> ((Label) node).getText().equals("Drawing…"))
                .forEach(node -> node.visibleProperty().subscribe((before, now) -> shown.add(now))));
        openCrowd();
        await("the sign to come and go", () -> shown.contains(true) && !shown.get(shown.size() - 1));
    }

    @Test
    void aViewWarnsBeforeItDrawsAnEditOfAMillionTriangles() throws ModelFileException {
        open(IntStream.range(0, 1 + 1_000_000 / BALL.triangleCount())
                .mapToObj(i -> Meshes.node("Ball" + i, BALL, Transform.at(new Vec3(3 * i, 0, 0))))
                .toList());
        await("the first picture", () -> !view().behindProperty().get());
        List<Boolean> shown = new CopyOnWriteArrayList<>();
        run(() -> view().behindProperty().subscribe((before, now) -> shown.add(now)));
        select("Ball0");
        awaitFiles();
        assertEquals(List.of(), shown);
        choose("Object", "Nudge", "Nudge up");
        await("the warning to come and go", () -> shown.equals(List.of(true, false)));
    }

    @Test
    void theKeyThatOpensACardIsNotTypedIntoIt() throws ModelFileException {
        open(List.of(Meshes.node("Ball", BALL, Transform.IDENTITY)));
        select("Ball");
        run(view()::requestFocus);
        // The card's field gets the focus and its skin before the job ends.
        editor.jobs().addFinisher(FxTest::settle);
        run(() -> {
            Event.fireEvent(view(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.A, true, false, false, false));
            Event.fireEvent(
                    view(), new KeyEvent(KeyEvent.KEY_TYPED, "A", "", KeyCode.UNDEFINED, true, false, false, false));
        });
        awaitFiles();
        push(KeyCode.ENTER);
        awaitFiles();
        assertEquals(List.of("Linear array"), steps());
    }

    @Test
    void whatIsPressedOnceTheProgressShowsIsIgnored() throws ModelFileException {
        openCrowd();
        AtomicBoolean letGo = startLongJob();
        awaitText("Taking long");
        push(KeyCode.CONTROL, KeyCode.Z);
        awaitText("Keys and clicks are ignored until this is done.");
        letGo.set(true);
        awaitFiles();
        assertEquals(List.of(), names());
    }

    @Test
    void aDraggedCrowdMovesOnceWhenItIsLetGo() throws ModelFileException {
        openCrowd();
        choose("View", "Look from", "Front");
        Vec2 corner = new Vec2(5, 5);
        drag(view(), corner, ask(() -> new Vec2(view().getWidth() - 5, view().getHeight() - 5)));
        awaitFiles();
        assertEquals(150 * 150, selected().size());
        Vec2 middle = pixelOf(view(), ask(() -> editor.selectionBounds().center()));
        Vec2 target = middle.plus(new Vec2(60, 0));
        moveTo(view(), middle);
        robot.press(MouseButton.PRIMARY);
        moveTo(view(), target);
        awaitFiles();
        assertEquals(Vec3.ZERO, positionOf("tile0"));
        robot.release(MouseButton.PRIMARY);
        awaitFiles();
        assertEquals(List.of("Move"), steps());
        assertEquals(
                0, pixelOf(view(), ask(() -> editor.selectionBounds().center())).distanceTo(target), 1.5);
    }

    @Test
    void whatJobsPrepareIsDrawnAsAFreshViewDrawsIt() throws ModelFileException {
        Mesh cube = Meshes.cube();
        open(Stream.concat(
                        Stream.of(Meshes.node("Ball", BALL, Transform.IDENTITY)),
                        IntStream.range(0, 400)
                                .mapToObj(i -> Meshes.node(
                                        "cube" + i,
                                        cube,
                                        new Transform(
                                                new Vec3(i % 20 * 0.2 - 2, -1.5, Math.floorDiv(i, 20) * 0.2 - 2),
                                                Quat.IDENTITY,
                                                Vec3.ONE.times(0.1)))))
                .toList());
        int[] before = pixelsOf(view());
        choose("View", "Section", "Section plane");
        choose("Select", "Select all");
        choose("Object", "Nudge", "Nudge up");
        select("Ball");
        choose("Select", "Vertex");
        choose("Select", "Select all");
        choose("Object", "Nudge", "Nudge left");
        int[] prepared = pixelsOf(view());
        Viewport fresh = ask(() -> {
            Viewport made = new Viewport(window.toolbox());
            new Scene(new Group()).setRoot(made);
            made.darkProperty().set(view().darkProperty().get());
            made.rig().resize(view().getWidth(), view().getHeight());
            made.rig().set(view().rig().pose());
            return made;
        });
        int[] expected = pixelsOf(fresh);
        assertTrue(differing(before, expected) > 10_000);
        assertTrue(differing(prepared, expected) < 100, differing(prepared, expected) + " pixels differ");
    }

    private static int[] pixelsOf(Viewport viewport) {
        Image image = ask(viewport::picture);
        int width = (int) image.getWidth();
        int[] argb = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
        return argb;
    }

    private static long differing(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> Math.abs((one[i] & 0xFF) - (other[i] & 0xFF)) > 8)
                .count();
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
        openCrowd();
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
