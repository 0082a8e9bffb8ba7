package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** Rays, marquees and the raster agree on what one-sided materials and a section plane leave out. */
class CutawayTest {
    private static final Camera FRONT =
            Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO).withSize(200, 200).withDepthRange(0.1, 100);

    private static Queries queries(Cutaway cutaway, ModelNode... nodes) {
        Queries queries = new Queries(new Document(List.of(nodes)));
        queries.index().setCutaway(cutaway);
        return queries;
    }

    private static ModelNode sheet(String name, double z, Vec3 scale) {
        return new ModelNode(Attributes.of(
                name,
                new Transform(new Vec3(0, 0, z), Quat.IDENTITY, scale),
                Meshes.grid(2),
                List.of(Material.DEFAULT.withDoubleSided(false))));
    }

    private static Set<String> inMarquee(Queries queries, boolean visible) {
        return queries
                .regions()
                .objects(FRONT, new Rectangle(90, 90, 110, 110), new RegionRule(false, visible), Scope.PICKABLE)
                .stream()
                .map(SceneObject::name)
                .collect(Collectors.toSet());
    }

    private static Hit middleHit(Queries queries) {
        return queries.rays().first(FRONT, new Vec2(101, 103), Scope.PICKABLE);
    }

    @Test
    void theRearOfAOneSidedMaterialIsNotThereEvenUnderAMirror() {
        ModelNode[] sheets = {
            sheet("facing away", 2, new Vec3(1, 1, -1)),
            sheet("mirrored", 1, new Vec3(-1, 1, 1)),
            sheet("last", 0, Vec3.ONE)
        };
        Queries culling = queries(new Cutaway(true, null), sheets);
        assertEquals("mirrored", middleHit(culling).object().name());
        assertEquals(Set.of("mirrored"), inMarquee(culling, true));
        assertEquals(Set.of("mirrored", "last"), inMarquee(culling, false));
        assertEquals(
                "facing away", middleHit(queries(Cutaway.NONE, sheets)).object().name());
    }

    @Test
    void aSectionTakesAwayOneSideAndCapsASolid() {
        Queries cut = queries(
                new Cutaway(true, new SectionPlane(new Vec3(0, 0, 0.25), Vec3.Z)),
                Meshes.cubeAt("gone", 0, 0, 3),
                Meshes.cubeAt("cut", 0, 0, 0),
                Meshes.cubeAt("kept", 0, 0, -3));
        assertEquals("cut", middleHit(cut).object().name());
        assertEquals(0.25, middleHit(cut).point().z(), 1e-12);
        assertEquals(Set.of("cut"), inMarquee(cut, true));
        assertEquals(Set.of("cut", "kept"), inMarquee(cut, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aRayFindsWhatTheRasterShows(int seed) {
        Dice dice = new Dice(seed);
        Cutaway cutaway = new Cutaway(
                true,
                new SectionPlane(Vec3.ZERO, dice.transform(1).translation().normalized()));
        Queries queries = queries(
                cutaway,
                IntStream.range(0, 30)
                        .mapToObj(i -> new ModelNode(Attributes.of(
                                "sheet",
                                dice.transform(3),
                                Meshes.grid(3),
                                List.of(Material.DEFAULT.withDoubleSided(i % 3 == 0)))))
                        .toArray(ModelNode[]::new));
        SurfaceRaster raster = new SurfaceRaster().show(queries.index(), FRONT, IndexedObject::isShown);
        int hits = 0;
        for (int pixel = 0; pixel < 200 * 200; pixel += 7) {
            int row = pixel / 200;
            Hit hit = queries.rays().first(FRONT, new Vec2(pixel % 200 + 0.5, row + 0.5), Scope.PICKABLE);
            int shown = raster.objectAt(pixel % 200, row);
            assertEquals(
                    hit == null ? null : hit.object(),
                    shown < 0 ? null : queries.index().get(shown).object());
            assertTrue(hit == null || cutaway.section().heightOf(hit.point()) < 1e-9);
            hits += hit == null ? 0 : 1;
        }
        assertTrue(hits > 100);
    }
}
