package org.sightline.pick.region;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** The short cuts that only dense meshes and crowds take, against clipping every triangle. */
class DenseRegionPropertyTest {
    private static final Mesh BALL = Meshes.lumpyBall(160);

    /** A flower as a hand draws it: many short edges, on whole pixels or not, and at times crossing itself. */
    private static Region flower(Dice dice, Camera camera) {
        int points = 20 + dice.below(400);
        int petals = dice.below(7);
        int turns = 1 + dice.below(2);
        double radius = dice.between(0.03, 0.5) * camera.height();
        boolean whole = dice.below(2) == 0;
        Vec2 center = new Vec2(camera.width() * dice.between(0.4, 0.6), camera.height() * dice.between(0.4, 0.6));
        return Region.of(IntStream.range(0, points)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / points;
                    Vec2 point = center.plus(new Vec2(Math.cos(turns * angle), Math.sin(turns * angle))
                            .times(radius * (1 + 0.4 * Math.sin(petals * angle))));
                    return whole ? new Vec2(Math.rint(point.x()), Math.rint(point.y())) : point;
                })
                .toList());
    }

    private static Camera outside(Dice dice, double distance) {
        Camera camera = Camera.lookingAt(dice.direction().times(distance), dice.point(0.2))
                .withSize(900, 700)
                .withDepthRange(0.01, dice.below(4) == 0 ? distance : 1000);
        return dice.below(3) == 0 ? camera.withLens(new Lens.Orthographic(distance)) : camera;
    }

    private static boolean takes(RegionVolume volume, Mesh mesh, IntStream triangles, RegionRule rule) {
        IntPredicate taken = triangle -> rule.accepts(volume.triangle(mesh, triangle));
        return rule.contained() ? triangles.allMatch(taken) : triangles.anyMatch(taken);
    }

    @Property(seed = "21", tries = 80)
    void faces(@ForAll long seed, @ForAll boolean contained) {
        Dice dice = new Dice(seed);
        Queries queries = new Queries(new Document(List.of(
                Meshes.node("ball", BALL, Transform.IDENTITY.withScale(new Vec3(1, dice.between(-1, 1), 0.8))))));
        Camera camera = outside(dice, dice.between(2, 8));
        Region region =
                dice.chance(0.3) ? Region.of(List.of(dice.pixel(camera), dice.pixel(camera))) : flower(dice, camera);
        RegionRule rule = new RegionRule(contained, false);
        IndexedObject indexed = queries.index().all().get(0);
        RegionVolume volume = new RegionVolume(camera, region, Cutaway.NONE);
        volume.aim(indexed);
        Groups faces = Topology.of(BALL).triangles();
        assertArrayEquals(
                IntStream.range(0, faces.count())
                        .filter(face -> takes(volume, BALL, Arrays.stream(faces.members(face)), rule))
                        .toArray(),
                queries
                        .regions()
                        .parts(camera, region, rule, PartKind.FACE, Scope.PICKABLE)
                        .getOrDefault(indexed.object(), new BitSet())
                        .stream()
                        .toArray());
    }

    @Property(seed = "22", tries = 12)
    void objects(@ForAll long seed, @ForAll boolean contained) {
        Dice dice = new Dice(seed);
        List<Mesh> meshes = List.of(Meshes.cube(), Meshes.lumpyBall(4));
        Queries queries = new Queries(new Document(IntStream.range(0, 6000)
                .mapToObj(i -> Meshes.node("one", dice.oneOf(meshes), dice.transform(40)))
                .toList()));
        Camera camera = outside(dice, dice.between(20, 200));
        Region region = flower(dice, camera);
        RegionRule rule = new RegionRule(contained, false);
        RegionVolume volume = new RegionVolume(camera, region, Cutaway.NONE);
        assertEquals(
                queries.index().all().stream()
                        .filter(indexed -> {
                            volume.aim(indexed);
                            return takes(
                                    volume,
                                    indexed.mesh(),
                                    IntStream.range(0, indexed.mesh().triangleCount()),
                                    rule);
                        })
                        .map(IndexedObject::object)
                        .toList(),
                queries.regions().objects(camera, region, rule, Scope.PICKABLE));
    }

    @Test
    void facesWhoseCornersAreOnARectanglesBorder() {
        Mesh grid = Meshes.surface(
                64, 64, (s, t) -> new Vec3(64 * s - 32, 64 * t - 32, Math.rint(64 * s) * Math.rint(64 * t) % 3 / 4));
        Queries queries = new Queries(new Document(List.of(Meshes.node("grid", grid, Transform.IDENTITY))));
        Camera camera = Camera.lookingAt(new Vec3(0, 0, 8), Vec3.ZERO)
                .withSize(512, 512)
                .withDepthRange(1, 16)
                .withLens(new Lens.Orthographic(64));
        Region region = new Rectangle(64, 40, 400, 448);
        RegionVolume volume = new RegionVolume(camera, region, Cutaway.NONE);
        Groups faces = Topology.of(grid).triangles();
        for (RegionRule rule : List.of(new RegionRule(true, false), RegionRule.CROSSING_THROUGH)) {
            assertArrayEquals(
                    IntStream.range(0, faces.count())
                            .filter(face -> takes(volume, grid, Arrays.stream(faces.members(face)), rule))
                            .toArray(),
                    queries
                            .regions()
                            .parts(camera, region, rule, PartKind.FACE, Scope.PICKABLE)
                            .values()
                            .iterator()
                            .next()
                            .stream()
                            .toArray());
        }
    }
}
