package org.sightline.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.section.WithSection;

/** Getting hold of groups, of what lies behind, and of many parts at once. */
class ReachingTest {
    private static final Camera FRONT = Camera.lookingAt(new Vec3(0, 0, 12), Vec3.ZERO);

    private static Hands nested() {
        return new Hands(
                        Meshes.group(
                                "outer",
                                Transform.IDENTITY,
                                Meshes.group(
                                        "inner",
                                        Transform.IDENTITY,
                                        Meshes.cubeAt("a", 0, 0, 0),
                                        Meshes.cubeAt("b", 2, 0, 0)),
                                Meshes.cubeAt("c", -2, 0, 0)),
                        Meshes.cubeAt("behind", 0, 0, -3))
                .look(FRONT);
    }

    private static int partCount(Hands hands) {
        return hands.editor.selection().parts().values().stream()
                .mapToInt(BitSet::cardinality)
                .sum();
    }

    @Test
    void eachDoubleClickGoesUpAGroup() {
        Hands hands = nested();
        Vec2 spot = hands.pixel(new Vec3(2.2, -0.3, 0.5));
        assertEquals(List.of("inner"), hands.doubleClick(spot).selected());
        assertEquals(List.of("outer"), hands.doubleClick(spot).selected());
        assertEquals(List.of("outer"), hands.doubleClick(spot).selected());
    }

    @Test
    void clickingAgainReachesWhatIsBehindAndThatDragsByItsBody() {
        Hands hands = nested();
        Vec2 spot = hands.pixel(new Vec3(-0.3, -0.3, 0.5));
        assertEquals(List.of("a"), hands.click(spot).selected());
        assertEquals(List.of("behind"), hands.click(spot).selected());
        assertEquals(List.of("a"), hands.click(spot).selected());
        hands.click(spot).press(spot).moveBy(-80, 0).release();
        assertTrue(hands.position("behind").x() < -0.5);
        assertEquals(Vec3.ZERO, hands.position("a"));
    }

    @Test
    void groupsActWhole() {
        Hands hands = nested();
        assertEquals(
                List.of("behind"), hands.select("outer").run("Invert selection").selected());
        assertEquals(
                Set.of("c", "behind"),
                Set.copyOf(hands.select("inner").run("Invert selection").selected()));
        hands.run("Select all").run("Group");
        assertEquals(hands.object("inner"), hands.object("a").parent());
        assertEquals(hands.object("outer"), hands.object("inner").parent());
        hands.select("a", "b").editor.delete();
        assertTrue(hands.editor.document().find("inner").isEmpty());
        hands.run("Select all").editor.delete();
        assertEquals(List.of(), hands.editor.document().objects());
    }

    @Test
    void theSameMaterialAndTheSameMeshAreFound() {
        Hands hands = new Hands(
                Meshes.cubeAt("a", 0, 0, 0),
                Meshes.painted(Meshes.cubeAt("red", 2, 0, 0), Rgba.rgb(0xFF0000)),
                Meshes.node("ball", Meshes.lumpyBall(4), Transform.IDENTITY));
        assertEquals(
                Set.of("a", "ball"),
                Set.copyOf(hands.select("a").run("Same material").selected()));
        assertEquals(
                Set.of("a", "red"),
                Set.copyOf(hands.select("a").run("Same mesh").selected()));
    }

    @Test
    void aDragOnASelectedFloorIsAMarquee() {
        Hands hands = new Hands(Meshes.corridor())
                .look(Camera.lookingAt(new Vec3(5, 8, 12), new Vec3(5, 0, 5)))
                .select("floor");
        hands.press(new Vec2(150, 650)).moveTo(new Vec2(700, 330)).release();
        assertEquals(0, hands.steps());
        assertTrue(hands.selected().contains("ahead"));
    }

    @Test
    void aBoxDraggedTowardsTheEyeStaysLevel() {
        Hands hands = new Hands(Meshes.cubeAt("box", 0, 0, 0)).select("box");
        hands.press(hands.pixel(new Vec3(-0.4, -0.3, 0.5))).moveBy(0, 90).release();
        assertEquals(0, hands.position("box").y());
        assertTrue(hands.position("box").z() > 1);
    }

    @Test
    void theSnapStepFollowsTheGridDownToASmallCube() {
        Hands hands = new Hands(Meshes.node("cube", Meshes.cube(), Transform.IDENTITY.withScale(Vec3.ONE.times(0.02))))
                .look(Camera.lookingAt(new Vec3(0.03, 0.04, 0.12), Vec3.ZERO))
                .select("cube");
        hands.options().snapping.set(true);
        double step = hands.editor.gridStep(hands.camera());
        hands.press(hands.pixel(new Vec3(-0.008, -0.006, 0.01))).moveBy(-130, 0).release();
        double steps = hands.position("cube").x() / step;
        assertTrue(step <= 0.01 && steps <= -1, steps + " of " + step);
        assertEquals(Math.rint(steps), steps, 1e-9);
    }

    @Test
    void isolatingHidesTheRestWithoutAStepAndIsNotSaved() {
        Hands hands = nested().select("behind").run("Isolate").look(FRONT);
        assertEquals(
                List.of("behind"), hands.select().click(hands.pixel(Vec3.ZERO)).selected());
        assertEquals(0, hands.steps());
        assertFalse(hands.editor.document().snapshot().get(0).attributes().hidden());
        assertEquals(
                List.of("a"),
                hands.run("Isolate")
                        .select()
                        .click(hands.pixel(new Vec3(0.3, 0.3, 0.5)))
                        .selected());
    }

    @Test
    void theSectionsArrowSlidesItWithoutAStep() {
        Hands hands = new Hands(Meshes.cubeAt("box", 0, 0, 0)).run("Section plane");
        SectionPlane before = hands.editor.section.get().orElseThrow();
        Vec2 along = hands.pixel(Vec3.Z).minus(hands.pixel(Vec3.ZERO)).times(0.3);
        hands.press(WithSection.arrowIn(hands.editor, hands.camera()))
                .moveBy(along.x(), along.y())
                .release();
        SectionPlane after = hands.editor.section.get().orElseThrow();
        assertEquals(before.normal(), after.normal());
        assertEquals(0.3, before.heightOf(after.point()), 0.15);
        assertEquals(0, hands.steps());
    }

    @Test
    void partsGrowShrinkAndSpread() {
        Hands hands = new Hands(Meshes.node("sheet", Meshes.grid(8), Transform.IDENTITY))
                .look(FRONT)
                .selectVertex("sheet", Vec3.ZERO);
        int grown = partCount(hands.run("moreParts.Grow"));
        assertTrue(grown >= 5 && grown <= 9, "" + grown);
        assertEquals(1, partCount(hands.run("moreParts.Shrink")));
        assertEquals(81, partCount(hands.run("moreParts.Connected")));
        hands.editor.setPartKind(PartKind.EDGE);
        hands.toolbox.chosen.set(ToolKind.SELECT);
        assertEquals(1, partCount(hands.run("Select none").click(hands.pixel(new Vec3(0.125, 0.25, 0)))));
        assertEquals(8, partCount(hands.run("moreParts.Edge loop")));
        hands.editor.setPartKind(PartKind.FACE);
        assertEquals(1, partCount(hands.click(hands.pixel(new Vec3(0.6, 0.6, 0)))));
        assertEquals(64, partCount(hands.run("moreParts.Coplanar")));
    }

    @Test
    void aFlatSideOfAnStlIsOneClick() {
        Mesh grid = Meshes.grid(6);
        FloatList soup = new FloatList();
        Arrays.stream(grid.indices()).mapToObj(grid::position).forEach(soup::add);
        Hands hands = new Hands(Meshes.node(
                        "side",
                        Mesh.of(
                                        soup.toArray(),
                                        IntStream.range(0, soup.size() / 3).toArray())
                                .build(),
                        Transform.IDENTITY))
                .look(FRONT);
        hands.editor.setPartKind(PartKind.FACE);
        hands.click(hands.pixel(new Vec3(0.5, 0.6, 0)));
        assertEquals(49, hands.editor.selection().pointsOf(hands.object("side")).cardinality());
    }
}
