package org.sightline.app.window;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.Sheets;
import org.sightline.camera.Camera;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/** The toolbar's drop-down for what to snap to, the steps, and the soft selection's radius. */
public final class SnapSettings {
    final Button button = Controls.styled(Controls.button("", this::show), "tool", "choice");
    private final CommandButtons buttons = new CommandButtons();
    private final Editor editor;
    private final Supplier<Camera> camera;
    private final Sheets sheets;
    private final VBox form;
    /** The step in force. Typing one fixes it. */
    private final Watched<Double> gridStep = new Watched<>(1.0);

    private final NumberField gridField;
    private final NumberField radiusField;

    public SnapSettings(Editor editor, Commands commands, Sheets sheets, Supplier<Camera> camera) {
        this.editor = editor;
        this.sheets = sheets;
        this.camera = camera;
        ToolOptions options = editor.options();
        List<Command> modes = commands.group("snapTo");
        button.setGraphic(new FontIcon(MaterialDesignM.MENU_DOWN));
        button.setContentDisplay(ContentDisplay.RIGHT);
        Controls.describe(
                button, "Snapping and soft selection", "What to snap to, the steps, and the soft selection’s radius");
        buttons.track(() -> modes.stream().filter(Command::isChecked).forEach(mode -> button.setText(mode.label())));
        gridField = length("Grid step", gridStep);
        radiusField = length("Soft selection radius", options.softRadius);
        form = Controls.styled(
                new VBox(
                        Controls.label("Snap to", "heading"),
                        Controls.styled(
                                Controls.cluster(
                                        modes.stream().map(buttons::text).map(Controls::growing)),
                                "segments"),
                        buttons.checkBox(commands.get("Align to the surface")),
                        Controls.label("Steps", "heading"),
                        Controls.formRow("Grid", gridField),
                        buttons.checkBox(commands.get("Fix the grid step")),
                        Controls.formRow("Angle", field("Angle step", Notation.DEGREES, () -> 0.5, options.degreeStep)),
                        Controls.formRow("Scale", field("Scale step", Notation.NUMBER, () -> 0.005, options.scaleStep)),
                        Controls.label("Mesh editing", "heading"),
                        buttons.checkBox(commands.get("Soft selection")),
                        Controls.formRow("Radius", radiusField)),
                "form",
                "snap-form");
        options.addListener(buttons::refresh);
        Watched.onAny(this::showLengths, options.gridFixed);
        gridStep.addListener(step -> {
            if (step != editor.gridStep(camera.get())) {
                options.gridStep.set(step);
                options.gridFixed.set(true);
            }
        });
    }

    public void show() {
        showLengths();
        sheets.dropDown(form, button);
    }

    /** The zoom and the scene's unit may have changed since they were last seen. */
    private void showLengths() {
        gridStep.set(editor.gridStep(camera.get()));
        gridField.show(gridStep.get());
        radiusField.show(editor.options().softRadius.get());
    }

    private NumberField length(String name, Watched<Double> option) {
        return field(name, Notation.lengths(editor), () -> editor.unit().powerOfTenNear(option.get() / 100), option);
    }

    private NumberField field(String name, Notation notation, DoubleSupplier perPixel, Watched<Double> option) {
        return NumberField.of(editor, name, notation, perPixel, option)
                .within(SettingKeys.LEAST_STEP, SettingKeys.MOST_STEP, false);
    }
}
