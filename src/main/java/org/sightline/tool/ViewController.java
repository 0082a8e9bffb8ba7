package org.sightline.tool;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.PartKind;
import org.sightline.pick.Hit;
import org.sightline.pick.Scope;
import org.sightline.scene.Change;

/**
 * Routes one viewport's input to the gesture that it means. Moves of the mouse are only noted as they come;
 * {@link #advance} acts on the latest, so that no query runs more than once a frame.
 */
public final class ViewController {
    /** A press becomes a drag after this many pixels. */
    private static final double DRAG_THRESHOLD = 3;

    private record Press(Pointer pointer, Pointer.Button button) {}

    private final Editor editor;
    private final CameraRig rig;
    private final SelectionController selector;
    private final MeasureTool measure;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private BiConsumer<Vec2, List<Hit>> contextMenu = (pixel, hits) -> {};
    private @Nullable Pointer pointer;
    private @Nullable Press press;
    private @Nullable Drag drag;
    private @Nullable Handle litHandle;
    private boolean stale;

    public ViewController(Editor editor) {
        this.editor = editor;
        rig = new CameraRig(editor);
        selector = new SelectionController(editor);
        measure = new MeasureTool(editor);
        rig.addListener(this::lookAgain);
        editor.options().addListener(this::lookAgain);
        editor.document().addListener(change -> {
            // A marquee remembers parts and objects that an edit may just have taken away.
            if (drag instanceof MarqueeDrag && !(change instanceof Change.Selected)) {
                dropGesture();
            }
            lookAgain();
        });
    }

    public CameraRig rig() {
        return rig;
    }

    /** The listener runs when there is something new to {@link #advance} or to {@link #draw}. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** The handler gets a right click's pixel and everything under it, nearest first. */
    public void onContextMenu(BiConsumer<Vec2, List<Hit>> handler) {
        contextMenu = handler;
    }

    /** Whether a button is down, so that keys belong to the gesture. */
    public boolean isBusy() {
        return press != null;
    }

    /** Whether a drag is changing the camera or the document. */
    public boolean isDraggingScene() {
        return drag != null && (drag.navigates() || drag instanceof TransformDrag);
    }

    /** Whether frames are needed even without input. */
    public boolean isWalking() {
        return drag instanceof WalkDrag walk && walk.isWalking();
    }

    public void pressed(Pointer at, Pointer.Button button) {
        if (press == null) {
            press = new Press(at, button);
            pointer = at;
        } else if (button == Pointer.Button.SECONDARY) {
            cancel();
        }
    }

    /** The mouse moved, or a modifier changed. */
    public void moved(Pointer to) {
        pointer = to;
        if (press != null && drag == null && to.pixel().distanceTo(press.pointer.pixel()) >= DRAG_THRESHOLD) {
            begin(press);
        }
        if (drag instanceof MarqueeDrag marquee) {
            marquee.passThrough(to.pixel());
        }
        stale = true;
        announce();
    }

    public void modifiersChanged(boolean shift, boolean control, boolean alt) {
        if (pointer != null && !pointer.equals(new Pointer(pointer.pixel(), shift, control, alt))) {
            moved(new Pointer(pointer.pixel(), shift, control, alt));
        }
    }

    public void released(Pointer at, Pointer.Button button) {
        Press ending = press;
        if (ending == null || ending.button != button) {
            return;
        }
        if (!at.equals(pointer)) {
            moved(at);
        }
        if (drag != null) {
            finish();
        } else if (press != null) {
            dropGesture();
            click(ending);
        }
    }

    public void exited() {
        if (press == null) {
            pointer = null;
            litHandle = null;
            measure.leave();
            editor.hover.set(Optional.empty());
            editor.cursor.set(Optional.empty());
            announce();
        }
    }

    /** A turn of the wheel or a pinch; a factor below 1 goes nearer. */
    public void zoomed(Vec2 pixel, double factor) {
        if (drag instanceof WalkDrag walk) {
            walk.changePace(1 / factor);
        } else if (drag == null || drag.navigates()) {
            rig.zoom(pixel, factor);
        }
    }

    /** A lower-case letter, a digit, a sign, a backspace or a newline, pressed while a button is down. */
    public void keyPressed(char key) {
        if (drag == null && press != null && press.button == Pointer.Button.SECONDARY && WalkDrag.isWalkKey(key)) {
            begin(press);
        }
        if (drag instanceof WalkDrag walk) {
            walk.hold(key, true);
        } else if (drag != null && key == '\n') {
            finish();
        } else if (drag != null) {
            drag.type(key);
        }
        announce();
    }

    public void keyReleased(char key) {
        if (drag instanceof WalkDrag walk) {
            walk.hold(key, false);
        }
    }

    /** Takes back the gesture under way, as for Esc or a loss of focus. Returns whether there was one. */
    public boolean cancel() {
        Drag cancelled = drag;
        boolean busy = isBusy();
        dropGesture();
        if (cancelled != null) {
            cancelled.cancel();
        }
        return busy;
    }

    /** Does one frame's work: updates the drag or finds what is under the mouse. */
    public void advance(double seconds) {
        if (drag instanceof WalkDrag walk && walk.isWalking()) {
            walk.advance(seconds);
        }
        Pointer at = pointer;
        if (stale && at != null) {
            stale = false;
            if (drag != null) {
                editor.hint.set(drag.hint());
                drag.update(at);
            } else {
                hover(at);
            }
        }
    }

    public void draw(Sketch sketch) {
        Camera camera = rig.camera();
        WorldSketch world = new WorldSketch(sketch, camera);
        editor.frozen.get().ifPresent(trace -> trace.draw(world));
        editor.measurement.get().ifPresent(measurement -> measurement.draw(world));
        if (editor.options().tool.get() == Tool.MEASURE) {
            measure.draw(world);
        }
        if (drag == null || drag.navigates()) {
            Gizmo.of(editor, camera).ifPresent(gizmo -> gizmo.draw(sketch, litHandle));
        }
        if (drag != null) {
            drag.draw(sketch);
        }
    }

    private void hover(Pointer at) {
        Camera camera = rig.camera();
        SelectionController.Under under = selector.under(camera, at.pixel());
        Optional<Gizmo> gizmo = Gizmo.of(editor, camera);
        litHandle = gizmo.flatMap(shown -> shown.handleAt(at.pixel())).orElse(null);
        boolean measuring = editor.options().tool.get() == Tool.MEASURE;
        if (measuring) {
            measure.hover(camera, at.pixel());
        }
        editor.hover.set(
                measuring || handleTakesClick(at, under) ? Optional.empty() : Optional.ofNullable(under.hover()));
        editor.cursor.set(Optional.of(Spaces.at(camera, at.pixel(), under.hit())));
        editor.hint.set(Hints.idle(
                editor, litHandle != null, selector.gripOnSelection(under).isPresent()));
    }

    /** A click on a handle does nothing, unless it plainly aims at something behind the handle. */
    private boolean handleTakesClick(Pointer at, SelectionController.Under under) {
        boolean aimsBehind = at.shift()
                || at.control()
                || (under.part() != null && under.part().kind() != PartKind.FACE);
        return !aimsBehind
                && Gizmo.of(editor, rig.camera())
                        .flatMap(gizmo -> gizmo.handleAt(at.pixel()).filter(handle -> !gizmo.isTrackball(handle)))
                        .isPresent();
    }

    private void click(Press click) {
        Camera camera = rig.camera();
        Pointer at = click.pointer;
        if (click.button == Pointer.Button.SECONDARY) {
            contextMenu.accept(at.pixel(), editor.queries().rays().all(camera, at.pixel(), Scope.PICKABLE));
        } else if (click.button == Pointer.Button.PRIMARY && !at.alt()) {
            if (editor.options().tool.get() == Tool.MEASURE) {
                measure.click(camera, at.pixel());
            } else if (!handleTakesClick(at, selector.under(camera, at.pixel()))) {
                selector.click(camera, at);
            }
        }
    }

    private void begin(Press from) {
        editor.hover.set(Optional.empty());
        litHandle = null;
        if (!editor.attempt(() -> drag = dragFor(from))) {
            dropGesture();
        }
    }

    private Drag dragFor(Press from) {
        Camera camera = rig.camera();
        Vec2 pixel = from.pointer.pixel();
        if (from.button == Pointer.Button.SECONDARY && !rig.isDirectionLocked()) {
            return new WalkDrag(rig, from.pointer);
        }
        if (from.button != Pointer.Button.PRIMARY || from.pointer.alt()) {
            return rig.orbit(pixel);
        }
        return switch (editor.options().tool.get()) {
            case MEASURE -> measure.begin(camera, pixel);
            case SELECT -> new MarqueeDrag(editor, camera, pixel);
            case MOVE, ROTATE, SCALE ->
                dragOfHandle(camera, pixel)
                        .or(() -> dragOfSelection(camera, pixel))
                        .orElseGet(() -> new MarqueeDrag(editor, camera, pixel));
        };
    }

    private Optional<Drag> dragOfHandle(Camera camera, Vec2 pixel) {
        return Gizmo.of(editor, camera)
                .flatMap(gizmo -> gizmo.handleAt(pixel)
                        .map(handle -> new TransformDrag(
                                grab(camera, pixel, gizmo.frame(), gizmo.frame().origin(), null),
                                gizmo.tool(),
                                handle,
                                this::dropGesture)));
    }

    private Optional<Drag> dragOfSelection(Camera camera, Vec2 pixel) {
        SelectionController.Under under = selector.under(camera, pixel);
        return selector.gripOnSelection(under)
                .map(point -> new TransformDrag(
                        grab(camera, pixel, Frame.of(editor).orElseThrow(), point, under.hit()),
                        Tool.MOVE,
                        new Handle.Free(),
                        this::dropGesture));
    }

    private Grab grab(Camera camera, Vec2 pixel, Frame frame, Vec3 point, @Nullable Hit hit) {
        DragTarget target = DragTarget.of(editor, frame);
        return new Grab(editor, camera, pixel, frame, point, target.anchorNear(point, hit), target);
    }

    private void finish() {
        advance(0);
        Drag finished = drag;
        dropGesture();
        if (finished != null) {
            finished.finish();
        }
    }

    private void dropGesture() {
        drag = null;
        press = null;
        lookAgain();
    }

    /** Something changed under a still mouse. A drag is what made the change, so it need not answer it. */
    private void lookAgain() {
        stale |= drag == null;
        announce();
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
