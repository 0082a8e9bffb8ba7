package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.sightline.mesh.Groups;

/** The pieces into which a surface falls when it is cut along its crowded edges. */
public final class Sheets {
    private final Surface surface;
    private final int[] sheetOf;
    private final BitSet against = new BitSet();
    private final Groups triangles;

    public Sheets(Surface surface) {
        this.surface = surface;
        sheetOf = new int[surface.triangleCount()];
        Arrays.fill(sheetOf, -1);
        int[] stack = new int[sheetOf.length];
        int count = 0;
        for (int seed = 0; seed < sheetOf.length; seed++) {
            if (sheetOf[seed] < 0) {
                flood(seed, count++, stack);
            }
        }
        triangles = new Groups(sheetOf.length, count, this::of);
    }

    public int of(int triangle) {
        return sheetOf[triangle];
    }

    public Groups triangles() {
        return triangles;
    }

    /** Whether a triangle is wound against its sheet's first. */
    boolean isAgainst(int triangle) {
        return against.get(triangle);
    }

    /** One side of each sheet that ends at an edge. One that passes through it, as where two solids touch, has two there. */
    Collection<Integer> endingAt(int edge) {
        Map<Integer, Integer> sideOfSheet = new HashMap<>();
        for (int side : surface.sidesAlong(edge)) {
            if (sideOfSheet.remove(of(side / 3)) == null) {
                sideOfSheet.put(of(side / 3), side);
            }
        }
        return sideOfSheet.values();
    }

    /** The triangles of each shell: of the sheets that end at the same crowded edges. */
    public Groups shells() {
        if (triangles.count() == 1) {
            return triangles;
        }
        DisjointSets shells = new DisjointSets(triangles.count());
        for (int edge : surface.crowdedEdges()) {
            Collection<Integer> ending = endingAt(edge);
            ending.forEach(
                    side -> shells.join(of(side / 3), of(ending.iterator().next() / 3)));
        }
        return shells.group(sheetOf.length, this::of);
    }

    /** Depth first, which follows strips of triangles that lie together in memory. */
    private void flood(int seed, int sheet, int[] stack) {
        stack[0] = seed;
        sheetOf[seed] = sheet;
        for (int waiting = 1; waiting > 0; ) {
            int triangle = stack[--waiting];
            boolean isAgainst = against.get(triangle);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = surface.twin(side);
                if (twin >= 0 && sheetOf[twin / 3] < 0) {
                    sheetOf[twin / 3] = sheet;
                    if (isAgainst != (surface.from(twin) == surface.from(side))) {
                        against.set(twin / 3);
                    }
                    stack[waiting++] = twin / 3;
                }
            }
        }
    }
}
