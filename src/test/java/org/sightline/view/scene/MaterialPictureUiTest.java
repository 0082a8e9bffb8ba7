package org.sightline.view.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.Finish;
import org.sightline.scene.Finish.MapKind;
import org.sightline.scene.Finish.Sampler;
import org.sightline.scene.Finish.Wrap;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.view.Pictures;
import org.sightline.view.ViewportFixture;

/** Pictures of 200 pixels square, which a square from -1 to 1 fills. */
class MaterialPictureUiTest extends ViewportFixture {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;
    private static final Material BLANK = Material.of(Rgba.WHITE);
    private static final Finish UNLIT = new Finish(0, 1, Rgba.rgb(0), true, 0, Sampler.DEFAULT, Map.of());
    private static final Finish CUT = new Finish(0, 1, Rgba.rgb(0), false, 0.5, Sampler.DEFAULT, Map.of());
    private static final Texture HALVES = texture(64, (x, y) -> x < 32 ? RED : GREEN);

    private static Texture texture(int side, IntBinaryOperator colorAt) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, side * side)
                .forEach(i -> image.setRGB(i % side, i / side, colorAt.applyAsInt(i % side, i / side)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Texture("image", bytes.toByteArray());
    }

    /** Its corners run from the top left, counter-clockwise. */
    private static Mesh.Builder square(float least, float most) {
        return Mesh.of(new float[] {-1, 1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3})
                .uvs(new float[] {least, least, least, most, most, most, most, least});
    }

    private static ModelNode node(Mesh mesh, double z, Material material) {
        return new ModelNode(Attributes.of("thing", Transform.at(Vec3.Z.times(z)), mesh, List.of(material)));
    }

    private static ModelNode node(Material material) {
        return node(square(0, 1).build(), 0, material);
    }

    private static ModelNode backdrop(int argb) {
        return node(square(0, 1).build(), -1, Material.of(Rgba.argb(argb)).withFinish(UNLIT));
    }

    private static Material seeThrough(Texture texture, Finish finish) {
        return new Material("sheet", Rgba.WHITE, texture, true).withFinish(finish);
    }

    private static Camera camera(SceneIndex index) {
        return DepthRange.fit(
                Camera.lookingAt(Vec3.Z.times(5), Vec3.ZERO)
                        .withLens(new Lens.Orthographic(2))
                        .withSize(200, 200),
                index);
    }

    private static int[] picture(SceneIndex index) {
        return ask(() -> pixels(Pictures.render(index, camera(index))));
    }

    private static int[] picture(ModelNode... nodes) {
        ScenePreparation.prepare(List.of(nodes));
        return picture(new SceneIndex(new Document(List.of(nodes))));
    }

    private static void assertColor(int expected, int[] picture, int x, int y) {
        int actual = picture[200 * y + x];
        assertTrue(
                IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((expected >> shift & 255) - (actual >> shift & 255)) <= 16),
                "%08X, not %08X, at %d, %d".formatted(actual, expected, x, y));
    }

    private static int blueAt(int[] picture, int x, int y) {
        return picture[200 * y + x] & 255;
    }

    @ParameterizedTest
    @CsvSource({"REPEAT, RGRGRG", "MIRROR, GRRGGR", "CLAMP, RRRGGG"})
    void eachAxisWrapsAsItsSamplerSays(Wrap wrap, String stripes) {
        Mesh mesh = square(-1, 2).build();
        int[] across = picture(node(
                mesh,
                0,
                BLANK.withTexture(HALVES).withFinish(Finish.PLAIN.withSampler(new Sampler(wrap, Wrap.REPEAT, false)))));
        int[] down = picture(node(
                mesh,
                0,
                BLANK.withTexture(texture(64, (x, y) -> y < 32 ? RED : GREEN))
                        .withFinish(Finish.PLAIN.withSampler(new Sampler(Wrap.CLAMP, wrap, false)))));
        for (int i = 0; i < 6; i++) {
            assertColor(stripes.charAt(i) == 'R' ? RED : GREEN, across, 17 + 33 * i, 60);
            assertColor(stripes.charAt(i) == 'R' ? RED : GREEN, down, 60, 17 + 33 * i);
        }
    }

    @Test
    void aClampedEdgeTakesNothingFromTheOppositeOne() {
        int[] picture = picture(node(BLANK.withTexture(texture(2, (x, y) -> x == 0 ? RED : GREEN))
                .withFinish(Finish.PLAIN.withSampler(new Sampler(Wrap.CLAMP, Wrap.CLAMP, false)))));
        assertColor(RED, picture, 2, 100);
        assertColor(RED, picture, 48, 100);
        assertColor(0xFF808000, picture, 100, 100);
        assertColor(GREEN, picture, 197, 100);
    }

    @Test
    void aSectionCutsAClampedSurface() {
        SceneIndex index = new SceneIndex(new Document(List.of(
                backdrop(BLUE),
                node(
                        square(-1, 2).build(),
                        0,
                        BLANK.withTexture(HALVES)
                                .withFinish(UNLIT.withSampler(new Sampler(Wrap.CLAMP, Wrap.CLAMP, false)))))));
        index.setCutaway(new Cutaway(true, new SectionPlane(Vec3.ZERO, Vec3.Y)));
        int[] picture = picture(index);
        assertColor(RED, picture, 50, 150);
        assertColor(GREEN, picture, 150, 150);
        assertColor(0xFF282D36, picture, 50, 50);
    }

    @Test
    void nearestFilteringGivesHardSquares() {
        int[] picture = picture(node(BLANK.withTexture(texture(4, (x, y) -> (x + y) % 2 == 0 ? RED : BLUE))
                .withFinish(Finish.PLAIN.withSampler(new Sampler(Wrap.REPEAT, Wrap.REPEAT, true)))));
        assertColor(RED, picture, 47, 47);
        assertColor(BLUE, picture, 52, 47);
    }

    @Test
    void aCutOutIsSolidOrAbsentAndItsHolesHideNothing() {
        Texture ramp = texture(8, (x, y) -> ((16 + 32 * x) << 24) | 0xFF00);
        Material leaf = seeThrough(ramp, CUT);
        int[] picture = picture(node(leaf), backdrop(RED));
        assertColor(RED, picture, 96, 100);
        assertColor(GREEN, picture, 103, 100);

        int[] fainter = picture(node(leaf.withColor(Rgba.WHITE.withOpacity(2.0 / 3))), backdrop(RED));
        assertColor(RED, fainter, 145, 100);
        assertColor(GREEN, fainter, 154, 100);

        ModelNode glass = node(square(0, 1).build(), -0.5, Material.of(new Rgba(0, 0, 1, 0.5)));
        assertColor(0xFF800080, picture(node(leaf), glass, backdrop(RED)), 60, 100);
    }

    @Test
    void vertexAlphaIsCutOffToo() {
        Mesh mesh = square(0, 1)
                .uvs(null)
                .colors(new int[] {0xFF00, 0xFF00, GREEN, GREEN})
                .build();
        int[] picture = picture(node(mesh, 0, seeThrough(null, CUT)), backdrop(RED));
        assertColor(RED, picture, 95, 60);
        assertColor(GREEN, picture, 105, 60);
    }

    @Test
    void vertexColoursMultiplyTheTexture() {
        Material checked =
                BLANK.withTexture(texture(64, (x, y) -> y < 32 ? WHITE : RED)).withFinish(UNLIT);
        int[] picture = picture(
                node(square(0, 2).colors(new int[] {RED, RED, GREEN, GREEN}).build(), 0, checked));
        assertColor(0xFFBF4000, picture, 50, 25);
        assertColor(0xFF40BF00, picture, 150, 125);
        assertColor(0xFF400000, picture, 150, 175);

        int[] even = picture(
                node(square(0, 1).colors(new int[] {BLUE, BLUE, BLUE, BLUE}).build(), 0, checked));
        assertColor(BLUE, even, 100, 50);
        assertColor(BLACK, even, 100, 150);
    }

    @Test
    void anOpacityMapIsReadByItsAlphaOrElseItsBrightness() {
        for (int clear : new int[] {BLACK, 0x00FFFFFF}) {
            Finish finish = Finish.PLAIN.withMap(MapKind.OPACITY, texture(16, (x, y) -> y < 8 ? clear : WHITE));
            int[] picture = picture(node(BLANK.withTexture(HALVES).withFinish(finish)), backdrop(BLUE));
            assertColor(BLUE, picture, 50, 50);
            assertColor(RED, picture, 50, 150);
            assertColor(GREEN, picture, 150, 150);
        }
    }

    @Test
    void anOpaqueMaterialIgnoresItsTexturesAlpha() {
        assertColor(RED, picture(node(BLANK.withTexture(texture(4, (x, y) -> 0x00FF0000)))), 100, 100);
    }

    @Test
    void anUnlitBallIsOneColour() {
        int[] picture = picture(
                node(Meshes.lumpyBall(20), 0, Material.of(Rgba.rgb(0x3080C0)).withFinish(UNLIT)));
        for (int offset : new int[] {-30, 0, 30}) {
            assertEquals(0xFF3080C0, picture[201 * (100 + offset)]);
        }
    }

    @Test
    void emissionIsItsColourTimesItsMapAndFadesWithTheSurface() {
        Finish yellow = Finish.PLAIN.withEmission(Rgba.rgb(0x80FF00));
        Material black = Material.of(Rgba.rgb(0));
        assertColor(0xFF80FF00, picture(node(black.withFinish(yellow))), 100, 100);
        int[] mapped = picture(node(black.withFinish(yellow.withMap(MapKind.EMISSION, HALVES))));
        assertColor(0xFF800000, mapped, 50, 100);
        assertColor(GREEN, mapped, 150, 100);
        assertColor(
                0xFF408080,
                picture(node(seeThrough(texture(2, (x, y) -> 0x80000000), yellow)), backdrop(BLUE)),
                100,
                100);
    }

    /** With vertex colours, the map is baked into an atlas. */
    @ParameterizedTest
    @CsvSource({"0.6, 0, false", "-0.6, 0, false", "0, 0.6, false", "0, -0.6, false", "0, -0.6, true", "0.6, 0, true"})
    void aNormalMapLightsASurfaceAsTheSameNormalsDo(float x, float y, boolean vertexColors) {
        int texel = new Rgba(0.5 + x / 2, 0.5 + y / 2, 0.9, 1).toArgb();
        Material grey = Material.of(Rgba.rgb(0xC0C0C0));
        Mesh flat = square(0, 1)
                .colors(vertexColors ? new int[] {WHITE, WHITE, WHITE, 0xFFFEFEFE} : null)
                .build();
        Mesh tilted = square(0, 1)
                .normals(new float[] {x, y, 0.8f, x, y, 0.8f, x, y, 0.8f, x, y, 0.8f})
                .build();
        Material mapped = grey.withFinish(Finish.PLAIN.withMap(MapKind.NORMAL, texture(4, (column, row) -> texel)));
        assertEquals(blueAt(picture(node(tilted, 0, grey)), 60, 90), blueAt(picture(node(flat, 0, mapped)), 60, 90), 3);
    }

    @Test
    void occlusionDarkensItsPartOfTheSurface() {
        int[] picture = picture(node(BLANK.withFinish(Finish.PLAIN.withMap(MapKind.OCCLUSION, HALVES))));
        assertColor(WHITE, picture, 50, 100);
        assertColor(0xFF7C7C7C, picture, 150, 100);
    }

    @Test
    void aSmoothSurfaceHasWhiteHighlightsUnlessItIsMetal() {
        Mesh ball = Meshes.lumpyBall(60);
        Function<Finish, int[]> red =
                finish -> picture(node(ball, 0, Material.of(Rgba.rgb(0xA00000)).withFinish(finish)));
        Finish smooth = Finish.PLAIN.withRoughness(0.1);
        assertTrue(brightest(red.apply(smooth), 0) > brightest(red.apply(Finish.PLAIN), 0) + 20);
        int[] metal = red.apply(smooth.withMetalness(1));
        assertEquals(0, blueAt(metal, 100, 100));
        assertEquals(0x36, brightest(metal, 0), "the background's");
        assertTrue(brightest(metal, 16) > (metal[200 * 125 + 125] >> 16 & 255) + 50);
    }

    private static int brightest(int[] picture, int shift) {
        return Arrays.stream(picture).map(argb -> argb >> shift & 255).max().orElseThrow();
    }

    @Test
    void aMetalRoughnessMapMultipliesItsFactors() {
        Function<Finish, int[]> ball = finish -> {
            Mesh mesh = Meshes.lumpyBall(30);
            Mesh mapped = Mesh.of(mesh.positions(), mesh.indices())
                    .uvs(new float[2 * mesh.vertexCount()])
                    .build();
            return picture(node(mapped, 0, Material.of(Rgba.rgb(0xC08020)).withFinish(finish)));
        };
        int[] byFactors = ball.apply(Finish.PLAIN.withMetalness(0.6).withRoughness(0.2));
        int[] byMap = ball.apply(
                Finish.PLAIN.withMetalness(1).withMap(MapKind.METAL_ROUGHNESS, texture(4, (x, y) -> 0xFF003399)));
        IntStream.range(0, byMap.length).forEach(i -> assertColor(byFactors[i], byMap, i % 200, i / 200));
    }

    @Test
    void finishesAreBatchedAndLookAsTheyDoAlone() {
        Mesh cube = Meshes.cube();
        List<Finish> finishes = List.of(
                Finish.PLAIN,
                UNLIT,
                Finish.PLAIN.withRoughness(0.3),
                Finish.PLAIN.withMetalness(1),
                Finish.PLAIN.withEmission(Rgba.rgb(0x800000)));
        List<ModelNode> row = IntStream.range(0, 5)
                .mapToObj(i -> new ModelNode(Attributes.of(
                        "cube",
                        Transform.at(Vec3.X.times(0.4 * i - 0.8)).withScale(Vec3.ONE.times(0.3)),
                        cube,
                        List.of(Material.of(Rgba.rgb(0x4080C0)).withFinish(finishes.get(i))))))
                .toList();
        int[] alone = picture(row.toArray(ModelNode[]::new));
        SceneIndex index = new SceneIndex(new Document(
                IntStream.range(0, 300).mapToObj(i -> row.get(i % 5)).toList()));
        int[] batched = picture(index);
        IntStream.range(0, 5).forEach(i -> assertColor(alone[200 * 100 + 20 + 40 * i], batched, 20 + 40 * i, 100));
        run(() -> {
            SceneView view = new SceneView(index);
            view.show(camera(index), DrawStyle.SHADED, false, true, SceneMirror.UNLIMITED);
            assertTrue(view.mirror().drawingsInView() < 12);
        });
    }

    @Test
    void aClampedSurfaceFollowsItsVertices() {
        Mesh mesh = square(-1, 2).build();
        Document document = new Document(List.of(
                backdrop(BLUE),
                node(
                        mesh,
                        0,
                        BLANK.withTexture(HALVES)
                                .withFinish(UNLIT.withSampler(new Sampler(Wrap.CLAMP, Wrap.CLAMP, false))))));
        SceneIndex index = new SceneIndex(document);
        run(() -> {
            SceneView view = new SceneView(index);
            document.addListener(view.mirror()::note);
            view.show(camera(index), DrawStyle.SHADED, false, true, SceneMirror.UNLIMITED);
            assertColor(RED, pixels(view.picture(1)), 10, 10);
            document.patch(
                    mesh,
                    new PointMover(mesh, BitSet.valueOf(new long[] {1}))
                            .to(new Vec3[] {new Vec3(-0.5, 0.5, 0)})
                            .orElseThrow());
            view.show(camera(index), DrawStyle.SHADED, false, true, SceneMirror.UNLIMITED);
            assertColor(BLUE, pixels(view.picture(1)), 10, 10);
        });
    }
}
