package org.sightline.app.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.io.Convention;
import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;

/** The fields for an up axis and a unit, above the size that they lead to. */
public final class ConventionForm extends VBox {
    private static final List<LengthUnit> UNITS = List.of(LengthUnit.values());

    private final ChoiceBox<String> axis =
            choiceOf(List.of("Y, as in games and on the web", "Z, as in CAD and 3D printing"));
    private final ChoiceBox<String> unit =
            choiceOf(UNITS.stream().map(LengthUnit::label).toList());

    /** {@code sizeIn} gives the model's extent in a convention's unit, with its height as y. */
    public ConventionForm(Convention offered, Function<Convention, Vec3> sizeIn) {
        getStyleClass().add("form");
        axis.getSelectionModel().select(offered.zUp() ? 1 : 0);
        unit.getSelectionModel().select(UNITS.indexOf(offered.unit()));
        Label size = Controls.paragraph("");
        Runnable showSize = () -> size.setText(describe(sizeIn.apply(value()), value().unit()));
        Stream.of(axis, unit).forEach(box -> box.setOnAction(event -> showSize.run()));
        showSize.run();
        getChildren()
                .addAll(
                        Controls.paragraph(
                                "This format does not say which way is up or what its unit is. Y and metres leave its numbers unchanged.",
                                "muted"),
                        Controls.formRow("Up axis", axis),
                        Controls.formRow("Unit", unit),
                        size);
    }

    public Convention value() {
        return new Convention(
                UNITS.get(unit.getSelectionModel().getSelectedIndex()),
                axis.getSelectionModel().getSelectedIndex() == 1);
    }

    private static ChoiceBox<String> choiceOf(List<String> items) {
        return new ChoiceBox<>(FXCollections.observableArrayList(items));
    }

    private static String describe(Vec3 size, LengthUnit unit) {
        return size.isFinite()
                ? text(size.x(), unit) + " wide, " + text(size.z(), unit) + " deep and " + text(size.y(), unit)
                        + " tall"
                : "";
    }

    private static String text(double length, LengthUnit unit) {
        return new BigDecimal(length, new MathContext(4)).stripTrailingZeros().toPlainString() + " " + unit.symbol();
    }
}
