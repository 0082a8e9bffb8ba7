package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Change;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.gizmo.Handle;

/** Situations in which other editors' gizmos have been reported to slip. */
class GizmoSituationsTest {
    private static final Handle X = new Handle.Axis(0);
    private static final Vec3 CORNER = new Vec3(0.5, 0.5, 0.5);

    private static Hands withCube() {
        return new Hands(Meshes.cubeAt("cube", 0, 0, 0)).select("cube");
    }

    private static Hands underShearedParent(boolean vertex) {
        Hands hands = new Hands(Meshes.shearedFamily());
        return vertex ? hands.selectVertex("child", CORNER) : hands.select("child");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void underAShearedParentADragAlongWorldXStaysOnXAndUnderTheCursor(boolean vertex) {
        Hands hands = underShearedParent(vertex);
        Vec3 start = hands.center();
        hands.grab(ToolKind.MOVE, X);
        Ray ray = hands.camera().ray(hands.at);
        Vec3 grabbed = ray.at(ray.meetPlane(start, Vec3.Z)).with(1, start.y());
        hands.moveTo(hands.pixel(grabbed.plus(new Vec3(1.5, 0, 0)))).release();
        assertNear(start.plus(new Vec3(1.5, 0, 0)), hands.center(), 1e-3);
        assertEquals(0, hands.center().minus(start).with(0, 0).length(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void underAShearedParentTheWorldPositionLandsOnTheGrid(boolean vertex) {
        Hands hands = underShearedParent(vertex);
        hands.options().snapping.set(true);
        hands.options().gridFixed.set(true);
        Supplier<Vec3> position = () -> vertex ? hands.center() : hands.position("child");
        Vec3 start = position.get();
        hands.grab(ToolKind.MOVE, X).moveBy(83, 7).release();
        assertEquals(0, Math.IEEEremainder(position.get().x(), 0.25), 1e-6);
        assertNear(start.with(0, 0), position.get().with(0, 0), 1e-6);
        hands.grab(ToolKind.MOVE, new Handle.Free()).moveBy(31, -47).release();
        // An object slides level, so its height stays as it is.
        (vertex ? IntStream.of(0, 1, 2) : IntStream.of(0, 2))
                .forEach(axis ->
                        assertEquals(0, Math.IEEEremainder(position.get().get(axis), 0.25), 1e-6));
    }

    @Test
    void movingAMirroredObjectLeavesRotationAndScaleBitForBit() {
        Transform mirrored = new Transform(Vec3.ZERO, Quat.about(Vec3.ONE, 1), new Vec3(-2, 1, 1));
        Hands hands = new Hands(Meshes.node("cube", Meshes.cube(), mirrored))
                .select("cube")
                .grab(ToolKind.MOVE, X)
                .moveBy(50, 0)
                .release();
        assertNotEquals(Vec3.ZERO, hands.position("cube"));
        assertEquals(mirrored, hands.object("cube").transform().withTranslation(Vec3.ZERO));
    }

    @Test
    void scalingARotatedObjectNeverTurnsItInsideOut() {
        for (Handle handle : List.of(X, new Handle.Plane(2), new Handle.Free())) {
            Hands hands = new Hands(Meshes.node(
                            "cube", Meshes.cube(), Transform.IDENTITY.withRotation(Quat.about(Vec3.Y, 2.6))))
                    .select("cube");
            double width = hands.editor.selectionBounds().size().x();
            hands.grab(ToolKind.SCALE, handle).moveBy(60, -30);
            assertTrue(hands.editor.selectionBounds().size().x() > 1.2 * width);
            assertFalse(hands.object("cube").worldFromModel().mirrors());
            hands.moveBy(-400, 200);
            assertFalse(hands.object("cube").worldFromModel().mirrors());
        }
    }

    @Test
    void rotatingOrReparentingUnderAnUnevenParentKeepsTheShapeThatWasSeen() {
        Hands hands = underShearedParent(false);
        Vec3 pivot = hands.center();
        Mat4 expected = Mat4.translation(pivot)
                .times(Mat4.rotation(Quat.about(Vec3.X, Math.toRadians(35))))
                .times(Mat4.translation(pivot.negated()))
                .times(hands.object("child").worldFromModel());
        hands.grab(ToolKind.ROTATE, X).moveBy(9, 9).type("35\n").release();
        assertNear(expected, hands.object("child").worldFromModel(), 1e-12);
        hands.editor
                .objects()
                .reparent(
                        List.of(hands.object("child")), hands.editor.document().root(), null);
        assertNear(expected, hands.object("child").worldFromModel(), 1e-12);
        assertTrue(hands.object("child").transform().isSheared());
    }

    @Test
    void aChildSelectedWithItsParentMovesOnce() {
        Hands hands = new Hands(Meshes.shearedFamily()).select("child", "parent");
        Vec3 start = hands.position("child");
        hands.grab(ToolKind.MOVE, X).moveBy(9, 0).type("2\n");
        assertNear(start.plus(new Vec3(2, 0, 0)), hands.position("child"), 1e-12);
    }

    @Test
    void pastTheVanishingPointOrTheHorizonADragHolds() {
        for (Handle handle : List.of(new Handle.Axis(2), new Handle.Plane(1))) {
            Hands hands = withCube()
                    .look(Camera.lookingAt(new Vec3(0.5, 2.2, 10), Vec3.ZERO))
                    .grab(ToolKind.MOVE, handle);
            double farthest = 0;
            for (int step = 0; step < 150; step++) {
                double depth = -hands.moveBy(0, -4).position("cube").z();
                assertTrue(depth >= farthest && depth < 600, "depth " + depth + " after " + farthest);
                farthest = depth;
            }
            assertTrue(farthest > 50);
        }
    }

    @Test
    void aRingSeenEdgeOnRollsWithTheMousePastAFullTurn() {
        Hands hands = withCube()
                .look(Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO))
                .grab(ToolKind.ROTATE, new Handle.Axis(1));
        assertTurnsSteadily(hands, Vec3.Y, step -> hands.moveBy(8, 0));
    }

    @Test
    void inTheCornerOfAWideViewARingFollowsTheMousePastAFullTurn() {
        Hands hands = withCube()
                .look(Camera.lookingAt(new Vec3(-5.5, -3.5, 4), new Vec3(-5.5, -3.5, 0))
                        .withLens(new Lens.Perspective(110)));
        hands.grab(ToolKind.ROTATE, new Handle.ViewRing());
        Vec2 center = hands.pixel(Vec3.ZERO);
        Vec2 spoke = hands.at.minus(center);
        double first = Math.atan2(spoke.y(), spoke.x());
        assertTurnsSteadily(
                hands,
                hands.camera().eye().normalized(),
                step -> hands.moveTo(center.plus(
                        new Vec2(Math.cos(first - 0.08 * step), Math.sin(first - 0.08 * step)).times(spoke.length()))));
    }

    private static void assertTurnsSteadily(Hands hands, Vec3 axis, IntConsumer move) {
        double total = 0;
        Vec3 last = axis.perpendicular();
        for (int step = 1; step <= 100; step++) {
            move.accept(step);
            Vec3 now = hands.object("cube").worldFromModel().direction(axis.perpendicular());
            double turned = Math.atan2(last.cross(now).dot(axis), last.dot(now));
            assertTrue(turned > 0.02 && turned < 0.25, "turned " + turned);
            total += turned;
            last = now;
        }
        assertTrue(total > 2 * Math.PI);
    }

    @Test
    void fiveMillionUnitsOutHandlesAreGrabbedAndDragsAreExact() {
        Vec3 far = new Vec3(5e6, 0, -5e6);
        Hands distant = new Hands(Meshes.cubeAt("cube", far.x(), 0, far.z()))
                .select("cube")
                .look(Camera.lookingAt(far.plus(new Vec3(3, 4, 9)), far));
        distant.grab(ToolKind.MOVE, X).moveBy(37, 5).release();
        assertNear(
                withCube().grab(ToolKind.MOVE, X).moveBy(37, 5).position("cube"),
                distant.position("cube").minus(far),
                1e-7);
    }

    @Test
    void whateverInterruptsADragLeavesTheHistorySound() {
        Map<Consumer<Hands>, List<String>> labelsAfter = Map.of(
                hands -> hands.editor.history().undo(), List.of(),
                hands -> hands.editor.history().redo(), List.of(),
                hands -> hands.controller.cancel(), List.of(),
                hands -> hands.editor.setPartKind(PartKind.FACE), List.of(),
                hands -> hands.editor.delete(), List.of("Delete"),
                hands -> hands.toolbox.chosen.set(ToolKind.ROTATE), List.of("Move"));
        labelsAfter.forEach((interruption, labels) -> {
            Hands hands = withCube();
            List<Object> start = hands.fingerprint();
            interruption.accept(hands.grab(ToolKind.MOVE, X).moveBy(40, 0));
            hands.moveBy(40, 0).release();
            assertEquals(labels, hands.editor.history().labels());
            hands.editor.history().goTo(0);
            assertEquals(start, hands.fingerprint());
        });
    }

    @Test
    void twoQuickDragsAreTwoStepsAndAClickOnAHandleIsNone() {
        Hands hands = withCube()
                .grab(ToolKind.MOVE, X)
                .release()
                .grab(ToolKind.MOVE, X)
                .moveBy(2, 0)
                .release();
        assertEquals(0, hands.steps());
        assertEquals(List.of("cube"), hands.selected());
        hands.grab(ToolKind.MOVE, X)
                .moveBy(20, 0)
                .release()
                .grab(ToolKind.MOVE, X)
                .moveBy(20, 0)
                .release();
        assertEquals(2, hands.steps());
    }

    @Test
    void aVertexOfAFlattenedObjectIsRefusedWithTheReason() {
        Hands hands = new Hands(Meshes.node("flat", Meshes.cube(), Transform.IDENTITY.withScale(new Vec3(1, 0, 1))))
                .selectVertex("flat", CORNER);
        List<Object> start = hands.fingerprint();
        hands.grab(ToolKind.MOVE, X).moveBy(40, 0).moveBy(40, 0).release();
        assertEquals(1, hands.messages.size());
        assertTrue(hands.messages.get(0).contains("“flat” is scaled to 0"));
        assertEquals(start, hands.fingerprint());
    }

    @Test
    void aVertexDragKeepsOnlyTheMovedVertices() {
        Hands hands = new Hands(Meshes.node("grid", Meshes.grid(64), Transform.IDENTITY))
                .selectVertex("grid", Vec3.ZERO)
                .grab(ToolKind.MOVE, X)
                .moveBy(40, 0)
                .release();
        List<Change> changes = new ArrayList<>();
        hands.editor.document().addListener(changes::add);
        hands.editor.history().undo();
        assertEquals(
                1,
                assertInstanceOf(Change.Vertices.class, changes.get(0)).patch().vertexCount());
        assertEquals(1, changes.size());
    }
}
