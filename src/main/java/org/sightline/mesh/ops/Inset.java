package org.sightline.mesh.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;

/**
 * Shrinks patches of triangles away from their borders, and fills the gap with a ring of quads. The patches keep their
 * places in the list of triangles. Distances are measured in the world, so a stretched object gets an even ring.
 */
public final class Inset {
    /** The border moves in so many steps, between which the triangles can adapt. */
    private static final int STEPS = 12;

    private final Mesh mesh;
    private final Topology topology;
    private final Welding welding;
    private final Mat4 worldFromModel;
    private final int[] triangles;
    private final IntList border = new IntList();

    /** For each border point, the model vector that takes it a world unit from the sides that meet there. */
    private final Map<Integer, Vec3> inward = new HashMap<>();

    /** {@code worldFromModel} must have an inverse. */
    public Inset(Mesh mesh, BitSet chosen, Mat4 worldFromModel) {
        this.mesh = mesh;
        this.worldFromModel = worldFromModel;
        topology = Topology.of(mesh);
        welding = topology.welding();
        triangles = chosen.stream().toArray();
        EdgeAdjacency adjacency = new EdgeAdjacency(mesh, welding);
        Map<Integer, List<Vec3>> normals = new HashMap<>();
        for (int triangle : triangles) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int next = EdgeAdjacency.next(side);
                if (adjacency.isBorder(side, chosen) && welding.pointAt(side) != welding.pointAt(next)) {
                    border.add(side);
                    Vec3 along = worldFromModel.direction(positionAt(next, 0).minus(positionAt(side, 0)));
                    Vec3 normal = worldFromModel
                            .normal(mesh.areaNormal(triangle))
                            .cross(along)
                            .normalized()
                            .times(worldFromModel.mirrors() ? -1 : 1);
                    IntStream.of(side, next)
                            .forEach(corner -> normals.computeIfAbsent(
                                            welding.pointAt(corner), point -> new ArrayList<>())
                                    .add(normal));
                }
            }
        }
        Mat4 modelFromWorld = worldFromModel.inverse().orElseThrow();
        normals.forEach((point, meeting) -> {
            // The mitre: along the mean of the normals, and longer the sharper the corner.
            Vec3 mean = meeting.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / meeting.size());
            inward.put(point, modelFromWorld.direction(mean.times(1 / Math.max(0.01, mean.dot(mean)))));
        });
    }

    public boolean hasBorder() {
        return border.size() > 0;
    }

    /** Nothing if the border would pass through itself. */
    public Optional<Mesh> by(double distance) {
        // For each triangle of the patches, the old corners that it now joins.
        int[] corners = Arrays.stream(triangles)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .toArray();
        for (int step = 0; step <= STEPS && foldsOver(corners, distance); step++) {
            flipToDelaunay(corners, distance * step / STEPS);
        }
        boolean reverses = Arrays.stream(border.toArray())
                .anyMatch(side -> sideAt(side, distance).dot(sideAt(side, 0)) <= 0);
        return reverses || foldsOver(corners, distance) ? Optional.empty() : Optional.of(build(corners, distance));
    }

    private Mesh build(int[] corners, double distance) {
        DerivedMeshBuilder builder = new DerivedMeshBuilder(mesh);
        Map<Integer, Integer> moved = new HashMap<>();
        IntUnaryOperator inner = corner -> inward.containsKey(welding.pointAt(corner))
                ? moved.computeIfAbsent(
                        mesh.indices()[corner], vertex -> builder.addWithin(corner / 3, positionAt(corner, distance)))
                : builder.keep(corner);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int place = Arrays.binarySearch(triangles, triangle);
            builder.repeat(
                    triangle, place < 0 ? builder::keep : corner -> inner.applyAsInt(corners[3 * place + corner % 3]));
        }
        for (int i = 0; i < border.size(); i++) {
            int side = border.get(i);
            int next = EdgeAdjacency.next(side);
            int polygon = topology.faceCount() + i;
            builder.triangle(
                    builder.keep(side), builder.keep(next), inner.applyAsInt(next), mesh.slot(side / 3), polygon);
            builder.triangle(
                    builder.keep(side), inner.applyAsInt(next), inner.applyAsInt(side), mesh.slot(side / 3), polygon);
        }
        return builder.build();
    }

    private boolean foldsOver(int[] corners, double distance) {
        return IntStream.range(0, triangles.length)
                .anyMatch(place ->
                        normalOf(corners[3 * place], corners[3 * place + 1], corners[3 * place + 2], distance)
                                        .dot(mesh.areaNormal(triangles[place]))
                                < 0);
    }

    /**
     * Lawson's flips of the diagonals within each face. CAD faces are full of slivers, which the first step of the
     * border would turn over; fat triangles stand many steps.
     */
    private void flipToDelaunay(int[] corners, double distance) {
        boolean flipped = true;
        for (int round = 0; flipped && round < corners.length; round++) {
            flipped = false;
            Map<Long, Integer> sides = new HashMap<>();
            BitSet changed = new BitSet();
            for (int side = 0; side < corners.length; side++) {
                long from = welding.pointAt(corners[side]);
                long to = welding.pointAt(corners[EdgeAdjacency.next(side)]);
                Integer twin = sides.get(to * welding.pointCount() + from);
                sides.put(from * welding.pointCount() + to, side);
                if (twin != null
                        && !changed.get(side / 3)
                        && !changed.get(twin / 3)
                        && flip(corners, side, twin, distance)) {
                    changed.set(side / 3);
                    changed.set(twin / 3);
                    flipped = true;
                }
            }
        }
    }

    private boolean flip(int[] corners, int side, int twin, double distance) {
        int a = corners[side];
        int b = corners[twin];
        int c = corners[EdgeAdjacency.next(EdgeAdjacency.next(side))];
        int d = corners[EdgeAdjacency.next(EdgeAdjacency.next(twin))];
        if (topology.faceOf(a / 3) != topology.faceOf(b / 3)
                || angleAt(c, a, b, distance) + angleAt(d, a, b, distance) <= Math.PI + 1e-6) {
            return false;
        }
        corners[EdgeAdjacency.next(side)] = d;
        corners[EdgeAdjacency.next(twin)] = c;
        return true;
    }

    private double angleAt(int apex, int one, int other, double distance) {
        Vec3 u = worldFromModel.direction(positionAt(one, distance).minus(positionAt(apex, distance)));
        Vec3 v = worldFromModel.direction(positionAt(other, distance).minus(positionAt(apex, distance)));
        return Math.atan2(u.cross(v).length(), u.dot(v));
    }

    private Vec3 normalOf(int a, int b, int c, double distance) {
        Vec3 first = positionAt(a, distance);
        return positionAt(b, distance)
                .minus(first)
                .cross(positionAt(c, distance).minus(first));
    }

    private Vec3 sideAt(int side, double distance) {
        return positionAt(EdgeAdjacency.next(side), distance).minus(positionAt(side, distance));
    }

    private Vec3 positionAt(int corner, double distance) {
        return mesh.position(mesh.indices()[corner])
                .plus(inward.getOrDefault(welding.pointAt(corner), Vec3.ZERO).times(distance));
    }
}
