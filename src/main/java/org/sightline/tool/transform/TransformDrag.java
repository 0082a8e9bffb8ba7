package org.sightline.tool.transform;

import org.jspecify.annotations.Nullable;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;
import org.sightline.workspace.SnapMode;

/** A move, turn or scale of the selection as one undo step, with axis keys and typed amounts. */
final class TransformDrag implements Drag {
    private final DragStart start;
    private final TransformMode mode;
    private final Handle grabbed;
    private final History.Gesture gesture;
    private final StringBuilder typed = new StringBuilder();
    /** What is drawn in place of a selection that is too heavy to follow the drag; else null. */
    private final @Nullable Box3 proxy;

    private Motion motion = new Motion.Shift(Vec3.ZERO);
    private Handle applied;
    private Solver solver;
    private Pointer pointer;
    private String amount = "";
    private int quarterTurns;

    TransformDrag(DragStart start, TransformMode mode, Handle handle, Runnable interrupted) {
        this.start = start;
        this.mode = mode;
        grabbed = handle;
        applied = handle;
        solver = solver();
        pointer = Pointer.at(start.press());
        proxy = start.target().load() == DragTarget.Load.HEAVY
                        && start.editor().jobs().areNeeded()
                ? start.editor().selectionBounds()
                : null;
        gesture = start.editor()
                .history()
                .begin(label(mode, start.editor().selection().kind()), interrupted);
    }

    private static String label(TransformMode mode, @Nullable PartKind kind) {
        String verb = mode.verb();
        return kind == null
                ? verb
                : switch (kind) {
                    case VERTEX -> verb + " vertices";
                    case EDGE -> verb + " edges";
                    case FACE -> verb + " faces";
                };
    }

    /** Whether a drag snaps while Ctrl is not held. */
    static boolean snaps(Editor editor) {
        return editor.options().snapping.get() || editor.objects().bricks().areSelected();
    }

    private boolean movesBricks() {
        return mode == TransformMode.MOVE && start.editor().objects().bricks().areSelected();
    }

    private Solver solver() {
        return switch (mode) {
            case ROTATE -> applied instanceof Handle.Free ? new TrackballSolver(start) : new RingSolver(start, applied);
            case SCALE -> new ScaleSolver(start, grabbed, applied);
            case MOVE -> new MoveSolver(start, applied, quarterTurns);
        };
    }

    @Override
    public Effect effect() {
        return Effect.DOCUMENT;
    }

    /** Snapping may have to find a mesh's edges, and a section must be cut and capped again. */
    @Override
    public boolean mayTakeLong(Pointer at) {
        return start.target().load() == DragTarget.Load.SLOW
                || start.editor().section.get().isPresent()
                || (mode == TransformMode.MOVE
                        && snaps(start.editor()) != at.control()
                        && start.options().snapMode.get() != SnapMode.GRID);
    }

    @Override
    public void update(Pointer now) {
        pointer = now;
        motion = solver.at(now.pixel(), snaps(start.editor()) != now.control());
        if (typed.chars().anyMatch(Character::isDigit)) {
            motion = solver.typed(Double.parseDouble(typed.toString()));
        }
        amount = (typed.isEmpty() ? "" : typed + "▏  ")
                + motion.amount(start.editor().unit());
        if (proxy != null) {
            return;
        }
        try {
            gesture.show(start.target().edit(motion));
        } catch (EditRefusedException refusal) {
            amount = refusal.reason();
        }
    }

    @Override
    public void keyPressed(char character) {
        int axis = "xyz".indexOf(character);
        if (axis >= 0) {
            Handle wanted = new Handle.Axis(axis);
            applied = wanted.equals(applied) ? grabbed : wanted;
            solver = solver();
        } else if (character == 't' && movesBricks()) {
            quarterTurns++;
            solver = solver();
        } else if (character == '\b') {
            typed.setLength(Math.max(0, typed.length() - 1));
        } else if (character == '-' && typed.indexOf("-") == 0) {
            typed.deleteCharAt(0);
        } else if (character == '-') {
            typed.insert(0, '-');
        } else if ((character == '.' || character == ',') && typed.indexOf(".") < 0) {
            typed.append('.');
        } else if (character >= '0' && character <= '9' && typed.length() < 18) {
            typed.append(character);
        }
        update(pointer);
    }

    @Override
    public void finish() {
        if (proxy == null) {
            gesture.commit();
            return;
        }
        gesture.cancel();
        String label = label(mode, start.editor().selection().kind());
        start.editor().jobs().describe(label);
        start.editor()
                .attempt(() -> start.editor()
                        .history()
                        .perform(label, () -> start.target().edit(motion)));
    }

    @Override
    public void cancel() {
        gesture.cancel();
    }

    @Override
    public String hint() {
        return (movesBricks() ? "T turns  ·  " : "")
                + "X, Y, Z keep to an axis  ·  Type an amount, then Enter  ·  Ctrl "
                + (snaps(start.editor()) ? "stops snapping" : "snaps") + "  ·  Esc cancels";
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        if (proxy != null) {
            Mat4 linear = motion.linear(start.frame(), 1);
            new WorldCanvas(canvas, start.camera())
                    .box(
                            proxy,
                            corner -> corner.plus(motion.displacement(linear, corner, start.frame(), 1)),
                            OverlayColors.ACTIVE);
        }
        solver.draw(canvas);
        if (mode == TransformMode.MOVE && grabbed.equals(applied) && !(grabbed instanceof Handle.Free)) {
            Gizmo.of(start.editor(), mode, start.camera()).ifPresent(gizmo -> gizmo.drawOnly(canvas, grabbed));
        }
        canvas.label(pointer.pixel().plus(new Vec2(8, 10)), amount);
    }
}
