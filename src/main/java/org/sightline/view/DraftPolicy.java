package org.sightline.view;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;

/** Tells whether a view is in motion, and whether its frames come too slowly to afford antialiasing meanwhile. */
final class DraftPolicy {
    private static final double SLOW_SECONDS = 0.036;

    /** One slow frame may be the upload of a new mesh. */
    private static final int SLOW_IN_A_ROW = 3;

    private final PauseTransition settling = new PauseTransition();
    private boolean changing;
    private boolean dragging;
    private boolean draft;
    private int slowFrames;
    private double frameSeconds;
    private @Nullable Camera shown;

    /** {@code settled} runs once the view has stood still for a moment. */
    DraftPolicy(Runnable settled) {
        settling.setOnFinished(event -> {
            changing = false;
            settled.run();
        });
    }

    /** Takes whether this frame's picture differs from the last, and the seconds since then; 0 after a rest. */
    void frame(boolean changed, Camera camera, boolean draggingNow, double seconds) {
        // A camera that has moved once nearly always moves on.
        boolean travelling = shown != null
                && !(camera.eye().equals(shown.eye())
                        && camera.orientation().equals(shown.orientation())
                        && camera.lens().equals(shown.lens()));
        shown = camera;
        dragging = draggingNow;
        if (changed) {
            boolean continuous = changing || dragging || travelling || seconds > 0;
            frameSeconds = seconds > 0 ? seconds : frameSeconds;
            // Once found slow, a view stays so: its drafts' speed says nothing of its finished frames'.
            if (slowFrames < SLOW_IN_A_ROW && seconds > 0) {
                slowFrames = seconds > SLOW_SECONDS ? slowFrames + (seconds > 5 * SLOW_SECONDS ? 2 : 1) : 0;
            }
            draft = continuous && slowFrames >= SLOW_IN_A_ROW;
            changing = true;
            // The wait must outlast a frame, or a slow view would seem to stop between every two.
            settling.setDuration(Duration.seconds(Math.max(0.18, 3 * frameSeconds)));
            settling.playFromStart();
        }
        draft &= isMoving();
    }

    /** Makes a draft of the frame just taken, which brings a large model: it is seen sooner, and refined a moment later. */
    void hurry() {
        draft = true;
    }

    /** Forgets that the view was slow, since its scene is another now. */
    void reset() {
        slowFrames = 0;
        frameSeconds = 0;
    }

    boolean isMoving() {
        return changing || dragging;
    }

    boolean wantsDraft() {
        return draft;
    }
}
