package org.sightline.tool.navigate;

import java.util.Optional;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.DragSource;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.ToolView;
import org.sightline.workspace.ToolOptions;

/** Takes the drags that move the camera, whatever tool is chosen. */
public final class CameraDrags implements DragSource {
    private final ToolOptions options;

    public CameraDrags(ToolOptions options) {
        this.options = options;
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        if (press.button() == Pointer.Button.SECONDARY && !view.rig().isDirectionLocked()) {
            return Optional.of(new WalkDrag(view.rig(), press.pointer()));
        }
        return press.isForTool() ? Optional.empty() : Optional.of(new OrbitDrag(view.rig(), options, press));
    }

    @Override
    public boolean beginsDragOn(char key, Press press) {
        return press.button() == Pointer.Button.SECONDARY && WalkDrag.isWalkKey(key);
    }
}
