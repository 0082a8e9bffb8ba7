package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sightline.camera.Camera;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.History;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** Every indexed query against {@link BruteForce}, from outside random scenes and from inside them. */
class PickingPropertyTest {
    private static final Mesh LARGE_BALL = Meshes.lumpyBall(160);

    private Dice dice;
    private Document document;
    private Queries queries;
    private Camera camera;
    private BruteForce truth;
    private Region region;
    private List<Vec2> outline;

    private void arrange(long seed, int objects, boolean withFlattened) {
        dice = new Dice(seed);
        document = new Document(dice.scene(objects, withFlattened));
        queries = new Queries(document);
        camera = dice.roamingCamera();
        truth = new BruteForce(document, camera);
        List<Vec2> points = dice.regionPoints(camera);
        region = Region.of(points);
        outline = BruteForce.outline(points);
    }

    private boolean takes(SceneObject object, IntStream triangles, boolean contained) {
        IntPredicate taken = triangle -> truth.takes(outline, BruteForce.corners(object, triangle), contained);
        return contained ? triangles.allMatch(taken) : triangles.anyMatch(taken);
    }

    private BitSet parts(SceneObject object, PartKind kind, boolean contained, boolean visible) {
        return queries.regions()
                .parts(camera, region, new RegionRule(contained, visible), kind, Scope.PICKABLE)
                .getOrDefault(object, new BitSet());
    }

    private static Vec3 worldPoint(SceneObject object, int point) {
        return object.worldFromModel().point(Welding.of(object.mesh()).position(point));
    }

    private static List<Vec3> ends(SceneObject object, int edge) {
        return IntStream.range(0, 2)
                .mapToObj(end -> worldPoint(object, Topology.of(object.mesh()).edgeEnd(edge, end)))
                .toList();
    }

    private void assertRaysAgree() {
        for (int i = 0; i < 25; i++) {
            Vec2 pixel = dice.pixel(camera);
            List<BruteForce.Found> expected = truth.hits(pixel);
            List<Hit> all = queries.rays().all(camera, pixel, Scope.PICKABLE);
            assertEquals(
                    expected.stream().map(BruteForce.Found::object).toList(),
                    all.stream().map(Hit::object).toList());
            for (int k = 0; k < all.size(); k++) {
                Hit hit = all.get(k);
                assertEquals(expected.get(k).distance(), hit.distance(), 1e-8);
                assertNear(hit.point(), hit.object().worldFromModel().point(hit.modelPoint()), 1e-8);
                assertEquals(1, hit.normal().length(), 1e-12);
            }
            assertEquals(
                    all.isEmpty() ? null : all.get(0).object(),
                    Optional.ofNullable(queries.rays().first(camera, pixel, Scope.PICKABLE))
                            .map(Hit::object)
                            .orElse(null));
        }
    }

    @Property(seed = "10", tries = 120)
    void rays(@ForAll long seed) {
        arrange(seed, 25, true);
        assertRaysAgree();
    }

    @Property(seed = "11", tries = 30)
    void raysAfterEdits(@ForAll long seed) {
        arrange(seed, 40, false);
        for (int round = 0; round < 8; round++) {
            SceneObject object = dice.oneOf(truth.objects());
            AttributeEdit.of(List.of(dice.oneOf(document.objects())))
                    .to(attributes -> attributes.withTransform(dice.transform(4)))
                    .apply(document);
            BitSet point = new BitSet();
            point.set(dice.below(PartKind.VERTEX.count(object.mesh())));
            document.patch(
                    object.mesh(),
                    new PointMover(object.mesh(), point)
                            .to(new Vec3[] {dice.point(4)})
                            .orElseThrow());
            assertRaysAgree();
        }
    }

    @Property(seed = "12", tries = 300)
    void objectsThrough(@ForAll long seed, @ForAll boolean contained) {
        arrange(seed, 25, true);
        List<SceneObject> expected = truth.objects().stream()
                .filter(object -> takes(object, IntStream.range(0, object.mesh().triangleCount()), contained))
                .toList();
        assertEquals(
                expected, queries.regions().objects(camera, region, new RegionRule(contained, false), Scope.PICKABLE));
    }

    @Property(seed = "13", tries = 100)
    void partsThrough(@ForAll long seed, @ForAll boolean contained) {
        arrange(seed, 6, true);
        for (SceneObject object : truth.objects()) {
            for (PartKind kind : PartKind.values()) {
                IntPredicate expected =
                        switch (kind) {
                            case VERTEX -> point -> truth.takes(outline, List.of(worldPoint(object, point)), false);
                            case EDGE -> edge -> truth.takes(outline, ends(object, edge), contained);
                            case FACE ->
                                face -> takes(
                                        object,
                                        Arrays.stream(Topology.of(object.mesh())
                                                .triangles()
                                                .members(face)),
                                        contained);
                        };
                assertArrayEquals(
                        IntStream.range(0, kind.count(object.mesh()))
                                .filter(expected)
                                .toArray(),
                        parts(object, kind, contained, false).stream().toArray(),
                        kind::name);
            }
        }
    }

    @Property(seed = "14", tries = 25)
    void visibleObjectsAndFaces(@ForAll long seed, @ForAll boolean contained) {
        arrange(seed, 8, false);
        Map<SceneObject, BitSet> seen = new HashMap<>();
        Path2D path = BruteForce.path(outline);
        for (double y = 0.5; y < camera.height(); y++) {
            for (double x = 0.5; x < camera.width(); x++) {
                if (path.contains(x, y)) {
                    truth.hits(new Vec2(x, y)).stream()
                            .limit(1)
                            .forEach(hit -> seen.computeIfAbsent(hit.object(), object -> new BitSet())
                                    .set(Topology.of(hit.object().mesh()).faceOf(hit.triangle())));
                }
            }
        }
        List<SceneObject> through =
                queries.regions().objects(camera, region, new RegionRule(contained, false), Scope.PICKABLE);
        assertEquals(
                through.stream().filter(seen::containsKey).toList(),
                queries.regions().objects(camera, region, new RegionRule(contained, true), Scope.PICKABLE));
        for (SceneObject object : truth.objects()) {
            BitSet expected = parts(object, PartKind.FACE, contained, false);
            expected.and(seen.getOrDefault(object, new BitSet()));
            assertEquals(expected, parts(object, PartKind.FACE, contained, true));
        }
    }

    @Property(seed = "15", tries = 40)
    void visibleVerticesAndEdges(@ForAll long seed) {
        arrange(seed, 5, false);
        for (SceneObject object : truth.objects()) {
            BitSet vertices = parts(object, PartKind.VERTEX, false, false);
            vertices.stream()
                    .filter(point -> truth.coverOf(worldPoint(object, point)) > 1e-5)
                    .forEach(vertices::clear);
            assertEquals(vertices, parts(object, PartKind.VERTEX, false, true));
            BitSet edges = parts(object, PartKind.EDGE, true, true);
            parts(object, PartKind.EDGE, true, false).stream().forEach(edge -> {
                List<Vec3> ends = ends(object, edge);
                long open = IntStream.range(0, 40)
                        .filter(i -> truth.coverOf(ends.get(0).towards(ends.get(1), (i + 0.5) / 40)) < 1e-5)
                        .count();
                // An edge of which only a sliver shows may go either way.
                assertTrue(open == 40 ? edges.get(edge) : open > 0 || !edges.get(edge) || length(ends) > 20);
            });
        }
    }

    private double length(List<Vec3> ends) {
        return camera.pixelOf(ends.get(0))
                .orElseThrow()
                .distanceTo(camera.pixelOf(ends.get(1)).orElseThrow());
    }

    @Property(seed = "16", tries = 40)
    void theRasterAgreesWithTheRays(@ForAll long seed) {
        arrange(seed, 12, true);
        assertRasterAgrees();
    }

    private void assertRasterAgrees() {
        SurfaceRaster raster = new SurfaceRaster().show(queries.index(), camera, IndexedObject::isPickable);
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                Vec2 pixel = new Vec2(x + 0.5, y + 0.5);
                Hit hit = queries.rays().first(camera, pixel, Scope.PICKABLE);
                assertEquals(
                        hit == null ? null : hit.indexed(),
                        raster.objectAt(x, y) < 0 ? null : queries.index().get(raster.objectAt(x, y)));
                if (hit != null) {
                    double windowDepth = camera.project(
                                    camera.eye().plus(camera.forward().times(raster.depthAt(x, y))))
                            .orElseThrow()
                            .z();
                    assertNear(hit.point(), camera.unproject(pixel.x(), pixel.y(), windowDepth), 1e-6);
                }
            }
        }
    }

    @Property(seed = "17", tries = 100)
    void fittedPlanesCutNothingOff(@ForAll long seed) {
        arrange(seed, 12, true);
        Camera fitted = DepthRange.fit(camera, queries.index());
        BruteForce unbounded =
                new BruteForce(document, camera.withDepthRange(camera.isPerspective() ? 1e-4 : -1e4, 1e4));
        for (int i = 0; i < 20; i++) {
            Vec2 pixel = dice.pixel(camera);
            assertEquals(
                    unbounded.hits(pixel).stream().map(BruteForce.Found::object).toList(),
                    queries.rays().all(fitted, pixel, Scope.PICKABLE).stream()
                            .map(Hit::object)
                            .toList());
        }
    }

    @Property(seed = "18", tries = 50)
    void tightBoundsAreThoseOfTheVertices(@ForAll long seed) {
        arrange(seed, 12, true);
        Box3 expected = truth.objects().stream()
                .flatMap(object -> IntStream.range(0, object.mesh().triangleCount())
                        .boxed()
                        .flatMap(triangle -> BruteForce.corners(object, triangle).stream()))
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        Box3 actual = queries.index().tightBounds(queries.index().all());
        assertNear(expected.min(), actual.min(), 1e-12);
        assertNear(expected.max(), actual.max(), 1e-12);
    }

    @Property(seed = "19", tries = 6)
    void aLargeMeshGivesTheSameFacesOnSeveralThreadsAndTheSameRaster(@ForAll long seed, @ForAll boolean contained) {
        arrange(seed, 0, false);
        new History(document).load(List.of(new SceneObject(Meshes.node("ball", LARGE_BALL, dice.transform(1)))), null);
        truth = new BruteForce(document, camera);
        SceneObject ball = truth.objects().get(0);
        BitSet faces = parts(ball, PartKind.FACE, contained, false);
        for (int face = 0; face < PartKind.FACE.count(LARGE_BALL); face += 7) {
            assertEquals(
                    takes(
                            ball,
                            Arrays.stream(Topology.of(LARGE_BALL).triangles().members(face)),
                            contained),
                    faces.get(face));
        }
        assertRasterAgrees();
    }
}
