package org.sightline.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sightline.edit.MeshJobRunner;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.arrange.Repeats;

/** Edits that are too large for the UI thread, with their jobs run or cancelled by hand. */
class LargeEditsTest {
    private static final JobMonitor CANCELLED = fraction -> {
        throw new CancellationException();
    };

    private final Editor editor = new Editor();
    private final Deque<Function<JobMonitor, MeshJobRunner.Made>> jobs = new ArrayDeque<>();

    private void select(ModelNode node) {
        editor.load(List.of(node));
        editor.selector().all();
        editor.history().setMeshJobs((label, work) -> jobs.add(work));
    }

    private LiveOperation beginArray() {
        select(Meshes.cubeAt("cube", 0, 0, 0));
        Repeats.linear(editor);
        return editor.operation.get().orElseThrow();
    }

    private static void setCount(LiveOperation array, double count) {
        ((LiveOperation.Numbers) array.parameters().get(0)).values().get(0).set(count);
    }

    private void finishJob() {
        jobs.remove().apply(JobMonitor.NONE).finish().run();
    }

    private int objects() {
        return editor.document().objects().size();
    }

    @Test
    void anArrayThatIsAppliedWhileItIsPlannedBecomesOneStep() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        array.apply();
        assertEquals(1, objects());
        finishJob();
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
        finishJob();
        assertEquals(4, objects());
        assertTrue(jobs.isEmpty());
    }

    @Test
    void aCancelledArrayIsPlannedAgainWhenItIsApplied() {
        LiveOperation array = beginArray();
        setCount(array, 10_000);
        assertThrows(CancellationException.class, () -> jobs.remove().apply(CANCELLED));
        assertEquals(1, objects());
        array.apply();
        finishJob();
        assertEquals(10_000, objects());
    }

    @Test
    void tooManyCopiesAreRefusedAmongTheParameters() {
        LiveOperation array = beginArray();
        setCount(array, 1e9);
        array.apply();
        finishJob();
        assertTrue(array.problem.get().startsWith("That is too many copies"), array.problem.get());
        assertEquals(List.of(), editor.history().labels());
    }

    @Test
    void manyObjectsAreDuplicatedByAJob() {
        select(Meshes.group(
                "crowd",
                Transform.IDENTITY,
                Collections.nCopies(10_000, Meshes.cubeAt("cube", 0, 0, 0)).toArray(ModelNode[]::new)));
        editor.objects().duplicate(true);
        assertEquals(10_001, objects());
        finishJob();
        assertEquals(
                20_002,
                editor.document().objects().stream()
                        .map(SceneObject::name)
                        .distinct()
                        .count());
    }

    @Test
    void theFacesOfALargeMeshAreFoundBeforeTheModeChanges() {
        Mesh ball = Meshes.lumpyBall(160);
        select(Meshes.node("ball", ball, Transform.IDENTITY));
        editor.setPartKind(PartKind.FACE);
        assertNull(editor.selection().kind());
        finishJob();
        assertTrue(ball.hasDerived(Topology.class));
        assertEquals(PartKind.FACE, editor.selection().kind());
        editor.setPartKind(PartKind.EDGE);
        assertEquals(PartKind.EDGE, editor.selection().kind());
    }
}
