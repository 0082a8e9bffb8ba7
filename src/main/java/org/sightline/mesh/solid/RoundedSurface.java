package org.sightline.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.exact.Arrangement;

/**
 * The pieces that an operation keeps, with their points rounded to floats. Points that round alike become one. No
 * joining of points can open a closed surface, so it stays closed.
 */
final class RoundedSurface {
    private static final int REMOVED = -1;

    /** Points nearer than this, a few roundings of the outermost, cannot be told apart. */
    final double slack;

    private final Mesh pieces;
    private final int[] corners;
    /** The operands' triangle that each is a part of, or its complement if it is reversed. */
    private final int[] sources;
    /** The points that the operation made, or where it joined surfaces. */
    private final BitSet seam = new BitSet();

    private final BitSet innerWalls = new BitSet();
    private final Groups firstCorners;
    private final Map<Integer, List<Integer>> changedFans = new HashMap<>();

    RoundedSurface(Operands operands, Arrangement arrangement, Patches patches, IntFunction<Patches.Fate> fates) {
        pieces = patches.pieces();
        int[] kept = IntStream.range(0, arrangement.sources().length)
                .filter(piece -> fates.apply(piece) != Patches.Fate.DROPPED)
                .toArray();
        corners = new int[3 * kept.length];
        sources = new int[kept.length];
        for (int triangle = 0; triangle < kept.length; triangle++) {
            int piece = kept[triangle];
            boolean reversed = fates.apply(piece) == Patches.Fate.REVERSED;
            innerWalls.set(triangle, fates.apply(piece) == Patches.Fate.INNER_WALL);
            sources[triangle] =
                    reversed ? ~arrangement.sources()[piece] : arrangement.sources()[piece];
            for (int k = 0; k < 3; k++) {
                corners[3 * triangle + k] = pieces.indices()[3 * piece + (reversed ? 2 - k : k)];
            }
        }
        firstCorners = new Groups(corners.length, pointCount(), corner -> corners[corner]);
        float reach = 0;
        for (int point : corners) {
            for (int at = 3 * point; at < 3 * point + 3; at++) {
                reach = Math.max(reach, Math.abs(pieces.positions()[at]));
            }
        }
        slack = 0x1p-22 * reach;
        seam.or(patches.borderPoints());
        seam.set(operands.grid.pointCount(), pointCount());
        joinEqualPoints();
    }

    /** Removed ones count. */
    int triangleCount() {
        return sources.length;
    }

    int pointCount() {
        return pieces.vertexCount();
    }

    boolean isRemoved(int triangle) {
        return corners[3 * triangle] == REMOVED;
    }

    int point(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** The corner of a triangle that comes so many steps after a point of it. */
    int after(int triangle, int point, int steps) {
        return point(triangle, (cornerAt(triangle, point) + steps) % 3);
    }

    Vec3 position(int point) {
        return pieces.position(point);
    }

    int source(int triangle) {
        return isReversed(triangle) ? ~sources[triangle] : sources[triangle];
    }

    boolean isReversed(int triangle) {
        return sources[triangle] < 0;
    }

    /** The points of the seam that are in use, the newest first. */
    int[] seam() {
        return seam.stream()
                .map(point -> ~point)
                .sorted()
                .map(point -> ~point)
                .filter(point -> !fan(point).isEmpty())
                .toArray();
    }

    /** The triangles at a point, in no order. */
    List<Integer> fan(int point) {
        return changedFans.computeIfAbsent(
                point,
                unchanged -> Arrays.stream(firstCorners.members(point))
                        .mapToObj(corner -> corner / 3)
                        .collect(Collectors.toCollection(ArrayList::new)));
    }

    /** The one triangle with a side from a point to another; −1 if there are none or several. */
    int triangleAlong(int from, int to) {
        boolean fromStart = fan(from).size() <= fan(to).size();
        int found = -1;
        for (int triangle : fan(fromStart ? from : to)) {
            if (fromStart ? after(triangle, from, 1) == to : after(triangle, to, 2) == from) {
                if (found >= 0) {
                    return -1;
                }
                found = triangle;
            }
        }
        return found;
    }

    /** Moves a point onto another. Triangles that had both vanish. */
    void collapse(int point, int onto) {
        for (int triangle : List.copyOf(fan(point))) {
            int next = after(triangle, point, 1);
            int last = after(triangle, point, 2);
            remove(triangle);
            if (next != onto && last != onto) {
                place(triangle, onto, next, last);
            }
        }
        seam.set(onto);
    }

    /** Turns the edge between two triangles to join their other corners. Both become parts of the second's source. */
    void flip(int from, int to, int triangle, int other) {
        int apex = after(triangle, from, 2);
        int opposite = after(other, to, 2);
        remove(triangle);
        remove(other);
        sources[triangle] = sources[other];
        place(triangle, apex, from, opposite);
        place(other, opposite, to, apex);
    }

    private void joinEqualPoints() {
        // A new point can only round onto another new one, or onto a corner of the triangles that it lies between.
        BitSet near = new BitSet();
        for (int point : seam()) {
            fan(point).forEach(triangle -> IntStream.range(0, 3).forEach(k -> near.set(point(triangle, k))));
        }
        Map<Vec3, Integer> first = new HashMap<>();
        near.stream().forEach(point -> {
            // Adding zero turns −0 into +0.
            Integer twin = first.putIfAbsent(position(point).plus(Vec3.ZERO), point);
            if (twin != null) {
                collapse(point, twin);
                cancelOppositeTriangles(twin);
            }
        });
    }

    /** What rounding has left with no thickness goes. */
    private void cancelOppositeTriangles(int point) {
        Map<List<Integer>, Integer> seen = new HashMap<>();
        for (int triangle :
                fan(point).stream().filter(one -> !innerWalls.get(one)).toList()) {
            int next = after(triangle, point, 1);
            int last = after(triangle, point, 2);
            Integer opposite = seen.remove(List.of(last, next));
            if (opposite == null) {
                seen.put(List.of(next, last), triangle);
            } else {
                remove(triangle);
                remove(opposite);
            }
        }
    }

    private int cornerAt(int triangle, int point) {
        return point(triangle, 0) == point ? 0 : point(triangle, 1) == point ? 1 : 2;
    }

    private void remove(int triangle) {
        for (int k = 0; k < 3; k++) {
            fan(point(triangle, k)).remove(Integer.valueOf(triangle));
        }
        corners[3 * triangle] = REMOVED;
    }

    private void place(int triangle, int... points) {
        for (int k = 0; k < 3; k++) {
            corners[3 * triangle + k] = points[k];
            fan(points[k]).add(triangle);
        }
    }
}
