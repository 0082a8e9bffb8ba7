package org.sightline.tool.marker;

import java.util.List;
import java.util.Optional;
import org.sightline.math.Vec2;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** Lays the marks of cameras and lights over a tool that selects. */
public final class WithMarkers implements Tool {
    private final Editor editor;
    private final Markers markers;
    private final Tool tool;

    public WithMarkers(Editor editor, Markers markers, Tool tool) {
        this.editor = editor;
        this.markers = markers;
        this.tool = tool;
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        return markAt(view, pointer.pixel())
                .map(object -> new Feedback(
                        new Hover(object, null),
                        SceneCameras.isCamera(object) ? "Click to select this camera" : "Click to select this light"))
                .orElseGet(() -> tool.hover(view, pointer));
    }

    @Override
    public void click(ToolView view, Press press) {
        Combine combine = press.pointer().shift() || press.pointer().control() ? Combine.ADD : Combine.REPLACE;
        markAt(view, press.pixel())
                .ifPresentOrElse(
                        object -> editor.document().select(editor.selection().withObjects(combine, List.of(object))),
                        () -> tool.click(view, press));
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        return tool.beginDrag(view, press);
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        markers.draw(view.camera(), canvas);
        tool.draw(view, canvas);
    }

    /** One that is selected leaves the mouse to its gizmo. */
    private Optional<SceneObject> markAt(ToolView view, Vec2 pixel) {
        return markers.at(view.camera(), pixel)
                .filter(object -> editor.selection().kind() == null
                        && !editor.selection().objects().contains(object));
    }
}
