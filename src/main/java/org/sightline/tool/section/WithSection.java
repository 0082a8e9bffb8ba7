package org.sightline.tool.section;

import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.Editor;

/** Lays the section plane's gizmo over any tool, so that one can cut, select and move without changing tools. */
public final class WithSection implements Tool {
    private final Editor editor;
    private final Tool tool;
    private final Runnable afterClick;

    public WithSection(Editor editor, Tool tool, Runnable afterClick) {
        this.editor = editor;
        this.tool = tool;
        this.afterClick = afterClick;
    }

    /** Where the arrow that slides the plane can be taken, in a view that has a section. */
    public static Vec2 arrowIn(Editor editor, Camera camera) {
        return gizmo(editor, camera).orElseThrow().tipOf(SectionGizmo.Part.ARROW);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        return partAt(view, pointer.pixel())
                .map(part -> new Feedback(
                        null,
                        part == SectionGizmo.Part.ARROW
                                ? "Drag to slide the section plane"
                                : "Drag along the arrow’s line to tilt the section plane"))
                .orElseGet(() -> tool.hover(view, pointer));
    }

    @Override
    public void click(ToolView view, Press press) {
        if (partAt(view, press.pixel()).isEmpty()) {
            tool.click(view, press);
            afterClick.run();
        }
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        return gizmo(editor, view.camera())
                .flatMap(gizmo -> gizmo.partAt(press.pixel())
                        .<Drag>map(part -> new SectionDrag(editor, gizmo, part, press.pixel())))
                .or(() -> tool.beginDrag(view, press));
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        Optional<Vec2> hovering =
                view.pointer().filter(pointer -> view.drag().isEmpty()).map(Pointer::pixel);
        gizmo(editor, view.camera())
                .ifPresent(gizmo ->
                        gizmo.draw(canvas, hovering.flatMap(gizmo::partAt).orElse(null)));
        tool.draw(view, canvas);
    }

    private Optional<SectionGizmo.Part> partAt(ToolView view, Vec2 pixel) {
        return gizmo(editor, view.camera()).flatMap(gizmo -> gizmo.partAt(pixel));
    }

    private static Optional<SectionGizmo> gizmo(Editor editor, Camera camera) {
        return editor.section.get().map(plane -> new SectionGizmo(plane, editor.sceneBounds(), camera));
    }
}
