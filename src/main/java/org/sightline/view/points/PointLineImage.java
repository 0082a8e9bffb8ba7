package org.sightline.view.points;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.mesh.ElementKind;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.spatial.ParallelRanges;

/**
 * Draws very many points and lines with our own raster, so that JavaFX's work depends only on the size of the view.
 * Opaque surfaces are in the raster, and hide it exactly.
 */
final class PointLineImage {

    private final SceneIndex index;
    private final SurfaceRaster raster = new SurfaceRaster();
    private int[] argb = new int[0];

    PointLineImage(SceneIndex index) {
        this.index = index;
        raster.includePointsAndLines(PointLineSize.DRAWN, true);
    }

    void draw(List<IndexedObject> objects, List<IndexedObject> occluders, Camera whole, ScreenQuads into) {
        Camera camera = ScreenQuads.forPicture(whole);
        raster.draw(Stream.concat(occluders.stream(), objects.stream()).toList(), camera, index.cutaway());
        int width = raster.width();
        int height = raster.height();
        if (argb.length != width * height) {
            argb = new int[width * height];
        }
        @Nullable PointLineColors[] colors = new PointLineColors[index.all().size()];
        objects.forEach(object -> colors[object.number()] = new PointLineColors(object));
        ParallelRanges.run(height, 64, (from, to) -> {
            for (int y = from; y < to; y++) {
                paintRow(y, camera, colors);
            }
        });
        into.showPicture(camera, argb, raster::depthAt);
    }

    private void paintRow(int y, Camera camera, @Nullable PointLineColors[] colors) {
        for (int x = 0; x < raster.width(); x++) {
            int object = raster.objectAt(x, y);
            PointLineColors own = object < 0 ? null : colors[object];
            int color = 0;
            if (own != null) {
                int element = raster.triangleAt(x, y);
                color = own.at(element, 0);
                if (index.get(object).mesh().elementKind() == ElementKind.LINES) {
                    color = PointLineColors.mix(color, own.at(element, 1), 0.5);
                } else if (!own.variesByVertex()) {
                    color = PointLineColors.times(color, 0x010101 * (int) (255 * lightAt(x, y, camera)));
                }
            }
            argb[y * raster.width() + x] = color;
        }
    }

    /** Eye-dome lighting: darker the farther behind its neighbours. A cloud of one colour would show no shape without. */
    private double lightAt(int x, int y, Camera camera) {
        double depth = raster.depthAt(x, y);
        double behind = 0;
        for (int side = 0; side < 4; side++) {
            int step = side < 2 ? -2 : 2;
            int column = Math.max(0, Math.min(raster.width() - 1, x + (side % 2 == 0 ? step : 0)));
            int row = Math.max(0, Math.min(raster.height() - 1, y + (side % 2 == 0 ? 0 : step)));
            behind += Math.max(0, depth - raster.depthAt(column, row));
        }
        return 0.35 + 0.65 / (1 + 0.12 * behind / camera.unitsPerPixel(depth));
    }
}
