package org.sightline.mesh.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;
import org.sightline.mesh.shading.Shading;
import org.sightline.mesh.topology.Topology;

/**
 * Several meshes of one kind of element as one, with their triangles in order. What only some of them have, the others
 * get in the way that leaves their look alone.
 */
public final class Concatenation {
    private static final int WHITE = -1;

    private final List<Mesh> meshes;

    private Concatenation(List<Mesh> meshes) {
        this.meshes = meshes;
    }

    /** The meshes must be in one space, and number their material slots alike; see {@link #withSlots}. */
    public static Mesh of(List<Mesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        List<Mesh> alike = meshes;
        if (any(meshes, Mesh::polygons)) {
            alike = alike.stream().map(Concatenation::withPolygons).toList();
        }
        if (any(meshes, Mesh::normals)) {
            alike = alike.stream().map(Concatenation::withNormals).toList();
        }
        return new Concatenation(alike).build();
    }

    /** The same mesh with other numbers for its material slots. */
    public static Mesh withSlots(Mesh mesh, IntUnaryOperator newFromOld) {
        int[] slots = IntStream.range(0, mesh.triangleCount())
                .map(t -> newFromOld.applyAsInt(mesh.slot(t)))
                .toArray();
        return mesh.with(mesh.positions(), mesh.indices())
                .slots(Arrays.stream(slots).anyMatch(slot -> slot > 0) ? slots : null)
                .build();
    }

    /** The same mesh, stating the faces that it is seen to have. */
    public static Mesh withPolygons(Mesh mesh) {
        if (mesh.polygons() != null || mesh.elementKind() != ElementKind.TRIANGLES) {
            return mesh;
        }
        return mesh.with(mesh.positions(), mesh.indices())
                .polygons(IntStream.range(0, mesh.triangleCount())
                        .map(Topology.of(mesh)::faceOf)
                        .toArray())
                .build();
    }

    /** Whether some would lose their skin, morph targets or tangents: a mesh has those in one bind space only. */
    public static boolean dropsBindData(List<Mesh> meshes) {
        Concatenation all = new Concatenation(meshes);
        return meshes.stream()
                .anyMatch(mesh -> mesh.source().attributes().stream().anyMatch(one -> !all.keeps(mesh, one)));
    }

    private static Mesh withNormals(Mesh mesh) {
        if (mesh.normals() != null || mesh.elementKind() != ElementKind.TRIANGLES) {
            return mesh;
        }
        Shading shading = Shading.ofWhole(mesh);
        DerivedMeshBuilder draft = new DerivedMeshBuilder(mesh);
        FloatList normals = new FloatList();
        int[] made = new int[shading.vertexCount()];
        Arrays.fill(made, -1);
        int[] indices = new int[shading.cornerCount()];
        for (int corner = 0; corner < indices.length; corner++) {
            int vertex = shading.vertexAt(corner);
            if (made[vertex] < 0) {
                made[vertex] = draft.add(corner, mesh.position(mesh.indices()[corner]), Vec3.ZERO);
                normals.add(shading.normal(vertex));
            }
            indices[corner] = made[vertex];
        }
        Mesh vertices = draft.build();
        return vertices.with(vertices.positions(), indices)
                .normals(normals.toArray())
                .slots(mesh.slots())
                .polygons(mesh.polygons())
                .build();
    }

    private static boolean any(List<Mesh> meshes, Function<Mesh, @Nullable Object> array) {
        return meshes.stream().anyMatch(mesh -> array.apply(mesh) != null);
    }

    private Mesh build() {
        return Mesh.of(floats(3, 0, Mesh::positions), indices())
                .normals(any(meshes, Mesh::normals) ? floats(3, 0, Mesh::normals) : null)
                .uvs(any(meshes, Mesh::uvs) ? floats(2, 0, Mesh::uvs) : null)
                .colors(any(meshes, Mesh::colors) ? ints(Mesh::vertexCount, WHITE, Mesh::colors) : null)
                .slots(any(meshes, Mesh::slots) ? ints(Mesh::triangleCount, 0, Mesh::slots) : null)
                .polygons(any(meshes, Mesh::polygons) ? polygons() : null)
                .elementKind(meshes.get(0).elementKind())
                .source(new SourceVertices(attributes(), bind()))
                .build();
    }

    private int[] indices() {
        return shifted(ints(mesh -> mesh.indices().length, 0, Mesh::indices), 3, Mesh::vertexCount);
    }

    private int[] polygons() {
        return shifted(
                ints(Mesh::triangleCount, 0, Mesh::polygons),
                1,
                mesh -> Arrays.stream(Objects.requireNonNull(mesh.polygons()))
                                .max()
                                .orElse(0)
                        + 1);
    }

    /** Adds to the numbers of each mesh how many those before it have used up. */
    private int[] shifted(int[] numbers, int perTriangle, ToIntFunction<Mesh> used) {
        int at = 0;
        int shift = 0;
        for (Mesh mesh : meshes) {
            for (int end = at + perTriangle * mesh.triangleCount(); at < end; at++) {
                numbers[at] += shift;
            }
            shift += used.applyAsInt(mesh);
        }
        return numbers;
    }

    private List<Mat4> bind() {
        return meshes.stream()
                .filter(mesh -> !mesh.source().attributes().isEmpty())
                .map(mesh -> mesh.source().modelFromBind())
                .findFirst()
                .orElse(List.of());
    }

    private boolean keeps(Mesh mesh, VertexAttribute attribute) {
        return attribute.name().matches("(TEXCOORD|COLOR|)_.*")
                || mesh.source().modelFromBind().equals(bind());
    }

    private List<VertexAttribute> attributes() {
        Map<String, Integer> widths = new LinkedHashMap<>();
        meshes.forEach(mesh -> mesh.source().attributes().stream()
                .filter(attribute -> keeps(mesh, attribute))
                .forEach(attribute -> widths.putIfAbsent(attribute.name(), attribute.width())));
        List<VertexAttribute> joined = new ArrayList<>();
        widths.forEach((name, width) -> joined.add(new VertexAttribute(name, width, floats(width, Float.NaN, mesh -> {
            VertexAttribute own = mesh.source().attribute(name);
            return own != null && own.width() == width && keeps(mesh, own) ? own.values() : null;
        }))));
        return joined;
    }

    private float[] floats(int width, float missing, Function<Mesh, float @Nullable []> array) {
        float[] all =
                new float[width * meshes.stream().mapToInt(Mesh::vertexCount).sum()];
        int at = 0;
        for (Mesh mesh : meshes) {
            float[] own = array.apply(mesh);
            int length = width * mesh.vertexCount();
            if (own == null) {
                Arrays.fill(all, at, at + length, missing);
            } else {
                System.arraycopy(own, 0, all, at, length);
            }
            at += length;
        }
        return all;
    }

    private int[] ints(ToIntFunction<Mesh> lengthOf, int missing, Function<Mesh, int @Nullable []> array) {
        int[] all = new int[meshes.stream().mapToInt(lengthOf).sum()];
        int at = 0;
        for (Mesh mesh : meshes) {
            int[] own = array.apply(mesh);
            int length = lengthOf.applyAsInt(mesh);
            if (own == null) {
                Arrays.fill(all, at, at + length, missing);
            } else {
                System.arraycopy(own, 0, all, at, length);
            }
            at += length;
        }
        return all;
    }
}
