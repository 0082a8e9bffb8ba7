package org.sightline.mesh.ops;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Topology;

/** A new mesh put together from vertices of an old one, which keep their normals, texture coordinates and colours. */
final class DerivedMeshBuilder {
    private final Mesh source;
    private final int[] kept;
    private final IntList origins = new IntList();
    private final FloatList positions = new FloatList();
    private final FloatList normals = new FloatList();
    private final IntList indices = new IntList();
    private final IntList slots = new IntList();
    private final IntList polygons = new IntList();

    DerivedMeshBuilder(Mesh source) {
        this.source = source;
        kept = new int[source.vertexCount()];
        Arrays.fill(kept, -1);
    }

    /** The new number of an old corner's vertex, unchanged and shared by all who ask. */
    int keep(int corner) {
        int vertex = source.indices()[corner];
        if (kept[vertex] < 0) {
            kept[vertex] = add(corner, source.position(vertex), normalAt(corner));
        }
        return kept[vertex];
    }

    /** A new vertex like that of an old corner, with another position and normal. */
    int add(int corner, Vec3 position, Vec3 normal) {
        origins.add(source.indices()[corner]);
        positions.add(position);
        normals.add(normal);
        return origins.size() - 1;
    }

    Vec3 normalAt(int corner) {
        float[] old = source.normals();
        int at = 3 * source.indices()[corner];
        return old == null ? Vec3.ZERO : new Vec3(old[at], old[at + 1], old[at + 2]);
    }

    void triangle(int a, int b, int c, int slot, int polygon) {
        indices.add(a);
        indices.add(b);
        indices.add(c);
        slots.add(slot);
        polygons.add(polygon);
    }

    /** Repeats one of the old triangles, with the vertices that a function gives for its corners. */
    void repeat(int triangle, IntUnaryOperator vertexAt) {
        triangle(
                vertexAt.applyAsInt(3 * triangle),
                vertexAt.applyAsInt(3 * triangle + 1),
                vertexAt.applyAsInt(3 * triangle + 2),
                source.slot(triangle),
                Topology.of(source).faceOf(triangle));
    }

    Mesh build() {
        int[] from = origins.toArray();
        int[] oldColors = source.colors();
        float[] oldUvs = source.uvs();
        float[] uvs = null;
        if (oldUvs != null) {
            uvs = new float[2 * from.length];
            for (int i = 0; i < from.length; i++) {
                System.arraycopy(oldUvs, 2 * from[i], uvs, 2 * i, 2);
            }
        }
        return Mesh.of(positions.toArray(), indices.toArray())
                .normals(source.normals() == null ? null : normals.toArray())
                .uvs(uvs)
                .colors(
                        oldColors == null
                                ? null
                                : Arrays.stream(from)
                                        .map(vertex -> oldColors[vertex])
                                        .toArray())
                .slots(source.slots() == null ? null : slots.toArray())
                .polygons(polygons.toArray())
                .build();
    }
}
