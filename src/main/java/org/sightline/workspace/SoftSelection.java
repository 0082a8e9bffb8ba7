package org.sightline.workspace;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** The share of a drag that each point of a mesh takes: all for a selected one, less with distance from them. */
public final class SoftSelection implements Volume, BvhVisitor {
    public interface Weights {
        void accept(int point, double weight);
    }

    /** The selected points, in world lengths from the first of them so that floats can hold them. */
    private final Vec3[] selected;

    private final Bvh bvh;
    private Vec3 from = Vec3.ZERO;
    private double nearest;

    private SoftSelection(Vec3[] selected) {
        this.selected = selected;
        bvh = new Bvh(selected.length, (i, box) -> {
            for (int side = 0; side < 6; side++) {
                box[side] = (float) selected[i].get(side / 2);
            }
        });
    }

    /** Reports the object's selected points and, with soft selection on, those within the radius in the world. */
    public static void forEachPoint(Editor editor, SceneObject object, Weights weights) {
        double radius = editor.options().softSelection.get()
                ? editor.options().softRadius.get()
                : 0;
        forEachPoint(
                object.requireMesh(),
                object.worldFromModel(),
                editor.selection().pointsOf(object),
                radius,
                weights);
    }

    /** Reports some points of a mesh, and those within a radius of them in the world. */
    public static void forEachPoint(Mesh mesh, Mat4 worldFromModel, BitSet points, double radius, Weights weights) {
        points.stream().forEach(point -> weights.accept(point, 1));
        if (radius == 0 || points.isEmpty()) {
            return;
        }
        Welding welding = Welding.of(mesh);
        Vec3 first = welding.position(points.nextSetBit(0));
        IntFunction<Vec3> place =
                point -> worldFromModel.direction(welding.position(point).minus(first));
        SoftSelection search = new SoftSelection(points.stream().mapToObj(place).toArray(Vec3[]::new));
        for (int point = points.nextClearBit(0); point < welding.pointCount(); point = points.nextClearBit(point + 1)) {
            double closeness = 1 - search.distanceFrom(place.apply(point), radius) / radius;
            if (closeness > 0) {
                weights.accept(point, closeness * closeness * (3 - 2 * closeness));
            }
        }
    }

    private double distanceFrom(Vec3 point, double limit) {
        from = point;
        nearest = limit;
        bvh.traverse(this, this);
        return nearest;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        Vec3 closest = new Vec3(
                Math.max(minX, Math.min(maxX, from.x())),
                Math.max(minY, Math.min(maxY, from.y())),
                Math.max(minZ, Math.min(maxZ, from.z())));
        return closest.distanceTo(from) < nearest ? Overlap.CROSSING : Overlap.OUTSIDE;
    }

    @Override
    public boolean visit(int primitive, boolean inside) {
        nearest = Math.min(nearest, selected[primitive].distanceTo(from));
        return true;
    }
}
