package org.sightline.tool.arrange;

import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.workspace.Editor;

/** Waits for a click on a point of the scene, does one thing with it, and is done. */
abstract class OneClickTool implements Tool {
    final Editor editor;
    private boolean done;

    OneClickTool(Editor editor) {
        this.editor = editor;
    }

    /** Returns whether the click was on anything. An {@link EditRefusedException} is shown, and the tool waits on. */
    abstract boolean act(Camera camera, Vec2 pixel);

    @Override
    public final void click(ToolView view, Press press) {
        editor.attempt(() -> done = act(view.camera(), press.pixel()));
    }

    @Override
    public final Optional<Drag> beginDrag(ToolView view, Press press) {
        return Optional.empty();
    }

    @Override
    public final boolean isDone() {
        return done;
    }

    @Override
    public final boolean reset() {
        done = true;
        return true;
    }
}
