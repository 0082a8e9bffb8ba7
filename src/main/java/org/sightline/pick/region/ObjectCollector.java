package org.sightline.pick.region;

import java.util.BitSet;
import org.sightline.camera.Camera;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.screen.Region;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** Finds the objects in a region, through everything. What the view leaves out of an object does not count. */
final class ObjectCollector {
    private final SceneIndex index;
    private final RegionRule rule;
    private final Scope scope;
    private final RegionVolume world;
    private final RegionVolume model;

    private ObjectCollector(SceneIndex index, Camera camera, Region region, RegionRule rule, Scope scope) {
        this.index = index;
        this.rule = rule;
        this.scope = scope;
        world = new RegionVolume(camera, region, index.cutaway());
        model = new RegionVolume(camera, region, index.cutaway());
    }

    /** The objects' numbers. Some that are not among the scope's targets may be included. */
    static BitSet collect(SceneIndex index, Camera camera, Region region, RegionRule rule, Scope scope) {
        ObjectCollector collector = new ObjectCollector(index, camera, region, rule, scope);
        BitSet taken = new BitSet(index.bvh().size());
        index.traverse(collector.world, (number, inside) -> {
            if (collector.takes(number, inside ? Overlap.INSIDE : index.classify(number, collector.world))) {
                taken.set(number);
            }
            return true;
        });
        return taken;
    }

    private boolean takes(int number, Overlap box) {
        if (box != Overlap.CROSSING) {
            // The object itself is a trip to memory, which most need not make.
            return box == Overlap.INSIDE
                    && (!index.cutaway().frontOnly()
                            || !index.hasOneSidedMaterial(number)
                            || model.showsAnyOf(index.get(number)));
        }
        IndexedObject object = index.get(number);
        if (!scope.targets().test(object)) {
            return false;
        }
        model.aim(object);
        return reaches(object) && (!rule.contained() || staysWithin(object));
    }

    /** The traversal stops at the first triangle that is drawn in the region. */
    private boolean reaches(IndexedObject object) {
        Mesh mesh = object.mesh();
        boolean culling = index.cutaway().cullsRearOf(object);
        return (!culling && model.point(mesh.corner(0, 0)))
                || !object.index()
                        .bvh()
                        .traverse(
                                model,
                                (triangle, inside) -> (!inside && model.triangle(mesh, triangle) == Overlap.OUTSIDE)
                                        || (culling && model.isCulled(object, triangle)));
    }

    /** Turned about: it skips what is inside or cut away, and stops at the first triangle that is neither. */
    private boolean staysWithin(IndexedObject object) {
        Mesh mesh = object.mesh();
        Volume rest = (minX, minY, minZ, maxX, maxY, maxZ) ->
                model.classify(minX, minY, minZ, maxX, maxY, maxZ) == Overlap.INSIDE
                                || model.cutsAway(minX, minY, minZ, maxX, maxY, maxZ)
                        ? Overlap.OUTSIDE
                        : Overlap.CROSSING;
        return object.index()
                .bvh()
                .traverse(
                        rest,
                        (triangle, inside) ->
                                model.triangle(mesh, triangle) == Overlap.INSIDE || model.cutsAway(mesh, triangle));
    }
}
