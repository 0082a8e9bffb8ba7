package org.sightline.pick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Topology;
import org.sightline.spatial.BoxVisitor;
import org.sightline.spatial.Overlap;

/** Finds one object's faces in a region, through everything. */
final class FaceCollector implements BoxVisitor {
    private static final int WORTH_THREADS = 100_000;

    private final RegionVolume volume;
    private final RegionRule rule;
    private final Mesh mesh;
    private final Topology topology;

    /** The bits of the faces with a triangle taken and, when all of a face must be, of the triangles taken. */
    private final long[] touched;

    private final long[] taken;

    private FaceCollector(RegionVolume volume, RegionRule rule, Mesh mesh) {
        this.volume = volume;
        this.rule = rule;
        this.mesh = mesh;
        topology = Topology.of(mesh);
        touched = new long[(topology.faceCount() + 63) / 64];
        taken = new long[rule.contained() ? (mesh.triangleCount() + 63) / 64 : 0];
    }

    static BitSet collect(Camera camera, Region region, RegionRule rule, Placed placed) {
        int threads = placed.mesh().triangleCount() < WORTH_THREADS
                ? 1
                : Math.min(4, Runtime.getRuntime().availableProcessors());
        List<FaceCollector> collectors = IntStream.range(0, threads)
                .mapToObj(i -> new FaceCollector(new RegionVolume(camera, region), rule, placed.mesh()))
                .toList();
        collectors.forEach(collector -> collector.volume.aim(placed));
        placed.index().bvh().walkTogether(collectors);

        FaceCollector first = collectors.get(0);
        collectors.stream().skip(1).forEach(other -> {
            unite(first.touched, other.touched);
            unite(first.taken, other.taken);
        });
        BitSet faces = BitSet.valueOf(first.touched);
        BitSet triangles = BitSet.valueOf(first.taken);
        if (rule.contained()) {
            Groups members = Topology.of(placed.mesh()).triangles();
            faces.stream()
                    .filter(face -> !Arrays.stream(members.members(face)).allMatch(triangles::get))
                    .forEach(faces::clear);
        }
        return faces;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return volume.box(minX, minY, minZ, maxX, maxY, maxZ);
    }

    @Override
    public boolean visit(int triangle, boolean inside) {
        if (inside || volume.takes(mesh, triangle, rule)) {
            take(triangle);
        }
        return true;
    }

    @Override
    public boolean visitAll(int[] triangles, int from, int to, boolean inside) {
        if (inside) {
            for (int place = from; place < to; place++) {
                take(triangles[place]);
            }
            return true;
        }
        return BoxVisitor.super.visitAll(triangles, from, to, false);
    }

    private static void unite(long[] into, long[] other) {
        for (int i = 0; i < into.length; i++) {
            into[i] |= other[i];
        }
    }

    private void take(int triangle) {
        int face = topology.faceOf(triangle);
        touched[face >> 6] |= 1L << face;
        if (taken.length > 0) {
            taken[triangle >> 6] |= 1L << triangle;
        }
    }
}
