package org.sightline.tool.arrange;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.edit.Edit;
import org.sightline.edit.History;
import org.sightline.edit.Placements;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.SnapKind;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Selection;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** Turns an object so that a clicked face looks down, and stands it on the ground. A selected one takes the rest along. */
public final class LayFlatTool extends OneClickTool {
    public LayFlatTool(Editor editor) {
        super(editor);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        Hit hit = hitAt(view.camera(), pointer.pixel());
        return new Feedback(
                hit == null ? null : new Hover(hit.object(), null),
                "Click the face that is to lie on the ground  ·  Esc cancels" + NAVIGATION_HINT);
    }

    @Override
    boolean act(Camera camera, Vec2 pixel) {
        editor.history().cancelGesture();
        Hit hit = hitAt(camera, pixel);
        if (hit == null) {
            return false;
        }
        Selection turned =
                editor.selection().covers(hit.object()) ? editor.selection() : Selection.of(List.of(hit.object()));
        Mat4 turn = Placements.about(
                editor.boundsOf(turned.topmost()).center(),
                Mat4.rotation(Quat.between(hit.facingNormal(), Vec3.Y.negated())));
        SceneIndex index = editor.queries().index();
        double lowest = index.tightBounds(index.indexed(turned.withDescendants()), turn)
                .min()
                .y();
        Edit edit = Placements.move(
                turned.topmost(), Mat4.translation(new Vec3(0, -lowest, 0)).times(turn));
        editor.history().performSelecting("Lay on the ground", () -> new History.Outcome(edit, () -> turned));
        return true;
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        Camera camera = view.camera();
        view.pointer().map(pointer -> hitAt(camera, pointer.pixel())).ifPresent(hit -> {
            WorldCanvas world = new WorldCanvas(canvas, camera);
            Vec3 tip =
                    hit.point().plus(hit.facingNormal().times(50 * camera.unitsPerPixel(camera.depthOf(hit.point()))));
            world.snapMark(new SnapTarget(SnapKind.SURFACE, hit.point(), null));
            world.segment(hit.point(), tip, OverlayColors.SNAP, 2);
            world.mark(tip, OverlayColors.SNAP, "down");
        });
    }

    private @Nullable Hit hitAt(Camera camera, Vec2 pixel) {
        return editor.queries().rays().firstSurface(camera, pixel, Scope.PICKABLE);
    }
}
