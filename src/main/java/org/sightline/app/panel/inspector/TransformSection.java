package org.sightline.app.panel.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.sightline.app.ui.Adjustment;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notation;
import org.sightline.app.ui.NumberField;
import org.sightline.app.ui.Turns;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Placements;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;

/** Position and size in the world; rotation, scale and shear in the space of the object's parent. */
final class TransformSection extends Section {
    private static final double LARGEST = 1e15;
    /** Less shear than this, beside the scale, is the rounding of a matrix that a file gave in floats. */
    private static final double LEAST_SHEAR = 1e-4;

    /** Three numbers of a transform, and how they are read and written. */
    private record Triple(
            String name,
            Notation notation,
            double step,
            Function<Transform, Vec3> read,
            BiFunction<Transform, Vec3, Transform> write) {
        /** The very same transform when the number does not change, since a trip through angles is not exact. */
        Transform changed(Transform transform, int axis, DoubleUnaryOperator change) {
            Vec3 before = read.apply(transform);
            double value = change.applyAsDouble(before.get(axis));
            return value == before.get(axis) ? transform : write.apply(transform, before.with(axis, value));
        }
    }

    private final List<Consumer<List<Transform>>> readouts = new ArrayList<>();
    private final List<NumberField> position = IntStream.range(0, 3)
            .mapToObj(axis -> lengthField("Position " + "XYZ".charAt(axis), () -> move(axis))
                    .within(-LARGEST, LARGEST, false))
            .toList();
    private final SizeRow size = new SizeRow(this);
    private final HBox shear;

    TransformSection(Editor editor) {
        super(editor);
        List<String> axes = List.of("X", "Y", "Z");
        shear = row(
                new Triple(
                        "Shear",
                        Notation.NUMBER,
                        0.01,
                        TransformSection::shearOf,
                        (t, value) -> new Transform(t.translation(), t.rotation(), t.scale(), value)),
                List.of("XY", "XZ", "YZ"));
        getChildren()
                .addAll(
                        Controls.axisHeadings(),
                        Controls.formRow("Position", position.toArray(Region[]::new)),
                        size.node,
                        row(
                                new Triple(
                                        "Rotation",
                                        Notation.DEGREES,
                                        0.5,
                                        t -> t.rotation().eulerDegrees(),
                                        (t, degrees) -> t.withRotation(Quat.ofEulerDegrees(degrees))),
                                axes),
                        row(new Triple("Scale", Notation.NUMBER, 0.01, Transform::scale, Transform::withScale), axes),
                        shear);
    }

    @Override
    boolean show(Selection selection) {
        if (selection.kind() != null || selection.isEmpty()) {
            return false;
        }
        double extent = editor.selectionBounds().size().length();
        List<SceneObject> tops = editor.selectedTops();
        Box3 range = tops.stream()
                .map(top -> top.worldFromParent().point(top.transform().translation()))
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        List<Vec3> extremes = List.of(Amounts.denoised(range.min(), extent), Amounts.denoised(range.max(), extent));
        IntStream.range(0, 3).forEach(axis -> position.get(axis).show(extremes, origin -> origin.get(axis)));
        size.show();
        List<Transform> transforms = tops.stream().map(SceneObject::transform).toList();
        readouts.forEach(readout -> Turns.take(editor, readout, () -> readout.accept(transforms)));
        // A scrub through 0 must not take its own field away.
        Controls.setShown(
                shear,
                transforms.stream().anyMatch(transform -> shearOf(transform).length() > 0)
                        || (shear.isVisible() && shear.isFocusWithin()));
        return true;
    }

    private static Vec3 shearOf(Transform transform) {
        return !transform.isSheared()
                        || transform.shear().length()
                                < LEAST_SHEAR * transform.scale().length()
                ? Vec3.ZERO
                : Amounts.denoised(transform.shear(), transform.scale().length());
    }

    private Adjustment move(int axis) {
        return adjust("Set position", () -> {
            List<SceneObject> objects = editor.selectedTops();
            List<Attributes> before =
                    objects.stream().map(SceneObject::attributes).toList();
            List<Mat4> parentFromWorld =
                    objects.stream().map(Placements::parentFromWorld).toList();
            double[] starts = objects.stream()
                    .mapToDouble(object -> object.worldFromModel().column(3).get(axis))
                    .toArray();
            AttributeEdit start = AttributeEdit.of(objects);
            return change -> start.toEach(i -> {
                Transform transform = before.get(i).transform();
                double wanted = change.applyAsDouble(starts[i]);
                // Where the parent changes nothing, the number typed is kept to the bit.
                return before.get(i)
                        .withTransform(
                                parentFromWorld.get(i).equals(Mat4.IDENTITY)
                                        ? transform.withTranslation(
                                                transform.translation().with(axis, wanted))
                                        : Placements.shifted(
                                                transform,
                                                parentFromWorld.get(i),
                                                Vec3.axis(axis).times(wanted - starts[i])));
            });
        });
    }

    private Adjustment change(Triple triple, int axis) {
        return adjust("Set " + triple.name.toLowerCase(Locale.ROOT), () -> {
            List<SceneObject> objects = editor.selectedTops();
            List<Attributes> before =
                    objects.stream().map(SceneObject::attributes).toList();
            List<Vec3> pivots = objects.stream().map(this::pivotOf).toList();
            AttributeEdit start = AttributeEdit.of(objects);
            return change -> start.toEach(i -> {
                Transform old = before.get(i).transform();
                Transform changed = triple.changed(old, axis, change);
                Vec3 drift =
                        changed.matrix().point(pivots.get(i)).minus(old.matrix().point(pivots.get(i)));
                return before.get(i).withTransform(Placements.shifted(changed, Mat4.IDENTITY, drift.negated()));
            });
        });
    }

    /** In model space: its origin or, where a file has left that far outside it, its middle, so that it is not flung away. */
    private Vec3 pivotOf(SceneObject object) {
        Box3 box = editor.boundsOf(List.of(object));
        boolean outside = object.worldFromModel().column(3).distanceTo(box.center())
                > 0.6 * box.size().length();
        return outside
                ? object.modelFromWorld()
                        .map(inverse -> inverse.point(box.center()))
                        .orElse(Vec3.ZERO)
                : Vec3.ZERO;
    }

    private HBox row(Triple triple, List<String> parts) {
        List<NumberField> fields = IntStream.range(0, 3)
                .mapToObj(axis -> new NumberField(
                                editor,
                                triple.name + " " + parts.get(axis),
                                triple.notation,
                                triple::step,
                                () -> change(triple, axis))
                        .within(-LARGEST, LARGEST, false))
                .toList();
        readouts.add(transforms -> {
            Box3 range = transforms.stream().map(triple.read).reduce(Box3.EMPTY, Box3::including, Box3::union);
            List<Vec3> extremes = List.of(range.min(), range.max());
            IntStream.range(0, 3).forEach(axis -> fields.get(axis).show(extremes, value -> value.get(axis)));
        });
        return Controls.formRow(triple.name, fields.toArray(Region[]::new));
    }
}
