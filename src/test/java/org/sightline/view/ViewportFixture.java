package org.sightline.view;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.robot.Robot;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.testing.FxTest;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;

/** A bare viewport in a real window. */
public abstract class ViewportFixture extends FxTest {
    protected Editor editor;
    protected Toolbox toolbox;
    protected Viewport viewport;

    protected void open(Camera camera, ModelNode... nodes) {
        show(
                () -> {
                    editor = new Editor();
                    editor.load(List.of(nodes));
                    toolbox = new Toolbox(editor);
                    viewport = new Viewport(toolbox);
                    viewport.rig().set(camera);
                    return viewport;
                },
                640,
                480);
    }

    protected void open(ModelNode... nodes) {
        open(Camera.lookingAt(new Vec3(3, 4, 9), Vec3.ZERO), nodes);
    }

    protected Camera camera() {
        return ask(() -> viewport.rig().camera());
    }

    protected Vec2 pixelOf(Vec3 point) {
        return camera().pixelOf(point).orElseThrow();
    }

    protected SceneObject object(String name) {
        return ask(() -> editor.document().find(name).orElseThrow());
    }

    protected void awaitSelected(String... names) {
        await(
                "the selection " + List.of(names),
                () -> editor.selection().objects().stream()
                        .map(SceneObject::name)
                        .collect(Collectors.toSet())
                        .equals(Set.of(names)));
    }

    /** The screen's own pixels in a square of the viewport. Call it on the JavaFX thread. */
    protected Image screenAround(int x, int y, int reach) {
        Point2D corner = viewport.localToScreen(x - reach, y - reach);
        return new Robot()
                .getScreenCapture(
                        null, Math.rint(corner.getX()), Math.rint(corner.getY()), 2 * reach, 2 * reach, false);
    }

    protected static int[] pixels(Image image) {
        int width = (int) image.getWidth();
        int[] argb = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
        return argb;
    }

    /** Waits until a colour is on the screen near a pixel. */
    protected void awaitInk(Rgba ink, Vec2 near) {
        await(
                "the colour " + ink + " near " + near,
                () -> Arrays.stream(pixels(screenAround((int) near.x(), (int) near.y(), 4)))
                        .anyMatch(argb -> difference(argb, ink.toArgb()) < 45));
    }

    protected static int difference(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
                .max()
                .orElseThrow();
    }
}
