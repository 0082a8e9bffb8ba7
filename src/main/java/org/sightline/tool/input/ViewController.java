package org.sightline.tool.input;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.math.Vec2;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Change;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.CursorSpaces;
import org.sightline.workspace.Editor;

/**
 * Turns one viewport's raw input into hovers, clicks and drags, for whichever tool is chosen.
 *
 * <p>A press is undecided until it is released, which makes it a click, or until the mouse has moved a few pixels. Then
 * the navigation and the tool are offered the drag, in that order, and the {@link Drag} that one of them returns gets
 * all input until it ends. Moves of the mouse are only noted as they come; {@link #advance} acts on the latest, so that
 * no query runs more than once a frame.
 */
public final class ViewController implements ToolView {
    /** In pixels: a hand moves about this much while it clicks. */
    private static final double DRAG_THRESHOLD = 3;

    /** The zoom for one pixel of scrolling; a notch of the wheel scrolls about 40. */
    private static final double ZOOM_PER_PIXEL = 0.004;

    private static final String DRAGGING = "Following the drag";

    private final Editor editor;
    private final CameraRig rig;
    private final DragSource navigation;
    private final Watched<Tool> tool;
    private final Registration listening;
    private final Listeners<ViewController> listeners = new Listeners<>();
    private BiConsumer<Vec2, List<Hit>> contextMenu = (pixel, hits) -> {};

    private @Nullable Pointer pointer;
    private @Nullable Press press;
    private @Nullable Drag drag;
    private boolean spaceHeld;

    /** Whether the mouse, or what lies under it, has changed since the last frame. */
    private boolean stale;

    public ViewController(Editor editor, DragSource navigation, Watched<Tool> tool) {
        this.editor = editor;
        this.navigation = navigation;
        this.tool = tool;
        rig = new CameraRig(editor);
        listening = Registration.all(
                rig.addListener(this::lookAgain),
                Watched.onAny(this::lookAgain, tool),
                editor.options().addListener(this::lookAgain),
                editor.document().addListener(this::documentChanged));
    }

    /** Takes back any gesture and stops listening to the editor. */
    public void close() {
        cancel();
        exited();
        listening.remove();
    }

    /** The listener runs when there is something new to {@link #advance} or to {@link #draw}. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    /** The handler gets a right click's pixel and everything under it, nearest first. */
    public void onContextMenu(BiConsumer<Vec2, List<Hit>> handler) {
        contextMenu = handler;
    }

    @Override
    public CameraRig rig() {
        return rig;
    }

    @Override
    public Optional<Pointer> pointer() {
        return Optional.ofNullable(pointer);
    }

    @Override
    public Optional<Drag> drag() {
        return Optional.ofNullable(drag);
    }

    /** Whether a button is down, so that keys belong to the gesture. */
    public boolean isBusy() {
        return press != null;
    }

    public void setSpaceHeld(boolean held) {
        spaceHeld = held;
    }

    public void pressed(Pointer at, Pointer.Button button) {
        pressed(at, button, 1);
    }

    /** {@code count} is 2 for the second press of a double click, and so on. */
    public void pressed(Pointer at, Pointer.Button button, int count) {
        if (press == null) {
            press = new Press(at, button, count, spaceHeld);
            pointer = at;
        } else if (button == Pointer.Button.SECONDARY) {
            cancel();
        }
    }

    /** The mouse moved, or a modifier changed. */
    public void moved(Pointer to) {
        pointer = to;
        if (press != null && drag == null && to.pixel().distanceTo(press.pixel()) >= DRAG_THRESHOLD) {
            beginDrag(press);
        }
        if (drag != null) {
            drag.passThrough(to.pixel());
        }
        stale = true;
        listeners.fire(this);
    }

    public void modifiersChanged(boolean shift, boolean control, boolean alt) {
        pointer()
                .map(before -> new Pointer(before.pixel(), shift, control, alt))
                .filter(now -> !now.equals(pointer))
                .ifPresent(this::moved);
    }

    public void released(Pointer at, Pointer.Button button) {
        if (press == null || press.button() != button) {
            return;
        }
        if (!at.equals(pointer)) {
            moved(at);
        }
        editor.jobs().whenFree(this::endPress);
    }

    /** The last move may have begun a drag, or had one refused. */
    private void endPress() {
        Press undecided = press;
        if (drag != null) {
            finishDrag(drag);
        } else if (undecided != null) {
            abandonDrag();
            click(undecided);
        }
    }

    /** The mouse left the viewport. A gesture under way follows it outside. */
    public void exited() {
        if (press == null) {
            pointer = null;
            editor.hover.set(Optional.empty());
            editor.cursor.set(Optional.empty());
            editor.hint.set("");
            listeners.fire(this);
        }
    }

    /** A wheel zooms. Two fingers on a trackpad orbit, pan with Shift and zoom with Ctrl, as a pinch arrives on Windows. */
    public void scrolled(Pointer at, Vec2 pixels, boolean fromTrackpad) {
        if (at.control()
                || drag != null
                || !(fromTrackpad || editor.options().trackpad.get())) {
            zoomed(at.pixel(), Math.exp(-ZOOM_PER_PIXEL * Math.max(-200, Math.min(200, pixels.y()))));
        } else {
            // Where the system takes a trackpad for a wheel, each twitch arrives as a whole notch.
            rig.swipe(fromTrackpad ? pixels : pixels.times(0.3), at.shift() || spaceHeld);
        }
    }

    /** A pinch; a factor below 1 goes nearer. */
    public void zoomed(Vec2 pixel, double factor) {
        if (drag == null) {
            rig.zoom(pixel, factor);
        } else {
            drag.zoom(pixel, factor);
        }
    }

    /** A lower-case letter, a digit, a sign, a backspace or a newline, pressed while a button is down. */
    public void keyPressed(char key) {
        if (drag == null && press != null && navigation.beginsDragOn(key, press)) {
            beginDrag(press);
            // Its hint is to be shown, though the mouse is still.
            stale = true;
        }
        if (drag != null && key == '\n' && drag.effect() != Drag.Effect.CAMERA) {
            finishDrag(drag);
        } else if (drag != null) {
            Drag current = drag;
            runFor(current, () -> current.keyPressed(key));
        }
        listeners.fire(this);
    }

    public void keyReleased(char key) {
        drag().ifPresent(current -> current.keyReleased(key));
    }

    /** Takes back the gesture under way, as for Esc or a loss of focus. Returns whether there was one. */
    public boolean cancel() {
        Optional<Drag> cancelled = drag();
        boolean busy = isBusy();
        abandonDrag();
        cancelled.ifPresent(one -> runFor(one, one::cancel));
        return busy;
    }

    /** The release of a button or of Space may now never arrive. */
    public void focusLost() {
        editor.jobs().whenFree(() -> {
            spaceHeld = false;
            cancel();
        });
    }

    @Override
    public void abandonDrag() {
        drag = null;
        press = null;
        lookAgain();
    }

    /** Does one frame's work: updates the drag, or finds what is under the mouse. */
    public void advance(double seconds) {
        drag().filter(Drag::isAnimating).ifPresent(animating -> animating.animate(seconds));
        Pointer at = pointer;
        if (!stale || at == null) {
            return;
        }
        stale = false;
        Drag current = drag;
        if (current == null) {
            hover(at);
            return;
        }
        editor.hint.set(current.hint());
        if (current.mayTakeLong(at)) {
            editor.jobs().runStep(DRAGGING, () -> {
                if (current.equals(drag)) {
                    current.update(at);
                    listeners.fire(this);
                }
            });
        } else {
            current.update(at);
        }
    }

    public void draw(OverlayCanvas canvas) {
        tool.get().draw(this, canvas);
        drag().ifPresent(current -> current.draw(canvas));
    }

    private void hover(Pointer at) {
        Tool.Feedback feedback = tool.get().hover(this, at);
        editor.hover.set(Optional.ofNullable(feedback.highlight()));
        editor.hint.set(feedback.hint());
        Hit hit = editor.queries().rays().first(camera(), at.pixel(), Scope.PICKABLE);
        editor.cursor.set(Optional.of(CursorSpaces.at(camera(), at.pixel(), hit)));
    }

    private void click(Press click) {
        if (click.button() == Pointer.Button.SECONDARY) {
            contextMenu.accept(click.pixel(), editor.queries().rays().all(camera(), click.pixel(), Scope.PICKABLE));
        } else if (click.isForTool()) {
            editor.jobs().run("Click", () -> tool.get().click(this, click));
        }
    }

    private void beginDrag(Press from) {
        editor.hover.set(Optional.empty());
        drag = navigation.beginDrag(this, from).orElse(null);
        if (drag == null) {
            editor.jobs().run(DRAGGING, () -> beginToolDrag(from));
        }
    }

    private void beginToolDrag(Press from) {
        editor.attempt(() -> drag = tool.get().beginDrag(this, from).orElse(null));
        if (drag == null) {
            abandonDrag();
        } else if (pointer != null) {
            drag.passThrough(pointer.pixel());
        }
    }

    private void finishDrag(Drag finished) {
        runFor(finished, () -> {
            // The last move may not have had its frame yet.
            advance(0);
            boolean survived = finished.equals(drag);
            abandonDrag();
            if (survived) {
                finished.finish();
            }
        });
    }

    private void runFor(Drag one, Runnable work) {
        if (one.effect() == Drag.Effect.CAMERA) {
            work.run();
        } else {
            editor.jobs().run(DRAGGING, work);
        }
    }

    private void documentChanged(Change change) {
        if (drag != null && !drag.survives(change)) {
            abandonDrag();
        }
        lookAgain();
    }

    /** Something changed under a still mouse. During a drag, the drag made the change and need not answer it. */
    private void lookAgain() {
        stale |= drag == null;
        listeners.fire(this);
    }
}
