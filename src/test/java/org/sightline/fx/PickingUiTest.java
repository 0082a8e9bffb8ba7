package org.sightline.fx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.javafx.scene.NodeHelper;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Test;
import org.sightline.math.Vec2;
import org.sightline.testing.FxPicking;
import org.sightline.testing.FxTest;

class PickingUiTest extends FxTest {
    private static final int GRAPHS = Integer.getInteger("graphs", 25);

    @Test
    void agreesWithJavaFxOnRandomGraphsAsTheyChange() {
        int hits =
                IntStream.range(0, GRAPHS).map(seed -> ask(() -> compare(seed))).sum();
        assertTrue(hits > 100 * GRAPHS, hits + " hits");
    }

    private static int compare(int seed) {
        RandomGraph graph = new RandomGraph(seed);
        int hits = 0;
        try (SceneTools tools = SceneTools.attach(graph.subScene)) {
            for (int round = 0; round < 20; round++) {
                buildMeshes(graph.subScene.getRoot());
                for (int i = 0; i < 40; i++) {
                    Vec2 at = graph.pixel();
                    PickResult theirs = FxPicking.pick(graph.subScene, at.x(), at.y());
                    NodeHit ours = tools.pick(at.x(), at.y()).orElse(null);
                    String what = "graph " + seed + ", round " + round + ": " + theirs + " against " + ours;
                    assertSame(
                            theirs == null ? null : theirs.getIntersectedNode(),
                            ours == null ? null : ours.node(),
                            what);
                    if (ours != null) {
                        assertEquals(theirs.getIntersectedFace(), ours.face(), what);
                        assertEquals(0, theirs.getIntersectedPoint().distance(ours.point()), 0.02, what);
                        assertEquals(theirs.getIntersectedDistance(), ours.distance(), 0.02, what);
                        hits++;
                    }
                }
                IntStream.rangeClosed(0, round % 4).forEach(unused -> graph.change());
            }
        }
        return hits;
    }

    /** JavaFX knows a coarse sphere by its facets, and an edited mesh by its new bounds, only once it has drawn them. */
    private static void buildMeshes(Node node) {
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(PickingUiTest::buildMeshes);
        } else if (node instanceof javafx.scene.shape.Shape3D) {
            node.getBoundsInLocal();
            NodeHelper.syncPeer(node);
        }
    }
}
