package org.sightline.mesh.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.sightline.mesh.IntList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.exact.Arrangement;
import org.sightline.mesh.exact.WindingRay;
import org.sightline.mesh.topology.EdgeAdjacency;

/**
 * The pieces of an arrangement, joined across the edges where only two meet. A whole patch has the same space on each
 * side, so one ray tells whether it belongs to the result of an operation.
 */
final class Patches {
    enum Fate {
        DROPPED,
        KEPT,
        REVERSED,
        /** Kept, face to face with another such piece. */
        INNER_WALL
    }

    private final Operands operands;
    private final Arrangement arrangement;
    private final Mesh pieces;
    private final int[] patchOfPiece;
    private final IntList seeds = new IntList();
    private final BitSet borderPoints = new BitSet();

    Patches(Operands operands, Arrangement arrangement) {
        this.operands = operands;
        this.arrangement = arrangement;
        pieces = Mesh.of(operands.positionsOf(arrangement), arrangement.corners())
                .build();
        EdgeAdjacency adjacency = new EdgeAdjacency(pieces);
        patchOfPiece = new int[arrangement.sources().length];
        Arrays.fill(patchOfPiece, -1);
        int[] waiting = new int[patchOfPiece.length];
        for (int piece = 0; piece < patchOfPiece.length; piece++) {
            if (patchOfPiece[piece] < 0) {
                flood(piece, adjacency, waiting);
            }
        }
    }

    /** All the pieces, with one rounded vertex for each point. */
    Mesh pieces() {
        return pieces;
    }

    /** The points where patches meet. */
    BitSet borderPoints() {
        return borderPoints;
    }

    /** What becomes of each piece. */
    IntFunction<Fate> fates(Predicate<int[]> keeps, JobMonitor monitor) {
        AtomicInteger done = new AtomicInteger();
        Fate[] fates = Arrays.stream(seeds.toArray())
                .parallel()
                .mapToObj(seed -> {
                    monitor.reached((double) done.getAndIncrement() / seeds.size());
                    return fateOf(seed, keeps);
                })
                .toArray(Fate[]::new);
        return piece -> fates[patchOfPiece[piece]];
    }

    private void flood(int seed, EdgeAdjacency adjacency, int[] waiting) {
        int[] corners = arrangement.corners();
        int patch = seeds.size();
        seeds.add(seed);
        patchOfPiece[seed] = patch;
        waiting[0] = seed;
        for (int count = 1; count > 0; ) {
            int piece = waiting[--count];
            for (int side = 3 * piece; side < 3 * piece + 3; side++) {
                int twin = adjacency.twin(side);
                if (twin < 0) {
                    borderPoints.set(corners[side]);
                } else if (patchOfPiece[twin / 3] < 0) {
                    patchOfPiece[twin / 3] = patch;
                    waiting[count++] = twin / 3;
                }
            }
        }
    }

    private Fate fateOf(int piece, Predicate<int[]> keeps) {
        List<WindingRay.Crossing> crossings = WindingRay.from(arrangement, piece);
        int[] ahead = new int[operands.count()];
        int[] behind = new int[operands.count()];
        for (WindingRay.Crossing crossing : crossings) {
            int operand = operands.operandOf(crossing.triangle());
            behind[operand] += crossing.facing();
            ahead[operand] += crossing.atStart() ? 0 : crossing.facing();
        }
        List<WindingRay.Crossing> here =
                crossings.stream().filter(WindingRay.Crossing::atStart).toList();
        int source = arrangement.sources()[piece];
        if (keeps.test(ahead) != keeps.test(behind)) {
            int outwards = keeps.test(behind) ? 1 : -1;
            WindingRay.Crossing owner = ownerOf(here, outwards);
            return owner.triangle() != source ? Fate.DROPPED : owner.facing() == outwards ? Fate.KEPT : Fate.REVERSED;
        }
        // Parts of one operand that touch face to face keep both their walls. Only its union with itself fuses them.
        boolean parted = operands.count() > 1 && keeps.test(ahead) && !keeps.test(between(here, behind, ahead));
        return parted
                        && (ownerOf(here, 1).triangle() == source
                                || ownerOf(here, -1).triangle() == source)
                ? Fate.INNER_WALL
                : Fate.DROPPED;
    }

    /** Of triangles that lie on one another one gives the surface: the first that faces the right way, if any does. */
    private static WindingRay.Crossing ownerOf(List<WindingRay.Crossing> here, int outwards) {
        return Collections.min(
                here,
                Comparator.comparing((WindingRay.Crossing crossing) -> crossing.facing() != outwards)
                        .thenComparingInt(WindingRay.Crossing::triangle));
    }

    /** The winding numbers between an operand's walls that lie on one another. A single wall counts as inside. */
    private int[] between(List<WindingRay.Crossing> here, int[] behind, int[] ahead) {
        int[] windings = behind.clone();
        here.stream()
                .filter(crossing -> crossing.facing() > 0)
                .forEach(exit -> windings[operands.operandOf(exit.triangle())]--);
        Arrays.setAll(windings, k -> behind[k] == ahead[k] ? windings[k] : 1);
        return windings;
    }
}
