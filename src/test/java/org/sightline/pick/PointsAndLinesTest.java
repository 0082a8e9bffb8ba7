package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.Region;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

class PointsAndLinesTest {
    /** A unit is 20 pixels, and the origin is at (100, 100). */
    private static final Camera FRONT = Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO)
            .withLens(new Lens.Orthographic(10))
            .withSize(200, 200)
            .withDepthRange(0.1, 100);

    private static Queries queries(ModelNode... nodes) {
        return new Queries(new Document(List.of(nodes)));
    }

    private static ModelNode points(String name, float... positions) {
        return Meshes.node(name, Mesh.ofPoints(positions).build(), Transform.IDENTITY);
    }

    private static ModelNode line(String name, float... ends) {
        return Meshes.node(name, Mesh.ofLines(ends, new int[] {0, 1}).build(), Transform.IDENTITY);
    }

    private static String nameAt(Queries queries, double x, double y) {
        Hit hit = queries.rays().first(FRONT, new Vec2(x, y), Scope.PICKABLE);
        return hit == null ? "" : hit.object().name();
    }

    private static List<String> namesIn(Queries queries, Region region, boolean contained, boolean visible) {
        return queries.regions().objects(FRONT, region, new RegionRule(contained, visible), Scope.PICKABLE).stream()
                .map(SceneObject::name)
                .toList();
    }

    private static float[] scattered(Dice dice, int count) {
        FloatList positions = new FloatList();
        IntStream.range(0, count).forEach(i -> positions.add(dice.point(3)));
        return positions.toArray();
    }

    @Test
    void aClickTakesWhatIsWithinFivePixelsAndGivesAPointOnIt() {
        Queries queries = queries(points("dot", 1, 1, 0), line("wire", -2, -2, 0, 2, -2, 4));
        assertEquals("dot", nameAt(queries, 124.9, 80));
        assertEquals("", nameAt(queries, 124, 84));
        assertEquals("", nameAt(queries, 100, 145.1));
        assertNear(
                new Vec3(1, 1, 0),
                queries.rays().first(FRONT, new Vec2(123, 82), Scope.PICKABLE).point(),
                1e-9);
        assertNear(
                new Vec3(1, -2, 3),
                queries.rays().first(FRONT, new Vec2(120, 144), Scope.PICKABLE).modelPoint(),
                1e-9);
    }

    @Test
    void aSurfaceHidesWhatIsBehindItButNotWhatLiesOnIt() {
        Queries queries = queries(
                Meshes.cubeAt("cube", 0, 0, 0),
                points("behind", 0.4f, 0.3f, -3),
                line("on", -0.4f, -0.3f, 0.5f, 0.4f, -0.3f, 0.5f));
        assertEquals("cube", nameAt(queries, 108, 94));
        assertEquals("", nameAt(queries, 112, 94));
        assertEquals("on", nameAt(queries, 100, 103));
        assertEquals(
                List.of("cube", "behind"),
                queries.rays().all(FRONT, new Vec2(108, 94), Scope.PICKABLE).stream()
                        .map(hit -> hit.object().name())
                        .toList());
        Rectangle all = Rectangle.of(FRONT);
        assertEquals(List.of("cube", "behind", "on"), namesIn(queries, all, false, false));
        assertEquals(List.of("cube", "on"), namesIn(queries, all, false, true));
        assertEquals(
                List.of("on"),
                queries
                        .regions()
                        .parts(
                                FRONT,
                                all,
                                new RegionRule(false, true),
                                PartKind.VERTEX,
                                Scope.PICKABLE.narrowedTo(
                                        object -> !object.name().equals("cube")))
                        .keySet()
                        .stream()
                        .map(SceneObject::name)
                        .toList());
    }

    @Test
    void whatTheSectionCutsAwayIsNotPicked() {
        Queries queries = queries(points("dots", 1, 1, 0, -1, 1, 0), line("wire", -2, 0, 0, 2, 0, 0));
        queries.index().setCutaway(new Cutaway(true, new SectionPlane(Vec3.ZERO, Vec3.X)));
        assertEquals(
                List.of("dots", "", "wire", ""),
                List.of(
                        nameAt(queries, 80, 80),
                        nameAt(queries, 120, 80),
                        nameAt(queries, 80, 100),
                        nameAt(queries, 120, 100)));
        assertEquals(List.of("dots", "wire"), namesIn(queries, new Rectangle(50, 50, 101, 150), true, false));
        assertEquals(List.of(), namesIn(queries, new Rectangle(105, 50, 150, 150), false, true));
    }

    @Test
    void aLassoTakesALineThatOnlyPassesThroughIt() {
        Queries queries = queries(line("wire", -4, 0, 0, 4, 0, 0));
        Region across = Region.of(List.of(new Vec2(90, 90), new Vec2(110, 90), new Vec2(100, 110)));
        Region beside = Region.of(List.of(new Vec2(0, 0), new Vec2(199, 0), new Vec2(0, 105)));
        for (boolean visible : new boolean[] {false, true}) {
            assertEquals(List.of("wire"), namesIn(queries, across, false, visible));
            assertEquals(List.of(), namesIn(queries, across, true, visible));
            assertEquals(List.of(), namesIn(queries, beside, false, visible));
        }
    }

    @Test
    void snappingFindsEndsMidpointsAndLinesButNoFaces() {
        Queries queries = queries(line("wire", -2, 0, 0, 2, 0, 0), points("dot", 0, 2, 1));
        Map.of(
                        new Vec2(143, 102), new SnapTarget(SnapKind.VERTEX, new Vec3(2, 0, 0), null),
                        new Vec2(104, 64), new SnapTarget(SnapKind.VERTEX, new Vec3(0, 2, 1), null),
                        new Vec2(103, 102), new SnapTarget(SnapKind.MIDPOINT, Vec3.ZERO, null),
                        new Vec2(120, 104), new SnapTarget(SnapKind.EDGE, Vec3.X, null))
                .forEach((pixel, wanted) -> {
                    SnapTarget found = queries.snapTarget(FRONT, pixel, EnumSet.allOf(SnapKind.class), Scope.SHOWN);
                    assertEquals(wanted.kind(), found.kind());
                    assertNear(wanted.point(), found.point(), 1e-9);
                });
        assertNull(queries.parts().at(FRONT, new Vec2(120, 100), PartKind.FACE, true, Scope.PICKABLE));
        assertEquals(
                Map.of(),
                queries.regions()
                        .parts(FRONT, Rectangle.of(FRONT), RegionRule.CROSSING_THROUGH, PartKind.FACE, Scope.PICKABLE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void clicksAndRegionsInACloudAgreeWithTryingEveryPoint(int seed) {
        Dice dice = new Dice(seed);
        int count = seed % 2 == 0 ? 20_000 : 1000;
        Queries queries = queries(
                Meshes.node("cloud", Mesh.ofPoints(scattered(dice, count)).build(), dice.transform(1)));
        IndexedObject cloud = queries.index().all().get(0);
        Camera camera = (seed < 3 ? FRONT : FRONT.withLens(new Lens.Perspective(50))).withDepthRange(9, 100);
        List<Vec3> world = IntStream.range(0, count)
                .mapToObj(i -> cloud.worldCorner(i, 0))
                .filter(point -> camera.depthOf(point) >= 9)
                .toList();
        Map<Vec3, Vec2> pixels = world.stream()
                .collect(Collectors.toMap(
                        point -> point, point -> camera.pixelOf(point).orElseThrow()));
        int hits = 0;
        for (int round = 0; round < 60; round++) {
            Vec2 pixel = new Vec2(dice.between(50, 150), dice.between(50, 150));
            Optional<Vec3> wanted = world.stream()
                    .filter(point -> pixels.get(point).distanceTo(pixel) <= 5)
                    .min(Comparator.comparingDouble((Vec3 point) ->
                                    Math.max(1.5, pixels.get(point).distanceTo(pixel)))
                            .thenComparingDouble(camera::depthOf));
            Hit hit = queries.rays().first(camera, pixel, Scope.PICKABLE);
            assertEquals(wanted, Optional.ofNullable(hit).map(found -> cloud.worldCorner(found.triangle(), 0)));
            hits += hit == null ? 0 : 1;
            Region region = Region.of(dice.regionPoints(camera));
            assertEquals(
                    pixels.values().stream()
                            .filter(at -> !region.isEmpty() && region.contains(at.x(), at.y()))
                            .count(),
                    queries
                            .regions()
                            .parts(
                                    camera,
                                    region,
                                    new RegionRule(false, round % 2 == 0),
                                    PartKind.VERTEX,
                                    Scope.PICKABLE)
                            .values()
                            .stream()
                            .mapToLong(BitSet::cardinality)
                            .sum());
        }
        assertTrue(hits > 5, "hits " + hits);
    }

    @Test
    void aThinnedCloudCoversNearlyAllThatTheWholeOneDoes() {
        Queries queries = queries(points("cloud", scattered(new Dice(5), 100_000)));
        long[] covered = new long[2];
        for (int i = 0; i < 2; i++) {
            SurfaceRaster raster = new SurfaceRaster();
            raster.includePointsAndLines(PointLineSize.DRAWN, i == 1);
            raster.show(queries.index(), FRONT.withSize(60, 60), IndexedObject::isShown);
            covered[i] = IntStream.range(0, 3600)
                    .filter(at -> raster.objectAt(at % 60, at / 60) == 0)
                    .count();
        }
        assertTrue(
                covered[0] >= 36 * 36 && covered[1] > 0.97 * covered[0] && covered[1] <= covered[0],
                Arrays.toString(covered));
    }
}
