package org.sightline.pick.region;

import java.util.BitSet;
import org.sightline.camera.Camera;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.Region;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** Finds the objects in a region, through everything. */
final class ObjectCollector {
    private ObjectCollector() {}

    /** The objects' numbers. Some that are not among the scope's targets may be included. */
    static BitSet collect(SceneIndex index, Camera camera, Region region, RegionRule rule, Scope scope) {
        RegionVolume world = new RegionVolume(camera, region);
        RegionVolume model = new RegionVolume(camera, region);
        BitSet taken = new BitSet(index.bvh().size());
        index.bvh().traverse(world, (number, inside) -> {
            Overlap box = inside ? Overlap.INSIDE : index.classify(number, world);
            if (box == Overlap.INSIDE
                    || (box == Overlap.CROSSING
                            && scope.targets().test(index.get(number))
                            && takes(model, index.get(number), rule))) {
                taken.set(number);
            }
            return true;
        });
        return taken;
    }

    private static boolean takes(RegionVolume volume, IndexedObject object, RegionRule rule) {
        volume.aim(object);
        Mesh mesh = object.mesh();
        Bvh bvh = object.index().bvh();
        if (!rule.contained()) {
            // The traversal stops at the first triangle that reaches the region.
            return volume.point(mesh.corner(0, 0))
                    || !bvh.traverse(
                            volume,
                            (triangle, inside) -> !inside && volume.triangle(mesh, triangle) == Overlap.OUTSIDE);
        }
        // Turned about: it skips what is inside and stops at the first triangle that is not.
        Volume rest = (minX, minY, minZ, maxX, maxY, maxZ) ->
                volume.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.INSIDE
                        ? Overlap.OUTSIDE
                        : Overlap.CROSSING;
        return bvh.traverse(rest, (triangle, inside) -> volume.triangle(mesh, triangle) == Overlap.INSIDE);
    }
}
