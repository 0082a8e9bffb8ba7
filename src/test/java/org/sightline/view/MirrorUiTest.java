package org.sightline.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;
import org.sightline.tool.ToolKind;
import org.sightline.tool.overlay.OverlayColors;

/** What JavaFX really puts on the screen lies where our matrices say. The build runs this at UI scale 2 as well. */
class MirrorUiTest extends ViewportFixture {
    private static final int REACH = 14;

    @Test
    void theScaleAskedForIsInForce() {
        open();
        assertEquals(
                Double.parseDouble(System.getProperty("glass.gtk.uiScale", String.valueOf(stage.getRenderScaleX()))),
                stage.getRenderScaleX());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "5000000, 1", "0, 0.0001", "0, 2000"})
    void aRenderedMarkerLiesWithinHalfAPixel(double offset, double size) {
        open();
        run(() -> viewport.gridVisibleProperty().set(false));
        Dice dice = new Dice(1);
        for (int round = 0; round < 12; round++) {
            if (round == 6) {
                run(() -> {
                    stage.setWidth(431);
                    stage.setHeight(557);
                });
                await("the resize", () -> viewport.getWidth() == 431 && viewport.getHeight() == 557);
            }
            Vec3 center = new Vec3(offset, 0, -offset);
            Lens lens = round % 2 == 0
                    ? new Lens.Perspective(dice.between(20, 110))
                    : new Lens.Orthographic(dice.between(2, 20) * size);
            run(() -> viewport.rig()
                    .set(Camera.lookingAt(center.plus(dice.direction().times(10 * size)), center, dice.direction())
                            .withLens(lens)));
            Camera camera = camera();
            Vec3 point = camera.pointAtDepth(
                    new Vec2(dice.between(20, camera.width() - 20), dice.between(140, camera.height() - 20)),
                    dice.between(3, 30) * size);
            // Square to the camera, so that the middle of its picture is the picture of its middle.
            Transform indexed = new Transform(
                    point, camera.orientation(), Vec3.ONE.times(5 * camera.unitsPerPixel(camera.depthOf(point))));
            run(() -> editor.load(List.of(Meshes.painted(Meshes.node("marker", Meshes.grid(1), indexed), Rgba.WHITE))));
            Vec2 expected = pixelOf(point);
            await(
                    "the marker at " + expected,
                    () -> markerNear(expected)
                            .filter(seen -> seen.distanceTo(expected) < 0.5 / stage.getRenderScaleX())
                            .isPresent());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPictureHasTheScreensPixelsAndItsColours(boolean orthographic) {
        Camera camera = Camera.lookingAt(new Vec3(1.5, 2, 3), new Vec3(0.2, 0, 0));
        open(orthographic ? camera.withLens(new Lens.Orthographic(3)) : camera, Meshes.cubeAt("cube", 0, 0, 0));
        run(() -> viewport.gridVisibleProperty().set(false));
        moveTo(viewport, new Vec2(20, 20));
        Image picture = ask(viewport::picture);
        double scale = stage.getRenderScaleX();
        assertEquals(List.of(640 * scale, 480 * scale), List.of(picture.getWidth(), picture.getHeight()));
        for (Vec3 point : List.of(
                new Vec3(0.5, 0.4, -0.4),
                new Vec3(-0.4, 0.5, -0.4),
                new Vec3(-0.4, 0.4, 0.5),
                new Vec3(-0.6, 0.6, -0.6))) {
            Vec2 at = pixelOf(point);
            int pictured = picture.getPixelReader().getArgb((int) (at.x() * scale), (int) (at.y() * scale));
            await(
                    "the picture's colour on the screen at " + point,
                    () -> difference(pictured, pixels(screenAround((int) at.x(), (int) at.y(), 1))[0]) <= 3);
        }
    }

    private Optional<Vec2> markerNear(Vec2 expected) {
        Image image = screenAround((int) expected.x(), (int) expected.y(), REACH);
        int[] argb = pixels(image);
        int width = (int) image.getWidth();
        Vec2 sum = new Vec2(0, 0);
        double total = 0;
        for (int i = 0; i < argb.length; i++) {
            int row = i / width;
            double weight = difference(argb[i], argb[0]);
            sum = sum.plus(new Vec2(i % width + 0.5, row + 0.5).times(weight));
            total += weight;
        }
        return total == 0
                ? Optional.empty()
                : Optional.of(sum.times(1 / stage.getRenderScaleX() / total)
                        .plus(new Vec2((int) expected.x() - REACH, (int) expected.y() - REACH)));
    }

    @Test
    void aVertexIsCaughtWithinAFewPixelsAndDrawnWhereItIs() {
        open(Meshes.cubeAt("cube", 0, 0, 0));
        run(() -> {
            toolbox.chosen.set(ToolKind.SELECT);
            editor.setPartKind(PartKind.VERTEX);
        });
        Vec2 corner = pixelOf(new Vec3(0.5, -0.5, 0.5));
        click(viewport, corner.plus(new Vec2(4, 4)));
        await("the vertex", () -> editor.selectionBounds().center().equals(new Vec3(0.5, -0.5, 0.5)));
        moveTo(viewport, new Vec2(20, 20));
        awaitInk(OverlayColors.SELECTED, corner);
    }
}
