package org.sightline.tool.transform;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SurfaceMeasures;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.SnapKind;
import org.sightline.pick.SnapTarget;
import org.sightline.scene.SceneObject;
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
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.tool.select.SelectTool;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.SnapMode;
import org.sightline.workspace.ToolOptions;

/** Shows a gizmo on the selection. A drag takes a handle, else the selection itself, else it is a marquee. */
public final class TransformTool implements Tool {
    private final Editor editor;
    private final TransformMode mode;
    private final SelectTool select;

    public TransformTool(Editor editor, TransformMode mode) {
        this.editor = editor;
        this.mode = mode;
        select = new SelectTool(editor);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        Hover under = select.controller().under(view.camera(), pointer.pixel());
        String hint;
        if (cornerToSnap(view, pointer).isPresent()) {
            hint = "Drag this corner onto another";
        } else if (gizmo(view).flatMap(gizmo -> gizmo.handleAt(pointer.pixel())).isPresent()) {
            hint = "Drag to " + mode.verb().toLowerCase(Locale.ROOT) + "  ·  Then type an amount, or hold Ctrl to "
                    + (TransformDrag.snaps(editor) ? "stop snapping" : "snap");
        } else if (Grip.at(editor, view.camera(), pointer.pixel(), under).isPresent()) {
            hint = "Drag to move  ·  "
                    + (editor.selection().kind() == null
                            ? "Click again for what is behind  ·  Double click for the group"
                            : "Ctrl click deselects");
        } else {
            hint = select.hint();
        }
        return new Feedback(handleTakesClick(view, pointer, under) ? null : under, hint);
    }

    @Override
    public void click(ToolView view, Press press) {
        Hover under = select.controller().under(view.camera(), press.pixel());
        select.controller().click(view.camera(), press, handleTakesClick(view, press.pointer(), under));
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        Vec2 pixel = press.pixel();
        return cornerToSnap(view, press.pointer())
                .map(grip -> dragOfSelection(view, pixel, grip))
                .or(() -> dragOfHandle(view, pixel))
                .or(() -> Grip.at(
                                editor,
                                view.camera(),
                                pixel,
                                select.controller().under(view.camera(), pixel))
                        .map(grip -> dragOfSelection(view, pixel, grip)))
                .or(() -> select.beginDrag(view, press));
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        if (view.drag().filter(drag -> drag.effect() != Drag.Effect.CAMERA).isPresent()) {
            return;
        }
        Optional<Pointer> hovering =
                view.pointer().filter(pointer -> view.drag().isEmpty());
        drawOrigin(view.camera(), canvas);
        Optional<Grip> corner = hovering.flatMap(pointer -> cornerToSnap(view, pointer));
        gizmo(view)
                .ifPresent(gizmo -> gizmo.draw(
                        canvas,
                        hovering.filter(at -> corner.isEmpty())
                                .flatMap(at -> gizmo.handleAt(at.pixel()))
                                .orElse(null)));
        corner.ifPresent(grip ->
                new WorldCanvas(canvas, view.camera()).snapMark(new SnapTarget(SnapKind.VERTEX, grip.point(), null)));
    }

    /** The point that the inspector's position is of, where the gizmo does not show it. */
    private void drawOrigin(Camera camera, OverlayCanvas canvas) {
        SceneObject active = editor.selection().active();
        if (active != null
                && editor.selection().kind() == null
                && editor.selection().objects().size() == 1
                && editor.options().pivot.get() == Pivot.SELECTION_CENTER) {
            Vec3 origin = active.worldFromModel().column(3);
            if (origin.distanceTo(editor.selectionBounds().center())
                    > 20 * camera.unitsPerPixel(camera.depthOf(origin))) {
                new WorldCanvas(canvas, camera).mark(origin, OverlayColors.SELECTED, "");
            }
        }
    }

    private Optional<Gizmo> gizmo(ToolView view) {
        return Gizmo.of(editor, mode, view.camera());
    }

    /** While snapping to vertices, a corner comes before an arrow, which on a slim object runs right past it. */
    private Optional<Grip> cornerToSnap(ToolView view, Pointer at) {
        ToolOptions options = editor.options();
        boolean snaps = mode == TransformMode.MOVE
                && options.snapMode.get() == SnapMode.VERTEX
                && options.snapping.get() != at.control();
        return snaps
                ? Grip.atCorner(editor, view.camera(), at.pixel()).filter(grip -> isCorner(view, grip))
                : Optional.empty();
    }

    /** On a dense mesh some vertex is always near, and the gizmo could never be taken. */
    private boolean isCorner(ToolView view, Grip grip) {
        double pixel = view.camera().unitsPerPixel(view.camera().depthOf(grip.point()));
        SceneObject active = editor.selection().active();
        Mesh mesh = active == null ? null : active.mesh();
        return active == null
                || mesh == null
                || SurfaceMeasures.of(mesh).edgeSpacing()
                                * active.worldFromModel().column(0).length()
                        > 2 * pixel
                || mesh.triangleCount() < 500;
    }

    /** A click on a handle does nothing, unless it plainly aims at something behind the handle. */
    private boolean handleTakesClick(ToolView view, Pointer at, @Nullable Hover under) {
        boolean aimsBehind = at.shift()
                || at.control()
                || (under != null && under.part() != null && under.part().kind() != PartKind.FACE);
        return !aimsBehind
                && gizmo(view)
                        .flatMap(gizmo -> gizmo.handleAt(at.pixel()).filter(handle -> !gizmo.isTrackball(handle)))
                        .isPresent();
    }

    private Optional<Drag> dragOfHandle(ToolView view, Vec2 pixel) {
        return gizmo(view)
                .flatMap(gizmo -> gizmo.handleAt(pixel).map(handle -> {
                    DragTarget target = DragTarget.of(editor, gizmo.frame());
                    Vec3 origin = gizmo.frame().origin();
                    DragStart start = new DragStart(
                            editor,
                            view.camera(),
                            pixel,
                            gizmo.frame(),
                            origin,
                            target.anchorNear(origin, null),
                            target);
                    return new TransformDrag(start, mode, handle, view::abandonDrag);
                }));
    }

    /** Whatever the gizmo, dragging the selection itself moves it. */
    private Drag dragOfSelection(ToolView view, Vec2 pixel, Grip grip) {
        GizmoFrame frame = GizmoFrame.of(editor, mode).orElseThrow();
        DragTarget target = DragTarget.of(editor, frame);
        boolean atCorner = grip.hit() == null && editor.selection().kind() == null;
        Vec3 anchor = atCorner ? grip.point() : target.anchorNear(grip.point(), grip.hit());
        DragStart start = new DragStart(editor, view.camera(), pixel, frame, grip.point(), anchor, target);
        return new TransformDrag(start, TransformMode.MOVE, new Handle.Free(), view::abandonDrag);
    }
}
