package org.sightline.tool.input;

import org.jspecify.annotations.Nullable;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.Hover;

/** What the primary button does. One instance serves all the viewports of an editor. */
public interface Tool extends DragSource {
    /** For the end of a hint that has room for it. */
    String NAVIGATION_HINT = "  ·  Alt drag orbits, Space drag pans";

    /**
     * What a tool shows for the mouse at rest.
     *
     * @param highlight what a click would take
     * @param hint what a click or a drag would do, for the status bar
     */
    record Feedback(@Nullable Hover highlight, String hint) {}

    /** Called at most once a frame, while there is no drag. */
    Feedback hover(ToolView view, Pointer pointer);

    void click(ToolView view, Press press);

    /** Whether a tool for one click has had it, so that the tool before it comes back. */
    default boolean isDone() {
        return false;
    }

    /** Draws gizmos and guides. Call {@link Editor#redrawOverlays} when they change by no other cause. */
    default void draw(ToolView view, OverlayCanvas canvas) {}

    /** Lets go of work in progress, for Esc, another tool or another scene. Returns whether there was any. */
    default boolean reset() {
        return false;
    }
}
