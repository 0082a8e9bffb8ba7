package org.sightline.tool;

import org.sightline.event.Watched;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ViewController;
import org.sightline.tool.navigate.CameraDrags;
import org.sightline.workspace.Editor;

/** One editor's tools, and which of them is chosen. All its viewports share it. */
public final class Toolbox {
    public final Watched<ToolKind> chosen = new Watched<>(ToolKind.MOVE);
    private final Editor editor;
    private final Watched<Tool> current;

    public Toolbox(Editor editor) {
        this.editor = editor;
        current = new Watched<>(chosen.get().factory.apply(editor));
        chosen.addListener(kind -> {
            current.get().reset();
            current.set(kind.factory.apply(editor));
        });
        editor.addLoadListener(() -> current.get().reset());
    }

    public Editor editor() {
        return editor;
    }

    public Tool current() {
        return current.get();
    }

    /** A controller for one more viewport, with a camera of its own. */
    public ViewController newController() {
        return new ViewController(editor, new CameraDrags(editor.options()), current);
    }
}
