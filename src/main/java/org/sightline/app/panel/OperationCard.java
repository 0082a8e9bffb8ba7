package org.sightline.app.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.event.Watched;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** The parameters of the edit that is being previewed. It lies over the view, which can be turned meanwhile. */
public final class OperationCard extends VBox {
    private final Editor editor;

    public OperationCard(Editor editor) {
        this.editor = editor;
        getStyleClass().addAll("dialog-card", "form", "operation");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        editor.operation.addListener(operation -> {
            getChildren().clear();
            setVisible(operation.isPresent());
            operation.ifPresent(this::show);
        });
    }

    private void show(LiveOperation operation) {
        getChildren().add(Controls.label(operation.label(), "heading"));
        List<NumberField> fields = new ArrayList<>();
        for (LiveOperation.Parameter parameter : operation.parameters()) {
            if (parameter instanceof LiveOperation.Numbers numbers) {
                if (numbers.values().size() == 3 && lookup(".axis-heading") == null) {
                    getChildren().add(Controls.axisHeadings());
                }
                List<NumberField> row = IntStream.range(0, numbers.values().size())
                        .mapToObj(i -> field(numbers, i))
                        .toList();
                row.forEach(field -> field.followTyping(operation::apply));
                fields.addAll(row);
                getChildren().add(Controls.formRow(numbers.label(), row.toArray(Region[]::new)));
            } else if (parameter instanceof LiveOperation.Choice choice) {
                getChildren().add(row(choice));
            } else if (parameter instanceof LiveOperation.Flag flag) {
                getChildren().add(checkBox(flag));
            } else if (parameter instanceof LiveOperation.Share share) {
                getChildren().add(row(share));
            } else if (parameter instanceof LiveOperation.Note note) {
                Label text = Controls.paragraph(note.label());
                note.text().addListener(text::setText);
                getChildren().add(text);
            }
        }
        Label problem = Controls.paragraph("", "problem");
        Button apply = Controls.styled(Controls.button("Apply", operation::apply), Styles.ACCENT);
        Runnable showProblem = () -> {
            problem.setText(operation.problem.get());
            Controls.setShown(problem, !problem.getText().isEmpty());
            apply.setDisable(problem.isVisible());
        };
        Watched.onAny(showProblem, operation.problem);
        showProblem.run();
        getChildren()
                .addAll(
                        problem,
                        Controls.styled(Controls.row(Controls.button("Cancel", operation::cancel), apply), "answers"));
        // Later, or the key that began the operation would be typed into the field.
        Platform.runLater(fields.isEmpty() ? apply::requestFocus : fields.get(0)::edit);
    }

    private NumberField field(LiveOperation.Numbers numbers, int index) {
        String name = numbers.label() + (numbers.values().size() == 3 ? " " + "XYZ".charAt(index) : "");
        Watched<Double> value = numbers.values().get(index);
        double size = Math.max(
                1e-6,
                numbers.values().stream()
                        .mapToDouble(each -> Math.abs(each.get()))
                        .max()
                        .orElseThrow());
        NumberField field =
                switch (numbers.quantity()) {
                    case COUNT -> NumberField.of(editor, name, Notation.COUNT, () -> 0.1, value);
                    case ANGLE -> NumberField.of(editor, name, Notation.DEGREES, () -> 0.5, value);
                    case LENGTH ->
                        NumberField.of(
                                editor,
                                name,
                                Notation.lengths(editor),
                                () -> editor.unit().powerOfTenNear(size / 100),
                                value);
                };
        return field.within(
                numbers.least(), Double.POSITIVE_INFINITY, numbers.quantity() == LiveOperation.Quantity.COUNT);
    }

    private static Node row(LiveOperation.Choice choice) {
        ChoiceBox<String> box = new ChoiceBox<>(FXCollections.observableArrayList(choice.options()));
        box.setAccessibleText(choice.label());
        box.getSelectionModel().select(choice.chosen().get().intValue());
        box.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> choice.chosen().set(index.intValue()));
        choice.chosen().addListener(index -> box.getSelectionModel().select(index.intValue()));
        return Controls.formRow(choice.label(), box);
    }

    private static Node row(LiveOperation.Share share) {
        Slider slider = new Slider(0, 1, share.value().get());
        slider.setBlockIncrement(0.05);
        slider.setAccessibleText(share.label());
        slider.valueProperty().subscribe((before, now) -> share.value().set(now.doubleValue()));
        share.value().addListener(slider::setValue);
        return Controls.formRow(share.label(), slider);
    }

    private static Node checkBox(LiveOperation.Flag flag) {
        CheckBox box = new CheckBox(flag.label());
        box.setSelected(flag.on().get());
        box.selectedProperty().subscribe(flag.on()::set);
        return box;
    }
}
