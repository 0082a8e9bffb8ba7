package org.sightline.view.overlay;

import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;

/**
 * One image over the whole view, in two layers: what changes seldom is painted on the base, and kept while the top,
 * which starts as a copy of it, is painted again and again.
 */
final class OverlayImage {
    /** Beyond this the image is coarser than the screen, since painting it would take too long. */
    private static final double MOST_PIXELS = 5e6;

    /** A view in the image's own pixels, of which there are {@code scale} to a pixel of the layout. */
    record Grid(Camera camera, double scale) {}

    final ImageView node = new ImageView();
    private PixelLayer base = new PixelLayer(1, 1);
    private PixelLayer top = new PixelLayer(1, 1);
    private @Nullable PixelBuffer<IntBuffer> buffer;

    OverlayImage() {
        node.setManaged(false);
        node.setMouseTransparent(true);
    }

    /** Covers a camera's view on a screen of some density. If that changes its size, both layers are blank. */
    Grid fit(Camera layout, double outputScale) {
        double scale = Math.min(outputScale, Math.sqrt(MOST_PIXELS / (layout.width() * layout.height())));
        int width = (int) Math.ceil(layout.width() * scale);
        int height = (int) Math.ceil(layout.height() * scale);
        if (buffer == null || width != top.width || height != top.height) {
            base = new PixelLayer(width, height);
            top = new PixelLayer(width, height);
            buffer = new PixelBuffer<>(width, height, IntBuffer.wrap(top.pixels), PixelFormat.getIntArgbPreInstance());
            node.setImage(new WritableImage(buffer));
        }
        node.setFitWidth(layout.width());
        node.setFitHeight(layout.height());
        return new Grid(layout.withSize(width, height), scale);
    }

    PixelLayer base() {
        return base;
    }

    /** Shows the base with something painted over it. */
    void show(Consumer<PixelLayer> paintOnTop) {
        top.copyFrom(base);
        paintOnTop.accept(top);
        node.setVisible(!top.isBlank());
        if (buffer != null && node.isVisible()) {
            buffer.updateBuffer(whole -> null);
        }
    }
}
