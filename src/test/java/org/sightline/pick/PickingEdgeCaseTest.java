package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.camera.Navigation;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

class PickingEdgeCaseTest {
    private static final List<RegionRule> RULES = List.of(
            new RegionRule(false, false),
            new RegionRule(true, false),
            new RegionRule(false, true),
            new RegionRule(true, true));

    private final Camera front = Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO).withSize(200, 200);
    private final Region everything = Rectangle.of(front);
    private Queries queries;

    private void load(ModelNode... nodes) {
        queries = new Queries(new Document(List.of(nodes)));
    }

    private List<String> names(Camera camera, Region region, RegionRule rule) {
        return queries.regions().objects(camera, region, rule, Scope.PICKABLE).stream()
                .map(SceneObject::name)
                .toList();
    }

    private static Region lasso(double... xy) {
        return Region.of(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vec2(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    @Test
    void regionsOfNoAreaAndViewportsOfNoSizeTakeNothing() {
        load(Meshes.cubeAt("cube", 0, 0, 0));
        for (RegionRule rule : RULES) {
            assertEquals(List.of("cube"), names(front, everything, rule));
            assertEquals(List.of(), names(front.withSize(0, 0), everything, rule));
            for (Region flat : List.of(
                    lasso(100, 0, 100, 200),
                    lasso(100, 100, 100, 100, 100, 100),
                    lasso(0, 0, 70, 70, 200, 200),
                    lasso(0, 0, 100, 100, 0, 200, 100, 100))) {
                assertEquals(List.of(), names(front, flat, rule));
            }
        }
        assertNull(queries.rays().first(front.withSize(0, 0), new Vec2(0.5, 0.5), Scope.PICKABLE));
    }

    @Test
    void aRetracedSpikeOfALassoTakesNothing() {
        load(Meshes.cubeAt("cube", 0, 0, 0));
        assertEquals(
                List.of(),
                names(front, lasso(0, 0, 20, 0, 20, 20, 150, 150, 90, 90, 20, 20, 0, 20), RegionRule.CROSSING_THROUGH));
    }

    @Test
    void emptyScenesAndDegenerateTrianglesGiveSensibleAnswers() {
        load();
        RULES.forEach(rule -> assertEquals(List.of(), names(front, everything, rule)));
        assertTrue(DepthRange.fit(front, queries.index()).near() > 0);
        load(
                Meshes.node(
                        "line",
                        Mesh.of(new float[] {-1, 0, 0, 0, 0, 0, 1, 0, 0}, new int[] {0, 1, 2, 1, 1, 1})
                                .build(),
                        Transform.IDENTITY),
                Meshes.node("speck", Meshes.cube(), Transform.IDENTITY.withScale(Vec3.ZERO)));
        assertEquals(List.of(), queries.rays().all(front, new Vec2(100, 100), Scope.PICKABLE));
        assertEquals(List.of("line", "speck"), names(front, everything, RegionRule.CROSSING_THROUGH));
        assertEquals(List.of(), names(front, everything, new RegionRule(false, true)));
    }

    @Test
    void noRaySlipsThroughAnEdgeOrAVertex() {
        Dice dice = new Dice(1);
        Mesh grid = Meshes.grid(8);
        for (int round = 0; round < 50; round++) {
            Transform transform = dice.transform(100);
            load(Meshes.node("grid", grid, transform));
            for (int i = 0; i < 200; i++) {
                Vec3 onSeam =
                        transform.matrix().point(new Vec3((dice.below(7) - 3) / 4.0, (dice.below(13) - 6) / 8.0, 0));
                Vec3 direction = dice.direction();
                assertNotNull(
                        queries.rays().first(Ray.from(onSeam.minus(direction.times(9)), direction), Scope.PICKABLE));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e6})
    void noRaySlipsBetweenTheBoxesOfObjectsThatTouch(double offset) {
        load(IntStream.range(0, 36)
                .mapToObj(i -> Meshes.cubeAt("tile", offset + i % 6, Math.floorDiv(i, 6), 0))
                .toArray(ModelNode[]::new));
        for (int i = 0; i < 25; i++) {
            Vec3 joint = new Vec3(offset + i % 5 + 0.5, Math.floorDiv(i, 5) + 0.5, 0.5);
            for (Vec3 back : List.of(Vec3.Z, new Vec3(0, 0.75, 1), new Vec3(-2, 2, 1))) {
                Hit hit = queries.rays()
                        .first(Ray.from(joint.plus(back), back.negated().normalized()), Scope.PICKABLE);
                assertEquals(0, hit.point().distanceTo(joint), 1e-6);
            }
        }
    }

    @Test
    void manyCoincidentTrianglesAndWildlyUnevenOnesAreIndexed() {
        Mesh pile = Mesh.of(
                        new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0},
                        IntStream.range(0, 60_000).map(i -> i % 3).toArray())
                .build();
        load(
                Meshes.node("pile", pile, Transform.IDENTITY),
                Meshes.node(
                        "fan",
                        Meshes.surface(120, 1, (u, v) -> new Vec3(Math.pow(2, 120 * u - 60), v - 0.5, 1)),
                        Transform.IDENTITY));
        assertEquals(
                2, queries.rays().all(front, new Vec2(103, 100), Scope.PICKABLE).size());
    }

    @Test
    void insideASceneALongBeamAtFortyFiveDegreesCountsAndNothingBehindDoes() {
        load(Meshes.corridor());
        Camera inside =
                DepthRange.fit(Camera.lookingAt(Vec3.ZERO, new Vec3(1, 0, 1)).withSize(200, 200), queries.index());
        assertEquals(List.of("beam", "floor", "ahead"), names(inside, everything, RegionRule.CROSSING_THROUGH));
        assertEquals(List.of("beam", "floor", "ahead"), names(inside, everything, new RegionRule(false, true)));
        assertEquals(List.of("ahead"), names(inside, everything, new RegionRule(true, false)));
    }

    @Test
    void hiddenAndLockedObjectsAreNeitherTakenNorInTheWay() {
        ModelNode wall = Meshes.node(
                "wall", Meshes.cube(), Transform.at(new Vec3(0, 0, 3)).withScale(new Vec3(4, 4, 1)));
        load(
                new ModelNode(Attributes.group("hidden", Transform.IDENTITY).withHidden(true), List.of(wall)),
                new ModelNode(wall.attributes().withLocked(true)),
                Meshes.cubeAt("cube", 0, 0, 0));
        RULES.forEach(rule -> assertEquals(List.of("cube"), names(front, everything, rule)));
        assertEquals(
                "cube",
                queries.rays()
                        .first(front, new Vec2(100, 100), Scope.PICKABLE)
                        .object()
                        .name());
    }

    @Test
    void squareOnFromTheSideOnlyTheNearCornersAreVisible() {
        load(Meshes.cubeAt("cube", 0, 0, 0));
        for (Vec3 direction : List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.negated())) {
            Camera side = Navigation.viewFrom(front, direction).withLens(new Lens.Orthographic(3));
            assertEquals(
                    List.of(4),
                    queries
                            .regions()
                            .parts(side, everything, new RegionRule(false, true), PartKind.VERTEX, Scope.PICKABLE)
                            .values()
                            .stream()
                            .map(BitSet::cardinality)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4})
    void verticesAndEdgesAreCaughtWithinAFewPixelsAtAnySize(double size) {
        load(Meshes.node("cube", Meshes.cube(), Transform.IDENTITY.withScale(Vec3.ONE.times(size))));
        Camera camera = DepthRange.fit(Camera.lookingAt(new Vec3(1, 1.2, 2).times(size), Vec3.ZERO), queries.index());
        Vec3 nearCorner = Vec3.ONE.times(size / 2);
        Vec2 pixel = camera.pixelOf(nearCorner).orElseThrow();
        assertEquals(
                nearCorner,
                queries.parts()
                        .at(camera, pixel.plus(new Vec2(5, 5)), PartKind.VERTEX, false, Scope.PICKABLE)
                        .point());
        assertNull(queries.parts().at(camera, pixel.plus(new Vec2(7, 7)), PartKind.VERTEX, false, Scope.PICKABLE));
        for (PartKind kind : List.of(PartKind.VERTEX, PartKind.EDGE)) {
            Vec2 behind = camera.pixelOf(nearCorner.negated()).orElseThrow();
            assertNull(queries.parts().at(camera, behind, kind, false, Scope.PICKABLE));
            assertNotNull(queries.parts().at(camera, behind, kind, true, Scope.PICKABLE));
        }
    }

    @Test
    void aMillimetrePartAndATenKilometreSiteAreSeenTogether() {
        load(
                Meshes.node("part", Meshes.cube(), Transform.IDENTITY.withScale(Vec3.ONE.times(1e-3))),
                Meshes.node(
                        "hill",
                        Meshes.cube(),
                        Transform.at(new Vec3(0, 0, -1e4)).withScale(Vec3.ONE.times(3000))));
        Camera close =
                DepthRange.fit(Camera.lookingAt(new Vec3(0, 0, 0.02), Vec3.ZERO).withSize(200, 200), queries.index());
        assertEquals(List.of("part", "hill"), names(close, everything, new RegionRule(true, true)));
    }
}
