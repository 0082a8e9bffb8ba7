package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.mesh.Groups;

/**
 * The faults of one kind in one mesh.
 *
 * @param count how many holes, faces, edges or shells
 * @param places for each place where some of them lie together, the sides to mark; the place with the most comes first
 */
public record Faults(int count, Surface surface, List<int[]> places) {
    public Faults {
        places = places.stream()
                .sorted(Comparator.comparingInt(sides -> -sides.length))
                .toList();
    }

    static Faults each(Surface surface, List<int[]> places) {
        return new Faults(places.size(), surface, places);
    }

    static Faults ofEdges(Surface surface, int[] sides) {
        return new Faults(sides.length, surface, connected(surface, sides));
    }

    static Faults ofTriangles(Surface surface, BitSet triangles) {
        return new Faults(
                triangles.cardinality(),
                surface,
                connected(surface, Surface.sidesOf(triangles.stream().toArray()).toArray()));
    }

    public Box3 bounds(int place) {
        return surface.bounds(places.get(place));
    }

    private static List<int[]> connected(Surface surface, int[] sides) {
        if (sides.length == 0) {
            return List.of();
        }
        DisjointSets points = new DisjointSets(surface.mesh().vertexCount());
        Arrays.stream(sides).forEach(side -> points.join(surface.from(side), surface.to(side)));
        Groups groups = points.group(sides.length, i -> surface.from(sides[i]));
        return IntStream.range(0, groups.count())
                .mapToObj(group ->
                        Arrays.stream(groups.members(group)).map(i -> sides[i]).toArray())
                .toList();
    }
}
