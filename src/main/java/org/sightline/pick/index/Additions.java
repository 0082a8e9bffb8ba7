package org.sightline.pick.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
import org.sightline.mesh.IntList;
import org.sightline.spatial.BoxSource;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.ChildCode;
import org.sightline.spatial.RayTraversal;
import org.sightline.spatial.Volume;

/**
 * Small hierarchies over the objects that have joined a table since it was made. Each is at least four times the size of the
 * next, so there are few, and an object is sorted again only a few times however many follow it.
 */
final class Additions {
    /** A hierarchy of fewer objects is simply made again at every change. */
    private static final int FEW = 16;

    /** Primitive {@code i} is the object {@code numbers[i]}, and those ascend. */
    private final class Tier {
        final int[] numbers;
        final Bvh bvh;

        Tier(int[] numbers) {
            this.numbers = numbers;
            bvh = new Bvh(numbers.length, (primitive, box) -> boxes.boxOf(numbers[primitive], box));
        }
    }

    private final BoxSource boxes;
    private final List<Tier> tiers = new ArrayList<>();

    Additions(BoxSource boxes) {
        this.boxes = boxes;
    }

    /** Takes the numbers that follow all earlier ones. The tiers that they are merged with drop what is no longer there. */
    void add(int from, int to, IntPredicate present) {
        IntStream numbers = IntStream.range(from, to);
        int count = to - from;
        while (!tiers.isEmpty() && tiers.get(tiers.size() - 1).bvh.size() < Math.max(FEW, 4 * count)) {
            Tier last = tiers.remove(tiers.size() - 1);
            numbers = IntStream.concat(Arrays.stream(last.numbers), numbers);
            count += last.numbers.length;
        }
        int[] kept = numbers.filter(present).toArray();
        if (kept.length > 0) {
            tiers.add(new Tier(kept));
        }
    }

    /** Follows the boxes of some objects, of which those that are not here are ignored. */
    void refit(int[] changed) {
        tiers.replaceAll(tier -> {
            int[] primitives = Arrays.stream(changed)
                    .map(number -> Arrays.binarySearch(tier.numbers, number))
                    .filter(at -> at >= 0)
                    .toArray();
            tier.bvh.refit(primitives);
            return tier.bvh.needsRebuild() ? new Tier(tier.numbers) : tier;
        });
    }

    boolean isEmpty() {
        return tiers.isEmpty();
    }

    Box3 bounds() {
        return tiers.stream().map(tier -> tier.bvh.bounds()).reduce(Box3.EMPTY, Box3::union);
    }

    IntStream inSpatialOrder() {
        return tiers.stream()
                .flatMapToInt(tier ->
                        IntStream.range(0, tier.bvh.size()).map(place -> tier.numbers[tier.bvh.primitiveAt(place)]));
    }

    void traverse(Volume volume, BvhVisitor visitor) {
        for (Tier tier : tiers) {
            if (!tier.bvh.traverse(volume, (primitive, inside) -> visitor.visit(tier.numbers[primitive], inside))) {
                return;
            }
        }
    }

    /** The objects of the leaves that a ray may enter before a distance. */
    int[] on(Ray ray, double limit, RayTraversal traversal) {
        IntList found = new IntList();
        for (Tier tier : tiers) {
            traversal.start(tier.bvh, ray.origin(), ray.direction(), ray.start());
            for (int leaf; (leaf = traversal.nextLeaf(limit)) != ChildCode.NONE; ) {
                for (int place = ChildCode.first(leaf); place < ChildCode.end(leaf); place++) {
                    found.add(tier.numbers[tier.bvh.primitiveAt(place)]);
                }
            }
        }
        return found.toArray();
    }
}
