package org.sightline.tool;

import java.util.concurrent.CancellationException;
import org.sightline.event.Watched;
import org.sightline.pick.index.IndexedObject;
import org.sightline.tool.fault.WithFaultMarks;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ViewController;
import org.sightline.tool.marker.Markers;
import org.sightline.tool.marker.WithMarkers;
import org.sightline.tool.navigate.CameraDrags;
import org.sightline.tool.section.WithSection;
import org.sightline.workspace.EdgesAndFaces;
import org.sightline.workspace.Editor;

/** One editor's tools, and which of them is chosen. All its viewports share it. */
public final class Toolbox {
    public final Watched<ToolKind> chosen = new Watched<>(ToolKind.MOVE);
    private final Editor editor;
    private final Watched<Tool> inViews;
    private final Markers markers;
    private Tool current;

    /** What comes back after a tool for one click. */
    private ToolKind lasting = chosen.get();

    public Toolbox(Editor editor) {
        this.editor = editor;
        current = chosen.get().factory.apply(editor);
        markers = new Markers(editor);
        inViews = new Watched<>(withOverlays());
        chosen.addListener(kind -> {
            lasting = kind.isForOneClick() ? lasting : kind;
            current.reset();
            current = kind.factory.apply(editor);
            inViews.set(withOverlays());
        });
        editor.addLoadListener(this::reset);
        editor.jobs().addFinisher(this::prepareMeasuring);
    }

    /** That tool snaps to edges as soon as the mouse moves. */
    private void prepareMeasuring() {
        if (chosen.get() == ToolKind.MEASURE) {
            try {
                EdgesAndFaces.find(editor, IndexedObject::isShown);
            } catch (CancellationException cancelled) {
                chosen.set(ToolKind.SELECT);
                throw cancelled;
            }
        }
    }

    public Editor editor() {
        return editor;
    }

    public Tool current() {
        return current;
    }

    /** Has the tool let go of its work, as for Esc. Returns whether it had any. */
    public boolean reset() {
        boolean busy = current.reset();
        leaveIfDone();
        return busy;
    }

    /** A controller for one more viewport, with a camera of its own. */
    public ViewController newController() {
        return new ViewController(editor, new CameraDrags(editor.options()), inViews);
    }

    private Tool withOverlays() {
        boolean selects = !chosen.get().isForOneClick() && chosen.get() != ToolKind.MEASURE;
        return new WithSection(
                editor,
                selects ? new WithFaultMarks(editor, new WithMarkers(editor, markers, current)) : current,
                this::leaveIfDone);
    }

    private void leaveIfDone() {
        if (current.isDone()) {
            chosen.set(lasting);
        }
    }
}
