package org.sightline.mesh.ops;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.VertexPatch;
import org.sightline.mesh.topology.Welding;

/** Makes the patches that move some of a mesh's points, always from the state in which it was created. */
public final class PointMover {
    private final Mesh mesh;
    private final Welding welding;
    private final int[] points;
    private final Vec3[] starts;
    private final int[] movedTriangles;

    /** For each point of the mesh, its place in {@link #points} plus one; 0 for those that stay. */
    private final int[] places;

    /** One corner for each vertex that a patch writes: the moved ones, and those whose normal turns. */
    private final int[] corners;

    private final int[] vertices;
    private final float[] startPositions;
    private final float @Nullable [] startNormals;

    /** For each patched vertex, the triangles that are shaded with its normal, and their summed normal at the start. */
    private final int[][] fans;

    private final Vec3[] startFanNormals;

    public PointMover(Mesh mesh, BitSet moving) {
        this.mesh = mesh;
        welding = Welding.of(mesh);
        points = moving.stream().toArray();
        starts = Arrays.stream(points).mapToObj(welding::position).toArray(Vec3[]::new);
        places = new int[welding.pointCount()];
        for (int i = 0; i < points.length; i++) {
            places[points[i]] = i + 1;
        }
        movedTriangles = welding.trianglesAt(moving).stream().toArray();
        float[] normals = mesh.normals();
        corners = oneCornerPerVertex(normals == null ? moving : welding.pointsOf(Arrays.stream(movedTriangles)));
        vertices = Arrays.stream(corners).map(corner -> mesh.indices()[corner]).toArray();
        startPositions = gather(mesh.positions());
        startNormals = normals == null ? null : gather(normals);
        fans = normals == null
                ? new int[0][]
                : Arrays.stream(corners)
                        .mapToObj(corner -> fanOf(corner, normals))
                        .toArray(int[][]::new);
        startFanNormals = Arrays.stream(fans).map(fan -> fanNormal(fan, starts)).toArray(Vec3[]::new);
    }

    public int pointCount() {
        return points.length;
    }

    /** Where a moving point was at the start, in model space. */
    public Vec3 start(int index) {
        return starts[index];
    }

    /** The patch that puts everything back. */
    public VertexPatch original() {
        return new VertexPatch(vertices, startPositions, startNormals, movedTriangles);
    }

    /** The patch that puts each moving point at its target, or nothing when a float cannot hold one of them. */
    public Optional<VertexPatch> to(Vec3[] targets) {
        float[] positions = startPositions.clone();
        for (int i = 0; i < corners.length; i++) {
            int place = places[welding.pointAt(corners[i])];
            if (place > 0 && !store(targets[place - 1], positions, i)) {
                return Optional.empty();
            }
        }
        float[] normals = startNormals == null ? null : startNormals.clone();
        for (int i = 0; normals != null && i < fans.length; i++) {
            // Turning the authored normal with its triangles, rather than replacing it, keeps the shading from popping.
            Vec3 authored = new Vec3(normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]);
            store(Quat.between(startFanNormals[i], fanNormal(fans[i], targets)).rotate(authored), normals, i);
        }
        return Optional.of(new VertexPatch(vertices, positions, normals, movedTriangles));
    }

    private static boolean store(Vec3 value, float[] into, int vertex) {
        for (int axis = 0; axis < 3; axis++) {
            float component = (float) value.get(axis);
            if (!Float.isFinite(component)) {
                return false;
            }
            if (component != into[3 * vertex + axis]) {
                into[3 * vertex + axis] = component;
            }
        }
        return true;
    }

    private int[] oneCornerPerVertex(BitSet somePoints) {
        BitSet seen = new BitSet();
        IntList result = new IntList();
        somePoints.stream().forEach(point -> {
            for (int corner : welding.corners().members(point)) {
                if (!seen.get(mesh.indices()[corner])) {
                    seen.set(mesh.indices()[corner]);
                    result.add(corner);
                }
            }
        });
        return result.toArray();
    }

    private float[] gather(float[] values) {
        float[] result = new float[3 * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(values, 3 * vertices[i], result, 3 * i, 3);
        }
        return result;
    }

    private int[] fanOf(int corner, float[] normals) {
        int own = 3 * mesh.indices()[corner];
        return Arrays.stream(welding.corners().members(welding.pointAt(corner)))
                .filter(other -> {
                    int at = 3 * mesh.indices()[other];
                    return Math.abs(normals[at] - normals[own])
                                    + Math.abs(normals[at + 1] - normals[own + 1])
                                    + Math.abs(normals[at + 2] - normals[own + 2])
                            < 1e-3;
                })
                .map(other -> other / 3)
                .toArray();
    }

    private Vec3 fanNormal(int[] fan, Vec3[] targets) {
        Vec3 sum = Vec3.ZERO;
        for (int triangle : fan) {
            Vec3 first = positionAt(3 * triangle, targets);
            sum = sum.plus(positionAt(3 * triangle + 1, targets)
                    .minus(first)
                    .cross(positionAt(3 * triangle + 2, targets).minus(first)));
        }
        return sum;
    }

    private Vec3 positionAt(int corner, Vec3[] targets) {
        int place = places[welding.pointAt(corner)];
        return place > 0 ? targets[place - 1] : mesh.position(mesh.indices()[corner]);
    }
}
