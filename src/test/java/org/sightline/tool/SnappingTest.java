package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.arrange.Arranger;
import org.sightline.tool.gizmo.Handle;
import org.sightline.tool.measure.MeasureTool;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.SnapMode;

class SnappingTest {
    private static final Handle FREE = new Handle.Free();
    private static final Vec3 CORNER = new Vec3(0.5, 0.5, 0.5);

    private static Hands twoCubes() {
        return new Hands(Meshes.cubeAt("a", -2, 0, 0), Meshes.cubeAt("b", 2, 0, 0));
    }

    private static Hands snappingTo(SnapMode mode, Hands hands) {
        hands.options().snapping.set(true);
        hands.options().snapMode.set(mode);
        return hands;
    }

    @Test
    void aVertexSnapsToAVertexAMidpointAnEdgeAndASurface() {
        Map.of(
                        SnapMode.VERTEX,
                        new Vec3(2.5, 0.5, 0.5),
                        SnapMode.MIDPOINT,
                        new Vec3(2, 0.5, 0.5),
                        SnapMode.EDGE,
                        new Vec3(2.2, 0.5, 0.5),
                        SnapMode.SURFACE,
                        new Vec3(2.1, 0.2, 0.5))
                .forEach((mode, target) -> {
                    Hands hands = snappingTo(mode, twoCubes()).selectVertex("a", CORNER);
                    double off = (mode == SnapMode.VERTEX || mode == SnapMode.MIDPOINT) ? 4 : 0;
                    hands.grab(ToolKind.MOVE, FREE)
                            .moveTo(hands.pixel(target).plus(new Vec2(off, off)))
                            .release();
                    assertNear(target, hands.center(), 1e-6);
                });
    }

    @Test
    void nothingSnapsToWhatIsBeingDragged() {
        for (SnapMode mode : List.of(SnapMode.VERTEX, SnapMode.EDGE, SnapMode.SURFACE)) {
            Hands hands = snappingTo(mode, twoCubes()).selectVertex("a", CORNER).grab(ToolKind.MOVE, FREE);
            hands.moveBy(30, -60).moveBy(3, 0).moveBy(-2, 2);
            assertNear(hands.at, hands.pixel(hands.center()), 0.5);
            assertEquals(
                    hands.camera().depthOf(new Vec3(-1.5, 0.5, 0.5)),
                    hands.camera().depthOf(hands.center()),
                    1e-6);
        }
    }

    @Test
    void anObjectRestsOnTheSurfaceAndMayAlignToIt() {
        Hands hands = snappingTo(SnapMode.SURFACE, twoCubes()).select("a");
        hands.editor.objects().setLocked(List.of(hands.object("b")), true);
        hands.grab(ToolKind.MOVE, FREE).moveTo(hands.pixel(new Vec3(2, 0.5, 0))).release();
        assertNear(new Vec3(2, 1, 0), hands.position("a"), 1e-9);
        hands.options().alignToSurface.set(true);
        hands.grab(ToolKind.MOVE, FREE).moveTo(hands.pixel(new Vec3(2, 0, 0.5))).release();
        assertNear(new Vec3(2, 0, 1), hands.position("a"), 1e-9);
        assertNear(Vec3.Z, hands.object("a").worldFromModel().column(1), 1e-12);
    }

    @Test
    void controlFlipsSnappingForAnglesAndScales() {
        Hands hands = twoCubes().select("a");
        hands.grab(ToolKind.ROTATE, new Handle.Axis(2)).control = true;
        double degrees = hands.moveBy(40, 45)
                .release()
                .object("a")
                .transform()
                .rotation()
                .eulerDegrees()
                .z();
        assertTrue(Math.abs(degrees) > 14);
        assertEquals(0, Math.IEEEremainder(degrees, 15), 1e-9);
        double factor = hands.grab(ToolKind.SCALE, FREE)
                .moveBy(33, 0)
                .release()
                .object("a")
                .transform()
                .scale()
                .x();
        assertEquals(1.3, factor, 1e-12);
    }

    @Test
    void axisKeysAndTypedAmountsAreExact() {
        Hands hands = twoCubes()
                .select("a")
                .grab(ToolKind.MOVE, FREE)
                .moveBy(20, 20)
                .type("y1,57\b-\n")
                .moveBy(90, 0)
                .release();
        assertEquals(new Vec3(-2, -1.5, 0), hands.position("a"));
        hands.grab(ToolKind.SCALE, FREE).moveBy(20, 20).type("z-2\n").release();
        assertEquals(
                new Transform(new Vec3(-2, -1.5, 0), Quat.IDENTITY, new Vec3(1, 1, -2)),
                hands.object("a").transform());
    }

    @Test
    void eachPivotTurnsAboutItsOwnPoint() {
        Map.of(Pivot.SELECTION_CENTER, 2.0, Pivot.ACTIVE_ORIGIN, 6.0, Pivot.OWN_ORIGINS, -2.0)
                .forEach((pivot, x) -> {
                    Hands hands = twoCubes().select("a", "b");
                    hands.options().pivot.set(pivot);
                    hands.grab(ToolKind.ROTATE, new Handle.Axis(1)).moveBy(9, 0).type("180\n");
                    assertNear(new Vec3(x, 0, 0), hands.position("a"), 1e-12);
                });
    }

    @Test
    void softSelectionFallsOffWithWorldDistance() {
        Hands hands = new Hands(Meshes.node("grid", Meshes.grid(8), Transform.IDENTITY.withScale(Vec3.ONE.times(2))))
                .selectVertex("grid", Vec3.ZERO);
        hands.options().softSelection.set(true);
        hands.grab(ToolKind.MOVE, FREE).moveBy(9, 0).type("z2\n");
        assertEquals(
                List.of(1.0, 0.5, 0.0),
                IntStream.of(40, 41, 42)
                        .mapToObj(vertex ->
                                hands.object("grid").mesh().position(vertex).z())
                        .toList());
    }

    @Test
    void editingASharedMeshSaysSoUntilItIsMadeUnique() {
        Mesh shared = Meshes.cube();
        Hands hands = new Hands(
                        Meshes.node("a", shared, Transform.IDENTITY),
                        Meshes.node("b", shared, Transform.at(new Vec3(3, 0, 0))))
                .selectVertex("a", CORNER);
        hands.grab(ToolKind.MOVE, FREE).moveBy(9, 0).type("y1\n").release();
        assertEquals(
                1.5, hands.editor.boundsOf(List.of(hands.object("b"))).max().y());
        assertTrue(hands.messages.get(0).contains("all 2 instances"));
        hands.editor.objects().makeUnique();
        hands.grab(ToolKind.MOVE, FREE).moveBy(9, 0).type("y1\n").release();
        assertEquals(2.5, hands.center().y());
        assertEquals(
                1.5, hands.editor.boundsOf(List.of(hands.object("b"))).max().y());
        assertEquals(1, hands.messages.size());
    }

    @Test
    void theMeasureToolSnapsToVertices() {
        Hands hands = twoCubes();
        hands.toolbox.chosen.set(ToolKind.MEASURE);
        hands.click(hands.pixel(new Vec3(-1.5, 0.5, 0.5)).plus(new Vec2(3, 3)))
                .click(hands.pixel(new Vec3(1.5, 0.5, 0.5)).plus(new Vec2(-3, 2)))
                .moveBy(50, 50);
        assertEquals(
                3,
                ((MeasureTool) hands.toolbox.current())
                        .measurement()
                        .orElseThrow()
                        .length());
    }

    @Test
    void objectsDropOntoWhatIsBelowRiseOutOfItOrFindTheGround() {
        ModelNode post = Meshes.node(
                "post", Meshes.cube(), Transform.at(new Vec3(0, 1, 0)).withScale(new Vec3(0.3, 2, 0.3)));
        Hands hands = new Hands(
                post,
                Meshes.cubeAt("over", 0, 7, 0),
                Meshes.cubeAt("table", 5, 1, 0),
                Meshes.cubeAt("sunk", 5, 1.8, 0),
                Meshes.cubeAt("alone", -5, 3, 0));
        new Arranger(hands.select("over", "sunk", "alone").editor).dropToSurface();
        assertArrayEquals(
                new double[] {2.5, 2, 0.5},
                Stream.of("over", "sunk", "alone")
                        .mapToDouble(name -> hands.position(name).y())
                        .toArray(),
                1e-9);
    }

    @Test
    void alignAndDistribute() {
        Hands hands = new Hands(Meshes.cubeAt("a", 0, 1, 0), Meshes.cubeAt("c", 8, 3, 0), Meshes.cubeAt("b", 1, 2, 0))
                .select("a", "b", "c");
        new Arranger(hands.editor).distribute(0);
        new Arranger(hands.editor).align(1, Arranger.Side.HIGH);
        assertEquals(
                List.of(new Vec3(0, 3, 0), new Vec3(4, 3, 0), new Vec3(8, 3, 0)),
                Stream.of("a", "b", "c").map(hands::position).toList());
    }
}
