package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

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
        int[] first = IntStream.range(0, surface.triangleCount()).toArray();
        int[] seenFrom = new int[surface.mesh().vertexCount()];
        int[] seenIn = new int[surface.mesh().vertexCount()];
        Arrays.fill(seenFrom, -1);
        BitSet visited = new BitSet();
        for (int edge = 0; edge < 3 * first.length; edge++) {
            // Each triangle is looked at from the edge that lies opposite its highest point.
            if (!visited.get(edge)
                    && surface.apex(edge) > Math.max(surface.from(edge), surface.to(edge))
                    && surface.from(edge) != surface.to(edge)) {
                for (int side = edge; !visited.get(side); side = surface.along(side)) {
                    visited.set(side);
                    if (seenFrom[surface.apex(side)] == edge
                            && surface.apex(side) > Math.max(surface.from(side), surface.to(side))) {
                        first[side / 3] = seenIn[surface.apex(side)];
                    } else {
                        seenFrom[surface.apex(side)] = edge;
                        seenIn[surface.apex(side)] = side / 3;
                    }
                }
            }
        }
        return first;
    }
}
