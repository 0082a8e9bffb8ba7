package org.sightline.app.bricks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Part;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.io.BrickFiles;
import org.sightline.io.ModelFileException;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.view.points.BrickRaster;

/** Pictures of a library's parts, drawn off the UI thread as they are asked for. */
final class Thumbnails {
    /** In the image's pixels, which are twice as fine as it is shown. */
    static final int SIDE = 96;

    private static final int KEPT = 600;

    private record Key(String part, BrickColor color) {}

    private final BrickFiles.Library library;
    private final Executor worker;
    private final Map<Key, Image> images = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, Image> eldest) {
            return size() > KEPT;
        }
    };

    Thumbnails(BrickFiles.Library library, Executor worker) {
        this.library = library;
        this.worker = worker;
    }

    /** Shows a picture in a view now or soon, unless the view has been given another part by then. */
    void show(String part, BrickColor color, ImageView view, AtomicReference<Object> wanted) {
        Key key = new Key(part, color);
        view.setImage(images.get(key));
        if (!key.equals(wanted.getAndSet(key)) && view.getImage() == null) {
            worker.execute(() -> {
                // Scrolling asks for far more than it stays to see.
                if (key.equals(wanted.get())) {
                    int[] pixels = draw(key);
                    Platform.runLater(() -> {
                        images.put(key, imageOf(pixels));
                        if (key.equals(wanted.get())) {
                            view.setImage(images.get(key));
                        }
                    });
                }
            });
        }
    }

    private int[] draw(Key key) {
        try {
            SceneIndex index = new SceneIndex(
                    new Document(List.of(new ModelNode(Part.recolored(library.read(key.part), key.color)))));
            Box3 bounds = index.shownBounds();
            if (!bounds.isEmpty() && bounds.size().length() > 0) {
                double size = bounds.size().length();
                Camera camera = Camera.lookingAt(
                                bounds.center().plus(new Vec3(0.55, 0.6, 0.85).times(size)), bounds.center())
                        .withLens(new Lens.Orthographic(size))
                        .withDepthRange(0, 3 * size)
                        .withSize(SIDE, SIDE);
                return new BrickRaster(index).draw(index.all(), List.of(), camera);
            }
        } catch (ModelFileException unreadable) {
            // It has no picture, and says what is wrong with it when it is used.
        }
        return new int[SIDE * SIDE];
    }

    private static Image imageOf(int[] pixels) {
        WritableImage image = new WritableImage(SIDE, SIDE);
        image.getPixelWriter().setPixels(0, 0, SIDE, SIDE, PixelFormat.getIntArgbPreInstance(), pixels, 0, SIDE);
        return image;
    }
}
