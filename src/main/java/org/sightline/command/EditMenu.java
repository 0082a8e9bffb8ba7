package org.sightline.command;

import java.util.function.BooleanSupplier;
import org.sightline.edit.History;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Selection;
import org.sightline.tool.brick.Landing;
import org.sightline.workspace.Editor;

/** The history, the clipboard, and what is done to selected things of any kind. */
final class EditMenu {
    private EditMenu() {}

    static void fill(CommandMenu menu, Editor editor) {
        History history = editor.history();
        SceneClipboard clipboard = new SceneClipboard(editor);
        BooleanSupplier anything = () -> !editor.selection().isEmpty();
        BooleanSupplier objects = () -> editor.selection().kind() == null && anything.getAsBoolean();
        menu.add("Undo", "mdi2u-undo", history::undo)
                .on("Shortcut+Z")
                .evenEmbedded()
                .when(() -> history.canUndo() || history.isGestureOpen());
        menu.add("Redo", "mdi2r-redo", history::redo)
                .on("Shortcut+Shift+Z", "Shortcut+Y")
                .evenEmbedded()
                .when(history::canRedo);
        menu.divider();
        menu.add("Cut", "mdi2c-content-cut", clipboard::cut).on("Shortcut+X").when(objects);
        menu.add("Copy", "mdi2c-content-copy", clipboard::copy).on("Shortcut+C").when(objects);
        menu.add("Paste", "mdi2c-content-paste", () -> editor.attempt(clipboard::paste))
                .on("Shortcut+V")
                .when(clipboard::hasContent);
        menu.divider();
        menu.add("Duplicate", "mdi2c-content-duplicate", () -> duplicate(editor))
                .on("Shortcut+D")
                .when(objects);
        menu.add(
                        "Duplicate as instance",
                        "mdi2l-link-variant",
                        () -> editor.attempt(() -> editor.objects().duplicate(true)))
                .on("Shortcut+Shift+D")
                .when(objects);
        menu.add("Delete", "mdi2t-trash-can-outline", editor::delete)
                .on("Delete", "Backspace")
                .when(anything);
        menu.divider();
        CommandMenu units = menu.submenu("Scene unit", "mdi2r-ruler-square");
        for (LengthUnit unit : LengthUnit.values()) {
            units.add(
                            unit.label() + " (" + unit.symbol() + ")",
                            null,
                            () -> editor.objects().setUnit(unit))
                    .inGroup("unit")
                    .checkedIf(() -> editor.unit() == unit)
                    .explained("Lengths are shown and typed in it; nothing changes its size");
        }
    }

    private static void duplicate(Editor editor) {
        editor.history().cancelGesture();
        editor.attempt(() -> {
            if (editor.objects().bricks().areSelected()) {
                editor.objects().bricks().duplicate(new Landing(editor, Selection.NONE).above(editor.selection()));
            } else {
                editor.objects().duplicate(false);
            }
        });
    }
}
