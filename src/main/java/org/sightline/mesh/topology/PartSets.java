package org.sightline.mesh.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/** Sets of a mesh's vertices, edges or faces that follow from another set by how the mesh hangs together. */
public final class PartSets {
    private final Mesh mesh;
    private final PartKind kind;
    private final Topology topology;
    private final Welding welding;

    public PartSets(Mesh mesh, PartKind kind) {
        this.mesh = mesh;
        this.kind = kind;
        topology = Topology.of(mesh);
        welding = topology.welding();
    }

    /** All of the shells that some parts are in. */
    public BitSet connected(BitSet parts) {
        BitSet triangles = welding.trianglesAt(kind.pointsOf(mesh, parts));
        spread(triangles.stream().toArray(), triangles, other -> true);
        return kind.madeOf(mesh, welding.pointsOf(triangles.stream()));
    }

    /** The flat patches that some parts lie in. Vertices and edges must make up a face to name a plane. */
    public BitSet coplanar(BitSet parts) {
        BitSet seeds = topology.trianglesOf(
                kind == PartKind.FACE ? parts : PartKind.FACE.madeOf(mesh, kind.pointsOf(mesh, parts)));
        BitSet flat = new BitSet();
        for (int seed = seeds.nextSetBit(0); seed >= 0; seed = seeds.nextSetBit(seed + 1)) {
            if (!flat.get(seed)) {
                flat.set(seed);
                spread(new int[] {seed}, flat, new Plane(mesh, seed)::takes);
            }
        }
        BitSet found =
                kind == PartKind.FACE ? topology.facesOf(flat) : kind.madeOf(mesh, welding.pointsOf(flat.stream()));
        found.or(parts);
        return found;
    }

    /** Some parts and those next to them. */
    public BitSet grown(BitSet parts) {
        BitSet points = kind.pointsOf(mesh, parts);
        if (kind == PartKind.FACE) {
            return topology.facesOf(welding.trianglesAt(points));
        }
        BitSet edges = new BitSet();
        points.stream().flatMap(this::edgesAt).forEach(edges::set);
        BitSet grown = kind == PartKind.EDGE ? edges : PartKind.EDGE.pointsOf(mesh, edges);
        grown.or(parts);
        return grown;
    }

    /** Some parts without those that are next to any other. */
    public BitSet shrunk(BitSet parts) {
        BitSet others = (BitSet) parts.clone();
        others.flip(0, kind.count(mesh));
        BitSet left = grown(others);
        left.flip(0, kind.count(mesh));
        return left;
    }

    /** The edge loops through some edges, or through the edges that some vertices or faces make up. */
    public BitSet loops(BitSet parts) {
        BitSet seeds = kind == PartKind.EDGE ? parts : PartKind.EDGE.madeOf(mesh, kind.pointsOf(mesh, parts));
        BitSet loops = (BitSet) seeds.clone();
        seeds.stream().forEach(seed -> {
            for (int end = 0; end < 2; end++) {
                int point = topology.edgeEnd(seed, end);
                for (int edge = onwards(seed, point); edge >= 0 && !loops.get(edge); edge = onwards(edge, point)) {
                    loops.set(edge);
                    point = topology.edgeEnd(edge, 0) + topology.edgeEnd(edge, 1) - point;
                }
            }
        });
        BitSet found = kind == PartKind.EDGE ? loops : kind.madeOf(mesh, PartKind.EDGE.pointsOf(mesh, loops));
        found.or(parts);
        return found;
    }

    /**
     * The edge that a loop goes on by, or −1. It follows the rim of a hole, runs straight across a vertex with four
     * edges, and else follows the rim of a face with more than four sides, such as a cylinder's cap.
     */
    private int onwards(int edge, int point) {
        int[] others = edgesAt(point).filter(other -> other != edge).toArray();
        Set<Integer> faces = facesBeside(edge, point);
        if (faces.size() == 1) {
            return theOnly(others, other -> facesBeside(other, point).size() == 1);
        }
        int across = others.length == 3
                ? theOnly(others, other -> Collections.disjoint(faces, facesBeside(other, point)))
                : -1;
        int widest = Collections.max(faces, Comparator.comparingInt(topology.triangles()::size));
        return across >= 0 || topology.triangles().size(widest) <= 2
                ? across
                : theOnly(others, other -> facesBeside(other, point).contains(widest));
    }

    private static int theOnly(int[] edges, IntPredicate test) {
        int[] found = Arrays.stream(edges).filter(test).toArray();
        return found.length == 1 ? found[0] : -1;
    }

    private Set<Integer> facesBeside(int edge, int point) {
        return sidesAt(point)
                .filter(side -> topology.edgeAt(side) == edge)
                .mapToObj(side -> topology.faceOf(side / 3))
                .collect(Collectors.toSet());
    }

    private IntStream edgesAt(int point) {
        return sidesAt(point).map(topology::edgeAt).filter(edge -> edge >= 0).distinct();
    }

    /** The triangles' sides that leave a point or come to it. */
    private IntStream sidesAt(int point) {
        return Arrays.stream(welding.corners().members(point))
                .flatMap(corner -> IntStream.of(corner, EdgeAdjacency.next(EdgeAdjacency.next(corner))));
    }

    /** A flood fill over triangles that share a point. */
    private void spread(int[] seeds, BitSet reached, IntPredicate joins) {
        IntList queue = new IntList();
        Arrays.stream(seeds).forEach(queue::add);
        BitSet visitedPoints = new BitSet();
        for (int i = 0; i < queue.size(); i++) {
            for (int corner = 3 * queue.get(i); corner < 3 * queue.get(i) + 3; corner++) {
                int point = welding.pointAt(corner);
                for (int k = 0;
                        !visitedPoints.get(point) && k < welding.corners().size(point);
                        k++) {
                    int other = welding.corners().get(point, k) / 3;
                    if (!reached.get(other) && joins.test(other)) {
                        reached.set(other);
                        queue.add(other);
                    }
                }
                visitedPoints.set(point);
            }
        }
    }
}
