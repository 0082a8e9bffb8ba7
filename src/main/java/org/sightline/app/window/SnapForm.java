package org.sightline.app.window;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.camera.Camera;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.workspace.Editor;
import org.sightline.workspace.ToolOptions;

/** What to snap to, the steps, and the soft selection's radius. */
final class SnapForm extends VBox {
    private final CommandButtons buttons = new CommandButtons();
    private final Editor editor;
    private final Supplier<Camera> camera;
    /** The step in force. Typing one fixes it. */
    private final Watched<Double> gridStep = new Watched<>(1.0);

    private final NumberField gridField;
    private final NumberField radiusField;

    SnapForm(Editor editor, Commands commands, Supplier<Camera> camera) {
        this.editor = editor;
        this.camera = camera;
        ToolOptions options = editor.options();
        gridField = length("Grid step", gridStep);
        radiusField = length("Soft selection radius", options.softRadius);
        getStyleClass().addAll("form", "snap-form");
        getChildren()
                .addAll(
                        Controls.label("Snap to", "heading"),
                        Controls.styled(
                                Controls.cluster(commands.group("snapTo").stream()
                                        .map(buttons::text)
                                        .map(Controls::growing)),
                                "segments"),
                        buttons.checkBox(commands.get("Align to the surface")),
                        Controls.label("Steps", "heading"),
                        Controls.formRow("Grid", gridField),
                        buttons.checkBox(commands.get("Fix the grid step")),
                        Controls.formRow("Angle", field("Angle step", Notation.DEGREES, () -> 0.5, options.degreeStep)),
                        Controls.formRow("Scale", field("Scale step", Notation.NUMBER, () -> 0.005, options.scaleStep)),
                        Controls.label("Mesh editing", "heading"),
                        buttons.checkBox(commands.get("Soft selection")),
                        Controls.formRow("Radius", radiusField));
        options.addListener(buttons::refresh);
        Watched.onAny(this::showLengths, options.gridFixed);
        gridStep.addListener(step -> {
            if (step != editor.gridStep(camera.get())) {
                options.gridStep.set(step);
                options.gridFixed.set(true);
            }
        });
    }

    /** The zoom and the scene's unit may have changed since they were last seen. */
    void showLengths() {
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
