package org.sightline.view.overlay;

import java.util.List;
import java.util.Optional;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Rgba;

/** Outlines objects from a raster of them alone, so that the whole shape shows even where something hides it. */
final class OutlinePainter {
    /** Beside the line, so that it shows on a surface of its own colour too. */
    private static final int HALO = 0x14181F;

    /** In pixels: the outline stands off points and lines, which it would otherwise cover. */
    private static final double CLEARANCE = 2.5;

    private final SurfaceRaster raster = new SurfaceRaster();
    /** Of each piece of the outline: x, y, and 1 if it is on the outside. */
    private final FloatList borders = new FloatList();

    void paint(
            PixelLayer layer,
            OverlayImage.Grid grid,
            Cutaway cutaway,
            List<IndexedObject> objects,
            Rgba color,
            double tint) {
        if (objects.isEmpty()) {
            return;
        }
        Camera camera = grid.camera();
        double scale = grid.scale();
        raster.includePointsAndLines(PointLineSize.DRAWN.widened(CLEARANCE, scale), true);
        raster.draw(objects, camera, cutaway);
        Box3 bounds = objects.stream().map(IndexedObject::roughBounds).reduce(Box3.EMPTY, Box3::union);
        int rgb = color.toArgb();
        borders.clear();
        Rectangle area = areaOf(camera, bounds);
        double margin = 2 + PointLineSize.DRAWN.widened(CLEARANCE, scale).point() / 2;
        int left = (int) Math.max(0, area.left() - margin);
        int right = (int) Math.min(layer.width, area.right() + margin);
        int bottom = (int) Math.min(layer.height, area.bottom() + margin);
        for (int y = (int) Math.max(0, area.top() - margin); y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int here = raster.objectAt(x, y);
                if (here >= 0) {
                    layer.blend(x, y, rgb, tint);
                }
                if (x + 1 < right) {
                    border(x + 1, y + 0.5, here, raster.objectAt(x + 1, y));
                }
                if (y + 1 < bottom) {
                    border(x + 0.5, y + 1, here, raster.objectAt(x, y + 1));
                }
            }
        }
        for (int i = 0; i < borders.size(); i += 3) {
            layer.disc(borders.get(i), borders.get(i + 1), 2 * scale, HALO, 0.22 * borders.get(i + 2));
        }
        for (int i = 0; i < borders.size(); i += 3) {
            boolean outer = borders.get(i + 2) > 0;
            layer.disc(borders.get(i), borders.get(i + 1), (outer ? 1.05 : 0.6) * scale, rgb, outer ? 0.85 : 0.6);
        }
    }

    private void border(double x, double y, int one, int other) {
        if (one != other) {
            borders.add(new Vec3(x, y, one < 0 || other < 0 ? 1 : 0));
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
