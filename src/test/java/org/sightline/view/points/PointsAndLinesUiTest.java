package org.sightline.view.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Document;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.view.Pictures;
import org.sightline.view.ViewportFixture;

class PointsAndLinesUiTest extends ViewportFixture {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;

    /** A few are drawn as quads, and many as an image. */
    @ParameterizedTest
    @CsvSource({"1,true", "1,false", "20000,true", "20000,false"})
    void theyHaveTheirColoursAndWidthsAndAreHiddenAndCut(int copies, boolean perspective) {
        FloatList positions = new FloatList();
        for (int copy = 0; copy < copies; copy++) {
            List.of(new Vec3(-2, 1, 0), new Vec3(0, 0.2, -2), new Vec3(2, 1, 0)).forEach(positions::add);
        }
        int[] colors = new int[3 * copies];
        Arrays.fill(colors, RED);
        Mesh line = Mesh.ofLines(new float[] {-3, -0.2f, -1, 3, -0.2f, -1}, new int[] {0, 1})
                .build();
        SceneIndex index = new SceneIndex(new Document(List.of(
                Meshes.painted(
                        Meshes.node(
                                "dots",
                                Mesh.ofPoints(positions.toArray())
                                        .colors(colors)
                                        .build(),
                                Transform.IDENTITY),
                        Rgba.WHITE),
                Meshes.painted(Meshes.node("wire", line, Transform.IDENTITY), Rgba.argb(GREEN)),
                Meshes.cubeAt("cube", 0, 0, 0))));
        index.setCutaway(new Cutaway(true, new SectionPlane(new Vec3(1.5, 0, 0), Vec3.X)));
        Camera front = Camera.lookingAt(new Vec3(0, 0, 8), Vec3.ZERO).withSize(240, 180);
        Camera camera = DepthRange.fit(perspective ? front : front.withLens(new Lens.Orthographic(6)), index);
        int[] drawn = ask(() -> pixels(Pictures.render(index, camera)));
        ToIntFunction<Vec3> colorAt = point -> {
            Vec2 pixel = camera.pixelOf(point).orElseThrow();
            return drawn[240 * (int) pixel.y() + (int) pixel.x()];
        };

        assertTrue(difference(RED, colorAt.applyAsInt(new Vec3(-2, 1, 0))) < 8);
        long red =
                Arrays.stream(drawn).filter(argb -> difference(RED, argb) < 100).count();
        assertTrue(red >= 4 && red <= 16, "one point of three shows, in " + red + " pixels");
        assertTrue(difference(GREEN, colorAt.applyAsInt(new Vec3(-2, -0.2, -1))) < 8);
        assertTrue(difference(GREEN, colorAt.applyAsInt(new Vec3(1.2, -0.2, -1))) < 8);
        assertEquals(colorAt.applyAsInt(new Vec3(0, -0.4, 0.5)), colorAt.applyAsInt(new Vec3(0, -0.2, -1)));
        assertEquals(drawn[0], colorAt.applyAsInt(new Vec3(2, -0.2, -1)));
    }
}
