package org.sightline.pick.index;

import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.SceneObject;

/**
 * What a query may find and what may stand in its way.
 *
 * @param moving the welded points of each mesh that are being dragged: nothing that uses one is found or in the way
 * @param asSeen whether the index's {@link Cutaway} holds
 */
public record Scope(
        Predicate<IndexedObject> targets, Predicate<IndexedObject> blockers, Map<Mesh, BitSet> moving, boolean asSeen) {
    /** For selecting. */
    public static final Scope PICKABLE = of(IndexedObject::isPickable);

    /** For navigating and snapping, to which a locked floor is still a floor. */
    public static final Scope SHOWN = of(IndexedObject::isShown);

    public static Scope of(Predicate<IndexedObject> objects) {
        return new Scope(objects, objects, Map.of(), true);
    }

    /** For what things rest on, which does not depend on how they are looked at. */
    public static Scope physical(Predicate<IndexedObject> objects) {
        return new Scope(objects, objects, Map.of(), false);
    }

    /** The same, with nothing but its own targets in the way. */
    public Scope seeingThrough() {
        return new Scope(targets, targets, moving, asSeen);
    }

    /** Finds only some of this scope's targets; the others are still in the way. */
    public Scope narrowedTo(Predicate<SceneObject> objects) {
        return new Scope(targets.and(one -> objects.test(one.object())), blockers, moving, asSeen);
    }

    public boolean isMoving(Mesh mesh, int point) {
        BitSet points = moving.get(mesh);
        return points != null && points.get(point);
    }

    @Nullable
    public IntPredicate movingTriangles(Mesh mesh) {
        BitSet points = moving.isEmpty() ? null : moving.get(mesh);
        if (points == null) {
            return null;
        }
        Welding welding = Welding.of(mesh);
        return triangle -> points.get(welding.pointAt(3 * triangle))
                || points.get(welding.pointAt(3 * triangle + 1))
                || points.get(welding.pointAt(3 * triangle + 2));
    }
}
