package org.sightline.tool.fault;

import java.util.Optional;
import org.sightline.math.Vec2;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.workspace.Editor;

/** Lays the marks of a check over any tool. A click on a hole's button fills that hole. */
public final class WithFaultMarks implements Tool {
    private final Editor editor;
    private final Tool tool;

    public WithFaultMarks(Editor editor, Tool tool) {
        this.editor = editor;
        this.tool = tool;
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        // The button has a label of its own. A hint would stay in the status bar after the hole has gone.
        return holeAt(view, pointer.pixel()).isPresent() ? new Feedback(null, "") : tool.hover(view, pointer);
    }

    @Override
    public void click(ToolView view, Press press) {
        holeAt(view, press.pixel())
                .ifPresentOrElse(mark -> editor.repairs().fill(mark.place()), () -> tool.click(view, press));
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        return tool.beginDrag(view, press);
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        tool.draw(view, canvas);
        FaultMarks marks = new FaultMarks(editor, view.camera());
        marks.draw(
                canvas,
                view.pointer()
                        .filter(pointer -> view.drag().isEmpty())
                        .flatMap(pointer -> marks.holeAt(pointer.pixel()))
                        .orElse(null));
    }

    private Optional<FaultMarks.Mark> holeAt(ToolView view, Vec2 pixel) {
        return new FaultMarks(editor, view.camera()).holeAt(pixel);
    }
}
