package org.sightline.mesh.check;

import java.util.Comparator;
import java.util.List;
import org.sightline.math.Vec3;

/**
 * Ties together the windings of the sheets that end at crowded edges. Going round an edge, solid and air take turns, so
 * neighbouring sheets run it in opposite directions.
 */
final class RadialOrder {
    /** Sheets at a smaller angle lie on one another, in no certain order. */
    private static final double TIE = 1e-3;

    private record Spoke(int side, double angle) {}

    private RadialOrder() {}

    /** Sets that hold 2 · sheet for a sheet wound as its first triangle is, and one more for its reverse. */
    static DisjointSets windings(Surface surface, Sheets sheets) {
        DisjointSets windings = new DisjointSets(2 * sheets.triangles().count());
        for (int edge : surface.crowdedEdges()) {
            List<Spoke> spokes = spokes(surface, sheets, edge);
            int first = -1;
            for (int i = 0; i < spokes.size() && spokes.size() % 2 == 0; i++) {
                Spoke spoke = spokes.get(i);
                if (!tie(spoke, spokes.get((i + 1) % spokes.size()))
                        && !tie(spoke, spokes.get((i + spokes.size() - 1) % spokes.size()))) {
                    boolean forwards =
                            (surface.from(spoke.side) == surface.from(edge)) != sheets.isAgainst(spoke.side / 3);
                    int winding = 2 * sheets.of(spoke.side / 3) + (forwards == (i % 2 == 0) ? 0 : 1);
                    first = first < 0 ? winding : first;
                    if (windings.find(winding) != windings.find(first ^ 1)) {
                        windings.join(winding, first);
                        windings.join(winding ^ 1, first ^ 1);
                    }
                }
            }
        }
        return windings;
    }

    private static List<Spoke> spokes(Surface surface, Sheets sheets, int edge) {
        Vec3 axis = surface.end(edge).minus(surface.start(edge)).normalized();
        Vec3 across = axis.perpendicular();
        return sheets.endingAt(edge).stream()
                .map(side -> {
                    Vec3 away = surface.mesh().position(surface.apex(side)).minus(surface.start(edge));
                    return new Spoke(side, Math.atan2(away.dot(axis.cross(across)), away.dot(across)));
                })
                .sorted(Comparator.comparingDouble(Spoke::angle))
                .toList();
    }

    private static boolean tie(Spoke one, Spoke other) {
        return Math.abs(Math.IEEEremainder(one.angle - other.angle, 2 * Math.PI)) < TIE;
    }
}
