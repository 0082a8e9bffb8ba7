package org.sightline.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.workspace.Editor;

class HistoryBudgetTest {
    private final Editor editor = new Editor();
    private final History history = editor.history();

    private void replaceMesh(Mesh mesh) {
        editor.objects().change("Replace", editor.document().objects(), object -> object.withMesh(mesh, null));
    }

    @Test
    void theOldestStepsGoAndTheUserIsTold() {
        List<String> said = new ArrayList<>();
        editor.addMessageListener(said::add);
        editor.load(List.of(Meshes.node("Grid", Meshes.grid(50), Transform.IDENTITY)));
        long unedited = history.state();
        // Room for two such meshes.
        history.setBudget(2_500_000);
        List<Mesh> meshes = Stream.generate(() -> Meshes.grid(50)).limit(5).toList();
        meshes.forEach(this::replaceMesh);

        assertEquals(2, history.labels().size());
        assertEquals(3, said.size());
        assertTrue(said.get(0).contains("can no longer be undone"), said.get(0));
        history.goTo(0);
        assertSame(meshes.get(2), editor.document().objects().get(0).mesh());
        assertNotEquals(unedited, history.state());
    }

    @Test
    void aMeshThatTheSceneStillShowsCostsNothingAndTheLastStepAlwaysStays() {
        Mesh shared = Meshes.grid(50);
        editor.load(IntStream.range(0, 6)
                .mapToObj(i -> Meshes.node("Copy", shared, Transform.IDENTITY))
                .toList());
        history.setBudget(100_000);
        for (int i = 0; i < 5; i++) {
            editor.objects().delete(List.of(editor.document().objects().get(0)));
        }
        assertEquals(5, history.labels().size());
        replaceMesh(Meshes.cube());
        assertEquals(List.of("Replace"), history.labels());
    }
}
