package org.sightline.workspace;

import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.Faults;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.SceneObject;

/** One place where an object had faults of one kind, when its mesh was checked. */
public final class FaultPlace {
    private final SceneObject object;
    private final Mesh mesh;
    private final FaultKind kind;
    private final Faults faults;
    private final int index;
    private final Box3 modelBounds;

    public FaultPlace(SceneObject object, Mesh mesh, FaultKind kind, Faults faults, int index) {
        this.object = object;
        this.mesh = mesh;
        this.kind = kind;
        this.faults = faults;
        this.index = index;
        modelBounds = faults.bounds(index);
    }

    public FaultKind kind() {
        return kind;
    }

    public SceneObject object() {
        return object;
    }

    /** Whether the object still has the mesh that was checked. */
    public boolean isCurrent() {
        return object.mesh() == mesh;
    }

    /** In the world, as are all that follow. */
    public Box3 bounds() {
        return modelBounds.transformed(object.worldFromModel());
    }

    public int sideCount() {
        return sides().length;
    }

    public Vec3 start(int side) {
        return object.worldFromModel().point(faults.surface().start(sides()[side]));
    }

    public Vec3 end(int side) {
        return object.worldFromModel().point(faults.surface().end(sides()[side]));
    }

    /** The way that the surface faces there; zero if it faces all ways. */
    public Vec3 outwards() {
        Vec3 sum = Vec3.ZERO;
        Vec3 opening = Vec3.ZERO;
        for (int side : sides()) {
            sum = sum.plus(faults.surface().normal(side / 3));
            opening = opening.plus(faults.surface()
                    .end(side)
                    .minus(modelBounds.center())
                    .cross(faults.surface().start(side).minus(modelBounds.center())));
        }
        if (kind == FaultKind.HOLE) {
            return object.worldFromModel().normal(opening);
        }
        return sum.length() < sideCount() / 4.0
                ? Vec3.ZERO
                : object.worldFromModel().normal(kind == FaultKind.FLIPPED ? sum.negated() : sum);
    }

    MeshRepair.Result fill(JobMonitor monitor) {
        return MeshRepair.fillHole(mesh, faults, index, monitor);
    }

    private int[] sides() {
        return faults.places().get(index);
    }
}
