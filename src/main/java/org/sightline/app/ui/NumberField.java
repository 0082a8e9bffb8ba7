package org.sightline.app.ui;

import java.util.Collection;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Watched;
import org.sightline.workspace.Amounts;

/** A number that is typed, as a sum if need be, stepped with the arrow keys, or scrubbed by dragging sideways. */
public final class NumberField extends StackPane {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("danger");
    private static final double DRAG_THRESHOLD = 3;

    private final TextField text = new TextField();
    private final DoubleSupplier step;
    private final Supplier<Adjustment> adjustments;
    private String shown = "";
    private double pressX = Double.NaN;
    private double scrubStep;
    private @Nullable Adjustment scrub;

    /** {@code step} is the change for one pixel of scrubbing; an arrow key makes ten of them. */
    public NumberField(String name, DoubleSupplier step, Supplier<Adjustment> adjustments) {
        this.step = step;
        this.adjustments = adjustments;
        getStyleClass().add("number-field");
        getChildren().add(text);
        text.setPromptText("mixed");
        text.setPrefColumnCount(5);
        Controls.describe(text, name, name + "\nDrag sideways (Shift is finer), or type a number or a sum");
        // It would cover the neighbouring fields of someone who is only on the way to them.
        text.getTooltip().setShowDelay(Duration.seconds(1.2));
        text.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                applyTyped();
                revert();
            }
        });
        text.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
    }

    /** A field for an option, which it keeps between two bounds. */
    public static NumberField of(String name, Watched<Double> option, double step, double least, double most) {
        NumberField field = new NumberField(name, () -> step, () -> new Adjustment() {
            private final double start = option.get();

            @Override
            public void show(DoubleUnaryOperator change) {
                option.set(Math.max(least, Math.min(most, change.applyAsDouble(start))));
            }

            @Override
            public void commit() {
                // Options are outside the history, so what is shown is already final.
            }
        });
        field.show(option.get());
        option.addListener(field::show);
        return field;
    }

    public void show(double value) {
        showText(Amounts.number(value));
    }

    /** Shows the value that some things share, or that they differ. */
    public <T> void show(Collection<T> things, ToDoubleFunction<T> valueOf) {
        double first =
                things.isEmpty() ? 0 : valueOf.applyAsDouble(things.iterator().next());
        for (T thing : things) {
            if (!(Math.abs(valueOf.applyAsDouble(thing) - first) < 1e-9)) {
                showText("");
                return;
            }
        }
        show(first);
    }

    private void showText(String value) {
        boolean beingTyped = !text.getText().equals(shown);
        boolean changed = !value.equals(shown);
        shown = value;
        if (changed && !beingTyped) {
            revert();
        }
    }

    private void revert() {
        text.setText(shown);
        text.pseudoClassStateChanged(INVALID, false);
        if (text.isFocused()) {
            text.selectAll();
        }
    }

    /** Text left as it was shown is not applied: it is rounded, and the value behind it is not. */
    private boolean applyTyped() {
        if (text.getText().equals(shown)) {
            return true;
        }
        OptionalDouble typed = Expressions.evaluate(text.getText());
        if (typed.isPresent()) {
            revert();
            apply(value -> typed.getAsDouble());
        }
        return typed.isPresent();
    }

    private void apply(DoubleUnaryOperator change) {
        Adjustment adjustment = adjustments.get();
        adjustment.show(change);
        adjustment.commit();
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> {
                if (applyTyped()) {
                    requestFocus();
                } else {
                    text.pseudoClassStateChanged(INVALID, true);
                }
            }
            case ESCAPE -> {
                revert();
                requestFocus();
            }
            case UP, DOWN -> {
                double change = (event.getCode() == KeyCode.UP ? 10 : -10) * step.getAsDouble();
                applyTyped();
                apply(value -> value + change);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void pressed(MouseEvent event) {
        if (!text.isFocused() && event.getButton() == MouseButton.PRIMARY) {
            // Taking the focus makes another field apply what was typed into it, before this one's change begins.
            requestFocus();
            pressX = event.getScreenX();
            event.consume();
        }
    }

    private void dragged(MouseEvent event) {
        if (Double.isNaN(pressX)) {
            return;
        }
        double pixels = Math.rint(event.getScreenX() - pressX);
        if (scrub == null && Math.abs(pixels) >= DRAG_THRESHOLD) {
            scrubStep = step.getAsDouble();
            scrub = adjustments.get();
        }
        if (scrub != null) {
            double change = pixels * scrubStep * (event.isShiftDown() ? 0.1 : 1);
            scrub.show(value -> value + change);
        }
        event.consume();
    }

    private void released(MouseEvent event) {
        if (Double.isNaN(pressX)) {
            return;
        }
        pressX = Double.NaN;
        if (scrub != null) {
            scrub.commit();
            scrub = null;
        } else {
            text.requestFocus();
            text.selectAll();
        }
        event.consume();
    }
}
