package org.sightline.view.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/**
 * Fills the outline in which a plane cuts a solid, by sweeping a line across it. The sweep needs no closed loops, so a
 * crack in the mesh costs only a sliver as thin as the crack.
 */
public final class CapFill {
    /** A piece of the outline, from its lower end to its upper, and whether the solid lies to its right. */
    private record Side(Vec2 low, Vec2 high, boolean opens) {
        double xAt(double y) {
            return low.x() + (high.x() - low.x()) * (y - low.y()) / (high.y() - low.y());
        }
    }

    private record Span(Side left, Side right) {}

    private CapFill() {}

    /** Trapezoids, as four corners each, counter-clockwise from the cut-away side. The plane is in model space. */
    public static List<Vec3> of(Mesh mesh, SectionPlane plane) {
        Vec3 across = plane.normal().perpendicular().normalized();
        Vec3 up = plane.normal().normalized().cross(across);
        List<Side> sides = outline(mesh, plane, point -> new Vec2(point.dot(across), point.dot(up)));
        Vec3 origin = plane.normal()
                .normalized()
                .times(plane.point().dot(plane.normal().normalized()));
        return sweep(sides).stream()
                .map(point -> origin.plus(across.times(point.x())).plus(up.times(point.y())))
                .toList();
    }

    private static List<Side> outline(Mesh mesh, SectionPlane plane, Function<Vec3, Vec2> flatten) {
        List<Side> sides = new ArrayList<>();
        Volume onPlane = (minX, minY, minZ, maxX, maxY, maxZ) ->
                plane.classify(new Box3(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ))) == Overlap.CROSSING
                        ? Overlap.CROSSING
                        : Overlap.OUTSIDE;
        MeshIndex.of(mesh).bvh().traverse(onPlane, (triangle, inside) -> {
            Vec2 leaving = null;
            Vec2 returning = null;
            for (int k = 0; k < 3; k++) {
                Vec3 from = mesh.corner(triangle, k);
                Vec3 to = mesh.corner(triangle, (k + 1) % 3);
                if (plane.heightOf(from) <= 0 && plane.heightOf(to) > 0) {
                    leaving = flatten.apply(plane.meet(from, to));
                } else if (plane.heightOf(from) > 0 && plane.heightOf(to) <= 0) {
                    returning = flatten.apply(plane.meet(to, from));
                }
            }
            if (leaving != null && returning != null && leaving.y() != returning.y()) {
                sides.add(
                        leaving.y() < returning.y()
                                ? new Side(leaving, returning, true)
                                : new Side(returning, leaving, false));
            }
            return true;
        });
        return sides;
    }

    private static List<Vec2> sweep(List<Side> sides) {
        sides.sort(Comparator.comparingDouble(side -> side.low.y()));
        double[] levels = sides.stream()
                .flatMapToDouble(side -> DoubleStream.of(side.low.y(), side.high.y()))
                .sorted()
                .distinct()
                .toArray();
        List<Vec2> corners = new ArrayList<>();
        List<Side> active = new ArrayList<>();
        // A span is carried on for as long as its two sides stay neighbours.
        Map<Span, Double> startOf = new HashMap<>();
        int next = 0;
        for (int i = 0; i < levels.length; i++) {
            double y = levels[i];
            while (next < sides.size() && sides.get(next).low.y() <= y) {
                active.add(sides.get(next++));
            }
            active.removeIf(side -> side.high.y() <= y);
            double middle = (y + levels[Math.min(i + 1, levels.length - 1)]) / 2;
            active.sort(Comparator.comparingDouble(side -> side.xAt(middle)));
            Map<Span, Double> ended = startOf;
            startOf = new HashMap<>();
            for (Span span : spans(active)) {
                startOf.put(span, Objects.requireNonNullElse(ended.remove(span), y));
            }
            ended.forEach((span, start) -> corners.addAll(List.of(
                    new Vec2(span.left.xAt(start), start), new Vec2(span.right.xAt(start), start),
                    new Vec2(span.right.xAt(y), y), new Vec2(span.left.xAt(y), y))));
        }
        return corners;
    }

    /** Where the winding number is above 0. */
    private static List<Span> spans(List<Side> fromLeft) {
        List<Span> spans = new ArrayList<>();
        int winding = 0;
        Side left = null;
        for (Side side : fromLeft) {
            winding += side.opens ? 1 : -1;
            if (side.opens && winding == 1) {
                left = side;
            } else if (!side.opens && winding == 0 && left != null) {
                spans.add(new Span(left, side));
            }
        }
        return spans;
    }
}
