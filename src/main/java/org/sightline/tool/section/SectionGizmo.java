package org.sightline.tool.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.RegularPolygons;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Amounts;

/**
 * The section plane as one camera sees it: its outline, an arrow that slides it and two knobs that tilt it. They stand
 * at the outline's lower right, clear of the selection's gizmo and an operation's card, and stay in view if that does not.
 */
final class SectionGizmo {
    enum Part {
        ARROW,
        FIRST_KNOB,
        SECOND_KNOB
    }

    private static final double LENGTH = 56;
    private static final double REACH = 11;

    private final SectionPlane plane;
    private final Camera camera;

    /** In the plane, at right angles, pointing from the handles' corner along the outline. */
    private final List<Vec3> sides;

    private final List<Vec3> corners;
    private final Vec2 origin;

    SectionGizmo(SectionPlane plane, Box3 scene, Camera camera) {
        this.plane = plane;
        this.camera = camera;
        Vec3 normal = plane.normal();
        Vec3 across =
                (Math.abs(normal.y()) > 0.9 ? Vec3.Z : Vec3.Y).cross(normal).normalized();
        Vec3 u = across.dot(camera.right()) > 0 ? across.negated() : across;
        Vec3 v = normal.cross(u).dot(camera.up()) < 0 ? normal.cross(u).negated() : normal.cross(u);
        sides = List.of(u, v);
        Mat4 worldFromPlane = Mat4.ofColumns(u, v, normal, plane.point());
        Box3 box = scene.including(plane.point())
                .transformed(worldFromPlane.inverse().orElseThrow());
        double margin = 0.04 * box.size().length();
        corners = new Rectangle(
                        box.min().x() - margin,
                        box.min().y() - margin,
                        box.max().x() + margin,
                        box.max().y() + margin)
                .corners().stream()
                        .map(corner -> worldFromPlane.point(new Vec3(corner.x(), corner.y(), 0)))
                        .toList();
        Vec2 pixel = camera.pixelOf(corners.get(0)).orElse(new Vec2(0, 0));
        double inset = LENGTH + 2 * REACH;
        origin = new Vec2(
                Math.max(inset, Math.min(camera.width() - inset, pixel.x())),
                Math.max(2 * inset + 20, Math.min(camera.height() - inset, pixel.y())));
    }

    Optional<Part> partAt(Vec2 pixel) {
        return Stream.of(Part.FIRST_KNOB, Part.SECOND_KNOB)
                .filter(knob -> pixel.distanceTo(tipOf(knob)) <= REACH)
                .findFirst()
                .or(() -> Optional.of(Part.ARROW)
                        .filter(arrow -> pixel.distanceToSegment(origin, tipOf(arrow)) <= REACH));
    }

    Vec2 tipOf(Part part) {
        return origin.plus(
                part == Part.ARROW
                        ? outwards().times(LENGTH)
                        : onScreen(sideOf(part)).times(0.8 * LENGTH));
    }

    /** The plane after a part has been dragged by some pixels. Snapping tilts it in steps of so many degrees. */
    SectionPlane dragged(Part part, Vec2 pixels, double degreeStep) {
        double along = pixels.dot(outwards());
        if (part == Part.ARROW) {
            double perPixel = camera.unitsPerPixel(Math.max(camera.focus() / 10, camera.depthOf(plane.point())));
            // The plane keeps pace with the mouse, unless its normal is too foreshortened for that.
            double foreshortening =
                    Math.max(0.5, plane.normal().cross(camera.forward()).length());
            return new SectionPlane(
                    plane.point().plus(plane.normal().times(along * perPixel / foreshortening)), plane.normal());
        }
        double radians = Math.toRadians(Amounts.roundTo(along / 2, degreeStep));
        return new SectionPlane(
                plane.point(),
                Quat.about(sideOf(part).cross(plane.normal()), radians)
                        .rotate(plane.normal())
                        .normalized());
    }

    void draw(OverlayCanvas canvas, @Nullable Part lit) {
        WorldCanvas world = new WorldCanvas(canvas, camera);
        for (int i = 0; i < corners.size(); i++) {
            world.segment(
                    corners.get(i),
                    corners.get((i + 1) % corners.size()),
                    OverlayColors.SECTION.withOpacity(0.8),
                    1.25);
        }
        for (Part part : List.of(Part.FIRST_KNOB, Part.SECOND_KNOB, Part.ARROW)) {
            Rgba color = part == lit ? OverlayColors.ACTIVE : OverlayColors.SECTION;
            Vec2 tip = tipOf(part);
            canvas.line(List.of(origin, tip), color, part == Part.ARROW ? 3 : 1.5);
            if (part == Part.ARROW) {
                canvas.fill(
                        RegularPolygons.regular(
                                tip,
                                10,
                                3,
                                Math.atan2(outwards().y(), outwards().x())),
                        color);
            } else {
                canvas.dot(tip, 5, color);
            }
        }
    }

    private Vec3 sideOf(Part knob) {
        return sides.get(knob == Part.FIRST_KNOB ? 0 : 1);
    }

    private Vec2 outwards() {
        return onScreen(plane.normal());
    }

    /** A unit direction on the screen. One that points at the eye has none, and is drawn aslant. */
    private Vec2 onScreen(Vec3 direction) {
        Vec2 seen = new Vec2(direction.dot(camera.right()), -direction.dot(camera.up()));
        return (seen.length() > 0.1 ? seen : new Vec2(-1, -1)).normalized();
    }
}
