package org.sightline.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sightline.edit.EditRefusedException;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.testing.ScriptedWindow;
import org.sightline.tool.arrange.Repeats;

/** Work that is too large for the UI thread. */
class JobsTest {
    private final Editor editor = new Editor();
    private final ScriptedWindow window = new ScriptedWindow(editor);
    private final Jobs jobs = editor.jobs();

    private void select(ModelNode node) {
        editor.load(List.of(node));
        editor.selector().all();
    }

    private void selectCrowd() {
        select(Meshes.group(
                "crowd",
                Transform.IDENTITY,
                Collections.nCopies(10_000, Meshes.cubeAt("cube", 0, 0, 0)).toArray(ModelNode[]::new)));
    }

    private LiveOperation beginArray() {
        select(Meshes.cubeAt("cube", 0, 0, 0));
        Repeats.linear(editor);
        return editor.operation.get().orElseThrow();
    }

    private static void setCount(LiveOperation array, double count) {
        ((LiveOperation.Numbers) array.parameters().get(0)).values().get(0).set(count);
    }

    private int objects() {
        return editor.document().objects().size();
    }

    @Test
    void workOnASmallSceneIsDoneAtOnce() {
        select(Meshes.cubeAt("cube", 0, 0, 0));
        jobs.run("Delete", editor::delete);
        assertEquals(0, objects());
        assertEquals(List.of(), window.labels);
    }

    @Test
    void aWorkerDoesTheWorkAndTheListenersAreToldOnTheUiThread() {
        selectCrowd();
        Set<Thread> workers = new HashSet<>();
        Set<Thread> listeners = new HashSet<>();
        editor.document().addListener(change -> listeners.add(Thread.currentThread()));
        jobs.run("Delete", () -> {
            workers.add(Thread.currentThread());
            editor.delete();
        });
        assertEquals(10_001, objects());
        window.finish();
        assertEquals(0, objects());
        assertEquals(Set.of(Thread.currentThread()), listeners);
        assertNotEquals(listeners, workers);
    }

    @Test
    void undoingTheDeletionOfACrowdIsAJobToo() {
        selectCrowd();
        jobs.run("Delete", editor::delete);
        window.finish();
        jobs.run("Undo", editor.history()::undo);
        assertEquals(0, objects());
        window.finish();
        assertEquals(10_001, objects());
    }

    @Test
    void afterASmallSceneIsLoadedWorkIsDoneAtOnceAgain() {
        selectCrowd();
        assertTrue(jobs.areNeeded());
        select(Meshes.cubeAt("cube", 0, 0, 0));
        jobs.finishLoading("Opening");
        window.finish();
        assertFalse(jobs.areNeeded());
    }

    @Test
    void workIsDoneInTheOrderAskedForAndOnlyTheLatestStep() {
        selectCrowd();
        List<String> done = new ArrayList<>();
        jobs.run("first", () -> done.add("first"));
        jobs.runStep("step", () -> done.add("outdated step"));
        jobs.runStep("step", () -> done.add("step"));
        jobs.run("last", () -> done.add("last"));
        jobs.whenFree(() -> done.add("reader"));
        window.finish();
        assertEquals(List.of("first", "step", "last", "reader"), done);
    }

    @Test
    void cancellingBeforeTheEditLeavesEvenRedoAlone() {
        selectCrowd();
        editor.objects().setLocked(editor.selectedTops(), true);
        editor.history().undo();
        jobs.run("Delete", editor::delete);
        window.cancel();
        window.finish();
        assertEquals(10_001, objects());
        assertEquals(List.of("Lock"), editor.history().labels());
    }

    @Test
    void cancellingAfterTheEditTakesItBackAndLeavesRedoAsItWas() {
        selectCrowd();
        editor.objects().setLocked(editor.selectedTops(), true);
        editor.history().undo();
        Selection before = editor.selection();
        editor.history().addListener(window::cancel);
        jobs.run("Delete", editor::delete);
        window.finish();
        assertEquals(10_001, objects());
        assertEquals(0, editor.history().position());
        assertEquals(before, editor.selection());
        assertEquals(List.of("Lock"), editor.history().labels());
        editor.history().redo();
        assertTrue(editor.document().objects().get(0).isLocked());
    }

    @Test
    void cancellingACommandLeavesThePreviewThatItEnded() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        window.finish();
        jobs.run("Delete", editor::delete);
        window.cancel();
        window.finish();
        assertEquals(10_000, objects());
        assertEquals(List.of("Linear array"), editor.history().labels());
        assertEquals(1, editor.history().position());
    }

    @Test
    void aReaderThatFailsDoesNotStrandThoseAfterIt() {
        selectCrowd();
        List<String> done = new ArrayList<>();
        jobs.run("Delete", editor::delete);
        jobs.whenFree(() -> {
            throw new IllegalStateException();
        });
        jobs.whenFree(() -> done.add("input"));
        assertThrows(IllegalStateException.class, window::finish);
        window.finish();
        assertEquals(List.of("input"), done);
    }

    @Test
    void aCancelledComputationIsNotDelivered() {
        selectCrowd();
        List<Integer> delivered = new ArrayList<>();
        jobs.compute("Count", this::objects, delivered::add);
        window.cancel();
        window.finish();
        jobs.compute("Count", () -> -objects(), delivered::add);
        window.finish();
        assertEquals(List.of(-10_001), delivered);
    }

    @Test
    void aRefusalIsSaidAndAFailureIsThrownOnTheUiThread() {
        selectCrowd();
        List<String> said = new ArrayList<>();
        editor.addMessageListener(said::add);
        jobs.run("Refused", () -> {
            throw new EditRefusedException("Not like this.");
        });
        jobs.run("Broken", () -> {
            throw new IllegalStateException("broken");
        });
        assertEquals(
                "broken",
                assertThrows(IllegalStateException.class, window::finish).getMessage());
        window.finish();
        assertEquals(List.of("Not like this."), said);
        assertFalse(jobs.isLent());
    }

    @Test
    void anArrayThatIsAppliedWhileItIsPlannedBecomesOneStep() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        array.apply();
        assertTrue(jobs.isLent());
        window.finish();
        assertEquals(10_000, objects());
        assertEquals(List.of("Linear array"), editor.history().labels());
        assertEquals(Optional.empty(), editor.operation.get());
        editor.history().undo();
        assertEquals(1, objects());
    }

    @Test
    void theLastCountIsShownThoughItCameDuringAJob() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        setCount(array, 4);
        window.finish();
        assertEquals(4, objects());
    }

    @Test
    void aCancelledArrayIsPlannedAgainWhenItIsApplied() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        window.cancel();
        window.finish();
        assertEquals(1, objects());
        array.apply();
        window.finish();
        assertEquals(10_000, objects());
    }

    @Test
    void tooManyCopiesAreRefusedAmongTheParameters() {
        LiveOperation array = beginArray();
        setCount(array, 1e9);
        array.apply();
        window.finish();
        assertTrue(array.problem.get().startsWith("That is too many copies"), array.problem.get());
        assertEquals(List.of(), editor.history().labels());
    }

    @Test
    void manyObjectsAreDuplicatedByAJob() {
        selectCrowd();
        editor.objects().duplicate(true);
        assertEquals(10_001, objects());
        window.finish();
        assertEquals(
                20_002,
                editor.document().objects().stream()
                        .map(SceneObject::name)
                        .distinct()
                        .count());
    }

    @Test
    void theFacesOfALargeMeshAreFoundWhenTheModeChangesAndCancelKeepsTheOldMode() {
        Mesh ball = Meshes.lumpyBall(160);
        select(Meshes.node("ball", ball, Transform.IDENTITY));
        jobs.run("Face", () -> editor.setPartKind(PartKind.FACE));
        window.cancel();
        window.finish();
        assertNull(editor.selection().kind());
        assertFalse(ball.hasDerived(Topology.class));
        jobs.run("Face", () -> editor.setPartKind(PartKind.FACE));
        window.finish();
        assertTrue(ball.hasDerived(Topology.class));
        assertEquals(PartKind.FACE, editor.selection().kind());
        assertEquals(List.of("Face", "Face", "Finding edges and faces"), window.labels);
    }
}
