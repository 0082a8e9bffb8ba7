package org.sightline.tool.gizmo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Lasso;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Rgba;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.RegularPolygons;
import org.sightline.workspace.Editor;

/** The selection's handles as one camera sees them: shapes in pixels, used both to draw and to grab. */
public final class Gizmo {
    public static final double VIEW_RING = 1.2;

    /** How far from a drawn line it can still be grabbed, in pixels. */
    private static final double GRAB_BAND = 7;

    /** An axis shorter than this share of its length, or a plane this thin, is too foreshortened to drag. */
    private static final double FORESHORTENED = 0.16;

    /** A line, an area or both. */
    private record Shape(Handle handle, Rgba color, List<Vec2> line, List<Vec2> area, double opacity) {}

    private final TransformMode mode;
    private final GizmoFrame frame;
    private final GizmoProjection projection;
    private final Vec3 towardsEye;
    private final List<Shape> shapes = new ArrayList<>();

    /** Nothing when nothing is selected or the selection is behind the eye. */
    public static Optional<Gizmo> of(Editor editor, TransformMode mode, Camera camera) {
        return GizmoFrame.of(editor, mode)
                .filter(frame ->
                        camera.hasArea() && camera.pixelOf(frame.origin()).isPresent())
                .map(frame -> new Gizmo(frame, camera));
    }

    private Gizmo(GizmoFrame frame, Camera camera) {
        mode = frame.mode();
        this.frame = frame;
        projection = new GizmoProjection(camera, frame.origin());
        towardsEye = camera.directionTo(frame.origin()).negated();
        Vec2 center = projection.center();
        if (mode == TransformMode.ROTATE) {
            shapes.add(
                    new Shape(new Handle.Free(), OverlayColors.NEUTRAL, List.of(), ring(towardsEye, 1, false), 0.06));
            shapes.add(new Shape(
                    new Handle.ViewRing(), OverlayColors.NEUTRAL, ring(towardsEye, VIEW_RING, false), List.of(), 0));
            for (int axis = 0; axis < 3; axis++) {
                shapes.add(new Shape(
                        new Handle.Axis(axis),
                        OverlayColors.axis(axis),
                        ring(frame.axis(axis), 1, true),
                        List.of(),
                        0));
            }
            return;
        }
        IntStream.range(0, 3).forEach(this::addPlane);
        IntStream.range(0, 3)
                .boxed()
                .sorted(Comparator.comparingDouble(axis -> frame.axis(axis).dot(towardsEye)))
                .forEach(this::addAxis);
        List<Vec2> middle = mode == TransformMode.MOVE
                ? RegularPolygons.circle(center, 8)
                : RegularPolygons.regular(center, 10, 4, Math.PI / 4);
        shapes.add(new Shape(
                new Handle.Free(), OverlayColors.NEUTRAL, middle, middle, mode == TransformMode.MOVE ? 0.1 : 0.5));
    }

    private void addAxis(int axis) {
        Vec2 reach = projection.offset(frame.axis(axis));
        if (frame.axis(axis).cross(towardsEye).length() < FORESHORTENED) {
            return;
        }
        Vec2 along = reach.normalized();
        Vec2 aside = new Vec2(-along.y(), along.x());
        // A strongly foreshortened axis is drawn a little long, so that it clears the middle handle.
        Vec2 end = projection.center().plus(along.times(Math.max(28, reach.length() - 8)));
        List<Vec2> head = mode == TransformMode.MOVE
                ? List.of(end.plus(aside.times(6)), end.plus(along.times(17)), end.minus(aside.times(6)))
                : RegularPolygons.regular(
                        end.plus(along.times(5)), 8, 4, Math.atan2(along.y(), along.x()) + Math.PI / 4);
        shapes.add(new Shape(
                new Handle.Axis(axis),
                OverlayColors.axis(axis),
                List.of(projection.center().plus(along.times(15)), end),
                head,
                1));
    }

    private void addPlane(int without) {
        if (Math.abs(frame.planeNormal(without).dot(towardsEye)) < FORESHORTENED) {
            return;
        }
        Vec3 u = frame.axis((without + 1) % 3);
        Vec3 v = frame.axis((without + 2) % 3);
        List<Vec2> square = new Rectangle(0.3, 0.3, 0.54, 0.54)
                .corners().stream()
                        .map(corner -> projection.pixel(u.times(corner.x()).plus(v.times(corner.y()))))
                        .toList();
        List<Vec2> closed =
                Stream.concat(square.stream(), Stream.of(square.get(0))).toList();
        shapes.add(new Shape(new Handle.Plane(without), OverlayColors.axis(without), closed, square, 0.4));
    }

    /** A circle about an axis. Of a slanted one only the near part is kept, so that rings do not tangle. */
    private List<Vec2> ring(Vec3 axis, double radius, boolean nearPartOnly) {
        double facing = Math.abs(axis.dot(towardsEye));
        Vec3 nearest = facing > 0.999
                ? axis.perpendicular()
                : towardsEye.minus(axis.times(axis.dot(towardsEye))).normalized();
        double half = !nearPartOnly || facing > 0.95 ? Math.PI : 0.54 * Math.PI;
        return IntStream.rangeClosed(-36, 36)
                .mapToObj(i -> projection.pixel(
                        Quat.about(axis, half * i / 36).rotate(nearest).times(radius)))
                .toList();
    }

    public GizmoFrame frame() {
        return frame;
    }

    /** The handle under a pixel: one whose area holds it, else the nearest within the grab band, else the trackball. */
    public Optional<Handle> handleAt(Vec2 pixel) {
        Handle nearest = null;
        double least = GRAB_BAND;
        for (Shape shape : shapes) {
            boolean within = !shape.area.isEmpty() && new Lasso(shape.area).contains(pixel.x(), pixel.y());
            double distance = Math.min(
                    distance(pixel, shape.line), shape.opacity == 1 ? distance(pixel, shape.area) : GRAB_BAND + 1);
            if (within) {
                distance = isTrackball(shape.handle) ? GRAB_BAND : Math.min(distance, 2);
            }
            if (distance <= least) {
                least = distance;
                nearest = shape.handle;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A pixel at which a handle can be grabbed, unless it is foreshortened away or covered by others. */
    public Optional<Vec2> gripOf(Handle handle) {
        return shapes.stream()
                .filter(shape -> shape.handle.equals(handle))
                .flatMap(shape -> {
                    Stream<Vec2> middle =
                            shape.area.stream()
                                    .reduce(Vec2::plus)
                                    .map(sum -> sum.times(1.0 / shape.area.size()))
                                    .stream();
                    Stream<Vec2> inner = shape.area.stream()
                            .map(point -> point.plus(projection.center()).times(0.5));
                    return Stream.of(middle, shape.line.stream().skip(shape.line.size() / 3), inner)
                            .flatMap(points -> points);
                })
                .filter(pixel -> Rectangle.around(pixel, 1).corners().stream()
                        .allMatch(near -> handleAt(near).equals(Optional.of(handle))))
                .findFirst();
    }

    /** The trackball covers so much that clicks and hover go through it. */
    public boolean isTrackball(Handle handle) {
        return mode == TransformMode.ROTATE && handle instanceof Handle.Free;
    }

    public void draw(OverlayCanvas canvas, @Nullable Handle lit) {
        shapes.forEach(shape -> draw(canvas, shape, shape.handle.equals(lit)));
    }

    public void drawOnly(OverlayCanvas canvas, Handle handle) {
        shapes.stream().filter(shape -> shape.handle.equals(handle)).forEach(shape -> draw(canvas, shape, true));
    }

    private void draw(OverlayCanvas canvas, Shape shape, boolean lit) {
        Rgba color = lit && !isTrackball(shape.handle) ? OverlayColors.ACTIVE : shape.color;
        canvas.line(shape.line, color, (shape.handle instanceof Handle.Axis ? 2.5 : 1.5) + (lit ? 1 : 0));
        canvas.fill(shape.area, color.withOpacity(Math.min(1, lit ? 2 * shape.opacity : shape.opacity)));
    }

    private static double distance(Vec2 pixel, List<Vec2> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> pixel.distanceToSegment(line.get(i - 1), line.get(i)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
