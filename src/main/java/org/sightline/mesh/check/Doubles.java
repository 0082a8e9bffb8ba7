package org.sightline.mesh.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Triangles that have the same three points. */
public final class Doubles {
    private Doubles() {}

    /** All copies of a triangle but one, and that one too where it is the wall between two solids that touch. */
    public static BitSet surplus(Surface surface) {
        int[] first = firstCopies(surface);
        BitSet surplus = surface.triangles(triangle -> first[triangle] != triangle);
        BitSet backed = new BitSet();
        surplus.stream()
                .filter(copy -> surface.normal(copy).dot(surface.normal(first[copy])) < 0)
                .forEach(copy -> backed.set(first[copy]));
        if (backed.isEmpty()) {
            return surplus;
        }
        // A wall is not needed if the other triangles along its border pair up without it.
        DisjointSets walls = new DisjointSets(first.length);
        int[] votes = new int[first.length];
        backed.stream().flatMap(Surface::sidesOf).forEach(side -> {
            int others = 0;
            for (int other : surface.sidesAlong(side)) {
                if (backed.get(other / 3)) {
                    walls.join(side / 3, other / 3);
                } else if (!surplus.get(other / 3)) {
                    others++;
                }
            }
            votes[side / 3] += others == 0 ? 0 : others % 2 == 0 ? 1 : -1;
        });
        backed.stream()
                .filter(triangle -> walls.find(triangle) != triangle)
                .forEach(triangle -> votes[walls.find(triangle)] += votes[triangle]);
        backed.stream().filter(triangle -> votes[walls.find(triangle)] > 0).forEach(surplus::set);
        return surplus;
    }

    /** For each triangle one that has the same three points: the same one for all of them. */
    private static int[] firstCopies(Surface surface) {
        DisjointSets copies = new DisjointSets(surface.triangleCount());
        for (int edge : surface.crowdedEdges()) {
            Map<Integer, Integer> byApex = new HashMap<>();
            for (int side : surface.sidesAlong(edge)) {
                if (!surface.isCollapsed(side / 3)) {
                    copies.join(side / 3, byApex.computeIfAbsent(surface.apex(side), apex -> side / 3));
                }
            }
        }
        int[] first = new int[surface.triangleCount()];
        for (int triangle = 0; triangle < first.length; triangle++) {
            // A pair that touches nothing else has no crowded edge.
            int twin = surface.twin(3 * triangle);
            if (twin >= 0 && surface.apex(twin) == surface.apex(3 * triangle) && !surface.isCollapsed(triangle)) {
                copies.join(triangle, twin / 3);
            }
            first[triangle] = copies.find(triangle);
        }
        return first;
    }
}
