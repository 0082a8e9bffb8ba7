package org.sightline.tool.select;

import java.util.Optional;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.workspace.Editor;

/** A click selects what is under it, and every drag is a marquee. */
public final class SelectTool implements Tool {
    private final Editor editor;
    private final SelectionController selector;

    public SelectTool(Editor editor) {
        this.editor = editor;
        selector = new SelectionController(editor);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        return new Feedback(selector.under(view.camera(), pointer.pixel()), hint());
    }

    public SelectionController controller() {
        return selector;
    }

    public String hint() {
        return "Click or drag " + (editor.options().lasso.get() ? "a lasso" : "a box")
                + " to select  ·  Shift adds, Ctrl toggles" + NAVIGATION_HINT;
    }

    @Override
    public void click(ToolView view, Press press) {
        selector.click(view.camera(), press, false);
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        return Optional.of(new MarqueeDrag(editor, view.camera(), press.pixel()));
    }
}
