package org.sightline.simplify;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.ops.DerivedMeshBuilder;

/**
 * A mesh's corners joined wherever they have the same position, texture coordinates, colour and material. Two wedges at
 * one point are what the simplifier knows a seam by.
 */
final class Wedges {
    /** How many of a point's wedges are searched for an equal one. A point with so many stays where it is anyway. */
    private static final int MOST_COMPARED = 16;

    /** The wedge of each corner. */
    final int[] indices;

    /** One corner of each wedge. */
    final int[] corners;

    private final Mesh mesh;

    /** Whether a wedge's corners have different normals, which could not be carried along. */
    private boolean creased;

    Wedges(Mesh mesh, Surface surface) {
        this.mesh = mesh;
        indices = new int[mesh.indices().length];
        IntList found = new IntList();
        Groups atPoint = new Groups(indices.length, surface.mesh().vertexCount(), surface::from);
        for (int point = 0; point < atPoint.count(); point++) {
            int first = found.size();
            for (int corner : atPoint.members(point)) {
                int wedge = Math.max(first, found.size() - MOST_COMPARED);
                while (wedge < found.size() && !alike(found.get(wedge), corner)) {
                    wedge++;
                }
                if (wedge == found.size()) {
                    found.add(corner);
                }
                indices[corner] = wedge;
                creased |= !equal(mesh.normals(), 3, found.get(wedge), corner);
            }
        }
        corners = found.toArray();
    }

    /** A mesh of other triangles over the wedges, with the wedges at the given positions. */
    Mesh mesh(int[] triangles, IntFunction<Vec3> positions) {
        DerivedMeshBuilder builder = new DerivedMeshBuilder(mesh);
        int[] vertices = new int[corners.length];
        Arrays.fill(vertices, -1);
        for (int wedge : triangles) {
            if (vertices[wedge] < 0) {
                vertices[wedge] = builder.add(corners[wedge], positions.apply(wedge), builder.normalAt(corners[wedge]));
            }
        }
        for (int i = 0; i < triangles.length; i += 3) {
            builder.triangle(
                    vertices[triangles[i]],
                    vertices[triangles[i + 1]],
                    vertices[triangles[i + 2]],
                    mesh.slot(corners[triangles[i]] / 3),
                    0);
        }
        Mesh built = builder.buildWithoutPolygons();
        return creased
                ? built.with(built.positions(), built.indices()).normals(null).build()
                : built;
    }

    private boolean alike(int one, int other) {
        int[] colors = mesh.colors();
        return mesh.slot(one / 3) == mesh.slot(other / 3)
                && (colors == null || colors[mesh.indices()[one]] == colors[mesh.indices()[other]])
                && equal(mesh.uvs(), 2, one, other)
                && mesh.source().attributes().stream()
                        .allMatch(attribute -> !attribute.name().startsWith("TEXCOORD_")
                                || equal(attribute.values(), attribute.width(), one, other));
    }

    private boolean equal(float @Nullable [] values, int width, int one, int other) {
        int a = width * mesh.indices()[one];
        int b = width * mesh.indices()[other];
        return values == null || Arrays.equals(values, a, a + width, values, b, b + width);
    }
}
