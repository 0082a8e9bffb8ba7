package org.sightline.tool.arrange;

import java.util.EnumSet;
import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.pick.SnapKind;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.index.Scope;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;

/** Puts the selected objects' origin at a clicked vertex, midpoint, edge or surface. */
public final class OriginTool extends OneClickTool {
    public OriginTool(Editor editor) {
        super(editor);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        return new Feedback(null, "Click the new origin  ·  Esc cancels" + NAVIGATION_HINT);
    }

    @Override
    boolean act(Camera camera, Vec2 pixel) {
        Optional<SnapTarget> target = targetAt(camera, pixel);
        target.ifPresent(at -> Origins.set(editor, object -> at.point()));
        return target.isPresent();
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        view.pointer()
                .flatMap(pointer -> targetAt(view.camera(), pointer.pixel()))
                .ifPresent(new WorldCanvas(canvas, view.camera())::snapMark);
    }

    private Optional<SnapTarget> targetAt(Camera camera, Vec2 pixel) {
        return Optional.ofNullable(
                editor.queries().snapTarget(camera, pixel, EnumSet.allOf(SnapKind.class), Scope.SHOWN));
    }
}
