package org.sightline.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sightline.mesh.check.Orientation;
import org.sightline.mesh.check.Sheets;
import org.sightline.mesh.check.Shell;
import org.sightline.mesh.check.Surface;

/** Finds the triangles that bound nothing. */
final class Surplus {
    /** Shares of the whole area: the most for a fin that is not flat, and for all flat scraps. More is the model itself. */
    private static final double BENT_FIN = 0.01;

    private static final double ALL_SCRAPS = 0.2;

    private Surplus() {}

    /** The sheets that are the odd ones out at crowded edges: fins that stand on a surface, and walls within a solid. */
    static BitSet fins(Surface surface) {
        BitSet fins = new BitSet();
        if (surface.crowdedEdges().length == 0) {
            return fins;
        }
        Sheets sheets = new Sheets(surface);
        List<Shell> measures = Shell.all(surface, sheets.triangles(), new BitSet());
        double area = measures.stream().mapToDouble(Shell::area).sum();
        List<Integer> order = IntStream.range(0, measures.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                sheet -> !measures.get(sheet).open())
                        .thenComparingDouble(sheet -> measures.get(sheet).area()))
                .toList();
        for (int sheet : order) {
            Shell own = measures.get(sheet);
            boolean fin = own.open() && (own.flat() || own.area() < BENT_FIN * area);
            int[] triangles = sheets.triangles().members(sheet);
            // A roomy sheet that is open is a part with a hole, and the largest at an edge is the outside.
            if ((fin || !own.open())
                    && isOddOneOut(
                            surface,
                            triangles,
                            fins,
                            other -> sheets.of(other) != sheet
                                    && (fin || measures.get(sheets.of(other)).area() >= own.area()))) {
                Arrays.stream(triangles).forEach(fins::set);
            }
        }
        return fins;
    }

    /** Flat shells beside a solid, which have no inside to close. */
    static BitSet scraps(Orientation orientation) {
        List<Shell> shells = orientation.shells();
        double area = shells.stream().mapToDouble(Shell::area).sum();
        int[] flat = IntStream.range(0, shells.size())
                .filter(shell -> shells.get(shell).flat())
                .toArray();
        BitSet scraps = new BitSet();
        if (Arrays.stream(flat).mapToDouble(shell -> shells.get(shell).area()).sum() < ALL_SCRAPS * area) {
            Arrays.stream(flat)
                    .flatMap(shell -> Arrays.stream(orientation.shellTriangles().members(shell)))
                    .forEach(scraps::set);
        }
        return scraps;
    }

    /** Whether it has crowded edges, and each would be left with pairs of triangles, two of them its betters. */
    private static boolean isOddOneOut(Surface surface, int[] sheet, BitSet gone, IntPredicate better) {
        List<int[]> crowds = Surface.sidesOf(sheet)
                .filter(side -> surface.twin(side) < 0)
                .mapToObj(side -> Arrays.stream(surface.sidesAlong(side))
                        .skip(1)
                        .map(other -> other / 3)
                        .filter(other -> !gone.get(other))
                        .toArray())
                .filter(others -> others.length > 0)
                .toList();
        return !crowds.isEmpty()
                && crowds.stream()
                        .allMatch(others -> others.length % 2 == 0
                                && Arrays.stream(others).filter(better).count() >= 2);
    }
}
