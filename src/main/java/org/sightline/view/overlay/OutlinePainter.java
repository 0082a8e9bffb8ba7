package org.sightline.view.overlay;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Rgba;

/** Outlines objects from a raster of them alone, so that the whole shape shows even where something hides it. */
final class OutlinePainter {
    private final SurfaceRaster raster = new SurfaceRaster();

    private List<IndexedObject> pending = List.of();

    /** Around the objects drawn so far. */
    private Box3 bounds = Box3.EMPTY;

    /** {@code scale} is the layer's pixels to one of the screen's layout. */
    void paint(PixelLayer layer, Camera camera, List<IndexedObject> objects, Rgba color, double scale, double tint) {
        begin(objects);
        advance(camera, indexed -> true, objects.size());
        finish(layer, camera, color, scale, tint);
    }

    /** Starts on objects that {@link #advance} goes through a part at a time. */
    void begin(List<IndexedObject> candidates) {
        pending = candidates;
        bounds = Box3.EMPTY;
    }

    /** Draws the wanted ones among some more candidates, and returns whether none is left. */
    boolean advance(Camera camera, Predicate<IndexedObject> wanted, int most) {
        int count = Math.min(most, pending.size());
        List<IndexedObject> objects =
                pending.subList(0, count).stream().filter(wanted).toList();
        pending = count == pending.size() ? List.of() : pending.subList(count, pending.size());
        if (!objects.isEmpty() && bounds.isEmpty()) {
            raster.draw(objects, camera);
        } else if (!objects.isEmpty()) {
            raster.add(objects, camera);
        }
        bounds = objects.stream().map(IndexedObject::roughBounds).reduce(bounds, Box3::union);
        return pending.isEmpty();
    }

    void finish(PixelLayer layer, Camera camera, Rgba color, double scale, double tint) {
        if (bounds.isEmpty()) {
            return;
        }
        int rgb = color.toArgb();
        Rectangle area = areaOf(camera, bounds);
        int left = (int) Math.max(0, area.left() - 2);
        int right = (int) Math.min(layer.width, area.right() + 2);
        int bottom = (int) Math.min(layer.height, area.bottom() + 2);
        for (int y = (int) Math.max(0, area.top() - 2); y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int here = raster.objectAt(x, y);
                if (here >= 0) {
                    layer.blend(x, y, rgb, tint);
                }
                if (x + 1 < right) {
                    border(layer, x + 1, y + 0.5, here, raster.objectAt(x + 1, y), rgb, scale);
                }
                if (y + 1 < bottom) {
                    border(layer, x + 0.5, y + 1, here, raster.objectAt(x, y + 1), rgb, scale);
                }
            }
        }
    }

    private static void border(PixelLayer layer, double x, double y, int one, int other, int rgb, double scale) {
        if (one != other) {
            boolean outer = one < 0 || other < 0;
            layer.disc(x, y, (outer ? 1.05 : 0.6) * scale, rgb, outer ? 0.75 : 0.6);
        }
    }

    private static Rectangle areaOf(Camera camera, Box3 box) {
        Box3 pixels = Box3.EMPTY;
        for (int corner = 0; corner < 8; corner++) {
            Optional<Vec3> pixel = camera.project(box.corner(corner));
            if (pixel.isEmpty()) {
                return Rectangle.of(camera);
            }
            pixels = pixels.including(pixel.get());
        }
        return new Rectangle(
                pixels.min().x(),
                pixels.min().y(),
                pixels.max().x(),
                pixels.max().y());
    }
}
