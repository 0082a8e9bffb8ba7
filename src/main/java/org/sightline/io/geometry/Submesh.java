package org.sightline.io.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/** Some triangles over only the vertices that they need. */
public final class Submesh {
    private final int slot;
    private final int[] vertices;
    private final int[] indices;

    /**
     * Takes the indices over and may renumber them. Many submeshes may each use a little of one huge vertex array;
     * leaving the rest out keeps their cost in step with their triangles.
     */
    public Submesh(int slot, int[] indices, int vertexCount) {
        this.slot = slot;
        this.indices = indices;
        if (vertexCount <= indices.length) {
            vertices = new int[vertexCount];
            Arrays.setAll(vertices, vertex -> vertex);
        } else {
            int[] sorted = indices.clone();
            Arrays.sort(sorted);
            vertices = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                    .map(i -> sorted[i])
                    .toArray();
            Arrays.setAll(indices, i -> Arrays.binarySearch(vertices, indices[i]));
        }
    }

    /** A mesh's triangles by material slot. */
    public static List<Submesh> bySlot(Mesh mesh) {
        Map<Integer, IntList> corners = new TreeMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            IntList list = corners.computeIfAbsent(mesh.slot(triangle), slot -> new IntList());
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                list.add(mesh.indices()[corner]);
            }
        }
        List<Submesh> submeshes = new ArrayList<>();
        // An unbounded count makes each of several submeshes take only its own vertices.
        int vertexCount = corners.size() == 1 ? mesh.vertexCount() : Integer.MAX_VALUE;
        corners.forEach((slot, list) -> submeshes.add(new Submesh(slot, list.toArray(), vertexCount)));
        return submeshes;
    }

    public int slot() {
        return slot;
    }

    /** The numbers that the submesh's vertices had before. */
    public int[] vertices() {
        return vertices;
    }

    /** Three for each triangle, into {@link #vertices}. */
    public int[] indices() {
        return indices;
    }
}
