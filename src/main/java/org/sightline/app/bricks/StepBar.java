package org.sightline.app.bricks;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.brick.Submodel;
import org.sightline.scene.SceneObject;
import org.sightline.tool.brick.Instructions;

/** The slider that walks through the building steps. */
final class StepBar extends VBox {
    private final Instructions instructions;
    private final Slider slider = new Slider();
    private final Label caption = Controls.label("");
    private boolean refreshing;

    StepBar(Instructions instructions, Node previous, Node next, Node edits) {
        this.instructions = instructions;
        slider.setAccessibleText("Building step");
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((before, now) -> {
            int index = (int) Math.round(now.doubleValue());
            if (!refreshing && index != instructions.shown()) {
                instructions.show(index);
            }
        });
        getChildren()
                .addAll(
                        Controls.row(Controls.growing(caption), edits),
                        Controls.row(previous, Controls.growing(slider), next));
        instructions.addListener(this::refresh);
        refresh();
    }

    private void refresh() {
        refreshing = true;
        int count = instructions.count();
        slider.setMax(Math.max(1, count - 1));
        slider.setValue(count < 2 ? 1 : instructions.shown());
        slider.setDisable(count < 2);
        SceneObject model = count == 0 ? null : instructions.step().model();
        caption.setText(
                model == null
                        ? "No steps"
                        : String.format(Locale.ROOT, "Step %,d of %,d", instructions.shown() + 1, count)
                                + (Submodel.of(model.attributes()).isMain() ? "" : "  ·  " + model.name()));
        refreshing = false;
    }
}
