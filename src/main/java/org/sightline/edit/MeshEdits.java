package org.sightline.edit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.Combine;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/**
 * What can be done to the selected parts of meshes, each as one undo step that changes every instance. A refusal is
 * an {@link EditRefusedException}.
 */
public final class MeshEdits {
    private final Document document;
    private final History history;

    /** A mesh's replacement, and the parts of it to select. */
    private record Result(Mesh mesh, BitSet selected) {}

    public MeshEdits(Document document, History history) {
        this.document = document;
        this.history = history;
    }

    /** Removes the selected parts and the faces that need them. An object left with no face becomes a group. */
    public void delete() {
        replace(
                "Delete",
                null,
                (mesh, kind, parts) ->
                        new Result(MeshOperations.delete(mesh, kind.trianglesUsing(mesh, parts)), new BitSet()));
    }

    /** Lifts the selected faces by a quarter of their width; they stay selected, to be dragged further. */
    public void extrude() {
        replace("Extrude", "Select faces to extrude.", (mesh, kind, parts) -> {
            BitSet triangles = trianglesOf(mesh, kind, parts);
            double area = triangles.stream()
                    .mapToDouble(triangle -> mesh.areaNormal(triangle).length() / 2)
                    .sum();
            return keeping(MeshOperations.extrude(mesh, triangles, Math.sqrt(area) / 4), kind, triangles);
        });
    }

    public void flip() {
        replace("Flip faces", "Select faces to flip.", (mesh, kind, parts) -> {
            BitSet triangles = trianglesOf(mesh, kind, parts);
            return keeping(MeshOperations.flip(mesh, triangles), kind, triangles);
        });
    }

    /** Joins the selected vertices of each mesh at their centre. */
    public void merge() {
        String needed = "Select two or more vertices of one mesh to merge.";
        replace("Merge vertices", needed, (mesh, kind, parts) -> {
            BitSet points = kind.pointsOf(mesh, parts);
            if (points.cardinality() < 2) {
                throw new EditRefusedException(needed);
            }
            Vec3 center = points.stream()
                    .mapToObj(Welding.of(mesh)::position)
                    .reduce(Vec3.ZERO, Vec3::plus)
                    .times(1.0 / points.cardinality());
            Vec3 stored = new Vec3((float) center.x(), (float) center.y(), (float) center.z());
            Mesh merged = MeshOperations.merge(mesh, points, stored);

            Welding welding = Welding.of(merged);
            BitSet joined = new BitSet();
            IntStream.range(0, welding.pointCount())
                    .filter(point -> welding.position(point).distanceTo(stored) == 0)
                    .forEach(joined::set);
            return new Result(merged, kind.madeOf(merged, joined));
        });
    }

    /** The selection as it falls on copies of meshes, which number their parts afresh. */
    static Selection carriedOver(Selection selection, Map<SceneObject, Mesh> originals) {
        PartKind kind = selection.kind();
        if (kind == null) {
            return selection;
        }
        Map<SceneObject, BitSet> parts = new LinkedHashMap<>(selection.parts());
        parts.replaceAll((object, selected) -> {
            Mesh original = originals.get(object);
            if (original == null) {
                return selected;
            }
            Welding before = Welding.of(original);
            Welding after = Welding.of(object.requireMesh());
            BitSet points = new BitSet();
            kind.pointsOf(original, selected).stream()
                    .forEach(point -> points.set(after.pointAt(before.corners().get(point, 0))));
            return kind.madeOf(object.requireMesh(), points);
        });
        return selection.withParts(Combine.REPLACE, parts);
    }

    private static BitSet trianglesOf(Mesh mesh, PartKind kind, BitSet parts) {
        BitSet faces = kind == PartKind.FACE ? parts : PartKind.FACE.madeOf(mesh, kind.pointsOf(mesh, parts));
        if (faces.isEmpty()) {
            throw new EditRefusedException("The selection holds no whole face.");
        }
        return Topology.of(mesh).trianglesOf(faces);
    }

    private static Result keeping(Mesh mesh, PartKind kind, BitSet triangles) {
        return new Result(
                mesh,
                kind == PartKind.FACE
                        ? Topology.of(mesh).facesOf(triangles)
                        : kind.madeOf(mesh, Welding.of(mesh).pointsOf(triangles.stream())));
    }

    private interface Operation {
        Result on(Mesh mesh, PartKind kind, BitSet parts);
    }

    private void replace(String label, @Nullable String whenNothingSelected, Operation operation) {
        history.cancelGesture();
        Selection selection = document.selection();
        PartKind kind = selection.kind();
        if (kind == null || selection.isEmpty()) {
            if (whenNothingSelected != null) {
                throw new EditRefusedException(whenNothingSelected);
            }
            return;
        }
        Map<Mesh, BitSet> wanted = new LinkedHashMap<>();
        selection
                .parts()
                .forEach((object, parts) -> wanted.computeIfAbsent(object.requireMesh(), mesh -> new BitSet())
                        .or(parts));
        history.meshJobs().run(label, MeshJobRunner.trianglesOf(wanted.keySet()), () -> {
            Map<Mesh, Result> results = new HashMap<>();
            wanted.forEach((mesh, parts) -> results.put(mesh, operation.on(mesh, kind, parts)));
            return new MeshJobRunner.Made(
                    results.values().stream().map(Result::mesh).toList(), () -> swapIn(label, results));
        });
    }

    private void swapIn(String label, Map<Mesh, Result> results) {
        Selection selection = document.selection();
        Map<SceneObject, BitSet> selected = new LinkedHashMap<>(selection.parts());
        selected.replaceAll((object, parts) -> Objects.requireNonNull(results.get(object.requireMesh())).selected);
        Edit edit = AttributeEdit.of(document.objects().stream()
                        .filter(object -> results.containsKey(object.mesh()))
                        .toList())
                .to(attributes -> {
                    Mesh mesh = Objects.requireNonNull(results.get(attributes.mesh())).mesh;
                    return mesh.triangleCount() > 0
                            ? attributes.withMesh(mesh, null)
                            : attributes.withMesh(null, null).withMaterials(List.of());
                });
        history.performSelecting(
                label, () -> new History.Outcome(edit, () -> selection.withParts(Combine.REPLACE, selected)));
    }
}
