package org.sightline.app.window;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.Sheets;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.workspace.ToolOptions;

/** The toolbar's drop-down for what to snap to, the steps, and the soft selection's radius. */
public final class SnapSettings {
    final Button button = Controls.styled(Controls.button("", this::show), "tool", "choice");
    private final CommandButtons buttons = new CommandButtons();
    private final Sheets sheets;
    private final VBox form;

    public SnapSettings(ToolOptions options, Commands commands, Sheets sheets) {
        this.sheets = sheets;
        List<Command> modes = commands.group("snapTo");
        button.setGraphic(new FontIcon(MaterialDesignM.MENU_DOWN));
        button.setContentDisplay(ContentDisplay.RIGHT);
        Controls.describe(
                button, "Snapping and soft selection", "What to snap to, the steps, and the soft selection’s radius");
        buttons.track(() -> modes.stream().filter(Command::isChecked).forEach(mode -> button.setText(mode.label())));
        form = Controls.styled(
                new VBox(
                        Controls.label("Snap to", "heading"),
                        Controls.styled(
                                Controls.cluster(
                                        modes.stream().map(buttons::text).map(Controls::growing)),
                                "segments"),
                        buttons.checkBox(commands.get("Align to the surface")),
                        Controls.label("Steps", "heading"),
                        step("Grid", "Grid step", options.gridStep, 0.005),
                        step("Degrees", "Angle step", options.degreeStep, 0.5),
                        step("Scale", "Scale step", options.scaleStep, 0.005),
                        Controls.label("Mesh editing", "heading"),
                        buttons.checkBox(commands.get("Soft selection")),
                        step("Radius", "Soft selection radius", options.softRadius, 0.01)),
                "form",
                "snap-form");
        options.addListener(buttons::refresh);
    }

    public void show() {
        sheets.dropDown(form, button);
    }

    private static HBox step(String caption, String name, Watched<Double> option, double perPixel) {
        return Controls.formRow(
                caption, NumberField.of(name, option, perPixel, SettingKeys.LEAST_STEP, SettingKeys.MOST_STEP));
    }
}
