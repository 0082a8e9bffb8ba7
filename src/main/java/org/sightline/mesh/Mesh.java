package org.sightline.mesh;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;

/**
 * Triangles in flat arrays. Accessors return the arrays themselves, for speed: callers must not write to them.
 * Only positions and normals ever change, through {@link #apply}.
 */
public final class Mesh {
    /** Something derived from a mesh that keeps up when its vertices move. */
    public interface Follower {
        void trianglesMoved(int[] triangles);
    }

    private final float[] positions;
    private final int[] indices;
    private final float @Nullable [] normals;
    private final float @Nullable [] uvs;
    private final int @Nullable [] colors;
    private final int @Nullable [] slots;
    private final int @Nullable [] polygons;
    private final ElementKind elementKind;
    private final SourceVertices source;
    private final DerivedData derived = new DerivedData();

    private Mesh(Builder builder) {
        positions = builder.positions;
        indices = builder.indices;
        normals = builder.normals;
        uvs = builder.uvs;
        colors = builder.colors;
        slots = builder.slots;
        polygons = builder.polygons;
        elementKind = builder.elementKind;
        source = builder.source;
    }

    /** Starts a mesh that takes over the arrays: x, y, z for each vertex, and three vertices for each triangle. */
    public static Builder of(float[] positions, int[] indices) {
        return new Builder(positions, indices);
    }

    /** Starts a mesh of line segments, with two vertices for each in {@code ends}. */
    public static Builder ofLines(float[] positions, int[] ends) {
        int[] indices = new int[ends.length / 2 * 3];
        Arrays.setAll(indices, corner -> ends[corner / 3 * 2 + Math.min(1, corner % 3)]);
        return of(positions, indices).elementKind(ElementKind.LINES);
    }

    /** Starts a mesh with a point at each vertex. */
    public static Builder ofPoints(float[] positions) {
        int[] indices = new int[positions.length];
        Arrays.setAll(indices, corner -> corner / 3);
        return of(positions, indices).elementKind(ElementKind.POINTS);
    }

    public ElementKind elementKind() {
        return elementKind;
    }

    public SourceVertices source() {
        return source;
    }

    /** How many of its elements are of a kind: all or none. */
    public int count(ElementKind kind) {
        return kind == elementKind ? triangleCount() : 0;
    }

    /** Starts a mesh like this one, with other positions and indices of the same lengths. */
    public Builder with(float[] newPositions, int[] newIndices) {
        return of(newPositions, newIndices)
                .normals(normals)
                .uvs(uvs)
                .colors(colors)
                .slots(slots)
                .polygons(polygons)
                .elementKind(elementKind)
                .source(source);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    /** Lines and points count too; see {@link ElementKind}. */
    public int triangleCount() {
        return indices.length / 3;
    }

    public float[] positions() {
        return positions;
    }

    /** Three for each triangle, counter-clockwise seen from outside. */
    public int[] indices() {
        return indices;
    }

    /** Three for each vertex, or null when shading is left to the angles between triangles. */
    public float @Nullable [] normals() {
        return normals;
    }

    /** Two for each vertex, from the image's top left as in glTF. */
    public float @Nullable [] uvs() {
        return uvs;
    }

    /** An sRGB ARGB colour for each vertex. */
    public int @Nullable [] colors() {
        return colors;
    }

    /** The material slot of each triangle, or null when all use slot 0. */
    public int @Nullable [] slots() {
        return slots;
    }

    /** For each triangle, a number shared by those of one polygon; null when the source had only triangles. */
    public int @Nullable [] polygons() {
        return polygons;
    }

    public int slot(int triangle) {
        return slots == null ? 0 : slots[triangle];
    }

    public int slotCount() {
        return slots == null ? 1 : Arrays.stream(slots).max().orElse(0) + 1;
    }

    public Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    public Vec3 corner(int triangle, int corner) {
        return position(indices[3 * triangle + corner]);
    }

    /** A triangle's normal, twice as long as its area. */
    public Vec3 areaNormal(int triangle) {
        Vec3 first = corner(triangle, 0);
        return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first));
    }

    /** The weights of a triangle's corners that give a point in or near its plane. */
    public Vec3 barycentric(int triangle, Vec3 point) {
        Vec3 a = corner(triangle, 0).minus(point);
        Vec3 b = corner(triangle, 1).minus(point);
        Vec3 c = corner(triangle, 2).minus(point);
        Vec3 normal = areaNormal(triangle);
        Vec3 areas = new Vec3(
                b.cross(c).dot(normal), c.cross(a).dot(normal), a.cross(b).dot(normal));
        return normal.length() > 0 ? areas.times(1 / normal.dot(normal)) : Vec3.X;
    }

    /** An equal mesh that later edits of this one leave alone. */
    public Mesh copy() {
        return new Mesh(with(positions.clone(), indices).normals(normals == null ? null : normals.clone()));
    }

    /** Data computed from this mesh once and kept with it, so that all instances share it. Any thread may ask. */
    public <T> T derived(Class<T> type, Function<Mesh, T> compute) {
        return derived.get(type, this, compute);
    }

    /** Whether {@link #derived} would answer at once. */
    public boolean hasDerived(Class<?> type) {
        return derived.has(type);
    }

    /** Writes a patch into the mesh. An open document's meshes are changed only by edits. */
    public void apply(VertexPatch patch) {
        derived.edit(() -> patch.writeTo(positions, normals), patch.movedTriangles());
    }

    /** Collects a mesh's optional arrays; each is described at the accessor of the same name. */
    public static final class Builder {
        private final float[] positions;
        private final int[] indices;
        private float @Nullable [] normals;
        private float @Nullable [] uvs;
        private int @Nullable [] colors;
        private int @Nullable [] slots;
        private int @Nullable [] polygons;

        private ElementKind elementKind = ElementKind.TRIANGLES;
        private SourceVertices source = SourceVertices.NONE;

        private Builder(float[] positions, int[] indices) {
            this.positions = positions;
            this.indices = indices;
        }

        public Builder normals(float @Nullable [] value) {
            normals = value;
            return this;
        }

        public Builder uvs(float @Nullable [] value) {
            uvs = value;
            return this;
        }

        public Builder colors(int @Nullable [] value) {
            colors = value;
            return this;
        }

        public Builder slots(int @Nullable [] value) {
            slots = value;
            return this;
        }

        public Builder polygons(int @Nullable [] value) {
            polygons = value;
            return this;
        }

        public Builder elementKind(ElementKind value) {
            elementKind = value;
            return this;
        }

        public Builder source(SourceVertices value) {
            source = value;
            return this;
        }

        /** Checks the arrays and throws {@link IllegalArgumentException}, naming the fault, when they are unsound. */
        public Mesh build() {
            int vertices = positions.length / 3;
            int triangles = indices.length / 3;
            requireFinite("positions", positions, 3, vertices);
            requireFinite("normals", normals, 3, vertices);
            requireFinite("texture coordinates", uvs, 2, vertices);
            requireLength("colours", colors == null ? vertices : colors.length, vertices);
            requireBelow("vertex indices", indices, 3 * triangles, vertices);
            requireBelow("material slots", slots, triangles, 1 << 20);
            requireBelow("polygon numbers", polygons, triangles, Integer.MAX_VALUE);
            source.attributes()
                    .forEach(attribute -> requireLength(
                            "values of " + attribute.name(), attribute.values().length, attribute.width() * vertices));
            return new Mesh(this);
        }

        private static void requireFinite(String what, float @Nullable [] values, int each, int vertices) {
            if (values == null) {
                return;
            }
            requireLength(what, values.length, each * vertices);
            for (int i = 0; i < values.length; i++) {
                if (!Float.isFinite(values[i])) {
                    throw new IllegalArgumentException("the " + what + " hold " + values[i] + " at vertex " + i / each);
                }
            }
        }

        private static void requireBelow(String what, int @Nullable [] values, int length, int limit) {
            if (values == null) {
                return;
            }
            requireLength(what, values.length, length);
            for (int value : values) {
                if (value < 0 || value >= limit) {
                    throw new IllegalArgumentException(
                            "the " + what + " hold " + value + ", outside 0 to " + (limit - 1));
                }
            }
        }

        private static void requireLength(String what, int actual, int expected) {
            if (actual != expected) {
                throw new IllegalArgumentException("the " + what + " have " + actual + " numbers, not " + expected);
            }
        }
    }
}
