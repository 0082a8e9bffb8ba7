package org.sightline.command;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.topology.PartKind;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/** What kind of thing is selected, and what a marquee takes. */
final class SelectMenu {
    private SelectMenu() {}

    static void fill(CommandMenu menu, Toolbox toolbox) {
        Editor editor = toolbox.editor();
        ToolOptions options = editor.options();
        menu.add(selecting(editor, "Select all", editor::selectAll))
                .on("Shortcut+A")
                .evenEmbedded();
        menu.add("Select none", null, () -> escape(toolbox)).on("Esc").evenEmbedded();
        menu.add(selecting(editor, "Invert selection", editor::invertSelection)).on("Shortcut+Shift+I");
        menu.divider();
        menu.add(mode(editor, "Object", null)).on("1");
        menu.add(mode(editor, "Vertex", PartKind.VERTEX)).on("2");
        menu.add(mode(editor, "Edge", PartKind.EDGE)).on("3");
        menu.add(mode(editor, "Face", PartKind.FACE)).on("4");
        menu.divider();
        menu.add(Command.choice("Rectangle", "mdi2s-selection-drag", options.lasso, false))
                .explained("Drag a box to select");
        menu.add(Command.toggle("Lasso", "mdi2l-lasso", options.lasso))
                .on("L")
                .evenEmbedded()
                .explained("Draw round things to select them");
        menu.divider();
        menu.add(Command.choice("Crossing", "mdi2v-vector-intersection", options.contained, false))
                .explained("a marquee takes whatever it touches");
        menu.add(Command.choice("Contained", "mdi2s-select-all", options.contained, true))
                .explained("it takes only what is wholly inside");
        menu.divider();
        menu.add(Command.choice("Through", "mdi2l-layers-triple-outline", options.visibleOnly, false))
                .explained("things behind others are selected too");
        menu.add(Command.choice("Visible", "mdi2e-eye-outline", options.visibleOnly, true))
                .explained("only what can be seen is selected");
    }

    /** Esc lets go of one thing at a time: a scrub, then the tool's work, then the selection. */
    private static void escape(Toolbox toolbox) {
        Editor editor = toolbox.editor();
        if (editor.history().isGestureOpen()) {
            editor.history().cancelGesture();
        } else if (!toolbox.current().reset()) {
            editor.selectNone();
        }
    }

    private static Command selecting(Editor editor, String label, Runnable select) {
        return new Command(label, null, () -> {
            editor.history().cancelGesture();
            select.run();
        });
    }

    private static Command mode(Editor editor, String label, @Nullable PartKind kind) {
        String noun = label.toLowerCase(Locale.ROOT);
        return new Command(label, null, () -> editor.setPartKind(kind))
                .inGroup("mode")
                .evenEmbedded()
                .checkedIf(() -> editor.selection().kind() == kind)
                .explained(
                        kind == null
                                ? "Select and move whole objects"
                                : "Edit the selected objects’ meshes by " + noun);
    }
}
