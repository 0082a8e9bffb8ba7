package org.sightline.fx;

import java.util.Optional;
import javafx.scene.SubScene;
import org.sightline.host.graph.GraphMirror;
import org.sightline.host.graph.ShapePicker;
import org.sightline.workspace.Editor;

/** Picking on a program's own SubScene. */
public final class SceneTools implements AutoCloseable {
    private final Editor editor = new Editor();
    private final GraphMirror mirror;
    private final ShapePicker picker;

    private SceneTools(SubScene subScene) {
        mirror = new GraphMirror(subScene, editor.document());
        picker = new ShapePicker(mirror, editor.queries(), shape -> true);
    }

    /** Starts following a SubScene. */
    public static SceneTools attach(SubScene subScene) {
        return new SceneTools(subScene);
    }

    /** What JavaFX would pick at a pixel of the SubScene. */
    public Optional<NodeHit> pick(double x, double y) {
        mirror.sync();
        return picker.first(x, y).map(NodeHit::new);
    }

    /** Removes every listener. */
    @Override
    public void close() {
        mirror.close();
    }
}
