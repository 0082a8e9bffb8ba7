package org.sightline.view.points;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.screen.PointLineSize;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.pick.screen.SectionPlane;

/** Draws each point and line as a quad of its own, which is sharp at any screen density but slow for many. */
final class PointLineQuads {
    /** More take JavaFX too long to prepare at every frame. */
    static final int MOST = 16_384;

    /** The texture has four texels for each quad: its ends' colours, each twice so that no neighbour's bleeds in. */
    private static final int WIDTH = 256;

    private final ScreenQuads quads;
    private final Camera camera;
    private final Frustum view;
    private final ScreenPolygon clipped = new ScreenPolygon();
    private final int height;
    private final int[] texels;
    private int used;

    private PointLineQuads(ScreenQuads quads, Camera camera, @Nullable SectionPlane section, int count) {
        this.quads = quads;
        this.camera = camera;
        double margin = PointLineSize.DRAWN.point();
        view = new Frustum(
                camera, new Rectangle(-margin, -margin, camera.width() + margin, camera.height() + margin), section);
        height = 2 * Integer.highestOneBit(4 * count / WIDTH + 1);
        texels = new int[WIDTH * height];
    }

    static void draw(List<IndexedObject> objects, Camera camera, @Nullable SectionPlane section, ScreenQuads into) {
        int count = objects.stream().mapToInt(object -> object.index().size()).sum();
        PointLineQuads drawing = new PointLineQuads(into, camera, section, count);
        into.begin(camera);
        objects.forEach(drawing::add);
        into.finish(WIDTH, drawing.height, drawing.texels);
    }

    private void add(IndexedObject object) {
        view.aim(object.worldFromModel());
        Mesh mesh = object.mesh();
        PointLineColors colors = new PointLineColors(object);
        for (int element = 0; element < mesh.triangleCount(); element++) {
            Vec3 from = mesh.corner(element, 0);
            if (mesh.elementKind() == ElementKind.POINTS) {
                if (view.clipPoint(from, clipped)) {
                    quad(0, PointLineSize.DRAWN.point() / 2, colors.at(element, 0), colors.at(element, 0));
                }
            } else if (view.clipSegment(from, mesh.corner(element, 1), clipped)) {
                quad(
                        1,
                        PointLineSize.DRAWN.line() / 2,
                        colorAt(object, colors, element, 0),
                        colorAt(object, colors, element, 1));
            }
        }
    }

    /** At an end of what clipping has left of a line. */
    private int colorAt(IndexedObject object, PointLineColors colors, int line, int end) {
        int first = colors.at(line, 0);
        int last = colors.at(line, 1);
        if (first == last) {
            return first;
        }
        Vec3 from = object.worldCorner(line, 0);
        double length = from.distanceTo(object.worldCorner(line, 1));
        double along = from.distanceTo(camera.pointAtDepth(clipped.pixel(end), clipped.depth(end)));
        return PointLineColors.mix(first, last, along < length ? along / length : 1);
    }

    /** From the first corner of what was clipped to another, or the same, and half its width beyond both. */
    private void quad(int last, double half, int firstColor, int lastColor) {
        Vec2 span = clipped.pixel(last).minus(clipped.pixel(0));
        Vec2 along = (span.length() > 0 ? span.normalized() : new Vec2(1, 0)).times(half);
        Vec2 aside = new Vec2(-along.y(), along.x());
        int row = used / WIDTH;
        for (int corner = 0; corner < 4; corner++) {
            boolean atStart = corner < 2;
            int end = atStart ? 0 : last;
            Vec2 pixel = clipped.pixel(end)
                    .plus(along.times(atStart ? -1 : 1))
                    .plus(aside.times(corner == 0 || corner == 3 ? -1 : 1));
            double depth = clipped.depth(end) - PointLineSize.biasAt(camera, clipped.depth(end));
            quads.corner(
                    pixel.x(), pixel.y(), depth, (used % WIDTH + (atStart ? 1.5 : 2.5)) / WIDTH, (row + 0.5) / height);
            texels[used + corner] = atStart ? firstColor : lastColor;
        }
        used += 4;
    }
}
