package org.sightline.fx;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.SubScene;

/**
 * Tells of a drag that moves, turns or scales the selection, or moves points of its meshes.
 *
 * @see SceneTools#onDragStartedProperty
 * @see SceneTools#onDragFinishedProperty
 * @see SceneTools#onDragCancelledProperty
 */
public final class NodeDragEvent extends Event {
    private static final long serialVersionUID = 1;

    /** Nothing has changed yet. Consuming this event forbids the drag. */
    public static final EventType<NodeDragEvent> STARTED = new EventType<>(Event.ANY, "NODE_DRAG_STARTED");

    /** The nodes stay as they now are. */
    public static final EventType<NodeDragEvent> FINISHED = new EventType<>(Event.ANY, "NODE_DRAG_FINISHED");

    /** The drag was given up, as with Esc, and the nodes are as they were before it. */
    public static final EventType<NodeDragEvent> CANCELLED = new EventType<>(Event.ANY, "NODE_DRAG_CANCELLED");

    private final transient List<Node> nodes;

    NodeDragEvent(SceneTools source, SubScene target, EventType<NodeDragEvent> type, List<Node> nodes) {
        super(source, target, type);
        this.nodes = nodes;
    }

    /** {@return the nodes that the drag places, or the MeshViews whose points it moves} */
    public List<Node> getNodes() {
        return nodes;
    }
}
