package org.sightline.app.panel.inspector;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.sightline.app.ui.Controls;
import org.sightline.scene.Rgba;
import org.sightline.view.toolkit.Fx;

/** A colour picker that says "mixed" for things whose colours differ. */
final class ColorField extends StackPane {
    private static final PseudoClass MIXED = PseudoClass.getPseudoClass("mixed");

    private final ColorPicker picker = new ColorPicker();
    private final Label mixedLabel = Controls.label("mixed", "muted", "mixed-colors");
    private boolean refreshing;

    ColorField(String name, Consumer<Color> chosen) {
        Controls.describe(picker, name, name);
        picker.setOnAction(event -> {
            if (!refreshing) {
                chosen.accept(picker.getValue());
            }
        });
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setOnShown(event -> hideStraySwatch());
        mixedLabel.setMouseTransparent(true);
        StackPane.setAlignment(mixedLabel, Pos.CENTER_LEFT);
        getChildren().addAll(picker, mixedLabel);
    }

    /** Opacities are left out. */
    <T> void show(List<T> things, Function<T, Rgba> colorOf) {
        Rgba first = colorOf.apply(things.get(0)).withOpacity(1);
        boolean mixed = things.stream()
                .anyMatch(thing -> colorOf.apply(thing).withOpacity(1).toArgb() != first.toArgb());
        refreshing = true;
        // No swatch is transparent, so whichever is chosen then counts as a change.
        picker.setValue(mixed ? Color.TRANSPARENT : Fx.color(first));
        refreshing = false;
        picker.pseudoClassStateChanged(MIXED, mixed);
        mixedLabel.setVisible(mixed);
    }

    /** The popup's enlarged swatch sits in its corner, blank, until a colour has been pointed at. */
    private static void hideStraySwatch() {
        Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .flatMap(popup -> popup.getScene().getRoot().lookupAll(".hover-square").stream())
                .filter(swatch -> swatch.getLayoutX() == 0 && swatch.getLayoutY() == 0)
                .forEach(swatch -> swatch.setVisible(false));
    }
}
