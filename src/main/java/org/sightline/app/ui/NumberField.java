package org.sightline.app.ui;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.EditRefusedException;
import org.sightline.event.Watched;
import org.sightline.workspace.Editor;

/** A number that is typed, as a sum if need be, stepped with the arrow keys, or scrubbed by dragging sideways. */
public final class NumberField extends StackPane {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("danger");
    private static final double DRAG_THRESHOLD = 3;

    private final TextField text = new TextField();
    private final Editor editor;
    private final String name;
    private final Notation notation;
    private final DoubleSupplier step;
    private final Supplier<Adjustment> adjustments;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private boolean whole;
    /** The value as the notation writes it, and as the field shows it, which is briefer unless it has the focus. */
    private String written = "";

    private String shown = "";
    private Runnable afterEnter = () -> {};
    private double pressX = Double.NaN;
    private double scrubStep;
    private @Nullable Adjustment scrub;

    /** {@code step} is the change for one pixel of scrubbing; an arrow key makes ten of them. */
    public NumberField(
            Editor editor, String name, Notation notation, DoubleSupplier step, Supplier<Adjustment> adjustments) {
        this.editor = editor;
        this.name = name;
        this.notation = notation;
        this.step = step;
        this.adjustments = adjustments;
        getStyleClass().add("number-field");
        getChildren().add(text);
        text.setPromptText("mixed");
        text.setPrefColumnCount(5);
        Controls.describe(text, name, name + "\nDrag sideways (Shift is finer), or type " + notation.advice());
        // It would cover the neighbouring fields of someone who is only on the way to them.
        text.getTooltip().setShowDelay(Duration.seconds(1.2));
        text.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                applyTyped();
            }
            revert();
        });
        text.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
    }

    /** A field for a value outside the history. */
    public static NumberField of(
            Editor editor, String name, Notation notation, DoubleSupplier step, Watched<Double> option) {
        NumberField field = new NumberField(editor, name, notation, step, () -> new Adjustment() {
            private final double start = option.get();

            @Override
            public void show(DoubleUnaryOperator change) {
                option.set(change.applyAsDouble(start));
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

    /** A scrub stops at these bounds; a number typed beyond them is refused. */
    public NumberField within(double newLeast, double newMost, boolean onlyWhole) {
        least = newLeast;
        most = newMost;
        whole = onlyWhole;
        return this;
    }

    /** Has the field pass on what is being typed whenever the typing pauses, and run something more on Enter. */
    public void followTyping(Runnable entered) {
        afterEnter = entered;
        PauseTransition pause = new PauseTransition(Duration.millis(400));
        text.addEventFilter(KeyEvent.KEY_TYPED, event -> pause.playFromStart());
        pause.setOnFinished(event -> {
            String typed = text.getText();
            OptionalDouble value = notation.read().apply(typed);
            if (getScene() != null
                    && !typed.equals(shown)
                    && value.isPresent()
                    && limited(value.getAsDouble()) == value.getAsDouble()) {
                apply(before -> value.getAsDouble());
                shown = typed;
            }
        });
    }

    public void show(double value) {
        showText(notation.write().apply(value));
    }

    /** Shows the value that some things share, or that they differ by enough to be seen. */
    public <T> void show(Collection<T> things, ToDoubleFunction<T> valueOf) {
        DoubleSummaryStatistics values = things.stream().mapToDouble(valueOf).summaryStatistics();
        String lowest = notation.write().apply(values.getMin());
        showText(lowest.equals(notation.write().apply(values.getMax())) ? lowest : "");
    }

    /** Takes the focus, ready for a number to be typed over this one. */
    public void edit() {
        text.requestFocus();
        text.selectAll();
    }

    private void showText(String value) {
        boolean changed = !value.equals(written);
        written = value;
        if (changed && text.getText().equals(shown)) {
            revert();
        }
    }

    private void revert() {
        shown = text.isFocused() ? written : Notation.brief(written);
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
        String typed = text.getText();
        return editor.attempt(() -> {
            double value = valueOf(typed);
            apply(before -> value);
            revert();
        });
    }

    private double valueOf(String typed) {
        double value = notation.read()
                .apply(typed)
                .orElseThrow(() -> new EditRefusedException(name + " takes " + notation.advice() + "."));
        if (whole && value != Math.rint(value)) {
            throw new EditRefusedException(name + " must be a whole number.");
        }
        // A bound that is typed as it is shown may be off by its last bit.
        if (Math.abs(value - limited(value)) > 1e-9 * Math.abs(value)) {
            throw new EditRefusedException(name + " must be " + (value < least ? "at least " : "at most ")
                    + notation.write().apply(limited(value)) + ".");
        }
        return value;
    }

    private double limited(double value) {
        return Math.max(least, Math.min(most, whole ? Math.rint(value) : value));
    }

    private void apply(DoubleUnaryOperator change) {
        Adjustment adjustment = adjustments.get();
        try {
            adjustment.show(change.andThen(this::limited));
        } finally {
            adjustment.commit();
        }
    }

    private void keyPressed(KeyEvent event) {
        text.getTooltip().hide();
        switch (event.getCode()) {
            case ENTER -> {
                if (applyTyped()) {
                    requestFocus();
                    afterEnter.run();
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
                editor.attempt(() -> apply(value -> value + change));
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
        editor.attempt(() -> {
            if (scrub == null && Math.abs(pixels) >= DRAG_THRESHOLD) {
                scrubStep = step.getAsDouble();
                scrub = adjustments.get();
            }
            if (scrub != null) {
                double change = pixels * scrubStep * (event.isShiftDown() ? 0.1 : 1);
                scrub.show(value -> limited(value + change));
            }
        });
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
            edit();
        }
        event.consume();
    }
}
