package org.sightline.app;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionButtons;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.Refresher;
import org.sightline.app.ui.Sheets;
import org.sightline.tool.Editor;
import org.sightline.tool.ToolOptions;
import org.sightline.tool.Watched;

/** The two rows at the top of the window: the menus with the view's buttons, and the toolbar. */
final class Bars extends VBox {
    private final ActionButtons buttons = new ActionButtons();
    private final MenuBar menuBar = Controls.growing(new MenuBar());
    private final ToolOptions options;
    private final ToolActions tools;
    private final Sheets sheets;
    private final Button snapSettings = Controls.styled(Controls.button("", this::showSnapSettings), "tool", "choice");
    private final VBox snapForm = Controls.styled(new VBox(), "form", "snap-form");

    Bars(Editor editor, ViewOptions viewOptions, Commands commands, Sheets sheets) {
        this.sheets = sheets;
        options = editor.options();
        tools = commands.tools;
        getChildren().addAll(menuRow(commands), toolbar(commands.select));
        // In a narrow window the toolbar moves its last buttons into a menu.
        setMinWidth(0);
        fillSnapForm();
        Refresher refresher = new Refresher(this, buttons::refresh);
        options.addListener(refresher::request);
        viewOptions.addListener(refresher::request);
        editor.history().addListener(refresher::request);
        editor.document().addListener(change -> refresher.request());
    }

    void setMenus(List<ActionMenu> menus) {
        menuBar.getMenus().setAll(menus.stream().map(ActionMenu::toBarMenu).toList());
    }

    void showSnapSettings() {
        sheets.dropDown(snapForm, snapSettings);
    }

    private HBox menuRow(Commands commands) {
        ViewActions view = commands.view;
        ToggleButton find = Controls.styled(buttons.labelled(commands.palette), "finder");
        find.setText("Find a command   " + commands.palette.keyText());
        menuBar.setMinWidth(USE_PREF_SIZE);
        // A sheet keeps the mouse away by itself, but not Alt with a menu's letter.
        menuBar.disableProperty().bind(sheets.visibleProperty());
        return Controls.styled(
                Controls.row(
                        menuBar,
                        find,
                        divider(),
                        cluster(Stream.of(commands.edit.undo, commands.edit.redo)
                                .map(buttons::icon)),
                        divider(),
                        cluster(Stream.of(view.frameSelection, view.frameAll).map(buttons::icon)),
                        divider(),
                        cluster(view.styles.stream().map(buttons::icon)),
                        divider(),
                        cluster(Stream.of(
                                buttons.icon(view.grid),
                                buttons.icon(view.quad),
                                Controls.iconButton(
                                        "Light or dark theme", MaterialDesignT.THEME_LIGHT_DARK, view.dark::run)))),
                "menu-row");
    }

    private ToolBar toolbar(SelectActions select) {
        snapSettings.setGraphic(new FontIcon(MaterialDesignM.MENU_DOWN));
        snapSettings.setContentDisplay(ContentDisplay.RIGHT);
        Controls.describe(
                snapSettings,
                "Snapping and soft selection",
                "What to snap to, the steps, and the soft selection’s radius");
        buttons.track(() ->
                tools.snapModes.stream().filter(Action::isChecked).forEach(mode -> snapSettings.setText(mode.name())));
        ToggleButton soft = buttons.labelled(tools.soft);
        soft.setText("Soft");
        ToolBar bar = new ToolBar(
                cluster(tools.tools.stream().map(buttons::labelled)),
                divider(),
                Controls.styled(cluster(select.modes.stream().map(buttons::text)), "segments"),
                divider(),
                cluster(Stream.of(
                        buttons.icon(select.rectangle),
                        buttons.icon(select.lasso),
                        buttons.either(select.crossing, select.contained),
                        buttons.either(select.through, select.visible))),
                divider(),
                cluster(Stream.of(buttons.either(tools.world, tools.local), buttons.menu(tools.pivots))),
                divider(),
                cluster(Stream.of(buttons.labelled(tools.snap), snapSettings, soft)));
        bar.setAccessibleText("Tools");
        return bar;
    }

    private void fillSnapForm() {
        snapForm.getChildren()
                .addAll(
                        Controls.label("Snap to", "heading"),
                        Controls.styled(
                                cluster(tools.snapModes.stream()
                                        .map(buttons::text)
                                        .map(Controls::growing)),
                                "segments"),
                        checkBox(tools.alignToSurface),
                        Controls.label("Steps", "heading"),
                        step("Grid", "Grid step", options.gridStep, 0.005),
                        step("Degrees", "Angle step", options.degreeStep, 0.5),
                        step("Scale", "Scale step", options.scaleStep, 0.005),
                        Controls.label("Mesh editing", "heading"),
                        checkBox(tools.soft),
                        step("Radius", "Soft selection radius", options.softRadius, 0.01));
    }

    private CheckBox checkBox(Action action) {
        CheckBox box = new CheckBox(action.name());
        box.setOnAction(event -> action.run());
        buttons.track(() -> box.setSelected(action.isChecked()));
        return box;
    }

    private static HBox step(String caption, String name, Watched<Double> option, double perPixel) {
        return Controls.formRow(
                caption, NumberField.of(name, option, perPixel, Remembered.LEAST_STEP, Remembered.MOST_STEP));
    }

    private static HBox cluster(Stream<? extends Node> members) {
        return Controls.styled(new HBox(members.toArray(Node[]::new)), "cluster");
    }

    private static Separator divider() {
        return new Separator(Orientation.VERTICAL);
    }
}
