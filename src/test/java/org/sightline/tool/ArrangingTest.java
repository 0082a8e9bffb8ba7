package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.SurfaceMeasures;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Solidity;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.arrange.Dimensions;

/** Each edit is tried under a parent that is plain, one that shears, and one that mirrors as well. */
class ArrangingTest {
    static Stream<Hands> families() {
        Transform child = new Transform(new Vec3(0.1, 0.2, 0.3), Quat.about(new Vec3(1, 2, 3), 0.6), Vec3.ONE);
        return Stream.of(Vec3.ONE, new Vec3(3, 1, 0.5), new Vec3(-3, 1, 0.5))
                .map(scale -> new Hands(Meshes.group(
                                "parent",
                                new Transform(Vec3.Y, Quat.about(Vec3.Y, 0.7), scale),
                                Meshes.node("child", Meshes.texturedCube(), child)))
                        .select("child"));
    }

    private static List<Vec3> corners(Hands hands) {
        return Hands.corners(hands.object("parent"));
    }

    /** As sets, since a mirror may turn the order of a triangle's corners. */
    private static void assertSamePoints(List<Vec3> expected, List<Vec3> actual) {
        assertEquals(expected.size(), actual.size());
        expected.forEach(point ->
                assertTrue(actual.stream().anyMatch(other -> other.distanceTo(point) < 1e-5), point + " is missing"));
    }

    private static void assertOneStep(Hands hands, Runnable edit) {
        List<Object> before = hands.fingerprint();
        edit.run();
        assertEquals(1, hands.steps(), hands.messages.toString());
        List<Object> after = hands.fingerprint();
        hands.editor.history().undo();
        assertEquals(before, hands.fingerprint());
        hands.editor.history().redo();
        assertEquals(after, hands.fingerprint());
    }

    private static List<Vec3> copies(List<Vec3> points, int count, IntFunction<Mat4> place) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> points.stream().map(place.apply(i)::point))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("families")
    void aNudgeIsAGridStepAlongAWorldAxis(Hands hands) {
        hands.options().gridFixed.set(true);
        List<Vec3> before = corners(hands);
        assertOneStep(hands, () -> hands.run("nudge.Nudge right"));
        assertSamePoints(copies(before, 1, i -> Mat4.translation(Vec3.X.times(0.25))), corners(hands));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aMirrorTurnsItOverAboutItsCentre(Hands hands) {
        double middle = hands.center().x();
        List<Vec3> expected = corners(hands).stream()
                .map(point -> point.with(0, 2 * middle - point.x()))
                .toList();
        assertOneStep(hands, () -> hands.run("Mirror…").operation().apply());
        assertSamePoints(expected, corners(hands));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aGridArrayStepsInTheWorld(Hands hands) {
        List<Vec3> expected =
                copies(corners(hands), 6, i -> Mat4.translation(new Vec3(i % 2 * 4, 0, Math.floorDiv(i, 2) * 5)));
        assertOneStep(
                hands,
                () -> hands.run("Grid array…")
                        .set("Count", 2, 1, 3)
                        .set("Step", 4, 1, 5)
                        .operation()
                        .apply());
        assertSamePoints(expected, corners(hands));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aCircularArrayTurnsItsCopies(Hands hands) {
        List<Vec3> expected = copies(corners(hands), 5, i -> Mat4.rotation(Quat.about(Vec3.Y, i * 2 * Math.PI / 5)));
        assertOneStep(
                hands,
                () -> hands.run("Circular array…")
                        .set("Count", 5)
                        .set("Centre", 0, 0, 0)
                        .operation()
                        .apply());
        assertSamePoints(expected, corners(hands));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aPreviewThatCannotBeSaysWhyAndChangesNothing(Hands hands) {
        List<Object> before = hands.fingerprint();
        hands.run("Linear array…").set("Count", 4);
        assertEquals(4 * 36, corners(hands).size());
        hands.set("Step", 0, 0, 0).operation().apply();
        assertTrue(hands.operation().problem.get().contains("on top of one another"));
        assertEquals(before, hands.fingerprint());
        hands.set("Step", 1, 0, 0).set("Count", 1e9);
        assertFalse(hands.operation().problem.get().isEmpty());
        hands.set("Count", 2).operation().cancel();
        assertEquals(before, hands.fingerprint());
        assertEquals(0, hands.steps());
    }

    @ParameterizedTest
    @MethodSource("families")
    void theOriginMovesAndNothingElse(Hands hands) {
        List<Vec3> before = corners(hands);
        Vec3 base = hands.center().with(1, hands.editor.selectionBounds().min().y());
        assertOneStep(hands, () -> hands.run("The base"));
        assertEquals(0, hands.position("child").distanceTo(base), 1e-9);
        assertSamePoints(before, corners(hands));
    }

    @ParameterizedTest
    @MethodSource("families")
    void applyingTheTransformKeepsTheShapeAndItsOutside(Hands hands) {
        List<Vec3> before = corners(hands);
        assertOneStep(hands, () -> hands.select("parent").run("Apply the transform"));
        assertSamePoints(before, corners(hands));
        assertEquals(Vec3.X, hands.object("child").worldFromModel().column(0));
        assertTrue(SurfaceMeasures.of(hands.object("child").mesh()).enclosesVolume());
    }

    @ParameterizedTest
    @MethodSource("families")
    void aClickedFaceComesToLieOnTheGround(Hands hands) {
        hands.toolbox.chosen.set(ToolKind.LAY_FLAT);
        assertOneStep(hands, () -> hands.click(hands.pixel(hands.center())));
        assertEquals(0, hands.editor.selectionBounds().min().y(), 1e-6);
        assertEquals(
                4,
                corners(hands).stream()
                        .filter(point -> Math.abs(point.y()) < 1e-6)
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @MethodSource("families")
    void aTypedSizeIsTheSizeThatIsThenShown(Hands hands) {
        for (int axis = 0; axis < 3; axis++) {
            Vec3 expected = Dimensions.of(hands.editor).size().with(axis, 0.75);
            Dimensions.of(hands.editor).resizing(hands.editor, axis).apply(0.75).apply(hands.editor.document());
            assertEquals(0, Dimensions.of(hands.editor).size().distanceTo(expected), 1e-9, "axis " + axis);
        }
        hands.options().keepProportions.set(true);
        DoubleFunction<Edit> height = Dimensions.of(hands.editor).resizing(hands.editor, 1);
        assertThrows(EditRefusedException.class, () -> height.apply(0));
        height.apply(1.5).apply(hands.editor.document());
        assertEquals(0, Dimensions.of(hands.editor).size().distanceTo(Vec3.ONE.times(1.5)), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("families")
    void anInsetIsAsWideAsAskedInTheWorld(Hands hands) {
        hands.editor.setPartKind(PartKind.FACE);
        hands.toolbox.chosen.set(ToolKind.SELECT);
        hands.click(hands.pixel(hands.position("child")));
        List<Vec3> outer = selectedPoints(hands);
        assertOneStep(
                hands,
                () -> hands.run("parts.Inset faces…")
                        .set("Distance", 0.05)
                        .operation()
                        .apply());
        for (Vec3 inner : selectedPoints(hands)) {
            // Two of the lines through the outer corners, the sides that meet beside it, are that far away.
            long sides = outer.stream()
                    .flatMap(a -> outer.stream()
                            .filter(b -> !b.equals(a))
                            .map(b -> inner.minus(a)
                                    .cross(b.minus(a).normalized())
                                    .length()))
                    .filter(distance -> Math.abs(distance - 0.05) < 1e-5)
                    .count();
            assertEquals(2 * 2, sides);
        }
        assertEquals(4, selectedPoints(hands).size());
        assertTrue(Solidity.isSolid(hands.object("child").mesh()));
    }

    @ParameterizedTest
    @MethodSource("families")
    void subdividingOneFaceLeavesNoCrack(Hands hands) {
        hands.editor.setPartKind(PartKind.FACE);
        hands.toolbox.chosen.set(ToolKind.SELECT);
        hands.click(hands.pixel(hands.position("child")));
        assertOneStep(hands, () -> hands.run("parts.Subdivide"));
        assertEquals(9, selectedPoints(hands).size());
        assertTrue(Solidity.isSolid(hands.object("child").mesh()));
    }

    private static List<Vec3> selectedPoints(Hands hands) {
        SceneObject child = hands.object("child");
        return hands.editor.selection().pointsOf(child).stream()
                .mapToObj(Welding.of(child.mesh())::position)
                .map(child.worldFromModel()::point)
                .toList();
    }
}
