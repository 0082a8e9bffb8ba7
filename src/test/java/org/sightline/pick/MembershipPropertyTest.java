package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.edit.Membership;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** An index that has taken objects in and out one at a time, against a look at every object. */
class MembershipPropertyTest {
    private static final Mesh CUBE = Meshes.cube();
    private static final Camera CAMERA =
            Camera.lookingAt(new Vec3(1, 2, 14), Vec3.ZERO).withSize(200, 200).withDepthRange(0.1, 100);

    private final List<SceneObject> removed = new ArrayList<>();
    private int made;

    private ModelNode cube(Dice dice) {
        return Meshes.node("cube " + made++, CUBE, place(dice));
    }

    private static Transform place(Dice dice) {
        return new Transform(dice.point(4), dice.rotation(), Vec3.ONE.times(dice.between(0.6, 1.2)));
    }

    private Document cubes(Dice dice, int count) {
        return new Document(Stream.generate(() -> cube(dice)).limit(count).toList());
    }

    private void edit(Dice dice, Document document) {
        List<SceneObject> objects = document.objects();
        // Half the edits are of the latest objects, which the main hierarchy lacks.
        SceneObject one =
                dice.oneOf(dice.below(2) == 0 ? objects : objects.subList(objects.size() - 10, objects.size()));
        switch (dice.below(8)) {
            case 0, 1 -> {
                Membership.remove(document, one);
                removed.add(one);
            }
            case 2 ->
                Membership.add(
                        document,
                        one,
                        removed.isEmpty() ? new SceneObject(cube(dice)) : removed.remove(removed.size() - 1));
            case 3 ->
                document.setAttributes(List.of(one), List.of(one.attributes().withTransform(place(dice))));
            case 4 ->
                document.setAttributes(
                        List.of(one),
                        List.of(one.attributes().withHidden(!one.attributes().hidden())));
            default -> Membership.add(document, document.root(), new SceneObject(cube(dice)));
        }
    }

    private static Set<String> hitByBruteForce(Document document, Ray ray) {
        return document.objects().stream()
                .filter(object ->
                        !object.isHidden() && meetsCube(object.modelFromWorld().orElseThrow(), ray))
                .map(SceneObject::name)
                .collect(Collectors.toSet());
    }

    private static boolean meetsCube(Mat4 modelFromWorld, Ray ray) {
        Box3 box = MeshIndex.of(CUBE).bounds();
        double entry = ray.start();
        double exit = ray.end();
        for (int axis = 0; axis < 3; axis++) {
            double origin = modelFromWorld.point(ray.origin()).get(axis);
            double speed = modelFromWorld.direction(ray.direction()).get(axis);
            double low = (box.min().get(axis) - origin) / speed;
            double high = (box.max().get(axis) - origin) / speed;
            entry = Math.max(entry, Math.min(low, high));
            exit = Math.min(exit, Math.max(low, high));
        }
        return entry <= exit;
    }

    private static Set<String> taken(Queries queries, Region region) {
        return queries.regions().objects(CAMERA, region, RegionRule.CROSSING_THROUGH, Scope.PICKABLE).stream()
                .map(SceneObject::name)
                .collect(Collectors.toSet());
    }

    @Property(seed = "17", tries = 8)
    void followsObjectsThatComeAndGo(@ForAll long seed) {
        Dice dice = new Dice(seed);
        removed.clear();
        Document document = cubes(dice, 400);
        Queries queries = new Queries(document);
        for (int round = 0; round < 60; round++) {
            IntStream.rangeClosed(0, dice.below(round % 10 == 1 ? 50 : 4)).forEach(i -> edit(dice, document));
            for (int i = 0; i < 5; i++) {
                Vec2 pixel = dice.pixel(CAMERA);
                List<Hit> hits = queries.rays().all(CAMERA, pixel, Scope.PICKABLE);
                assertEquals(
                        hitByBruteForce(document, CAMERA.ray(pixel)).stream()
                                .sorted()
                                .toList(),
                        hits.stream().map(hit -> hit.object().name()).sorted().toList());
                Hit first = queries.rays().first(CAMERA, pixel, Scope.PICKABLE);
                assertEquals(hits.isEmpty() ? null : hits.get(0).object(), first == null ? null : first.object());
            }
            Queries fresh = new Queries(new Document(document.snapshot()));
            Region region = Region.of(dice.regionPoints(CAMERA));
            assertEquals(taken(fresh, region), taken(queries, region));
            assertEquals(fresh.index().shownBounds(), queries.index().shownBounds());
            Box3 rough = queries.index().roughBounds();
            assertEquals(rough, rough.union(fresh.index().shownBounds()));
        }
    }

    @Test
    void oneObjectMoreOrLessLeavesTheMainHierarchyAlone() {
        Dice dice = new Dice(1);
        Document document = cubes(dice, 100);
        SceneIndex index = new SceneIndex(document);
        Bvh before = index.bvh();
        SceneObject gone = document.objects().get(0);
        SceneObject added = new SceneObject(cube(dice));
        Membership.remove(document, gone);
        Membership.add(document, document.root(), added);
        assertNull(index.indexed(gone));
        assertSame(added, index.get(100).object());
        assertSame(before, index.bvh());
    }
}
