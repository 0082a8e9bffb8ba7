package org.sightline.mesh.ops;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;
import org.sightline.mesh.topology.Topology;

/** A new mesh put together from vertices of an old one, which keep all that they have. */
public final class DerivedMeshBuilder {
    private final Mesh source;
    private final int[] kept;
    private final FloatList uvs = new FloatList();
    private final IntList colors = new IntList();
    private final FloatList positions = new FloatList();
    private final FloatList normals = new FloatList();
    private final IntList indices = new IntList();
    private final IntList slots = new IntList();
    private final IntList polygons = new IntList();
    private final Map<VertexAttribute, FloatList> attributes = new LinkedHashMap<>();

    public DerivedMeshBuilder(Mesh source) {
        this.source = source;
        kept = new int[source.vertexCount()];
        Arrays.fill(kept, -1);
        source.source().attributes().forEach(attribute -> attributes.put(attribute, new FloatList()));
    }

    /** The new number of an old corner's vertex, unchanged and shared by all who ask. */
    public int keep(int corner) {
        int vertex = source.indices()[corner];
        if (kept[vertex] < 0) {
            kept[vertex] = add(corner, source.position(vertex), normalAt(corner));
        }
        return kept[vertex];
    }

    /** A new vertex like that of an old corner, with another position and normal. */
    public int add(int corner, Vec3 position, Vec3 normal) {
        return add(corner / 3, Vec3.axis(corner % 3), position, normal);
    }

    /** A new vertex at a point in or near an old triangle's plane, with what that triangle has there. */
    public int addWithin(int triangle, Vec3 position) {
        return addBlend(triangle, source.barycentric(triangle, position), position);
    }

    /** A new vertex with a weighted mean of what an old triangle's corners have. */
    public int addBlend(int triangle, Vec3 weights, Vec3 position) {
        return add(triangle, weights, position, normalWithin(triangle, weights));
    }

    /** As {@link #addBlend}, for a triangle that is turned over. */
    public int addReversed(int triangle, Vec3 weights, Vec3 position) {
        return add(triangle, weights, position, normalWithin(triangle, weights).negated());
    }

    private Vec3 normalWithin(int triangle, Vec3 weights) {
        Vec3 normal = Vec3.ZERO;
        for (int k = 0; k < 3; k++) {
            normal = normal.plus(normalAt(3 * triangle + k).times(weights.get(k)));
        }
        return normal.normalized();
    }

    private int add(int triangle, Vec3 weights, Vec3 position, Vec3 normal) {
        positions.add(position);
        normals.add(normal);
        float[] oldUvs = source.uvs();
        int[] oldColors = source.colors();
        if (oldUvs != null) {
            uvs.add((float) blend(triangle, weights, vertex -> oldUvs[2 * vertex]));
            uvs.add((float) blend(triangle, weights, vertex -> oldUvs[2 * vertex + 1]));
        }
        if (oldColors != null) {
            colors.add(blendColors(triangle, weights, oldColors));
        }
        attributes.forEach((attribute, values) -> addValues(attribute, values, triangle, weights));
        return positions.size() / 3 - 1;
    }

    private int blendColors(int triangle, Vec3 weights, int[] old) {
        int color = 0;
        for (int channel = 0; channel < 4; channel++) {
            int shift = 8 * channel;
            long value = Math.round(blend(triangle, weights, vertex -> old[vertex] >> shift & 255));
            color |= (int) Math.max(0, Math.min(255, value)) << shift;
        }
        return color;
    }

    private void addValues(VertexAttribute attribute, FloatList values, int triangle, Vec3 weights) {
        int nearest = weights.x() >= Math.max(weights.y(), weights.z()) ? 0 : weights.y() >= weights.z() ? 1 : 2;
        for (int i = 0; i < attribute.width(); i++) {
            int component = i;
            values.add((float) blend(
                    triangle,
                    attribute.blends() ? weights : Vec3.axis(nearest),
                    vertex -> attribute.values()[attribute.width() * vertex + component]));
        }
    }

    private double blend(int triangle, Vec3 weights, IntToDoubleFunction valueOf) {
        int[] old = source.indices();
        return weights.dot(new Vec3(
                valueOf.applyAsDouble(old[3 * triangle]),
                valueOf.applyAsDouble(old[3 * triangle + 1]),
                valueOf.applyAsDouble(old[3 * triangle + 2])));
    }

    public int triangleCount() {
        return slots.size();
    }

    public Vec3 normalAt(int corner) {
        float[] old = source.normals();
        int at = 3 * source.indices()[corner];
        return old == null ? Vec3.ZERO : new Vec3(old[at], old[at + 1], old[at + 2]);
    }

    public void triangle(int a, int b, int c, int slot, int polygon) {
        indices.add(a);
        indices.add(b);
        indices.add(c);
        slots.add(slot);
        polygons.add(polygon);
    }

    /** Repeats one of the old triangles, with the vertices that a function gives for its corners. */
    public void repeat(int triangle, IntUnaryOperator vertexAt) {
        triangle(
                vertexAt.applyAsInt(3 * triangle),
                vertexAt.applyAsInt(3 * triangle + 1),
                vertexAt.applyAsInt(3 * triangle + 2),
                source.slot(triangle),
                Topology.of(source).faceOf(triangle));
    }

    /** Without the polygon numbers, so that faces are found from the shape. */
    public Mesh buildWithoutPolygons() {
        return builder().polygons(null).build();
    }

    public Mesh build() {
        return builder().build();
    }

    private Mesh.Builder builder() {
        return Mesh.of(positions.toArray(), indices.toArray())
                .normals(source.normals() == null ? null : normals.toArray())
                .uvs(source.uvs() == null ? null : uvs.toArray())
                .colors(source.colors() == null ? null : colors.toArray())
                .slots(source.slots() == null ? null : slots.toArray())
                .polygons(source.elementKind() == ElementKind.TRIANGLES ? polygons.toArray() : null)
                .elementKind(source.elementKind())
                .source(new SourceVertices(
                        attributes.entrySet().stream()
                                .map(entry -> new VertexAttribute(
                                        entry.getKey().name(),
                                        entry.getKey().width(),
                                        entry.getValue().toArray()))
                                .toList(),
                        source.source().modelFromBind()));
    }
}
