package org.sightline.view.points;

import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.view.toolkit.Fx;

/** Textured quads that are laid out in pixels and stand in the world at a depth, so that surfaces hide them. */
final class ScreenQuads {
    private static final int[] TWO_TRIANGLES = {0, 1, 2, 0, 2, 3};
    private static final int TILE = 8;

    /** JavaFX refuses larger textures by default. */
    private static final int LONGEST_SIDE = 4095;

    private final TriangleMesh mesh = new TriangleMesh();
    private final PhongMaterial paint = new PhongMaterial();
    final MeshView view = Fx.meshView(mesh, paint, CullFace.NONE);
    private final Affine placement = new Affine();
    private final FloatList points = new FloatList();
    private final FloatList texCoords = new FloatList();
    private final IntList faces = new IntList();
    private Camera camera = Camera.lookingAt(Vec3.Z, Vec3.ZERO);
    private @Nullable WritableImage texture;

    /** The mesh is in eye space and in this unit, so that floats hold it wherever the scene is and however large. */
    private double unit = 1;

    ScreenQuads() {
        view.getTransforms().add(placement);
        view.setVisible(false);
    }

    void begin(Camera through) {
        camera = through;
        unit = camera.unitsPerPixel(camera.focus());
        points.clear();
        texCoords.clear();
        faces.clear();
    }

    /** Every four corners, in order around it, make a quad. */
    void corner(double x, double y, double depth, double u, double v) {
        // Rounding must not put it before the near plane.
        double kept = Math.max(depth, camera.near() + 1e-3 * Math.abs(camera.near()));
        double scale = camera.unitsPerPixel(kept) / unit;
        points.add((float) ((x - camera.width() / 2) * scale));
        points.add((float) ((camera.height() / 2 - y) * scale));
        points.add((float) (-kept / unit));
        texCoords.add((float) u);
        texCoords.add((float) v);
        int count = points.size() / 3;
        if (count % 4 == 0) {
            for (int corner : TWO_TRIANGLES) {
                faces.add(count - 4 + corner);
                faces.add(count - 4 + corner);
            }
        }
    }

    /** The depth of the nearest thing at a pixel of a picture. */
    interface Depths {
        double at(int x, int y);
    }

    /**
     * Shows a picture of the whole view. It is cut into tiles, each at the depth of its nearest pixel: enough to stand
     * rightly against the grid and what is see-through.
     */
    void showPicture(Camera through, int[] argb, Depths depths) {
        begin(through);
        int width = (int) Math.ceil(through.width());
        int height = (int) Math.ceil(through.height());
        for (int top = 0; top < height; top += TILE) {
            for (int left = 0; left < width; left += TILE) {
                int right = Math.min(width, left + TILE);
                int bottom = Math.min(height, top + TILE);
                double depth = Double.POSITIVE_INFINITY;
                for (int y = top; y < bottom; y++) {
                    for (int x = left; x < right; x++) {
                        depth = argb[y * width + x] == 0
                                ? depth
                                : Math.min(depth, Math.min(depths.at(x, y), through.far() * 0.999));
                    }
                }
                for (int corner = 0; corner < 4 && Double.isFinite(depth); corner++) {
                    double x = corner < 2 ? left : right;
                    double y = corner == 1 || corner == 2 ? bottom : top;
                    corner(x, y, depth, x / width, y / height);
                }
            }
        }
        finish(width, height, argb);
    }

    /** The same view, no larger than a picture may be. */
    static Camera forPicture(Camera whole) {
        double shrink = Math.min(1, LONGEST_SIDE / Math.max(whole.width(), whole.height()));
        return whole.withSize(whole.width() * shrink, whole.height() * shrink);
    }

    /** Shows the quads since {@link #begin}, with a texture of premultiplied pixels. */
    void finish(int width, int height, int[] argb) {
        view.setVisible(faces.size() > 0);
        if (!view.isVisible()) {
            return;
        }
        if (texture == null || texture.getWidth() != width || texture.getHeight() != height) {
            texture = new WritableImage(width, height);
        }
        texture.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
        paint.setDiffuseMap(texture);
        mesh.getPoints().setAll(points.storage(), 0, points.size());
        mesh.getTexCoords().setAll(texCoords.storage(), 0, texCoords.size());
        mesh.getFaces().setAll(faces.storage(), 0, faces.size());
        Fx.set(placement, camera.worldFromEye().times(Mat4.scale(Vec3.ONE.times(unit))));
    }
}
