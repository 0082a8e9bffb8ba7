package org.sightline.app;

import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.edit.History;
import org.sightline.tool.Editor;

/** The Edit menu: the history, the clipboard, and what is done to selected things of any kind. */
final class EditActions {
    final Action undo;
    final Action redo;
    final Action cut;
    final Action copy;
    final Action paste;
    final Action duplicate;
    final Action delete;
    final Action rename;
    final ActionMenu menu;

    EditActions(Editor editor, Runnable startRenaming) {
        History history = editor.history();
        SceneClipboard clipboard = new SceneClipboard(editor);
        BooleanSupplier wholeObjects =
                () -> editor.selection().kind() == null && !editor.selection().isEmpty();
        undo = new Action("Undo", MaterialDesignU.UNDO, history::undo)
                .on("Shortcut+Z")
                .when(() -> history.canUndo() || history.isGestureOpen());
        redo = new Action("Redo", MaterialDesignR.REDO, history::redo)
                .on("Shortcut+Shift+Z", "Shortcut+Y")
                .when(history::canRedo);
        cut = new Action("Cut", MaterialDesignC.CONTENT_CUT, clipboard::cut)
                .on("Shortcut+X")
                .when(wholeObjects);
        copy = new Action("Copy", MaterialDesignC.CONTENT_COPY, clipboard::copy)
                .on("Shortcut+C")
                .when(wholeObjects);
        paste = new Action("Paste", MaterialDesignC.CONTENT_PASTE, () -> editor.attempt(clipboard::paste))
                .on("Shortcut+V")
                .when(clipboard::hasContent);
        duplicate = new Action(
                        "Duplicate",
                        MaterialDesignC.CONTENT_DUPLICATE,
                        () -> editor.attempt(() -> editor.objects().duplicate(false)))
                .on("Shortcut+D")
                .when(wholeObjects);
        delete = new Action("Delete", MaterialDesignT.TRASH_CAN_OUTLINE, editor::delete)
                .on("Delete", "Backspace")
                .when(() -> !editor.selection().isEmpty());
        rename = new Action("Rename", MaterialDesignP.PENCIL_OUTLINE, startRenaming)
                .on("F2")
                .when(() -> editor.selection().active() != null);
        menu = ActionMenu.of(
                "Edit",
                null,
                undo,
                redo,
                MenuEntry.DIVIDER,
                cut,
                copy,
                paste,
                MenuEntry.DIVIDER,
                duplicate,
                new Action(
                                "Duplicate as instance",
                                MaterialDesignL.LINK_VARIANT,
                                () -> editor.attempt(() -> editor.objects().duplicate(true)))
                        .on("Shortcut+Shift+D")
                        .when(wholeObjects),
                rename,
                delete);
    }
}
