package org.sightline.mesh.topology;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/**
 * Joins triangles into faces. The file's polygons are kept. Other triangles join when they lie flat against one
 * another; a flat patch with vertices inside it, such as a grid, is split into quads instead. Not so in a triangle
 * soup such as an STL: its inner vertices are an exporter's whim, and a flat side is one face.
 */
final class FaceFinder {

    private final Mesh mesh;
    private final Welding welding;
    private final EdgeAdjacency adjacency;
    private final int[] faces;
    private final int[] onRimOf;
    private final IntList patch = new IntList();
    private int count;

    FaceFinder(Mesh mesh, Welding welding, EdgeAdjacency adjacency) {
        this.mesh = mesh;
        this.welding = welding;
        this.adjacency = adjacency;
        faces = new int[mesh.triangleCount()];
        onRimOf = new int[welding.pointCount()];
        Arrays.fill(faces, -1);
        Arrays.fill(onRimOf, -1);
    }

    /** The face of each triangle, numbered from 0 with no gaps. */
    int[] find() {
        int[] polygons = mesh.polygons();
        if (polygons != null) {
            keepPolygons(polygons);
        }
        boolean soup = mesh.vertexCount() == mesh.indices().length && mesh.uvs() == null;
        for (int seed = 0; seed < faces.length; seed++) {
            if (faces[seed] < 0) {
                Plane plane = new Plane(mesh, seed);
                int slot = mesh.slot(seed);
                flood(seed, other -> mesh.slot(other) == slot && plane.takes(other));
                if (!soup && patch.size() > 2 && patchHasInnerPoint()) {
                    splitPatchIntoQuads();
                } else {
                    count++;
                }
            }
        }
        return faces;
    }

    private void keepPolygons(int[] polygons) {
        for (int seed = 0; seed < faces.length; seed++) {
            if (faces[seed] < 0) {
                int polygon = polygons[seed];
                flood(seed, other -> polygons[other] == polygon);
                count++;
            }
        }
    }

    private void flood(int seed, IntPredicate joins) {
        patch.clear();
        patch.add(seed);
        faces[seed] = count;
        for (int i = 0; i < patch.size(); i++) {
            for (int k = 0; k < 3; k++) {
                int twin = adjacency.twin(3 * patch.get(i) + k);
                if (twin >= 0 && faces[twin / 3] < 0 && joins.test(twin / 3)) {
                    faces[twin / 3] = count;
                    patch.add(twin / 3);
                }
            }
        }
    }

    private boolean patchHasInnerPoint() {
        for (int i = 0; i < 3 * patch.size(); i++) {
            int side = 3 * patch.get(i / 3) + i % 3;
            if (adjacency.twin(side) < 0 || faces[adjacency.twin(side) / 3] != count) {
                onRimOf[welding.pointAt(side)] = count;
            }
        }
        return IntStream.range(0, 3 * patch.size())
                .anyMatch(i -> onRimOf[welding.pointAt(3 * patch.get(i / 3) + i % 3)] != count);
    }

    private void splitPatchIntoQuads() {
        int unassigned = -2;
        int[] triangles = patch.toArray();
        for (int triangle : triangles) {
            faces[triangle] = unassigned;
        }
        for (int triangle : triangles) {
            if (faces[triangle] == unassigned) {
                faces[triangle] = count;
                int diagonal = longestSide(triangle);
                int twin = diagonal < 0 ? -1 : adjacency.twin(diagonal);
                if (twin >= 0 && faces[twin / 3] == unassigned && longestSide(twin / 3) == twin) {
                    faces[twin / 3] = count;
                }
                count++;
            }
        }
    }

    /** The side that is clearly the longest, or −1 when two tie, as in the fan of a round cap. */
    private int longestSide(int triangle) {
        for (int k = 0; k < 3; k++) {
            double others = Math.max(length(triangle, (k + 1) % 3), length(triangle, (k + 2) % 3));
            if (length(triangle, k) > 1.0001 * others) {
                return 3 * triangle + k;
            }
        }
        return -1;
    }

    private double length(int triangle, int k) {
        return mesh.corner(triangle, k).distanceTo(mesh.corner(triangle, (k + 1) % 3));
    }
}
