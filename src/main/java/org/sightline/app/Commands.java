package org.sightline.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.app.ui.Sheets;
import org.sightline.scene.Selection;
import org.sightline.tool.Editor;

/** Every action of the editor, in the menus that are also the source of its keys, its palette and its shortcuts sheet. */
final class Commands {
    final EditActions edit;
    final SelectActions select;
    final ToolActions tools;
    final ViewActions view;
    final Action palette;
    final ActionMenu add;

    private final Editor editor;
    private final Sheets sheets;
    private final ObjectActions objects;
    private final List<ActionMenu> menus = new ArrayList<>();

    Commands(Editor editor, ViewArea views, ViewOptions viewOptions, Sheets sheets, Runnable startRenaming) {
        this.editor = editor;
        this.sheets = sheets;
        edit = new EditActions(editor, startRenaming);
        select = new SelectActions(editor);
        objects = new ObjectActions(editor);
        tools = new ToolActions(editor.options());
        view = new ViewActions(views, viewOptions);
        add = new ShapeAdder(editor, () -> views.current().rig().camera()).menu();
        palette = new Action("Find a command…", MaterialDesignM.MAGNIFY, () -> new CommandPalette(menus).showIn(sheets))
                .on("Shortcut+K")
                .evenInFields();
    }

    /** Completes the menus with the actions that belong to other parts of the window. */
    List<ActionMenu> assemble(ActionMenu file, Action showSteps, List<Action> panels) {
        ActionMenu help = ActionMenu.of(
                "Help",
                null,
                palette,
                new Action("Mouse and keys", MaterialDesignK.KEYBOARD_OUTLINE, () -> ShortcutsSheet.show(menus, sheets))
                        .on("F1")
                        .evenInFields());
        menus.addAll(List.of(
                file,
                edit.menu,
                select.menu(),
                add,
                objects.objectMenu(),
                objects.meshMenu(),
                tools.menu(showSteps),
                view.menu(editor.options(), panels),
                help));
        return menus;
    }

    /** What a right click offers for the selection as it is. */
    List<MenuEntry> usual() {
        Selection selection = editor.selection();
        if (selection.isEmpty()) {
            return List.of(add, edit.paste, view.frameAll);
        }
        if (selection.kind() != null) {
            return Stream.<MenuEntry>concat(objects.meshEdits.stream(), Stream.of(view.frameSelection))
                    .toList();
        }
        return List.of(
                view.frameSelection,
                objects.drop,
                MenuEntry.DIVIDER,
                edit.cut,
                edit.copy,
                edit.paste,
                edit.duplicate,
                edit.rename,
                edit.delete,
                MenuEntry.DIVIDER,
                objects.group,
                objects.hide,
                objects.lock);
    }
}
