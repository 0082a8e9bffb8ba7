package org.sightline.tool.overlay;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.Rgba;

/** Draws world points and lines on an overlay canvas, clipped before the divide. */
public final class WorldCanvas {
    private final OverlayCanvas canvas;
    private final Frustum volume;
    private final ScreenPolygon clipped = new ScreenPolygon();

    public WorldCanvas(OverlayCanvas canvas, Camera camera) {
        this.canvas = canvas;
        // Guides may lie nearer or farther than the scene that the camera's planes were fitted to.
        double far = 1e6 * Math.max(camera.far(), camera.focus());
        volume = new Frustum(
                camera.withDepthRange(camera.isPerspective() ? camera.near() / 100 : -far, far), Rectangle.of(camera));
    }

    public void segment(Vec3 from, Vec3 to, Rgba color, double width) {
        if (volume.clipSegment(from, to, clipped)) {
            canvas.line(List.of(clipped.pixel(0), clipped.pixel(1)), color, width);
        }
    }

    public void box(Box3 box, Rgba color) {
        box(box, corner -> corner, color);
    }

    /** A box whose corners have been moved. */
    public void box(Box3 box, UnaryOperator<Vec3> moved, Rgba color) {
        for (int corner = 0; corner < 8 && !box.isEmpty(); corner++) {
            for (int bit = 1; bit < 8; bit <<= 1) {
                if ((corner & bit) == 0) {
                    segment(moved.apply(box.corner(corner)), moved.apply(box.corner(corner | bit)), color, 1.5);
                }
            }
        }
    }

    public void mark(Vec3 point, Rgba color, String text) {
        if (volume.clipPoint(point, clipped)) {
            canvas.dot(clipped.pixel(0), 4, color);
        }
        if (!text.isEmpty()) {
            label(point, text);
        }
    }

    public void label(Vec3 point, String text) {
        if (volume.clipPoint(point, clipped)) {
            canvas.label(clipped.pixel(0), text);
        }
    }

    /** A square for a vertex, a triangle for a midpoint, a diamond for an edge and a ring for a surface. */
    public void snapMark(SnapTarget target) {
        if (!volume.clipPoint(target.point(), clipped)) {
            return;
        }
        List<Vec2> shape =
                switch (target.kind()) {
                    case VERTEX -> RegularPolygons.regular(clipped.pixel(0), 10, 4, Math.PI / 4);
                    case MIDPOINT -> RegularPolygons.regular(clipped.pixel(0), 10, 3, -Math.PI / 2);
                    case EDGE -> RegularPolygons.regular(clipped.pixel(0), 9, 4, 0);
                    case SURFACE -> RegularPolygons.circle(clipped.pixel(0), 8);
                };
        canvas.line(shape, OverlayColors.SNAP, 2);
    }
}
