package org.sightline.mesh.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.check.Surface;

/** A rim and the triangles around it, which tell what kind of surface is missing. */
final class Hole {
    /** Steeper than this to the surface around it, a patch is a lid and not a part of that surface. */
    static final double LID = Math.toRadians(60);

    /** Neighbours that meet at less than the first angle are one plane, and at more than the second have a crease. */
    private static final double FLAT = Math.toRadians(0.1);

    private static final double CREASE = Math.toRadians(35);

    final Surface surface;
    final int[] sides;
    private final Groups sidesFrom;

    /** The way that a patch faces, as long as the area that it covers. */
    final Vec3 areaVector;

    private final double perimeter;

    Hole(Surface surface, int[] sides, Groups sidesFrom) {
        this.surface = surface;
        this.sides = sides;
        this.sidesFrom = sidesFrom;
        areaVector = areaVector(surface, sides);
        perimeter = Arrays.stream(sides).mapToDouble(surface::length).sum();
    }

    static Vec3 areaVector(Surface surface, int[] sides) {
        Vec3 origin = surface.start(sides[0]);
        Vec3 sum = Vec3.ZERO;
        for (int side : sides) {
            sum = sum.plus(
                    surface.end(side).minus(origin).cross(surface.start(side).minus(origin)));
        }
        return sum.times(0.5);
    }

    Box3 bounds() {
        return surface.bounds(sides);
    }

    boolean isPlane() {
        return liesInPlaneOf(this);
    }

    Vec3 corner(int place) {
        return surface.start(sides[place]);
    }

    /** How far from the rim's plane a point may be and lie in it. Text files keep only six digits or so. */
    double thickness() {
        return 2e-5 * perimeter + 4 * surface.rounding();
    }

    boolean liesInPlaneOf(Hole other) {
        Vec3 normal = other.areaVector.normalized();
        return normal.length() > 0
                && Arrays.stream(sides)
                        .allMatch(side -> Math.abs(surface.start(side)
                                        .minus(other.corner(0))
                                        .dot(normal))
                                <= other.thickness());
    }

    /** Whether an edge of the surface leaves a corner of the rim in some direction. */
    boolean hasEdgeTowards(int place, Vec3 direction) {
        return Arrays.stream(sidesFrom.members(surface.from(sides[place])))
                .flatMap(side -> IntStream.of(surface.to(side), surface.apex(side)))
                .anyMatch(point -> angle(surface.mesh().position(point).minus(corner(place)), direction) < FLAT);
    }

    /** The triangles that touch the rim. */
    int[] collar() {
        return trianglesAt(Arrays.stream(sides));
    }

    /** Whether the surface around it bends gently, and is cut finely enough to be carried on. */
    boolean isOnCurvedSurface() {
        double[] lengths =
                Arrays.stream(sides).mapToDouble(surface::length).sorted().toArray();
        double longest = lengths[lengths.length - 1];
        if (sides.length < 5 || (longest > 0.15 * perimeter && longest > 3 * lengths[lengths.length / 2])) {
            return false;
        }
        if (isPlane()) {
            return isBelowDome();
        }
        double[] bends = Surface.sidesOf(collar())
                .filter(side -> surface.twin(side) >= 0)
                .mapToDouble(side -> angle(surface.normal(side / 3), surface.normal(surface.twin(side) / 3)))
                .toArray();
        return 4
                        * Arrays.stream(bends)
                                .filter(bend -> bend > FLAT && bend < CREASE)
                                .count()
                > bends.length;
    }

    /**
     * Whether the surface comes to a plane rim as a ball does. A chamfer does not bend towards its rim at all, and a
     * fillet far more tightly than the rim is wide: both end at a flat face.
     */
    private boolean isBelowDome() {
        int[] inner = collar();
        int[] outer = Arrays.stream(trianglesAt(Surface.sidesOf(inner)))
                .filter(triangle -> Arrays.binarySearch(inner, triangle) < 0)
                .toArray();
        double tilt = tilt(inner);
        double step = (area(inner) + area(outer)) / 2 / perimeter;
        double radius = 2 * areaVector.length() / perimeter;
        double likeness = (tilt(outer) - tilt) / step * radius / Math.sin(tilt);
        return tilt > FLAT && tilt < LID && likeness > 0.25 && likeness < 2.5;
    }

    private double tilt(int[] triangles) {
        return Arrays.stream(triangles)
                        .mapToDouble(triangle -> surface.area(triangle) * angle(surface.normal(triangle), areaVector))
                        .sum()
                / area(triangles);
    }

    private double area(int[] triangles) {
        return Arrays.stream(triangles).mapToDouble(surface::area).sum();
    }

    /** In ascending order. */
    private int[] trianglesAt(IntStream corners) {
        return corners.map(surface::from)
                .distinct()
                .flatMap(point -> Arrays.stream(sidesFrom.members(point)))
                .map(side -> side / 3)
                .distinct()
                .sorted()
                .toArray();
    }

    static double angle(Vec3 one, Vec3 other) {
        return Math.atan2(one.cross(other).length(), one.dot(other));
    }
}
