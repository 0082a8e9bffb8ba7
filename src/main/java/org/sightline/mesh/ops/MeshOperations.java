package org.sightline.mesh.ops;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;

/** Changes to which triangles a mesh has. Each returns a new mesh whose surviving triangles keep their order. */
public final class MeshOperations {
    private MeshOperations() {}

    public static Mesh delete(Mesh mesh, BitSet triangles) {
        DerivedMeshBuilder draft = new DerivedMeshBuilder(mesh);
        for (int t = triangles.nextClearBit(0); t < mesh.triangleCount(); t = triangles.nextClearBit(t + 1)) {
            draft.repeat(t, draft::keep);
        }
        return draft.build();
    }

    /** The same triangles after an affine change, still facing outwards; nothing if a float cannot hold a point. */
    public static Optional<Mesh> transformed(Mesh mesh, Mat4 newFromOld) {
        float[] normals = mesh.normals();
        FloatList positions = new FloatList();
        FloatList turned = new FloatList();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 point = newFromOld.point(mesh.position(vertex));
            if (!(point.length() < Float.MAX_VALUE)) {
                return Optional.empty();
            }
            positions.add(point);
            if (normals != null) {
                turned.add(newFromOld.normal(
                        new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2])));
            }
        }
        int[] old = mesh.indices();
        int[] indices = newFromOld.mirrors() && mesh.elementKind() == ElementKind.TRIANGLES
                ? IntStream.range(0, old.length)
                        .map(corner -> old[reversed(corner)])
                        .toArray()
                : old;
        return Optional.of(mesh.with(positions.toArray(), indices)
                .normals(normals == null ? null : turned.toArray())
                .source(mesh.source().transformed(newFromOld))
                .build());
    }

    /** The corner that takes this one's place when its triangle is turned over. */
    private static int reversed(int corner) {
        return corner - corner % 3 + (3 - corner % 3) % 3;
    }

    /** Turns triangles inside out. */
    public static Mesh flip(Mesh mesh, BitSet triangles) {
        DerivedMeshBuilder draft = new DerivedMeshBuilder(mesh);
        IntUnaryOperator flipped = oncePerVertex(
                mesh,
                corner -> draft.add(
                        corner, positionAt(mesh, corner), draft.normalAt(corner).negated()));
        for (int t = 0; t < mesh.triangleCount(); t++) {
            draft.repeat(t, triangles.get(t) ? corner -> flipped.applyAsInt(reversed(corner)) : draft::keep);
        }
        return draft.build();
    }

    /** Joins points at one position and drops the triangles and lines that collapse. Of a cloud's points one stays. */
    public static Mesh merge(Mesh mesh, BitSet points, Vec3 position) {
        Topology topology = Topology.of(mesh);
        DerivedMeshBuilder draft = new DerivedMeshBuilder(mesh);
        IntPredicate merges = corner -> points.get(topology.welding().pointAt(corner));
        IntUnaryOperator merged = oncePerVertex(mesh, corner -> draft.add(corner, position, draft.normalAt(corner)));
        IntUnaryOperator vertex = corner -> merges.test(corner) ? merged.applyAsInt(corner) : draft.keep(corner);
        int corners = mesh.elementKind() == ElementKind.LINES ? 2 : 3;
        int survivor = mesh.elementKind() == ElementKind.POINTS && !points.isEmpty()
                ? topology.welding().corners().get(points.nextSetBit(0), 0) / 3
                : -1;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            if (t == survivor
                    || IntStream.range(3 * t, 3 * t + corners).filter(merges).count() < 2) {
                draft.repeat(t, vertex);
            }
        }
        return draft.build();
    }

    /** Lifts triangles by a distance along their normals and walls in the gap around each patch of them. */
    public static Mesh extrude(Mesh mesh, BitSet triangles, double distance) {
        Topology topology = Topology.of(mesh);
        Welding welding = topology.welding();
        Map<Integer, Vec3> lifts = new HashMap<>();
        IntFunction<Vec3> top = corner -> positionAt(mesh, corner)
                .plus(lifts.computeIfAbsent(
                        welding.pointAt(corner),
                        point -> liftAt(mesh, welding, triangles, point).times(distance)));
        DerivedMeshBuilder draft = new DerivedMeshBuilder(mesh);
        IntUnaryOperator lifted =
                oncePerVertex(mesh, corner -> draft.add(corner, top.apply(corner), draft.normalAt(corner)));
        for (int t = 0; t < mesh.triangleCount(); t++) {
            IntUnaryOperator vertex = triangles.get(t) ? lifted : draft::keep;
            draft.repeat(t, vertex);
        }
        EdgeAdjacency sides = new EdgeAdjacency(mesh, welding);
        int polygon = topology.faceCount();
        for (int side = 0; side < mesh.indices().length; side++) {
            int next = EdgeAdjacency.next(side);
            if (triangles.get(side / 3)
                    && sides.isBorder(side, triangles)
                    && welding.pointAt(side) != welding.pointAt(next)) {
                Vec3 from = positionAt(mesh, side);
                Vec3 to = positionAt(mesh, next);
                Vec3 normal = to.minus(from).cross(top.apply(side).minus(from)).normalized();
                int a = draft.add(side, from, normal);
                int c = draft.add(next, top.apply(next), normal);
                draft.triangle(a, draft.add(next, to, normal), c, mesh.slot(side / 3), polygon);
                draft.triangle(a, c, draft.add(side, top.apply(side), normal), mesh.slot(side / 3), polygon++);
            }
        }
        return draft.build();
    }

    /** The mean normal at a point, weighted by angle and lengthened so that faces that meet there each rise by 1. */
    private static Vec3 liftAt(Mesh mesh, Welding welding, BitSet triangles, int point) {
        Vec3 sum = Vec3.ZERO;
        double angles = 0;
        for (int corner : welding.corners().members(point)) {
            if (triangles.get(corner / 3)) {
                Vec3 a = positionAt(mesh, EdgeAdjacency.next(corner)).minus(positionAt(mesh, corner));
                Vec3 b = positionAt(mesh, EdgeAdjacency.next(EdgeAdjacency.next(corner)))
                        .minus(positionAt(mesh, corner));
                double angle = Math.atan2(a.cross(b).length(), a.dot(b));
                sum = sum.plus(a.cross(b).normalized().times(angle));
                angles += angle;
            }
        }
        return sum.length() == 0 ? sum : sum.normalized().times(Math.min(3, angles / sum.length()));
    }

    private static Vec3 positionAt(Mesh mesh, int corner) {
        return mesh.position(mesh.indices()[corner]);
    }

    private static IntUnaryOperator oncePerVertex(Mesh mesh, IntUnaryOperator vertexForCorner) {
        Map<Integer, Integer> made = new HashMap<>();
        return corner -> made.computeIfAbsent(mesh.indices()[corner], vertex -> vertexForCorner.applyAsInt(corner));
    }
}
