package org.sightline.view.scene;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Group;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.Frustum;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.ScreenPolygon;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.workspace.GridSpacing;

/**
 * The ground grid and the world's axes. Spacings are powers of ten that fade in and out with the zoom. In a square-on
 * parallel view the grid faces the camera, behind everything.
 */
final class GroundGrid {
    private static final int PIECES = 8;
    private static final int LINES_EACH_WAY = 30;

    final Group root = new Group();
    private final FadingLines grid = new FadingLines(Rgba.WHITE, 1);
    private final List<FadingLines> axes = IntStream.range(0, 3)
            .mapToObj(axis -> new FadingLines(OverlayColors.axis(axis), 1.5))
            .toList();

    GroundGrid() {
        axes.forEach(axis -> root.getChildren().add(axis.view));
        root.getChildren().add(grid.view);
    }

    void setDark(boolean dark) {
        grid.setColor(Rgba.rgb(dark ? 0xB8C2D0 : 0x2B3440));
    }

    void show(Camera camera, Mat4 stageFromEye, LengthUnit unit) {
        int facing = IntStream.range(0, 3)
                .filter(axis ->
                        !camera.isPerspective() && Math.abs(camera.forward().get(axis)) > 0.9999)
                .findFirst()
                .orElse(-1);
        int normal = facing < 0 ? 1 : facing;
        Vec3 center = facing < 0
                ? camera.target().with(1, 0)
                : camera.eye().plus(camera.forward().times(camera.far() - 0.01 * (camera.far() - camera.near())));
        double span = GridSpacing.span(camera);
        Pen pen = new Pen(
                camera,
                stageFromEye.times(CameraMirror.depthBias(camera, 2)),
                center,
                new Frustum(camera, Rectangle.of(camera)));
        double finest = GridSpacing.finest(camera, unit);
        for (double step : new double[] {finest, 10 * finest, 100 * finest}) {
            // The finest spacing is faint but always there, since things snap to it; each gains as its lines draw
            // apart.
            double opacity = Math.min(0.3, 0.05 + 0.16 * Math.log10(GridSpacing.MOST_LINES * step / span));
            double radius = Math.min(3 * span, LINES_EACH_WAY * step * (facing < 0 ? 1 : 3));
            for (int turn = 1; turn <= 2; turn++) {
                int across = (normal + turn) % 3;
                long last = (long) Math.floor((center.get(across) + radius) / step);
                for (long line = (long) Math.ceil((center.get(across) - radius) / step);
                        line <= last && radius > 1e-12 * center.length();
                        line++) {
                    if (line % 10 != 0) {
                        pen.line(grid, center.with(across, line * step), 3 - normal - across, radius, opacity);
                    }
                }
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            if (axis != facing) {
                Vec3 through = Vec3.ZERO.with(normal, center.get(normal)).with(axis, center.get(axis));
                pen.line(axes.get(axis), through, axis, (axis == normal ? 0.5 : 3) * span, axis == normal ? 0.55 : 0.8);
            }
            axes.get(axis).flush();
        }
        grid.flush();
    }

    private record Pen(Camera camera, Mat4 stageFromEye, Vec3 center, Frustum volume) {
        /** Draws the part of a line that is within a radius of the centre, fading towards the rim. */
        void line(FadingLines lines, Vec3 middle, int axis, double radius, double opacity) {
            double aside = middle.distanceTo(center);
            double half = Math.sqrt(Math.max(0, radius * radius - aside * aside));
            ScreenPolygon piece = new ScreenPolygon();
            double[] opacities = new double[2];
            for (int i = 0; i < PIECES && half > 0; i++) {
                Vec3 from = middle.plus(Vec3.axis(axis).times(half * (2.0 * i / PIECES - 1)));
                if (volume.clipSegment(from, from.plus(Vec3.axis(axis).times(2 * half / PIECES)), piece)) {
                    for (int end = 0; end < 2; end++) {
                        Vec3 point = camera.worldFromEye().point(eyePoint(piece.pixel(end), piece.depth(end)));
                        opacities[end] =
                                opacity * Math.max(0, Math.min(1, 1.3 * (1 - point.distanceTo(center) / radius)));
                    }
                    lines.add(piece, opacities, (pixel, depth) -> stageFromEye.point(eyePoint(pixel, depth)));
                }
            }
        }

        private Vec3 eyePoint(Vec2 pixel, double depth) {
            double unit = camera.unitsPerPixel(depth);
            return new Vec3((pixel.x() - camera.width() / 2) * unit, (camera.height() / 2 - pixel.y()) * unit, -depth);
        }
    }
}
