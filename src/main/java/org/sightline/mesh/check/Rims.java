package org.sightline.mesh.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.topology.EdgeAdjacency;

/**
 * The loops around a surface's holes. They are made of the sides that no other side cancels, and as many of those leave
 * each point as come to it, so the loops always close, and spanning them all closes the surface.
 */
public final class Rims {
    private final Surface surface;
    private final int[] sides;
    private final Groups leaving;
    private final BitSet used = new BitSet();
    private final List<int[]> rims = new ArrayList<>();

    /** Each is a list of sides that follow one another and come to no point twice. */
    public static List<int[]> of(Surface surface) {
        return surface.isClosed() ? List.of() : new Rims(surface).trace();
    }

    private Rims(Surface surface) {
        this.surface = surface;
        sides = surface.unbalancedEdges()
                .flatMap(edge -> {
                    int balance = surface.balance(edge);
                    return Arrays.stream(surface.sidesAlong(edge))
                            .filter(side -> (surface.from(side) == surface.from(edge)) == (balance > 0))
                            .limit(Math.abs(balance));
                })
                .toArray();
        leaving = new Groups(sides.length, surface.mesh().vertexCount(), i -> surface.from(sides[i]));
    }

    private List<int[]> trace() {
        int[] path = new int[sides.length];
        int[] placeOfPoint = new int[leaving.count()];
        Arrays.fill(placeOfPoint, -1);
        for (int first = 0; first < sides.length; first = used.nextClearBit(first)) {
            int length = 0;
            for (int next = first; next >= 0; next = length == 0 ? -1 : after(path[length - 1])) {
                used.set(next);
                placeOfPoint[surface.from(sides[next])] = length;
                path[length++] = sides[next];
                int start = placeOfPoint[surface.to(sides[next])];
                if (start >= 0) {
                    int[] rim = Arrays.copyOfRange(path, start, length);
                    Arrays.stream(rim).forEach(side -> placeOfPoint[surface.from(side)] = -1);
                    rims.add(rim);
                    length = start;
                }
            }
        }
        return rims;
    }

    /** Where rims touch, goes on round the same hole: to another fan of triangles, across the narrowest gap. */
    private int after(int side) {
        int point = surface.to(side);
        if (leaving.size(point) == 1) {
            return leaving.get(point, 0);
        }
        int ownFan = EdgeAdjacency.next(side);
        while (surface.twin(ownFan) >= 0 && surface.to(surface.twin(ownFan)) == point && surface.twin(ownFan) != side) {
            ownFan = EdgeAdjacency.next(surface.twin(ownFan));
        }
        Vec3 back = surface.start(side).minus(surface.end(side)).normalized();
        int best = -1;
        double narrowest = Double.NEGATIVE_INFINITY;
        for (int other : leaving.members(point)) {
            double cosine = sides[other] == ownFan
                    ? -2
                    : back.dot(
                            surface.end(sides[other]).minus(surface.end(side)).normalized());
            if (!used.get(other) && cosine > narrowest) {
                best = other;
                narrowest = cosine;
            }
        }
        return best;
    }
}
