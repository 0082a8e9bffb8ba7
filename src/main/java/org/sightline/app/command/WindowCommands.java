package org.sightline.app.command;

import org.sightline.app.panel.SidePanels;
import org.sightline.app.panel.check.RepairCommands;
import org.sightline.app.panel.outliner.Outliner;
import org.sightline.app.ui.Sheets;
import org.sightline.app.window.SnapSettings;
import org.sightline.app.window.ViewArea;
import org.sightline.app.window.ViewOptions;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.Commands;
import org.sightline.view.scene.DrawStyle;
import org.sightline.workspace.Editor;

/** Adds the commands that need a window to the menus. */
public final class WindowCommands {
    private WindowCommands() {}

    /** What they act on. */
    public record Parts(
            Editor editor,
            Sheets sheets,
            ViewArea views,
            Outliner outliner,
            SidePanels panels,
            SnapSettings snapSettings) {}

    public static void addTo(Commands commands, Parts window) {
        Command rename = new Command("Rename", "mdi2p-pencil-outline", window.outliner::startRenaming);
        commands.menu("Edit").addBefore(commands.get("Delete"), rename);
        rename.on("F2").when(() -> window.editor.selection().active() != null);
        new AddMenu(window.editor, () -> window.views.current().rig().camera()).fill(commands.menu("Add"));
        commands.menu("Tools").add("Steps and radius…", null, window.snapSettings::show);
        fillView(commands.menu("View"), window);
        RepairCommands.addTo(
                commands,
                window.editor,
                commands.get("Check")::run,
                () -> window.views.current().rig());
        CommandMenu help = commands.menu("Help");
        help.add("Find a command…", "mdi2m-magnify", () -> new CommandPalette(commands).showIn(window.sheets))
                .on("Shortcut+K")
                .evenInFields();
        help.add("Mouse and keys", "mdi2k-keyboard-outline", () -> ShortcutsSheet.show(commands.menus(), window.sheets))
                .on("F1")
                .evenInFields();
    }

    private static void fillView(CommandMenu menu, Parts window) {
        ViewOptions options = window.views.options();
        menu.divider();
        menu.add(style(window, "Shaded", "mdi2c-circle", DrawStyle.SHADED)).on("5");
        menu.add(style(window, "Shaded with edges", "mdi2c-cube", DrawStyle.SHADED_WITH_EDGES))
                .on("6");
        menu.add(style(window, "Wireframe", "mdi2w-web", DrawStyle.WIREFRAME)).on("7");
        menu.divider();
        menu.add(Command.toggle("Grid", "mdi2g-grid", options.grid)).on("G");
        menu.add(Command.toggle("Four views", "mdi2v-view-grid-outline", options.quad))
                .on("Shortcut+4");
        menu.add(Command.toggle("Dark theme", "mdi2t-theme-light-dark", options.dark))
                .explained("Off is the light theme");
        menu.divider();
        window.panels.commands().forEach(menu::add);
        menu.add(window.outliner.searchCommand());
    }

    private static Command style(Parts window, String label, String icon, DrawStyle style) {
        return Command.choice(label, icon, window.views.options().drawStyle, style)
                .inGroup("style")
                .asJob(window.editor.jobs());
    }
}
