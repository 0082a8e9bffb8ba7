package org.sightline.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.ops.DerivedMeshBuilder;

/** Turns a repaired surface back into a mesh, with the materials and vertex attributes of the mesh that it came from. */
final class RepairedMesh {
    /** The cosine of the angle up to which a patch is shaded smoothly. */
    private static final double SMOOTH = Math.cos(Math.toRadians(30));

    private record Vertex(int sourceVertex, int point, Vec3 normal) {}

    private final Mesh source;
    private final Surface surface;
    private final DerivedMeshBuilder builder;
    private final Map<Vertex, Integer> made = new HashMap<>();
    private final Map<Integer, Vec3> patchNormals = new HashMap<>();

    /** A soup, such as an STL, stays one: its faces are found in another way. */
    private final boolean soup;

    static Mesh of(Mesh source, Surface surface) {
        return new RepairedMesh(source, surface).build();
    }

    private RepairedMesh(Mesh source, Surface surface) {
        this.source = source;
        this.surface = surface;
        builder = new DerivedMeshBuilder(source);
        soup = source.vertexCount() == source.indices().length;
    }

    private Mesh build() {
        surface.triangles(surface::isAdded).stream()
                .flatMap(Surface::sidesOf)
                .forEach(corner ->
                        patchNormals.merge(surface.from(corner), surface.mesh().areaNormal(corner / 3), Vec3::plus));
        int[] polygons = source.polygons();
        int newPolygon = polygons == null ? 0 : Arrays.stream(polygons).max().orElse(0);
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            int original = surface.sourceTriangle(triangle);
            if (surface.isAdded(triangle) && !continuesFlatPatch(triangle)) {
                newPolygon++;
            }
            builder.triangle(
                    vertexAt(3 * triangle),
                    vertexAt(3 * triangle + 1),
                    vertexAt(3 * triangle + 2),
                    source.slot(original),
                    polygons == null || surface.isAdded(triangle) ? newPolygon : polygons[original]);
        }
        return polygons == null ? builder.buildWithoutPolygons() : builder.build();
    }

    private boolean continuesFlatPatch(int triangle) {
        return triangle > 0
                && surface.isAdded(triangle - 1)
                && surface.normal(triangle).distanceTo(surface.normal(triangle - 1)) < 1e-3
                && source.slot(surface.sourceTriangle(triangle)) == source.slot(surface.sourceTriangle(triangle - 1));
    }

    private int vertexAt(int corner) {
        int origin = surface.origin(corner);
        Vec3 position = surface.start(corner);
        if (origin < 0) {
            int triangle = ~origin / 3;
            Vec3 weights = source.barycentric(triangle, position);
            return facesAway(corner / 3, ~origin)
                    ? builder.addReversed(triangle, weights, position)
                    : builder.addBlend(triangle, weights, position);
        }
        Vec3 normal = normalAt(corner, origin);
        int vertex = source.indices()[origin];
        if (soup) {
            return builder.add(origin, position, normal);
        }
        return position.distanceTo(source.position(vertex)) == 0 && normal.equals(builder.normalAt(origin))
                ? builder.keep(origin)
                : made.computeIfAbsent(
                        new Vertex(vertex, surface.from(corner), normal), key -> builder.add(origin, position, normal));
    }

    private Vec3 normalAt(int corner, int origin) {
        Vec3 old = builder.normalAt(origin);
        int triangle = corner / 3;
        if (source.normals() != null && surface.isAdded(triangle)) {
            Vec3 mean =
                    patchNormals.getOrDefault(surface.from(corner), Vec3.ZERO).normalized();
            return mean.dot(surface.normal(triangle)) > SMOOTH ? mean : surface.normal(triangle);
        }
        return facesAway(triangle, origin) ? old.negated() : old;
    }

    /** Whether a triangle was flipped and its normal must follow. Often only the winding was wrong. */
    private boolean facesAway(int triangle, int origin) {
        return source.normals() != null
                && surface.isFlipped(triangle)
                && surface.mesh().areaNormal(triangle).dot(builder.normalAt(origin)) < 0;
    }
}
