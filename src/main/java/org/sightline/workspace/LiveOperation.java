package org.sightline.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.event.Watched;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.scene.Selection;

/**
 * An edit that is shown in the scene while its parameters are being chosen, and then becomes one undo step. Any other
 * edit keeps it as it is shown.
 */
public final class LiveOperation {
    /** What the user can set. */
    public sealed interface Parameter {
        String label();
    }

    public enum Quantity {
        COUNT,
        LENGTH,
        ANGLE
    }

    /** One number, or three for X, Y and Z. */
    public record Numbers(String label, Quantity quantity, double least, List<Watched<Double>> values)
            implements Parameter {
        public static Numbers of(String label, Quantity quantity, double least, double... initial) {
            return new Numbers(
                    label,
                    quantity,
                    least,
                    Arrays.stream(initial).mapToObj(Watched::new).toList());
        }

        public static Numbers of(String label, Vec3 lengths) {
            return of(label, Quantity.LENGTH, Double.NEGATIVE_INFINITY, lengths.x(), lengths.y(), lengths.z());
        }

        public double get() {
            return values.get(0).get();
        }

        public Vec3 vector() {
            return new Vec3(get(), values.get(1).get(), values.get(2).get());
        }
    }

    public record Choice(String label, List<String> options, Watched<Integer> chosen) implements Parameter {}

    public record Flag(String label, Watched<Boolean> on) implements Parameter {}

    /** A part of a whole, from 0 to 1. */
    public record Share(String label, Watched<Double> value) implements Parameter {}

    /** A sentence among the parameters. */
    public record Note(Watched<String> text) implements Parameter {
        public Note(String sentence) {
            this(new Watched<>(sentence));
        }

        @Override
        public String label() {
            return text.get();
        }
    }

    /** Why the parameters as they are cannot be applied; empty if they can. */
    public final Watched<String> problem = new Watched<>("");

    private final Editor editor;
    private final String label;
    private final List<Parameter> parameters;
    private final History.Gesture gesture;
    private final Runnable finish;
    /** What brings the preview up to the parameters, unless it is there already. */
    private @Nullable Runnable overdue;

    /** Shows what {@code plan} makes of the parameters, now and at every change, always from the scene as it is now. */
    public static void begin(Editor editor, String label, List<Parameter> parameters, Supplier<History.Outcome> plan) {
        beginMaking(editor, label, parameters, () -> 0, monitor -> plan.get());
    }

    /** As {@link #begin}, for a plan that makes a count of objects. If they are many, it runs on another thread. */
    public static void beginMaking(
            Editor editor,
            String label,
            List<Parameter> parameters,
            DoubleSupplier objectCount,
            Function<JobMonitor, History.Outcome> plan) {
        LiveOperation operation = new LiveOperation(editor, label, parameters, () -> {});
        Runnable preview = () -> operation.plan(objectCount, plan);
        for (Parameter parameter : parameters) {
            if (parameter instanceof Numbers numbers) {
                numbers.values.forEach(value -> Watched.onAny(preview, value));
            } else if (parameter instanceof Choice choice) {
                Watched.onAny(preview, choice.chosen);
            } else if (parameter instanceof Flag flag) {
                Watched.onAny(preview, flag.on);
            } else if (parameter instanceof Share share) {
                Watched.onAny(preview, share.value);
            }
        }
        preview.run();
        editor.operation.set(Optional.of(operation));
    }

    /** For an edit too slow to be shown at every change: it is made when it is applied. */
    public static void beginWithoutPreview(Editor editor, String label, List<Parameter> parameters, Runnable edit) {
        Selection chosen = editor.selection();
        open(editor, label, parameters, () -> {
            editor.document().select(chosen);
            editor.attempt(edit);
        });
    }

    /** For a caller that gives the previews itself. {@code finish} runs once the last of them has been applied. */
    public static LiveOperation open(Editor editor, String label, List<Parameter> parameters, Runnable finish) {
        LiveOperation operation = new LiveOperation(editor, label, parameters, finish);
        editor.operation.set(Optional.of(operation));
        return operation;
    }

    private LiveOperation(Editor editor, String label, List<Parameter> parameters, Runnable finish) {
        this.editor = editor;
        this.label = label;
        this.parameters = parameters;
        this.finish = finish;
        gesture = editor.history().beginPreview(label, () -> editor.operation.set(Optional.empty()));
    }

    public String label() {
        return label;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Does nothing while there is a problem. A preview that was cancelled is made again first. */
    public void apply() {
        editor.jobs().run(label, () -> {
            if (overdue == null) {
                commit();
            } else {
                editor.jobs().runLong(label, () -> {
                    Optional.ofNullable(overdue).ifPresent(Runnable::run);
                    commit();
                });
            }
        });
    }

    private void plan(DoubleSupplier objectCount, Function<JobMonitor, History.Outcome> plan) {
        Runnable show = () -> {
            preview(() -> plan.apply(editor.jobs().monitor()));
            overdue = null;
        };
        Runnable marked = () -> {
            overdue = show;
            show.run();
        };
        editor.jobs().runStep(label, () -> {
            if (objectCount.getAsDouble() < MeshJobRunner.MANY_OBJECTS) {
                marked.run();
            } else {
                editor.jobs().runLong(label, marked);
            }
        });
    }

    private void commit() {
        if (problem.get().isEmpty()) {
            gesture.commit();
            editor.operation.set(Optional.empty());
            finish.run();
        }
    }

    public void cancel() {
        editor.jobs().run(label, () -> {
            gesture.cancel();
            editor.operation.set(Optional.empty());
        });
    }

    /** Shows an edit in place of the last. It does nothing once the operation has ended. */
    public void preview(Supplier<History.Outcome> plan) {
        try {
            gesture.showAfresh(plan);
            problem.set("");
        } catch (EditRefusedException refusal) {
            problem.set(refusal.reason());
        }
    }
}
