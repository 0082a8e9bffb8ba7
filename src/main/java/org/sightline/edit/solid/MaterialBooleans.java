package org.sightline.edit.solid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Concatenation;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.Booleans;
import org.sightline.mesh.solid.PlaneCut;
import org.sightline.scene.Material;

/** Booleans of meshes that each number their own materials. */
public final class MaterialBooleans {
    private MaterialBooleans() {}

    /** As {@link Booleans#combine}. The result has the materials that show on it, in the operands' order. */
    public static JoinedMesh combine(BooleanOperation operation, List<JoinedMesh> operands, JobMonitor monitor) {
        List<Material> all = operands.stream()
                .flatMap(operand -> operand.materials().stream())
                .distinct()
                .toList();
        List<Mesh> meshes =
                operands.stream().map(operand -> renumbered(operand, all)).toList();
        return trimmed(new JoinedMesh(Booleans.combine(operation, meshes, monitor), all));
    }

    /** As {@link PlaneCut#keepBehind}, in a space where the mesh has been transformed. */
    public static JoinedMesh cut(JoinedMesh solid, Mat4 spaceFromMesh, Vec3 normal, double offset, JobMonitor monitor) {
        Vec3 inMesh = new Vec3(
                normal.dot(spaceFromMesh.column(0)),
                normal.dot(spaceFromMesh.column(1)),
                normal.dot(spaceFromMesh.column(2)));
        Mesh kept = PlaneCut.keepBehind(solid.mesh(), inMesh, offset - normal.dot(spaceFromMesh.column(3)), monitor);
        return trimmed(new JoinedMesh(kept, solid.materials()));
    }

    private static JoinedMesh trimmed(JoinedMesh solid) {
        List<Material> used = IntStream.range(0, solid.mesh().triangleCount())
                .map(solid.mesh()::slot)
                .collect(BitSet::new, BitSet::set, BitSet::or)
                .stream()
                .mapToObj(slot -> Material.inSlot(solid.materials(), slot))
                .toList();
        return new JoinedMesh(renumbered(solid, used), used);
    }

    private static Mesh renumbered(JoinedMesh solid, List<Material> materials) {
        int[] slots = IntStream.range(0, solid.mesh().slotCount())
                .map(slot -> materials.indexOf(Material.inSlot(solid.materials(), slot)))
                .toArray();
        return Concatenation.withSlots(solid.mesh(), slot -> slots[slot]);
    }
}
