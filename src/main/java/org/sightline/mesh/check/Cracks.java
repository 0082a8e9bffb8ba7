package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.spatial.Bvh;

/**
 * Finds the open edge that lies across a crack from another. What counts as a crack follows from the model's size and
 * the edges' lengths, so there is no tolerance to choose.
 */
public final class Cracks {
    /** Shares of the model's size: a gap that may lie anywhere, and one between separate faces. */
    private static final double NARROW = 1e-4;

    private static final double WIDE = 1e-2;

    /** The nearest point of an open side, a share of the way along it. */
    public record Mate(int side, double along, double distance) {}

    private final Surface surface;
    private final IntUnaryOperator faceOf;
    private final int[] sides;
    private final Bvh bvh;
    private final double size;
    private final double widest;
    private final double noise;

    /** Searches among some open sides. {@code faceOf} numbers the separate pieces that the triangles came in. */
    public Cracks(Surface surface, int[] sides, IntUnaryOperator faceOf) {
        this.surface = surface;
        this.faceOf = faceOf;
        this.sides = sides;
        bvh = new Bvh(sides.length, (i, box) -> Boxes.write(surface.bounds(sides[i]), box));
        size = surface.bounds().size().length();
        widest = (Arrays.stream(sides)
                                        .map(side -> faceOf.applyAsInt(side / 3))
                                        .distinct()
                                        .limit(2)
                                        .count()
                                > 1
                        ? WIDE
                        : NARROW)
                * size;
        noise = noise(surface);
    }

    /** How far apart the ends of open edges may be and be one point beyond doubt. */
    public static double noise(Surface surface) {
        return Math.min(
                surface.noise(),
                Arrays.stream(surface.openEdges())
                                .mapToDouble(surface::length)
                                .average()
                                .orElse(0)
                        / 20);
    }

    /** How far apart they may be and be one point, if their edges are much longer. */
    public static double narrowGap(Surface surface) {
        return NARROW * surface.bounds().size().length();
    }

    public boolean isNarrow(Mate mate) {
        return mate.distance <= Math.max(noise, NARROW * size);
    }

    /** The nearest mate of a position on an open side, among the edges that do not end at a point (−1 for none). */
    public @Nullable Mate mateOf(int side, Vec3 position, int point) {
        Vec3 reach = Vec3.ONE.times(Math.max(noise, Math.min(widest, surface.length(side))));
        @Nullable Mate[] best = {null};
        bvh.traverse(Boxes.touching(new Box3(position.minus(reach), position.plus(reach))), (i, inside) -> {
            int other = sides[i];
            if (other / 3 != side / 3 && surface.from(other) != point && surface.to(other) != point) {
                Mate mate = nearest(other, position);
                Mate known = best[0];
                if (mate.distance <= (known == null ? reach.x() : known.distance) && fits(side, mate)) {
                    best[0] = mate;
                }
            }
            return true;
        });
        return best[0];
    }

    /** Whether most of a rim lies along other open edges. */
    public boolean isCrack(int[] rim) {
        return Arrays.stream(rim)
                        .mapToDouble(side -> surface.length(side)
                                * (mateOf(side, surface.start(side).towards(surface.end(side), 0.5), -1) == null
                                        ? -1
                                        : 1))
                        .sum()
                > 0;
    }

    private Mate nearest(int side, Vec3 position) {
        double along = Math.max(0, Math.min(1, shareAlong(side, position)));
        return new Mate(
                side,
                along,
                surface.start(side).towards(surface.end(side), along).distanceTo(position));
    }

    private double shareAlong(int side, Vec3 position) {
        Vec3 edge = surface.end(side).minus(surface.start(side));
        return position.minus(surface.start(side)).dot(edge) / edge.dot(edge);
    }

    private boolean fits(int side, Mate mate) {
        double length = surface.length(mate.side);
        double from = shareAlong(mate.side, surface.start(side));
        double to = shareAlong(mate.side, surface.end(side));
        boolean parallel = Math.abs(to - from) * length > 0.8 * surface.length(side);
        boolean abreast = (Math.min(1, Math.max(from, to)) - Math.max(0, Math.min(from, to))) * length > mate.distance;
        if (!parallel || !abreast || mate.distance > Math.max(noise, length / 10)) {
            return false;
        }
        // A wide gap within one face is a thin hole, and one between two that lie back to back is a thin wall's end.
        return isNarrow(mate)
                || (faceOf.applyAsInt(side / 3) != faceOf.applyAsInt(mate.side / 3)
                        && inwards(side).dot(inwards(mate.side)) < 0.9);
    }

    private Vec3 inwards(int side) {
        return surface.normal(side / 3)
                .cross(surface.end(side).minus(surface.start(side)))
                .normalized();
    }
}
