package org.sightline.command;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.PartSets;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Selector;
import org.sightline.workspace.ToolOptions;

/** What kind of thing is selected, and what a marquee takes. */
final class SelectMenu {
    private SelectMenu() {}

    static void fill(CommandMenu menu, Toolbox toolbox) {
        Editor editor = toolbox.editor();
        ToolOptions options = editor.options();
        Selector selector = editor.selector();
        menu.add(selecting(editor, "Select all", selector::all))
                .on("Shortcut+A")
                .evenEmbedded();
        menu.add("Select none", null, () -> escape(toolbox)).on("Esc").evenEmbedded();
        menu.add(selecting(editor, "Invert selection", selector::invert)).on("Shortcut+Shift+I");
        menu.divider();
        BooleanSupplier objects =
                () -> editor.selection().kind() == null && !editor.selection().isEmpty();
        menu.add(selecting(editor, "Select the group", selector::groups))
                .on("Shift+G")
                .when(objects)
                .explained("A double click in the view does so too");
        menu.add(selecting(editor, "Same material", selector::sameMaterial)).when(objects);
        menu.add(selecting(editor, "Same mesh", selector::sameMesh)).when(objects);
        CommandMenu parts = menu.submenu("More parts", null);
        parts.add(onParts(editor, "Connected", PartSets::connected))
                .on("Shift+L")
                .explained("All that hangs together with the selection");
        parts.add(onParts(editor, "Coplanar", PartSets::coplanar)).on("Shift+P").explained("The whole flat side");
        parts.add(onParts(editor, "Edge loop", PartSets::loops)).on("Shift+E");
        parts.add(onParts(editor, "Grow", PartSets::grown)).on("Shortcut+Up").yieldingToControls();
        parts.add(onParts(editor, "Shrink", PartSets::shrunk))
                .on("Shortcut+Down")
                .yieldingToControls();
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

    /** Esc lets go of one thing at a time: a preview or a scrub, then the tool's work, then the selection. */
    private static void escape(Toolbox toolbox) {
        Editor editor = toolbox.editor();
        if (editor.operation.get().isPresent()) {
            editor.operation.get().get().cancel();
        } else if (editor.history().isGestureOpen()) {
            editor.history().cancelGesture();
        } else if (!toolbox.reset()) {
            editor.selector().none();
        }
    }

    private static Command selecting(Editor editor, String label, Runnable select) {
        return new Command(label, null, () -> {
            editor.history().cancelGesture();
            select.run();
        });
    }

    private static Command onParts(Editor editor, String label, BiFunction<PartSets, BitSet, BitSet> change) {
        return selecting(editor, label, () -> editor.selector().parts(change))
                .inGroup("moreParts")
                .when(() -> !editor.selection().parts().isEmpty());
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
