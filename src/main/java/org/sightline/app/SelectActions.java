package org.sightline.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.mesh.PartKind;
import org.sightline.tool.Editor;
import org.sightline.tool.ToolOptions;

/** The Select menu: what kind of thing is selected, and what a marquee takes. */
final class SelectActions {
    final List<Action> modes;
    final Action lasso;
    final Action rectangle;
    final Action crossing;
    final Action contained;
    final Action through;
    final Action visible;

    private final Editor editor;

    SelectActions(Editor editor) {
        this.editor = editor;
        ToolOptions options = editor.options();
        modes = List.of(
                mode("Object", null, "1"),
                mode("Vertex", PartKind.VERTEX, "2"),
                mode("Edge", PartKind.EDGE, "3"),
                mode("Face", PartKind.FACE, "4"));
        rectangle = Action.choice("Rectangle", MaterialDesignS.SELECTION_DRAG, options.lasso, false)
                .explained("Drag a box to select");
        lasso = Action.toggle("Lasso", MaterialDesignL.LASSO, options.lasso)
                .on("L")
                .explained("Draw round things to select them");
        crossing = Action.choice("Crossing", MaterialDesignV.VECTOR_INTERSECTION, options.contained, false)
                .explained("a marquee takes whatever it touches");
        contained = Action.choice("Contained", MaterialDesignS.SELECT_ALL, options.contained, true)
                .explained("it takes only what is wholly inside");
        through = Action.choice("Through", MaterialDesignL.LAYERS_TRIPLE_OUTLINE, options.visibleOnly, false)
                .explained("things behind others are selected too");
        visible = Action.choice("Visible", MaterialDesignE.EYE_OUTLINE, options.visibleOnly, true)
                .explained("only what can be seen is selected");
    }

    ActionMenu menu() {
        List<MenuEntry> entries = new ArrayList<>(List.of(
                new Action("Select all", null, () -> outsideGesture(editor::selectAll)).on("Shortcut+A"),
                new Action("Select none", null, this::escape).on("Esc"),
                new Action("Invert selection", null, () -> outsideGesture(editor::invertSelection))
                        .on("Shortcut+Shift+I"),
                MenuEntry.DIVIDER));
        entries.addAll(modes);
        entries.addAll(List.of(
                MenuEntry.DIVIDER,
                rectangle,
                lasso,
                MenuEntry.DIVIDER,
                crossing,
                contained,
                MenuEntry.DIVIDER,
                through,
                visible));
        return new ActionMenu("Select", null, () -> entries);
    }

    /** Esc lets go of one thing at a time: a scrub, then the measurement, then the selection. */
    private void escape() {
        if (editor.history().isGestureOpen()) {
            editor.history().cancelGesture();
        } else if (editor.measurement.get().isPresent()) {
            editor.measurement.set(Optional.empty());
        } else {
            editor.selectNone();
        }
    }

    private void outsideGesture(Runnable selecting) {
        editor.history().cancelGesture();
        selecting.run();
    }

    private Action mode(String name, @Nullable PartKind kind, String key) {
        return new Action(name, null, () -> editor.setPartKind(kind))
                .on(key)
                .checkedIf(() -> editor.selection().kind() == kind)
                .explained(
                        kind == null
                                ? "Select and move whole objects"
                                : "Edit the selected objects’ meshes by " + name.toLowerCase(Locale.ROOT));
    }
}
