package org.sightline.tool.arrange;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sightline.edit.CopyEdits;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.Placements;
import org.sightline.event.Watched;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;
import org.sightline.workspace.LiveOperation.Choice;
import org.sightline.workspace.LiveOperation.Flag;
import org.sightline.workspace.LiveOperation.Numbers;
import org.sightline.workspace.LiveOperation.Quantity;

/** Repeats the selected objects in a row, a grid or a circle, with a live preview. Counts include the original. */
public final class Repeats {
    private Repeats() {}

    public static void linear(Editor editor) {
        editor.history().cancelGesture();
        Numbers count = Numbers.of("Count", Quantity.COUNT, 2, 3);
        Numbers step = Numbers.of("Step", new Vec3(spacing(editor, 0), 0, 0));
        begin(editor, "Linear array", List.of(count, step), count::get, () -> {
            Vec3 offset = step.vector();
            requireStep(offset.length() > 0);
            return i -> Mat4.translation(offset.times(i));
        });
    }

    public static void grid(Editor editor) {
        editor.history().cancelGesture();
        Numbers counts = Numbers.of("Count", Quantity.COUNT, 1, 3, 1, 3);
        Numbers step = Numbers.of("Step", new Vec3(spacing(editor, 0), spacing(editor, 1), spacing(editor, 2)));
        DoubleSupplier cells = () ->
                counts.vector().x() * counts.vector().y() * counts.vector().z();
        begin(editor, "Grid array", List.of(counts, step), cells, () -> {
            Vec3 count = counts.vector();
            requireStep(IntStream.range(0, 3)
                    .allMatch(axis -> count.get(axis) == 1 || step.vector().get(axis) != 0));
            return i -> {
                Vec3 cell = new Vec3(
                        i % count.x(), Math.floor(i / (count.x() * count.z())), Math.floor(i / count.x()) % count.z());
                return Mat4.translation(Mat4.scale(step.vector()).direction(cell));
            };
        });
    }

    public static void circular(Editor editor) {
        editor.history().cancelGesture();
        Vec3 middle = editor.selectionBounds().center();
        Numbers count = Numbers.of("Count", Quantity.COUNT, 2, 6);
        Numbers angle = Numbers.of("Angle", Quantity.ANGLE, -360, 360);
        Choice axis = new Choice("Axis", List.of("X", "Y", "Z"), new Watched<>(1));
        Vec3 beside = middle.minus(Vec3.Z.times(Math.max(spacing(editor, 0), spacing(editor, 2)) * 1.5));
        Numbers center = Numbers.of(
                "Centre",
                Amounts.denoised(
                        Neighbours.of(editor).stream()
                                .findFirst()
                                .map(Neighbours.Neighbour::center)
                                .filter(point -> point.with(1, middle.y()).distanceTo(middle) > spacing(editor, 0) / 2)
                                .orElse(beside),
                        spacing(editor, 0)));
        Flag turning = new Flag("Turn the copies", new Watched<>(true));
        begin(editor, "Circular array", List.of(count, angle, axis, center, turning), count::get, () -> {
            requireStep(angle.get() != 0);
            // In a whole circle, a copy at the very end would lie on the original.
            double step = Math.toRadians(angle.get()) / (angle.get() % 360 == 0 ? count.get() : count.get() - 1);
            return i -> {
                Mat4 turn = Placements.about(
                        center.vector(),
                        Mat4.rotation(Quat.about(Vec3.axis(axis.chosen().get()), i * step)));
                return turning.on().get()
                        ? turn
                        : Mat4.translation(turn.point(middle).minus(middle));
            };
        });
    }

    /** {@code places} gives the change of world space that puts each numbered copy in its place. */
    private static void begin(
            Editor editor,
            String label,
            List<LiveOperation.Parameter> parameters,
            DoubleSupplier count,
            Supplier<IntFunction<Mat4>> places) {
        int each = editor.selection().withDescendants().size();
        LiveOperation.beginMaking(editor, label, parameters, () -> each * count.getAsDouble(), monitor -> {
            IntFunction<Mat4> placeOf = places.get();
            double wanted = count.getAsDouble();
            CopyEdits.requireRoom(editor.document(), wanted - 1);
            return CopyEdits.plan(
                    editor.document(),
                    editor.objects(),
                    IntStream.range(1, (int) wanted).mapToObj(placeOf).toList(),
                    monitor);
        });
    }

    private static void requireStep(boolean apart) {
        if (!apart) {
            throw new EditRefusedException("The copies would lie on top of one another.");
        }
    }

    /** The selection's size and a gap, as a round number in the scene's unit. */
    private static double spacing(Editor editor, int axis) {
        Vec3 size = editor.selectionBounds().size();
        double wanted = 1.25 * Math.max(size.get(axis), size.length() > 0 ? size.length() / 10 : 1);
        return Amounts.roundTo(wanted, editor.unit().powerOfTenNear(wanted / 15));
    }
}
