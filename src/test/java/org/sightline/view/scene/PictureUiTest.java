package org.sightline.view.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;
import org.sightline.view.Pictures;

class PictureUiTest extends PictureFixture {
    private static int middle(int[] picture) {
        return picture[90 * 240 + 120];
    }

    /** With few objects each is drawn alone, and with many in batches. */
    @ParameterizedTest
    @ValueSource(ints = {30, 400})
    void whatIsDrawnIsWhatIsPickedUnderASectionAndOneSidedMaterials(int count) {
        Dice dice = new Dice(count);
        Mesh cube = Meshes.cube();
        Mesh sheet = Meshes.grid(2);
        SceneIndex index = new SceneIndex(new Document(IntStream.range(0, count)
                .mapToObj(i -> new ModelNode(Attributes.of(
                        "thing",
                        dice.transform(Math.sqrt(count)),
                        i % 2 == 0 ? cube : sheet,
                        List.of(Material.of(Rgba.rgb(0xFF0000)).withDoubleSided(i % 3 == 0)))))
                .toList()));
        index.setCutaway(new Cutaway(true, new SectionPlane(Vec3.ZERO, new Vec3(1, 0.3, 1).normalized())));
        Camera camera = sized(Camera.lookingAt(new Vec3(0.1, 0.2, 3).times(Math.sqrt(count)), Vec3.ZERO), index);
        int[] drawn = ask(() -> pixels(Pictures.render(index, camera)));
        SurfaceRaster raster = new SurfaceRaster().show(index, camera, IndexedObject::isShown);
        int covered = 0;
        for (int y = 1; y < 179; y++) {
            for (int x = 1; x < 239; x++) {
                int column = x;
                int row = y;
                long around = IntStream.range(0, 9)
                        .filter(i -> raster.objectAt(column + i % 3 - 1, row + i / 3 - 1) >= 0)
                        .count();
                int argb = drawn[240 * y + x];
                boolean red = (argb >> 16 & 255) > (argb & 255) + 25;
                assertTrue(around == 9 ? red : around > 0 || !red || (argb >> 16 & 255) < 130, "at " + x + ", " + y);
                covered += around == 9 ? 1 : 0;
            }
        }
        assertTrue(covered > 1000, "" + covered);
    }

    @Test
    void aDenseWireframeStillShowsLightAndShade() {
        SceneIndex index =
                new SceneIndex(new Document(List.of(Meshes.node("ball", Meshes.lumpyBall(200), Transform.IDENTITY))));
        Camera camera = sized(Camera.lookingAt(new Vec3(0, 0, 3), Vec3.ZERO), index);
        for (DrawStyle style : List.of(DrawStyle.WIREFRAME, DrawStyle.SHADED_WITH_EDGES)) {
            int[] drawn = ask(() -> picture(new SceneView(index), camera, style, true));
            IntSummaryStatistics across =
                    IntStream.range(70, 170).map(x -> drawn[90 * 240 + x] & 255).summaryStatistics();
            assertTrue(across.getMax() > 1.3 * across.getMin(), style + " " + across);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 900})
    void cullingChangesNoPixelFromInsideTheScene(int count) {
        Dice dice = new Dice(count);
        List<ModelNode> nodes = new ArrayList<>(List.of(Meshes.corridor()));
        Mesh ball = Meshes.lumpyBall(5);
        IntStream.range(0, count)
                .forEach(i -> nodes.add(
                        Meshes.painted(Meshes.node("ball", ball, dice.transform(25)), Rgba.rgb(dice.below(1 << 24)))));
        SceneIndex index = new SceneIndex(new Document(nodes));
        run(() -> {
            SceneView view = new SceneView(index);
            int spared = 0;
            for (int round = 0; round < 10; round++) {
                Camera camera = sized(
                        round == 0 ? Camera.lookingAt(Vec3.ZERO, new Vec3(1, 0, 1)) : dice.camera(dice.between(1, 10)),
                        index);
                int[] whole = picture(view, camera, DrawStyle.SHADED, false);
                spared += view.mirror().drawingsInView();
                assertArrayEquals(whole, picture(view, camera, DrawStyle.SHADED, true));
                spared -= view.mirror().drawingsInView();
                assertTrue(Arrays.stream(whole).distinct().count() > 2);
            }
            assertTrue(spared > 100, "spared " + spared);
        });
    }

    @Test
    void seeThroughObjectsAreDrawnFarthestFirstWhateverTheirOrder() {
        ModelNode red = Meshes.painted(Meshes.cubeAt("red", 0, 0, 2), new Rgba(1, 0, 0, 0.4));
        ModelNode blue = Meshes.painted(Meshes.cubeAt("blue", 0, 0, -2), new Rgba(0, 0, 1, 0.4));
        Camera front = Camera.lookingAt(new Vec3(0, 0, 9), Vec3.ZERO);
        int both = middle(picture(front, red, blue));
        assertEquals(both, middle(picture(front, blue, red)));
        assertTrue((both & 255) > (middle(picture(front, red)) & 255) + 15);
    }

    @Test
    void aFlattenedBoxIsLitLikeAWholeOne() {
        Camera above = Camera.lookingAt(new Vec3(0, 9, 1), Vec3.ZERO);
        int whole = middle(picture(above, Meshes.cubeAt("cube", 0, 0, 0)));
        assertTrue(difference(
                        whole,
                        middle(picture(
                                above,
                                Meshes.node(
                                        "floor", Meshes.cube(), Transform.IDENTITY.withScale(new Vec3(9, 0.05, 9))))))
                < 4);
    }

    @Test
    void aSceneFiveMillionUnitsOutLooksTheSameFromEveryAngle() {
        Vec3 far = new Vec3(5e6, 0, 5e6);
        for (int step = 0; step < 4; step++) {
            Vec3 eye = new Vec3(1 + 0.013 * step, 1, 2);
            assertTrue(3
                    >= differing(
                            picture(Camera.lookingAt(eye, Vec3.ZERO), Meshes.cubeAt("cube", 0, 0, 0)),
                            picture(Camera.lookingAt(far.plus(eye), far), Meshes.cubeAt("cube", 5e6, 0, 5e6))));
        }
    }

    @Test
    void aMillimetrePartShowsBeforeAHillTenKilometresAway() {
        ModelNode part = Meshes.painted(
                Meshes.node("part", Meshes.cube(), Transform.IDENTITY.withScale(Vec3.ONE.times(1e-3))),
                Rgba.rgb(0xFF0000));
        ModelNode hill = Meshes.painted(
                Meshes.node(
                        "hill",
                        Meshes.cube(),
                        Transform.at(new Vec3(0, 0, -1e4)).withScale(Vec3.ONE.times(4000))),
                Rgba.rgb(0x00FF00));
        int[] picture = picture(Camera.lookingAt(new Vec3(0, 0, 0.01), Vec3.ZERO), part, hill);
        assertTrue((middle(picture) >> 16 & 255) > 150);
        assertTrue((picture[90 * 240 + 155] >> 8 & 255) > 150);
    }

    @Test
    void wireframeLeavesFacesOpenAndEdgesAddLines() {
        SceneIndex index = new SceneIndex(new Document(List.of(Meshes.cubeAt("cube", 0, 0, 0))));
        Camera camera = sized(Camera.lookingAt(new Vec3(1, 1.3, 2), Vec3.ZERO), index);
        run(() -> {
            SceneView view = new SceneView(index);
            int[] shaded = picture(view, camera, DrawStyle.SHADED, true);
            long lines = differing(shaded, picture(view, camera, DrawStyle.SHADED_WITH_EDGES, true));
            assertTrue(lines > 300 && lines < 3000, "lines " + lines);
            assertTrue(differing(shaded, picture(view, camera, DrawStyle.WIREFRAME, true)) > 5000);
        });
    }

    @Test
    void anIdleViewportDrawsNothing() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        click(viewport, pixelOf(Vec3.ZERO));
        awaitSelected("cube");
        settle();
        long frames = ask(viewport::framesDrawn);
        IntStream.range(0, 10).forEach(i -> settle());
        assertEquals(frames, ask(viewport::framesDrawn));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void aSolidShowsItsOutsideWhenMirroredAndItsInsideFromWithin(int count) {
        Mesh cube = Meshes.cube();
        Function<Vec3, ModelNode[]> scaled = scale -> IntStream.range(0, count)
                .mapToObj(i -> Meshes.node(
                        "cube", cube, Transform.at(new Vec3(50.0 * i, 0, 0)).withScale(scale)))
                .toArray(ModelNode[]::new);
        Camera outside = Camera.lookingAt(new Vec3(-2, 2.5, 4), Vec3.ZERO);
        for (Vec3 scale : List.of(Vec3.ONE, new Vec3(1, 1, 3))) {
            assertTrue(differing(
                            picture(outside, scaled.apply(scale)), picture(outside, scaled.apply(scale.with(0, -1))))
                    < 10);
        }
        Camera inside = Camera.lookingAt(new Vec3(0.1, 0, 0), new Vec3(-1, 0, 0));
        assertTrue(difference(middle(picture(inside)), middle(picture(inside, scaled.apply(Vec3.ONE)))) > 24);
    }

    @Test
    void aDraftShowsTheSameSceneAndAPictureIsNeverOne() {
        SceneIndex index = new SceneIndex(new Document(List.of(Meshes.cubeAt("cube", 0, 0, 0))));
        Camera camera = sized(Camera.lookingAt(new Vec3(1, 1.3, 2), Vec3.ZERO), index);
        run(() -> {
            SceneView view = new SceneView(index);
            int[] fine = picture(view, camera, DrawStyle.SHADED, true);
            view.setDraft(true);
            long jagged = differing(fine, pixels(view.node().snapshot(null, null)));
            assertTrue(jagged > 0 && jagged < 500, "jagged " + jagged);
            assertArrayEquals(fine, pixels(view.picture(1)));
        });
    }
}
