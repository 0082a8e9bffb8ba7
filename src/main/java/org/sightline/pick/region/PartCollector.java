package org.sightline.pick.region;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.index.IndexedObject;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.ParallelRanges;

/**
 * Finds one object's vertices, edges or faces in a region, through everything. The hierarchy sorts the triangles into
 * those surely inside, whose parts are simply taken, and the few near the border, whose parts are tested. Both sets
 * are then read in the mesh's own order, which is far kinder to the cache than the hierarchy's.
 */
final class PartCollector implements BvhVisitor {
    private static final int TESTS_IN_A_SLICE = 1024;

    private interface ExactTest {
        boolean takes(RegionVolume volume, int candidate);
    }

    private final RegionVolume volume;
    private final RegionRule rule;
    private final IndexedObject object;
    private final Mesh mesh;

    // Bits by triangle. Plain words, because a BitSet checks its size at every bit.
    private final long[] inside;
    private final long[] nearBorder;

    private PartCollector(RegionVolume volume, RegionRule rule, IndexedObject object) {
        this.volume = volume;
        this.rule = rule;
        this.object = object;
        mesh = object.mesh();
        inside = wordsFor(mesh.triangleCount());
        nearBorder = wordsFor(mesh.triangleCount());
    }

    /** Leaves the volume aimed at the object. */
    static BitSet collect(RegionVolume volume, IndexedObject object, PartKind kind, RegionRule rule) {
        volume.aim(object);
        if (!kind.occursIn(object.mesh())) {
            return new BitSet();
        }
        PartCollector collector = new PartCollector(volume, rule, object);
        object.index().bvh().traverse(volume, collector);
        return switch (kind) {
            case VERTEX -> collector.vertices(Welding.of(object.mesh()));
            case EDGE -> collector.edges(Topology.of(object.mesh()));
            case FACE -> collector.faces(Topology.of(object.mesh()));
        };
    }

    @Override
    public boolean visit(int triangle, boolean surelyInside) {
        set(surelyInside ? inside : nearBorder, triangle);
        return true;
    }

    @Override
    public boolean visitInside(int[] leafOrder, int from, int to) {
        for (int place = from; place < to; place++) {
            set(inside, leafOrder[place]);
        }
        return true;
    }

    private BitSet vertices(Welding welding) {
        return partsAtCorners(welding.pointCount(), welding::pointAt, (own, corner) -> own.point(positionAt(corner)));
    }

    private BitSet edges(Topology topology) {
        return partsAtCorners(
                topology.edgeCount(),
                topology::edgeAt,
                (own, corner) -> rule.accepts(own.segment(positionAt(corner), positionAt(EdgeAdjacency.next(corner)))));
    }

    private BitSet faces(Topology topology) {
        passing(BitSet.valueOf(nearBorder).stream().toArray(), this::takesTriangle)
                .forEach(triangle -> set(inside, triangle));
        long[] words = wordsFor(topology.faceCount());
        for (int word = 0; word < inside.length; word++) {
            for (long bits = inside[word]; bits != 0; bits &= bits - 1) {
                set(words, topology.faceOf(Long.SIZE * word + Long.numberOfTrailingZeros(bits)));
            }
        }
        BitSet faces = BitSet.valueOf(words);
        if (rule.contained()) {
            for (int face = faces.nextSetBit(0); face >= 0; face = faces.nextSetBit(face + 1)) {
                if (topology.triangles().size(face) > 1 && !allInside(topology.triangles(), face)) {
                    faces.clear(face);
                }
            }
        }
        return faces;
    }

    /** One corner settles half of them: inside is enough for crossing, and outside rules out contained. */
    private boolean takesTriangle(RegionVolume own, int triangle) {
        if (own.cutsAway(positionAt(3 * triangle))) {
            return rule.accepts(own.triangle(mesh, triangle));
        }
        boolean cornerInside = own.point(positionAt(3 * triangle));
        return cornerInside == rule.contained() ? rule.accepts(own.triangle(mesh, triangle)) : cornerInside;
    }

    private Vec3 positionAt(int corner) {
        return mesh.position(mesh.indices()[corner]);
    }

    private boolean allInside(Groups triangles, int face) {
        for (int i = 0; i < triangles.size(face); i++) {
            int triangle = triangles.get(face, i);
            if ((inside[triangle >> 6] & 1L << triangle) == 0 && !volume.cutsAway(mesh, triangle)) {
                return false;
            }
        }
        return true;
    }

    /** {@code partAt} gives the part at a corner, or −1. A part is tested at one of its corners. */
    private BitSet partsAtCorners(int partCount, IntUnaryOperator partAt, ExactTest test) {
        BitSet taken = partsOf(inside, partCount, partAt);
        BitSet met = (BitSet) taken.clone();
        IntList doubtful = new IntList();
        BitSet.valueOf(nearBorder).stream().forEach(triangle -> {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int part = partAt.applyAsInt(corner);
                if (part >= 0 && !met.get(part)) {
                    met.set(part);
                    doubtful.add(corner);
                }
            }
        });
        passing(doubtful.toArray(), test).map(partAt).forEach(taken::set);
        return taken;
    }

    /** Along a lasso the exact tests are most of the work, so they are shared among the cores. */
    private IntStream passing(int[] numbers, ExactTest test) {
        ParallelRanges.run(numbers.length, TESTS_IN_A_SLICE, (from, to) -> {
            RegionVolume own = to - from == numbers.length ? volume : volume.copyAimedAt(object);
            for (int i = from; i < to; i++) {
                numbers[i] = test.takes(own, numbers[i]) ? numbers[i] : -1;
            }
        });
        return Arrays.stream(numbers).filter(number -> number >= 0);
    }

    private static BitSet partsOf(long[] triangles, int partCount, IntUnaryOperator partAt) {
        long[] parts = wordsFor(partCount);
        for (int word = 0; word < triangles.length; word++) {
            for (long bits = triangles[word]; bits != 0; bits &= bits - 1) {
                int first = 3 * (Long.SIZE * word + Long.numberOfTrailingZeros(bits));
                for (int corner = first; corner < first + 3; corner++) {
                    int part = partAt.applyAsInt(corner);
                    if (part >= 0) {
                        set(parts, part);
                    }
                }
            }
        }
        return BitSet.valueOf(parts);
    }

    private static long[] wordsFor(int bits) {
        return new long[(bits + Long.SIZE - 1) / Long.SIZE];
    }

    private static void set(long[] words, int bit) {
        words[bit >> 6] |= 1L << bit;
    }
}
