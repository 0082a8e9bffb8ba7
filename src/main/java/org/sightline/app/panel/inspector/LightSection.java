package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.io.common.Colors;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.workspace.Editor;

/** The colour and strength of the selected lights. */
final class LightSection extends SourceSection {
    private static final Map<String, String> KINDS =
            Map.of("point", "Point light", "spot", "Spotlight", "directional", "Directional light");

    private final Label heading = Controls.label("", "heading");
    private final ColorField color = new ColorField(
            "Colour of the light", chosen -> change("Set light colour", light -> withColor(light, chosen)));
    private final NumberField intensity = new NumberField(
                    editor,
                    "Intensity",
                    Notation.NUMBER,
                    () -> 0.1,
                    () -> adjust(
                            "Set intensity",
                            LightSection::intensityOf,
                            (light, value) -> light.with("intensity", value)))
            .within(0, Float.MAX_VALUE, false);

    LightSection(Editor editor) {
        super(editor, SourceKeys.LIGHT);
        getChildren()
                .addAll(
                        heading,
                        Controls.formRow("Colour", color),
                        Controls.formRow("Intensity", intensity),
                        Controls.paragraph(
                                "In candela, or lux for a directional light. It goes into a glTF export, and does not light this view.",
                                "muted"));
    }

    @Override
    void show(List<SourceData> lights) {
        List<String> types =
                lights.stream().map(light -> light.text("type", "")).distinct().toList();
        heading.setText(types.size() == 1 ? KINDS.getOrDefault(types.get(0), "Light") : "Light");
        color.show(lights, light -> {
            double[] linear = light.numbers("color", 1, 1, 1);
            return Colors.ofLinear(linear[0], linear[1], linear[2], 1);
        });
        intensity.show(lights, LightSection::intensityOf);
    }

    private static double intensityOf(SourceData light) {
        return light.number("intensity", 1);
    }

    private static SourceData withColor(SourceData light, Color color) {
        double[] linear = Colors.toLinear(new Rgba(color.getRed(), color.getGreen(), color.getBlue(), 1));
        return light.with("color", List.of(linear[0], linear[1], linear[2]));
    }
}
