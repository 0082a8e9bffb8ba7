package org.sightline.edit.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Concatenation;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.Booleans;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.MeshIndex;

/** One run of an operation on solids: it takes objects as operands, and gathers what is to replace them. */
final class SolidJob {
    /** An object and its triangles when the operation began, which a worker thread may read. */
    record Solid(SceneObject object, Attributes attributes, Mat4 worldFromModel) {
        /** Those that are shown, at or below an object. */
        static List<Solid> in(SceneObject top) {
            List<Solid> solids = new ArrayList<>();
            top.forEachInTree(object -> {
                if (!object.isGroup()
                        && !object.isHidden()
                        && object.requireMesh().count(ElementKind.TRIANGLES) > 0) {
                    if (object.modelFromWorld().isEmpty()) {
                        throw EditRefusedException.flattened("treat this as a solid", object);
                    }
                    solids.add(new Solid(object, object.attributes(), object.worldFromModel()));
                }
            });
            return solids;
        }

        Mesh mesh() {
            return Objects.requireNonNull(attributes.mesh());
        }

        /** A box around it in the world, which may be loose. */
        Box3 bounds() {
            return MeshIndex.of(mesh()).bounds().transformed(worldFromModel);
        }
    }

    /** An object has no inside, and the job was not asked to repair it. */
    static final class OpenSolidException extends RuntimeException {
        private static final long serialVersionUID = 1;

        OpenSolidException(String name) {
            super(name);
        }
    }

    /** What becomes of each object: nothing, one mesh, or that and more beside it. */
    final Map<SceneObject, List<JoinedMesh>> outcomes = new LinkedHashMap<>();

    final Set<String> notes = new LinkedHashSet<>();

    private final boolean repairs;
    private final Map<Mesh, Mesh> closed = new HashMap<>();

    SolidJob(boolean repairs) {
        this.repairs = repairs;
    }

    /** Combines operands, each of one or more objects, in the model space of the very first. */
    JoinedMesh combine(BooleanOperation operation, List<List<Solid>> operands, JobMonitor monitor) {
        Solid target = operands.get(0).get(0);
        List<JoinedMesh> meshes = operands.stream()
                .map(solids -> operand(solids, target, monitor.stage(0, 0.1)))
                .toList();
        if (Concatenation.dropsBindData(meshes.stream().map(JoinedMesh::mesh).toList())) {
            notes.add(JoinedMesh.BIND_DATA_LOST);
        }
        JoinedMesh result = MaterialBooleans.combine(operation, meshes, monitor.stage(0.1, 1));
        // A plain drill's texture coordinates would cover only its hole, and serve nothing.
        Mesh mesh = result.mesh();
        return target.mesh().uvs() != null || result.materials().stream().anyMatch(Material::hasMaps)
                ? result
                : new JoinedMesh(
                        mesh.with(mesh.positions(), mesh.indices()).uvs(null).build(), result.materials());
    }

    /** The part of a solid behind a plane of the world. */
    JoinedMesh cut(Solid solid, Vec3 point, Vec3 normal, JobMonitor monitor) {
        JoinedMesh whole = operand(List.of(solid), solid, monitor.stage(0, 0.1));
        return MaterialBooleans.cut(whole, solid.worldFromModel, normal, normal.dot(point), monitor.stage(0.1, 1));
    }

    private JoinedMesh operand(List<Solid> solids, Solid target, JobMonitor monitor) {
        Mat4 targetFromWorld = target.worldFromModel.inverse().orElseThrow();
        return JoinedMesh.of(
                        solids.stream()
                                .map(solid -> new JoinedMesh.Part(
                                        solid.attributes.withSameShape(closed.computeIfAbsent(
                                                solid.mesh(), mesh -> closedMeshOf(solid, monitor))),
                                        solid.worldFromModel.equals(target.worldFromModel)
                                                ? Mat4.IDENTITY
                                                : targetFromWorld.times(solid.worldFromModel)))
                                .toList(),
                        notes::add)
                .orElseThrow(EditRefusedException::outOfRange);
    }

    /** With its faces stated, so that they stay whole however their triangles are cut. */
    private Mesh closedMeshOf(Solid solid, JobMonitor monitor) {
        monitor.reached(0);
        Mesh mesh = solid.mesh();
        String name = solid.attributes.name();
        if (!Booleans.isClosed(mesh)) {
            if (!repairs) {
                throw new OpenSolidException(name);
            }
            MeshRepair.Result repaired = MeshRepair.all(mesh, monitor);
            if (!repaired.report().closed()) {
                throw new EditRefusedException("“" + name + "” cannot be made a solid. "
                        + repaired.report().summary());
            }
            notes.add("“" + name + "”: " + repaired.report().summary());
            mesh = repaired.mesh();
        }
        return Concatenation.withPolygons(mesh);
    }
}
