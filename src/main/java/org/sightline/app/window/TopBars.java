package org.sightline.app.window;

import static org.sightline.app.ui.Controls.cluster;

import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.CommandItems;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.app.ui.Sheets;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.tool.Toolbox;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Jobs;

/** The two rows at the top of the window: the menus with the view's buttons, and the toolbar. */
public final class TopBars extends VBox {
    private final CommandButtons buttons = new CommandButtons();
    private final Commands commands;

    public TopBars(
            Toolbox toolbox, ViewOptions viewOptions, Commands commands, SnapSettings snapSettings, Sheets sheets) {
        this.commands = commands;
        getChildren().addAll(menuRow(sheets, toolbox.editor().jobs()), toolbar(snapSettings));
        // In a narrow window the toolbar moves its last buttons into a menu.
        setMinWidth(0);
        Editor editor = toolbox.editor();
        Refresher refresher = new Refresher(editor, this, buttons::refresh);
        Watched.onAny(refresher::request, toolbox.chosen);
        viewOptions.addListener(refresher::request);
        editor.options().addListener(refresher::request);
        editor.history().addListener(refresher::request);
        editor.document().addListener(change -> refresher.request());
    }

    private HBox menuRow(Sheets sheets, Jobs jobs) {
        // A sheet keeps the mouse away by itself, but not Alt with a menu's letter.
        MenuBar menuBar =
                Controls.growing(new MainMenuBar(commands.menus(), sheets.visibleProperty(), jobs::isLent, Fx.isMac()));
        Command palette = commands.get("Find a command…");
        ToggleButton find = Controls.styled(buttons.labelled(palette), "finder");
        find.setText("Find a command   " + CommandItems.keyText(palette));
        Button theme = Controls.iconButton(
                "Light or dark theme", MaterialDesignT.THEME_LIGHT_DARK, commands.get("Dark theme")::run);
        return Controls.styled(
                Controls.row(
                        menuBar,
                        find,
                        divider(),
                        cluster(Stream.of(icon("Undo"), icon("Redo"))),
                        divider(),
                        cluster(Stream.of(icon("Frame the selection"), icon("Frame everything"))),
                        divider(),
                        cluster(commands.group("style").stream().map(buttons::icon)),
                        divider(),
                        cluster(Stream.of(icon("Grid"), icon("Four views"), theme))),
                "menu-row");
    }

    private ToolBar toolbar(SnapSettings snapSettings) {
        ToggleButton soft = buttons.labelled(commands.get("Soft selection"));
        soft.setText("Soft");
        CommandMenu pivots = new CommandMenu("Pivot", "mdi2c-crosshairs");
        commands.group("pivot").forEach(pivots::add);
        ToolBar bar = new ToolBar(
                cluster(commands.group("tool").stream().map(buttons::labelled)),
                divider(),
                Controls.styled(cluster(commands.group("mode").stream().map(buttons::text)), "segments"),
                divider(),
                cluster(Stream.of(
                        icon("Rectangle"),
                        icon("Lasso"),
                        either("Crossing", "Contained"),
                        either("Through", "Visible"))),
                divider(),
                cluster(Stream.of(either("World", "Local"), buttons.menu(pivots))),
                divider(),
                cluster(Stream.of(buttons.labelled(commands.get("Snap")), snapSettings.button, soft)));
        bar.setAccessibleText("Tools");
        return bar;
    }

    private Node icon(String id) {
        return buttons.icon(commands.get(id));
    }

    private Node either(String first, String second) {
        return buttons.either(commands.get(first), commands.get(second));
    }

    private static Separator divider() {
        return new Separator(Orientation.VERTICAL);
    }
}
