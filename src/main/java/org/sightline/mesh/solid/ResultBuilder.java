package org.sightline.mesh.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.DerivedMeshBuilder;

/** Makes a mesh of a surface, giving each corner what the operands' triangle has at that place. */
final class ResultBuilder {
    private record NewVertex(int point, int source, boolean reversed) {}

    private final Operands operands;
    private final Mesh mesh;
    private final RoundedSurface surface;
    private final DerivedMeshBuilder draft;
    /** With nothing but positions, all corners at a point share one vertex. */
    private final boolean bare;
    /** The vertex made for each point if the mesh is bare; else for each old vertex, upright and reversed. */
    private final int[] made;

    private final Map<NewVertex, Integer> added = new HashMap<>();

    private ResultBuilder(Operands operands, RoundedSurface surface) {
        this.operands = operands;
        this.surface = surface;
        mesh = operands.mesh;
        draft = new DerivedMeshBuilder(mesh);
        bare = mesh.normals() == null
                && mesh.uvs() == null
                && mesh.colors() == null
                && mesh.source().attributes().isEmpty();
        made = new int[bare ? surface.pointCount() : 2 * mesh.vertexCount()];
        Arrays.fill(made, -1);
    }

    static Mesh build(Operands operands, RoundedSurface surface, SourceFaces faces) {
        ResultBuilder result = new ResultBuilder(operands, surface);
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            if (!surface.isRemoved(triangle)) {
                result.draft.triangle(
                        result.vertexAt(triangle, 0),
                        result.vertexAt(triangle, 1),
                        result.vertexAt(triangle, 2),
                        operands.mesh.slot(surface.source(triangle)),
                        faces.polygonOf(triangle));
            }
        }
        return operands.mesh.polygons() == null ? result.draft.buildWithoutPolygons() : result.draft.build();
    }

    private int vertexAt(int triangle, int corner) {
        int point = surface.point(triangle, corner);
        int source = surface.source(triangle);
        boolean reversed = surface.isReversed(triangle);
        for (int k = 0; k < 3; k++) {
            if (bare || operands.grid.point(source, k) == point) {
                int key = bare ? point : 2 * mesh.indices()[3 * source + k] + (reversed ? 1 : 0);
                if (made[key] < 0) {
                    made[key] = add(source, Vec3.axis(k), point, reversed);
                }
                return made[key];
            }
        }
        return added.computeIfAbsent(
                new NewVertex(point, source, reversed),
                key -> add(source, mesh.barycentric(source, surface.position(point)), point, reversed));
    }

    private int add(int source, Vec3 weights, int point, boolean reversed) {
        Vec3 position = surface.position(point);
        return reversed ? draft.addReversed(source, weights, position) : draft.addBlend(source, weights, position);
    }
}
