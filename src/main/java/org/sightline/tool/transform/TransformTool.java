package org.sightline.tool.transform;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.ray.Hit;
import org.sightline.tool.gizmo.Gizmo;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.gizmo.TransformMode;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.select.SelectTool;
import org.sightline.tool.select.SelectionController;
import org.sightline.workspace.Editor;

/** Shows a gizmo on the selection. A drag takes a handle, else the selection's body, else it is a marquee. */
public final class TransformTool implements Tool {
    private final Editor editor;
    private final TransformMode mode;
    private final SelectTool select;
    private final SelectionController selector;

    public TransformTool(Editor editor, TransformMode mode) {
        this.editor = editor;
        this.mode = mode;
        select = new SelectTool(editor);
        selector = new SelectionController(editor);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        SelectionController.Under under = selector.under(view.camera(), pointer.pixel());
        String hint;
        if (gizmo(view).flatMap(gizmo -> gizmo.handleAt(pointer.pixel())).isPresent()) {
            hint = "Drag to " + mode.verb().toLowerCase(Locale.ROOT) + "  ·  Then type an amount, or hold Ctrl to snap";
        } else if (selector.gripOnSelection(under).isPresent()) {
            hint = "Drag to move  ·  Ctrl click deselects  ·  Right click lists what is behind";
        } else {
            hint = select.hint();
        }
        return new Feedback(handleTakesClick(view, pointer, under) ? null : under.hover(), hint);
    }

    @Override
    public void click(ToolView view, Pointer pointer) {
        if (!handleTakesClick(view, pointer, selector.under(view.camera(), pointer.pixel()))) {
            select.click(view, pointer);
        }
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        return dragOfHandle(view, press.pixel())
                .or(() -> dragOfSelection(view, press.pixel()))
                .or(() -> select.beginDrag(view, press));
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        if (view.drag().filter(drag -> drag.effect() != Drag.Effect.CAMERA).isEmpty()) {
            Optional<Pointer> hovering =
                    view.pointer().filter(pointer -> view.drag().isEmpty());
            gizmo(view)
                    .ifPresent(gizmo -> gizmo.draw(
                            canvas,
                            hovering.flatMap(at -> gizmo.handleAt(at.pixel())).orElse(null)));
        }
    }

    private Optional<Gizmo> gizmo(ToolView view) {
        return Gizmo.of(editor, mode, view.camera());
    }

    /** A click on a handle does nothing, unless it plainly aims at something behind the handle. */
    private boolean handleTakesClick(ToolView view, Pointer at, SelectionController.Under under) {
        boolean aimsBehind = at.shift()
                || at.control()
                || (under.part() != null && under.part().kind() != PartKind.FACE);
        return !aimsBehind
                && gizmo(view)
                        .flatMap(gizmo -> gizmo.handleAt(at.pixel()).filter(handle -> !gizmo.isTrackball(handle)))
                        .isPresent();
    }

    private Optional<Drag> dragOfHandle(ToolView view, Vec2 pixel) {
        return gizmo(view)
                .flatMap(gizmo -> gizmo.handleAt(pixel).map(handle -> {
                    DragStart start =
                            start(view, pixel, gizmo.frame(), gizmo.frame().origin(), null);
                    return new TransformDrag(start, mode, handle, view::abandonDrag);
                }));
    }

    /** Whatever the gizmo, dragging the selection itself moves it. */
    private Optional<Drag> dragOfSelection(ToolView view, Vec2 pixel) {
        SelectionController.Under under = selector.under(view.camera(), pixel);
        return selector.gripOnSelection(under).map(point -> {
            DragStart start = start(view, pixel, GizmoFrame.of(editor, mode).orElseThrow(), point, under.hit());
            return new TransformDrag(start, TransformMode.MOVE, new Handle.Free(), view::abandonDrag);
        });
    }

    private DragStart start(ToolView view, Vec2 pixel, GizmoFrame frame, Vec3 point, @Nullable Hit hit) {
        DragTarget target = DragTarget.of(editor, frame);
        return new DragStart(editor, view.camera(), pixel, frame, point, target.anchorNear(point, hit), target);
    }
}
