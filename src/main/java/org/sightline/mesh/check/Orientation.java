package org.sightline.mesh.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.mesh.Groups;

/**
 * Which triangles face the wrong way. Neighbours must agree, and a shell faces outwards unless it is a cavity. A shell
 * within a solid is a cavity unless both were plainly wound outwards: then it is a part buried in the other.
 */
public final class Orientation {
    private final Surface surface;
    private final Sheets sheets;
    private final BitSet wrong;
    private final Groups triangles;
    private final List<Shell> shells;
    /** For each cavity, the shell that it is in. */
    private final Map<Integer, Integer> cavities = new HashMap<>();

    private boolean buried;

    public Orientation(Surface surface) {
        this.surface = surface;
        sheets = new Sheets(surface);
        wrong = minorities();
        balanceCrowdedEdges();
        triangles = sheets.shells();
        shells = Shell.all(surface, triangles, wrong);
        if (!shells.isEmpty()) {
            turnOutwards();
        }
    }

    /** The triangles to flip. */
    public BitSet wrong() {
        return wrong;
    }

    /** The triangles of each shell. Flipping changes none of this. */
    public Groups shellTriangles() {
        return triangles;
    }

    public List<Shell> shells() {
        return shells;
    }

    public boolean isCavity(int shell) {
        return cavities.containsKey(shell);
    }

    /** The shell around a cavity; for any other shell, itself. */
    public int solidOf(int shell) {
        return cavities.getOrDefault(shell, shell);
    }

    /** Whether a solid lies wholly within another's material. */
    public boolean hasBuriedShell() {
        return buried;
    }

    /** Of the two ways to wind neighbours alike, takes the one that flips less area. Where none disagree, the file knows best. */
    private BitSet minorities() {
        if (surface.flippedEdges().length == 0) {
            return new BitSet();
        }
        DisjointSets windings = RadialOrder.windings(surface, sheets);
        IntUnaryOperator windingOf =
                triangle -> windings.find(2 * sheets.of(triangle) + (sheets.isAgainst(triangle) ? 1 : 0));
        double[] areas = new double[2 * sheets.triangles().count()];
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            areas[windingOf.applyAsInt(triangle)] += surface.area(triangle);
        }
        return surface.triangles(triangle -> {
            int winding = windingOf.applyAsInt(triangle);
            return winding % 2 == 0 ? areas[winding] < areas[winding + 1] : areas[winding] <= areas[winding - 1];
        });
    }

    /** Flips each sheet, the smallest first, if its crowded edges are then run more evenly in both directions. */
    private void balanceCrowdedEdges() {
        int[] edges = surface.crowdedEdges();
        int[] balances = new int[edges.length];
        Map<Integer, Map<Integer, Integer>> sharesOfSheet = new HashMap<>();
        for (int edge = 0; edge < edges.length; edge++) {
            for (int side : surface.sidesAlong(edges[edge])) {
                int share = (surface.from(side) == surface.from(edges[edge])) != wrong.get(side / 3) ? 1 : -1;
                balances[edge] += share;
                sharesOfSheet
                        .computeIfAbsent(sheets.of(side / 3), sheet -> new HashMap<>())
                        .merge(edge, share, Integer::sum);
            }
        }
        for (int sheet : sharesOfSheet.keySet().stream()
                .sorted(Comparator.comparingInt(sheets.triangles()::size))
                .toList()) {
            Map<Integer, Integer> shares = Objects.requireNonNull(sharesOfSheet.get(sheet));
            int gain = shares.entrySet().stream()
                    .mapToInt(share -> Math.abs(balances[share.getKey()])
                            - Math.abs(balances[share.getKey()] - 2 * share.getValue()))
                    .sum();
            if (gain > 0) {
                flip(sheets.triangles(), sheet);
                shares.forEach((edge, share) -> balances[edge] -= 2 * share);
            }
        }
    }

    private void turnOutwards() {
        double area = shells.stream().mapToDouble(Shell::area).sum();
        Nesting nesting = null;
        List<Integer> largestFirst = IntStream.range(0, shells.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        shell -> -Math.abs(shells.get(shell).volume())))
                .toList();
        for (int number : largestFirst) {
            Shell shell = shells.get(number);
            // Neither a film nor one face of a cracked model has an inside to go by.
            if (shell.flat()
                    || Math.abs(shell.volume()) < surface.rounding() * shell.area()
                    || (shell.open() && shell.area() < area / 2)) {
                continue;
            }
            // The largest lies in no other, and is often the only one to ask about.
            if (nesting == null && number != largestFirst.get(0)) {
                nesting = new Nesting(surface, triangles, shells);
            }
            int parent = nesting == null ? -1 : nesting.parentOf(number);
            if (parent >= 0 && !isCavity(parent)) {
                boolean solid = shell.volume() > 0
                        && !shell.mixed()
                        && shells.get(parent).volume() > 0;
                if (!solid) {
                    cavities.put(number, parent);
                }
                buried |= solid && !shells.get(parent).open();
            }
            if (isCavity(number) ? shell.volume() > 0 : shell.volume() < 0) {
                flip(triangles, number);
            }
        }
    }

    private void flip(Groups groups, int group) {
        for (int i = 0; i < groups.size(group); i++) {
            wrong.flip(groups.get(group, i));
        }
    }
}
