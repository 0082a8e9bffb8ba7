package org.sightline.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.TestBricks.use;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.image.PixelReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.brick.StudGrid;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.math.Vec3;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.testing.FxTest;
import org.sightline.testing.TestBricks;
import org.sightline.view.points.BrickRaster;

/** JavaFX and our own raster show the same bricks, with their edge lines. */
class BrickPictureUiTest extends FxTest {
    private static final int SIDE = 200;

    @TempDir
    Path folder;

    @AfterEach
    void forgetLibrary() {
        LibrarySearch.use(null);
    }

    /** A plate from above, 160 pixels wide, so that its edge runs down the middle of column 20. */
    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void aPlateIsRedWithDarkEdges(int plates) throws Exception {
        LibrarySearch.use(TestBricks.library(folder.resolve("library")));
        // So many, on a machine with no graphics card, go to the raster.
        String lines = IntStream.range(0, plates)
                .mapToObj(i -> use(4, "0 " + 8 * i + " 0", "3036.dat"))
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("a.ldr"), lines);
        SceneIndex index = new SceneIndex(new Document(
                ModelFiles.read(file, ImportOptions.AS_IS, Progress.NONE).roots()));
        index.setCutaway(new Cutaway(true, null));
        Vec3 target = new Vec3(-0.5 * StudGrid.UNIT, 0, 0);
        Camera camera = Camera.lookingAt(target.plus(Vec3.Y), target, Vec3.Z.negated())
                .withLens(new Lens.Orthographic(SIDE * StudGrid.UNIT))
                .withDepthRange(0.9, 2)
                .withSize(SIDE, SIDE);
        PixelReader shown = ask(() -> Pictures.render(index, camera)).getPixelReader();
        int[] raster = new BrickRaster(index).draw(index.all(), List.of(), camera);
        int face = shown.getArgb(100, 100) >> 16 & 255;
        assertTrue(face > 200, "red: " + face);
        assertEquals(face, raster[100 * SIDE + 100] >> 16 & 255, 12);
        assertEquals(0x20, shown.getArgb(20, 100) >> 16 & 255, 40);
        assertEquals(0xFF200000, raster[100 * SIDE + 20]);
        assertEquals(0, raster[100 * SIDE + 10]);
    }
}
