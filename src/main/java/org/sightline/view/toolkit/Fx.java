package org.sightline.view.toolkit;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.sightline.math.Mat4;
import org.sightline.scene.Rgba;

/** Our values as JavaFX's. */
public final class Fx {
    private Fx() {}

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    public static Color color(Rgba color) {
        return new Color(color.red(), color.green(), color.blue(), color.opacity());
    }

    public static void set(Affine affine, Mat4 m) {
        affine.setToTransform(
                m.m00(), m.m01(), m.m02(), m.m03(), m.m10(), m.m11(), m.m12(), m.m13(), m.m20(), m.m21(), m.m22(),
                m.m23());
    }

    /** The screen's pixels to a pixel of the layout, where a node is. */
    public static double outputScale(Node node) {
        Scene scene = node.getScene();
        return scene == null || scene.getWindow() == null
                ? 1
                : scene.getWindow().getRenderScaleX();
    }

    public static MeshView meshView(javafx.scene.shape.Mesh mesh, PhongMaterial material, CullFace culled) {
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        view.setCullFace(culled);
        return view;
    }

    public static Image image(int width, int height, int[] argb) {
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return image;
    }
}
