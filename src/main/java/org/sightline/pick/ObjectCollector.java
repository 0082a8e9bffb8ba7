package org.sightline.pick;

import java.util.BitSet;
import java.util.function.Supplier;
import org.sightline.camera.Camera;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.BoxVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RunVisitor;

/** Finds the objects in a region, through everything. */
final class ObjectCollector implements RunVisitor {
    private static final int WORTH_THREADS = 5000;

    private final SceneIndex index;
    private final RegionRule rule;
    private final Scope scope;
    private final RegionVolume world;
    private final RegionVolume volume;
    private final long[] taken;

    private ObjectCollector(SceneIndex index, Camera camera, Region region, RegionRule rule, Scope scope) {
        this.index = index;
        this.rule = rule;
        this.scope = scope;
        world = new RegionVolume(camera, region);
        world.fitSieve(index.roughBounds());
        volume = new RegionVolume(camera, region);
        taken = new long[(index.bvh().size() + 63) / 64];
    }

    /** The objects' numbers. Some that are not among the scope's targets may be included. */
    static BitSet collect(SceneIndex index, Camera camera, Region region, RegionRule rule, Scope scope) {
        Supplier<ObjectCollector> another = () -> new ObjectCollector(index, camera, region, rule, scope);
        ObjectCollector collector = another.get();
        BitSet taken = new BitSet();
        if (index.bvh().size() < WORTH_THREADS) {
            index.bvh().walk(collector);
        } else {
            index.bvh().walkTogether(collector, another).forEach(helper -> taken.or(BitSet.valueOf(helper.taken)));
        }
        taken.or(BitSet.valueOf(collector.taken));
        return taken;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return world.box(minX, minY, minZ, maxX, maxY, maxZ);
    }

    @Override
    public boolean visitAll(int[] numbers, int from, int to, boolean inside) {
        for (int place = from; place < to; place++) {
            if (inside || takes(numbers[place])) {
                taken[numbers[place] >> 6] |= 1L << numbers[place];
            }
        }
        return true;
    }

    private boolean takes(int number) {
        Overlap overlap = index.classify(number, this);
        return overlap == Overlap.CROSSING
                ? scope.targets().test(index.get(number)) && takesTriangles(index.get(number))
                : overlap == Overlap.INSIDE;
    }

    private boolean takesTriangles(Placed placed) {
        volume.aimToSift(placed);
        Mesh mesh = placed.mesh();
        if (!rule.contained()) {
            return volume.point(mesh.corner(0, 0))
                    || !volume.walk(
                            placed.index().bvh(), (triangle, inside) -> !inside && !volume.takes(mesh, triangle, rule));
        }
        // Turned about: the walk skips what is inside and stops at the first triangle that is not.
        return placed.index().bvh().walk(new BoxVisitor() {
            @Override
            public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
                return volume.box(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.INSIDE
                        ? Overlap.OUTSIDE
                        : Overlap.CROSSING;
            }

            @Override
            public boolean visit(int triangle, boolean inside) {
                return volume.triangle(mesh, triangle) == Overlap.INSIDE;
            }
        });
    }
}
