package org.sightline.tool;

import org.jspecify.annotations.Nullable;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.math.Vec2;
import org.sightline.mesh.PartKind;

/** A move, turn or scale of the selection as one undo step, with axis keys and typed amounts. */
final class TransformDrag implements Drag {
    private final Grab grab;
    private final Tool tool;
    private final Handle grabbed;
    private final History.Gesture gesture;
    private final StringBuilder typed = new StringBuilder();
    private Handle applied;
    private Solver solver;
    private Pointer pointer;
    private String amount = "";

    TransformDrag(Grab grab, Tool tool, Handle handle, Runnable interrupted) {
        this.grab = grab;
        this.tool = tool;
        grabbed = handle;
        applied = handle;
        solver = solver();
        pointer = Pointer.at(grab.press());
        gesture = grab.editor()
                .history()
                .begin(label(tool, grab.editor().selection().kind()), interrupted);
    }

    private static String label(Tool tool, @Nullable PartKind kind) {
        String verb = tool == Tool.ROTATE ? "Rotate" : tool == Tool.SCALE ? "Scale" : "Move";
        return kind == null
                ? verb
                : switch (kind) {
                    case VERTEX -> verb + " vertices";
                    case EDGE -> verb + " edges";
                    case FACE -> verb + " faces";
                };
    }

    private Solver solver() {
        return switch (tool) {
            case ROTATE -> applied instanceof Handle.Free ? new TrackballSolver(grab) : new RingSolver(grab, applied);
            case SCALE -> new ScaleSolver(grab, grabbed, applied);
            default -> new MoveSolver(grab, applied);
        };
    }

    @Override
    public void update(Pointer now) {
        pointer = now;
        Motion motion = solver.at(now.pixel(), grab.options().snapping.get() != now.control());
        if (typed.chars().anyMatch(Character::isDigit)) {
            motion = solver.typed(Double.parseDouble(typed.toString()));
        }
        amount = typed.isEmpty() ? motion.amount() : typed + "▏  " + motion.amount();
        try {
            gesture.show(grab.target().edit(motion));
        } catch (EditRefusedException refusal) {
            amount = refusal.reason();
        }
    }

    @Override
    public void type(char character) {
        int axis = "xyz".indexOf(character);
        if (axis >= 0) {
            Handle wanted = new Handle.Axis(axis);
            applied = wanted.equals(applied) ? grabbed : wanted;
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
        gesture.commit();
    }

    @Override
    public void cancel() {
        gesture.cancel();
    }

    @Override
    public String hint() {
        return "X, Y, Z keep to an axis  ·  Type an amount, then Enter  ·  Ctrl "
                + (grab.options().snapping.get() ? "stops snapping" : "snaps") + "  ·  Esc cancels";
    }

    @Override
    public void draw(Sketch sketch) {
        solver.draw(sketch);
        if (tool == Tool.MOVE && grabbed.equals(applied) && !(grabbed instanceof Handle.Free)) {
            Gizmo.of(grab.editor(), grab.camera()).ifPresent(gizmo -> gizmo.drawOnly(sketch, grabbed));
        }
        sketch.label(pointer.pixel().plus(new Vec2(8, 10)), amount);
    }
}
