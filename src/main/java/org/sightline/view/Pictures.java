package org.sightline.view;

import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import org.sightline.camera.Camera;
import org.sightline.io.ModelFileException;
import org.sightline.io.PictureFiles;
import org.sightline.pick.index.SceneIndex;
import org.sightline.view.scene.DrawStyle;
import org.sightline.view.scene.SceneMirror;
import org.sightline.view.scene.SceneView;

/** Pictures of a scene, without a window and as files. */
public final class Pictures {
    /** The longest side that JavaFX renders in one piece by default. */
    public static final int LONGEST_SIDE = 4096;

    private Pictures() {}

    /** A picture of a camera's size, without the grid. Call it on the JavaFX thread. */
    public static Image render(SceneIndex index, Camera camera) {
        SceneView view = new SceneView(index);
        view.show(camera, DrawStyle.SHADED, false, true, SceneMirror.UNLIMITED);
        return view.picture(1);
    }

    /** Writes a PNG file; a failure leaves any earlier file of that name whole. */
    public static void write(Image picture, Path path) throws ModelFileException {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] argb = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        PictureFiles.writePng(width, height, argb, path);
    }
}
