package org.sightline.tool.input;

import org.sightline.math.Vec2;
import org.sightline.scene.Change;
import org.sightline.tool.overlay.OverlayCanvas;

/** A gesture under way. It is updated any number of times and then finished or cancelled, once. */
public interface Drag {
    /** What a drag changes, which tells the view whether its picture is in motion. */
    enum Effect {
        CAMERA,
        DOCUMENT,
        /** Only the selection or a tool's own marks. */
        OVERLAY
    }

    Effect effect();

    /** Acts on the mouse's latest place, at most once a frame. */
    void update(Pointer pointer);

    /** Whether an update may take long in a large scene, and so is to be a job there. */
    default boolean mayTakeLong(Pointer pointer) {
        return effect() != Effect.CAMERA;
    }

    /** What the mouse and the keys do during this drag. */
    String hint();

    default void finish() {}

    default void cancel() {}

    default void draw(OverlayCanvas canvas) {}

    /** Told of every place that the mouse passes, also between two frames. It must be quick. */
    default void passThrough(Vec2 pixel) {}

    /** Takes a lower-case letter, a digit, a sign or a backspace. */
    default void keyPressed(char key) {}

    default void keyReleased(char key) {}

    /** A turn of the wheel or a pinch; a factor below 1 means nearer. */
    default void zoom(Vec2 pixel, double factor) {}

    /** Whether it needs a call of {@link #animate} at every frame, with no input. */
    default boolean isAnimating() {
        return false;
    }

    default void animate(double seconds) {}

    /** Whether it can go on after a change to the document. If not it is abandoned, neither finished nor cancelled. */
    default boolean survives(Change change) {
        return true;
    }
}
