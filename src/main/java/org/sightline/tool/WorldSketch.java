package org.sightline.tool;

import java.util.List;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Rectangle;
import org.sightline.pick.ScreenPolygon;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.ViewVolume;
import org.sightline.scene.Rgba;

/** Draws world points and lines on a sketch, clipped before the divide. */
public final class WorldSketch {
    private final Sketch sketch;
    private final ViewVolume volume;
    private final ScreenPolygon clipped = new ScreenPolygon();

    public WorldSketch(Sketch sketch, Camera camera) {
        this.sketch = sketch;
        // Guides may lie nearer or farther than the scene that the camera's planes were fitted to.
        double far = 1e6 * Math.max(camera.far(), camera.focus());
        volume = new ViewVolume(
                camera.withDepthRange(camera.isPerspective() ? camera.near() / 100 : -far, far), Rectangle.of(camera));
    }

    public void segment(Vec3 from, Vec3 to, Rgba ink, double width) {
        if (volume.clipSegment(from, to, clipped)) {
            sketch.line(List.of(clipped.pixel(0), clipped.pixel(1)), ink, width);
        }
    }

    public void box(Box3 box, Rgba ink) {
        for (int corner = 0; corner < 8 && !box.isEmpty(); corner++) {
            for (int bit = 1; bit < 8; bit <<= 1) {
                if ((corner & bit) == 0) {
                    segment(box.corner(corner), box.corner(corner | bit), ink, 1.5);
                }
            }
        }
    }

    void mark(Vec3 point, Rgba ink, String text) {
        if (volume.clipPoint(point, clipped)) {
            sketch.dot(clipped.pixel(0), 4, ink);
        }
        if (!text.isEmpty()) {
            label(point, text);
        }
    }

    void label(Vec3 point, String text) {
        if (volume.clipPoint(point, clipped)) {
            sketch.label(clipped.pixel(0), text);
        }
    }

    /** A square for a vertex, a triangle for a midpoint, a diamond for an edge and a ring for a surface. */
    void snapMark(SnapTarget target) {
        if (!volume.clipPoint(target.point(), clipped)) {
            return;
        }
        List<Vec2> shape =
                switch (target.kind()) {
                    case VERTEX -> Outlines.regular(clipped.pixel(0), 10, 4, Math.PI / 4);
                    case MIDPOINT -> Outlines.regular(clipped.pixel(0), 10, 3, -Math.PI / 2);
                    case EDGE -> Outlines.regular(clipped.pixel(0), 9, 4, 0);
                    case SURFACE -> Outlines.circle(clipped.pixel(0), 8);
                };
        sketch.line(shape, Inks.SNAP, 2);
    }
}
