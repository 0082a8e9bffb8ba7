package org.sightline.mesh.ops;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;
import org.sightline.mesh.topology.Topology;

/**
 * Cuts some triangles in four at the middles of their sides, which leaves the shape as it is. Their neighbours are cut
 * at those points too, so that no crack opens, and stay the faces that they were.
 */
public final class Subdivision {
    private final Mesh source;
    private final Topology topology;
    private final EdgeAdjacency adjacency;
    private final DerivedMeshBuilder builder;
    private final BitSet cutSides = new BitSet();
    private final BitSet pieces = new BitSet();

    /** The vertex in the middle of each side, or −1 while there is none. */
    private final int[] middles;

    private int polygons;

    public Subdivision(Mesh source, BitSet triangles) {
        this.source = source;
        topology = Topology.of(source);
        adjacency = new EdgeAdjacency(source, topology.welding());
        builder = new DerivedMeshBuilder(source);
        middles = new int[source.indices().length];
        Arrays.fill(middles, -1);
        polygons = topology.faceCount();
        triangles.stream()
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .forEach(side -> {
                    for (int same = side; !cutSides.get(same); same = adjacency.along(same)) {
                        cutSides.set(same);
                    }
                });
        Map<Long, Integer> quarters = new HashMap<>();
        for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
            if (triangles.get(triangle)) {
                cutInFour(triangle, quarters);
            } else {
                cutNeighbour(triangle);
            }
        }
    }

    public Mesh mesh() {
        return builder.build();
    }

    /** The new mesh's triangles that the chosen ones became. */
    public BitSet pieces() {
        return pieces;
    }

    /** A quad becomes four quads, one at each of its corners; any other face's pieces are each a face. */
    private void cutInFour(int triangle, Map<Long, Integer> quarters) {
        int face = topology.faceOf(triangle);
        int diagonal = IntStream.range(3 * triangle, 3 * triangle + 3)
                .filter(side -> topology.edgeAt(side) < 0)
                .findFirst()
                .orElse(-1);
        boolean quad = topology.triangles().size(face) == 2 && diagonal >= 0;
        IntUnaryOperator polygonAt = corner -> quad
                ? quarters.computeIfAbsent(
                        (long) face * topology.welding().pointCount()
                                + topology.welding().pointAt(corner),
                        key -> polygons++)
                : polygons++;
        pieces.set(builder.triangleCount(), builder.triangleCount() + 4);
        int slot = source.slot(triangle);
        int first = 3 * triangle;
        for (int corner = first; corner < first + 3; corner++) {
            builder.triangle(
                    builder.keep(corner), middle(corner), middle(previous(corner)), slot, polygonAt.applyAsInt(corner));
        }
        builder.triangle(
                middle(first),
                middle(first + 1),
                middle(first + 2),
                slot,
                polygonAt.applyAsInt(previous(quad ? diagonal : first)));
    }

    /** A fan from the middle of one of its cut sides. */
    private void cutNeighbour(int triangle) {
        int cut = cutSides.get(3 * triangle, 3 * triangle + 3).cardinality();
        if (cut == 0) {
            builder.repeat(triangle, builder::keep);
            return;
        }
        int start = cutSides.nextSetBit(3 * triangle);
        IntList ring = new IntList();
        ring.add(middle(start));
        for (int corner = EdgeAdjacency.next(start); corner != start; corner = EdgeAdjacency.next(corner)) {
            ring.add(builder.keep(corner));
            if (cutSides.get(corner)) {
                ring.add(middle(corner));
            }
        }
        ring.add(builder.keep(start));
        for (int i = 2; i < ring.size(); i++) {
            builder.triangle(
                    ring.get(0), ring.get(i - 1), ring.get(i), source.slot(triangle), topology.faceOf(triangle));
        }
    }

    private int middle(int side) {
        if (middles[side] < 0) {
            int[] indices = source.indices();
            int next = EdgeAdjacency.next(side);
            // The sum is the same from either end, so the triangles on both sides get the very same point.
            Vec3 position = source.position(indices[side])
                    .plus(source.position(indices[next]))
                    .times(0.5);
            middles[side] = builder.addBlend(side / 3, Vec3.axis(side % 3).towards(Vec3.axis(next % 3), 0.5), position);
            int twin = adjacency.twin(side);
            if (twin >= 0 && indices[twin] == indices[next] && indices[EdgeAdjacency.next(twin)] == indices[side]) {
                middles[twin] = middles[side];
            }
        }
        return middles[side];
    }

    private static int previous(int corner) {
        return EdgeAdjacency.next(EdgeAdjacency.next(corner));
    }
}
