package org.sightline.mesh.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Boxes;
import org.sightline.mesh.ops.EarClipper;
import org.sightline.spatial.Bvh;

/** A missing plane face: an outer rim, and the rims of the islands in it, as at the end of a pipe. */
record FlatFace(Hole outer, List<Hole> islands) {
    /** Sorts holes whose rims are plane into faces. */
    static List<FlatFace> of(List<Hole> plane) {
        List<Hole> holes = plane.stream()
                .sorted(Comparator.comparingDouble(hole -> -hole.areaVector.length()))
                .toList();
        Bvh boxes =
                new Bvh(holes.size(), (hole, box) -> Boxes.write(holes.get(hole).bounds(), box));
        Map<Hole, FlatFace> faces = new LinkedHashMap<>();
        for (int number = 0; number < holes.size(); number++) {
            Hole hole = holes.get(number);
            int inner = number;
            int[] smallest = {-1};
            Vec3 reach = Vec3.ONE.times(hole.thickness());
            boxes.traverse(
                    Boxes.touching(
                            new Box3(hole.corner(0).minus(reach), hole.corner(0).plus(reach))),
                    (other, inside) -> {
                        if (other < inner
                                && other > smallest[0]
                                && hole.liesInPlaneOf(holes.get(other))
                                && surrounds(holes.get(other), hole)) {
                            smallest[0] = other;
                        }
                        return true;
                    });
            FlatFace around = smallest[0] < 0 ? null : faces.get(holes.get(smallest[0]));
            if (around != null && around.outer.areaVector.dot(hole.areaVector) < 0) {
                around.islands.add(hole);
            } else {
                faces.put(hole, new FlatFace(hole, new ArrayList<>()));
            }
        }
        return List.copyOf(faces.values());
    }

    List<Hole> holes() {
        return Stream.concat(Stream.of(outer), islands.stream()).toList();
    }

    /** Spans it in a patch whose rim is the sides of all {@link #holes}. Returns false if the rims are too tangled. */
    boolean span(Patch patch, JobMonitor monitor) {
        Vec3 across = outer.areaVector.perpendicular();
        Vec3 up = across.cross(outer.areaVector.normalized());
        List<Vec2> flat = IntStream.range(0, patch.vertexCount())
                .mapToObj(patch::position)
                .map(point -> new Vec2(point.dot(across), point.dot(up)))
                .toList();
        List<Integer> outline = outline(flat);
        int[] corners = EarClipper.triangulate(
                outline.stream().map(patch::position).toArray(Vec3[]::new), () -> monitor.reached(0));
        for (int i = 0; i < corners.length; i += 3) {
            patch.add(outline.get(corners[i]), outline.get(corners[i + 2]), outline.get(corners[i + 1]));
        }
        patch.relax();
        return patch.isSound(corners.length / 3);
    }

    /** One counter-clockwise loop, with each island tied in from its rightmost corner, the rightmost island first. */
    private List<Integer> outline(List<Vec2> flat) {
        Comparator<Integer> byX =
                Comparator.comparingDouble(vertex -> flat.get(vertex).x());
        List<List<Integer>> loops = new ArrayList<>();
        int first = 0;
        for (Hole hole : holes()) {
            List<Integer> loop = IntStream.range(first, first + hole.sides.length)
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.rotate(loop, first - Collections.max(loop, byX));
            loops.add(loop);
            first += loop.size();
        }
        List<Integer> outline = loops.remove(0);
        loops.sort(Comparator.comparing(loop -> loop.get(0), byX.reversed()));
        for (List<Integer> island : loops) {
            int place = visibleCorner(outline.stream().map(flat::get).toList(), flat.get(island.get(0)));
            island.addAll(List.of(island.get(0), outline.get(place)));
            outline.addAll(place + 1, island);
        }
        return outline;
    }

    /** The nearest corner to the right of a point that a straight line reaches from the inside. */
    private static int visibleCorner(List<Vec2> outline, Vec2 point) {
        int count = outline.size();
        return IntStream.range(0, count)
                .boxed()
                .filter(place -> outline.get(place).x() >= point.x())
                .sorted(Comparator.comparingDouble(place -> outline.get(place).distanceTo(point)))
                .filter(place -> opensTowards(
                                outline.get((place + count - 1) % count),
                                outline.get(place),
                                outline.get((place + 1) % count),
                                point)
                        && IntStream.range(0, count)
                                .noneMatch(side -> cross(
                                        point, outline.get(place), outline.get(side), outline.get((side + 1) % count))))
                .findFirst()
                .orElse(0);
    }

    private static boolean opensTowards(Vec2 before, Vec2 corner, Vec2 after, Vec2 point) {
        boolean leftOfFirst = turn(before, corner, point) > 0;
        boolean leftOfSecond = turn(corner, after, point) > 0;
        return turn(before, corner, after) > 0 ? leftOfFirst && leftOfSecond : leftOfFirst || leftOfSecond;
    }

    private static boolean cross(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    }

    private static double turn(Vec2 a, Vec2 b, Vec2 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** By the angle that one rim winds round the middle of a side of the other. */
    private static boolean surrounds(Hole outer, Hole inner) {
        Vec3 point = inner.corner(0).towards(inner.corner(1), 0.5);
        Vec3 normal = outer.areaVector.normalized();
        double winding = 0;
        for (int side : outer.sides) {
            Vec3 from = outer.surface.start(side).minus(point);
            Vec3 to = outer.surface.end(side).minus(point);
            winding += Math.atan2(from.cross(to).dot(normal), from.dot(to));
        }
        return Math.abs(winding) > 1.5 * Math.PI;
    }
}
