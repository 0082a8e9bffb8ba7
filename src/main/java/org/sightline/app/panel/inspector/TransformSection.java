package org.sightline.app.panel.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.NumberField;
import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.workspace.Editor;

/** Position, rotation, scale and shear, each in the space of the object's parent. */
final class TransformSection extends Section {
    private static final double LARGEST = 1e15;

    /** Three numbers of a transform, and how they are read and written. */
    private record Triple(String name, Function<Transform, Vec3> read, BiFunction<Transform, Vec3, Transform> write) {
        /** The very same transform when the number does not change, since a trip through angles is not exact. */
        Transform changed(Transform transform, int axis, DoubleUnaryOperator change) {
            Vec3 before = read.apply(transform);
            double value = Math.max(-LARGEST, Math.min(LARGEST, change.applyAsDouble(before.get(axis))));
            return value == before.get(axis) ? transform : write.apply(transform, before.with(axis, value));
        }
    }

    private final List<Consumer<List<Transform>>> readouts = new ArrayList<>();
    private final HBox shear;

    TransformSection(Editor editor) {
        super(editor);
        List<String> axes = List.of("X", "Y", "Z");
        shear = row(
                new Triple(
                        "Shear",
                        Transform::shear,
                        (t, value) -> new Transform(t.translation(), t.rotation(), t.scale(), value)),
                List.of("XY", "XZ", "YZ"),
                () -> 0.01);
        getChildren()
                .addAll(
                        Controls.formRow("", axisHeading("X"), axisHeading("Y"), axisHeading("Z")),
                        row(
                                new Triple("Position", Transform::translation, Transform::withTranslation),
                                axes,
                                this::positionStep),
                        row(
                                new Triple(
                                        "Rotation",
                                        t -> t.rotation().eulerDegrees(),
                                        (t, degrees) -> t.withRotation(Quat.ofEulerDegrees(degrees))),
                                axes,
                                () -> 0.5),
                        row(new Triple("Scale", Transform::scale, Transform::withScale), axes, () -> 0.01),
                        shear);
    }

    @Override
    boolean show(Selection selection) {
        if (selection.kind() != null || selection.isEmpty()) {
            return false;
        }
        List<Transform> transforms =
                selection.topmost().stream().map(SceneObject::transform).toList();
        readouts.forEach(readout -> readout.accept(transforms));
        // A scrub through 0 must not take its own field away.
        Controls.setShown(
                shear,
                transforms.stream().anyMatch(Transform::isSheared) || (shear.isVisible() && shear.isFocusWithin()));
        return true;
    }

    private HBox row(Triple triple, List<String> parts, DoubleSupplier step) {
        return Controls.formRow(
                triple.name,
                IntStream.range(0, 3)
                        .mapToObj(axis -> {
                            NumberField field = new NumberField(
                                    triple.name + " " + parts.get(axis),
                                    step,
                                    () -> adjust(
                                            "Set " + triple.name.toLowerCase(Locale.ROOT),
                                            editor.selection().topmost(),
                                            change -> attributes -> attributes.withTransform(
                                                    triple.changed(attributes.transform(), axis, change))));
                            readouts.add(transforms -> field.show(
                                    transforms,
                                    transform -> triple.read.apply(transform).get(axis)));
                            return field;
                        })
                        .toArray(Region[]::new));
    }

    /** A power of ten near a hundredth of the selection's size, so that a scrub suits screws and streets alike. */
    private double positionStep() {
        Box3 box = editor.selectionBounds();
        double size = box.isEmpty() ? 0 : box.size().length();
        return size > 0 ? Math.pow(10, Math.rint(Math.log10(size)) - 2) : 0.01;
    }

    private static Label axisHeading(String axis) {
        return Controls.label(axis, "axis-heading", "axis-" + axis.toLowerCase(Locale.ROOT));
    }
}
