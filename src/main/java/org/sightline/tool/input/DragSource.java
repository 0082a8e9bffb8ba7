package org.sightline.tool.input;

import java.util.Optional;

/** Something that is offered each press as it turns into a drag. */
public interface DragSource {
    /** Empty declines the drag. An {@link EditRefusedException} ends the gesture, and its reason is shown. */
    Optional<Drag> beginDrag(ToolView view, Press press);

    /** Whether a key makes a drag of a press, though the mouse has not moved. */
    default boolean beginsDragOn(char key, Press press) {
        return false;
    }
}
