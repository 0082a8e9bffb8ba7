package org.sightline.edit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Inset;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.mesh.ops.Subdivision;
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
    private static final String NO_FACES = "Points and lines have no faces.";

    private final Document document;
    private final History history;

    /** A mesh's replacement, and the parts of it to select. */
    private record Result(Mesh mesh, BitSet selected) {}

    public MeshEdits(Document document, History history) {
        this.document = document;
        this.history = history;
    }

    /** Removes the selected parts and the faces or lines that need them. An object left with nothing becomes a group. */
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

    /** Cuts each triangle of the selected faces in four; with whole objects selected, all of theirs. */
    public void subdivide() {
        history.cancelGesture();
        Selection selection = document.selection();
        Map<Mesh, BitSet> wanted = selection.kind() == null ? wholeMeshes(selection) : selectedParts(selection);
        if (wanted.isEmpty()) {
            throw new EditRefusedException("Select faces, or objects that have some, to subdivide.");
        }
        wanted.keySet().removeIf(mesh -> !PartKind.FACE.occursIn(mesh));
        if (wanted.isEmpty()
                || (selection.kind() != null
                        && wanted.size() < selectedParts(selection).size())) {
            throw new EditRefusedException(NO_FACES);
        }
        PartKind kind = selection.kind();
        Map<Mesh, BitSet> triangles = new LinkedHashMap<>(wanted);
        if (kind != null) {
            triangles.replaceAll((mesh, parts) -> trianglesOf(mesh, kind, parts));
        }
        MeshLimits.require(
                document,
                object -> true,
                3L * triangles.values().stream().mapToLong(BitSet::cardinality).sum());
        run("Subdivide", triangles, (mesh, some) -> {
            Subdivision cut = new Subdivision(mesh, some);
            return kind == null ? new Result(cut.mesh(), new BitSet()) : keeping(cut.mesh(), kind, cut.pieces());
        });
    }

    /** Draws a smaller copy of the selected faces within them, a world distance from their border. It stays selected. */
    public void inset(double distance) {
        history.cancelGesture();
        run("Inset", selectedParts(document.selection()), insetting(distance));
    }

    /** As {@link #inset}, on this thread, for a preview. */
    public History.Outcome planInset(double distance) {
        return swapping(results(selectedParts(document.selection()), insetting(distance)));
    }

    /** How many triangles the meshes with selected parts have. */
    public long trianglesInvolved() {
        return MeshJobRunner.trianglesOf(selectedParts(document.selection()).keySet());
    }

    private BiFunction<Mesh, BitSet, Result> insetting(double distance) {
        PartKind kind = document.selection().kind();
        if (kind == null || document.selection().isEmpty()) {
            throw new EditRefusedException("Select faces to inset.");
        }
        Map<Mesh, Mat4> worldFromMesh = new HashMap<>();
        for (SceneObject object : document.selection().parts().keySet()) {
            if (object.modelFromWorld().isEmpty()) {
                throw EditRefusedException.flattened("inset these faces", object);
            }
            worldFromMesh.putIfAbsent(object.requireMesh(), object.worldFromModel());
        }
        return (mesh, parts) -> {
            BitSet triangles = trianglesOf(mesh, kind, parts);
            Inset inset = new Inset(mesh, triangles, Objects.requireNonNull(worldFromMesh.get(mesh)));
            if (!inset.hasBorder()) {
                throw new EditRefusedException("These faces close all round, so they have no border to inset from.");
            }
            return keeping(
                    inset.by(distance)
                            .orElseThrow(() -> new EditRefusedException("These faces are too narrow for that inset.")),
                    kind,
                    triangles);
        };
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
        if (!PartKind.FACE.occursIn(mesh)) {
            throw new EditRefusedException(NO_FACES);
        }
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
        run(label, selectedParts(selection), (mesh, parts) -> operation.on(mesh, kind, parts));
    }

    /** Parts selected in two instances of a mesh count for both. */
    private static Map<Mesh, BitSet> selectedParts(Selection selection) {
        Map<Mesh, BitSet> wanted = new LinkedHashMap<>();
        selection
                .parts()
                .forEach((object, parts) -> wanted.computeIfAbsent(object.requireMesh(), mesh -> new BitSet())
                        .or(parts));
        return wanted;
    }

    /** All the triangles of each. */
    private static Map<Mesh, BitSet> wholeMeshes(Selection selection) {
        Map<Mesh, BitSet> wanted = new LinkedHashMap<>();
        for (SceneObject object : selection.withDescendants()) {
            Mesh mesh = object.mesh();
            if (mesh != null) {
                wanted.computeIfAbsent(mesh, unused -> new BitSet()).set(0, mesh.triangleCount());
            }
        }
        return wanted;
    }

    private void run(String label, Map<Mesh, BitSet> wanted, BiFunction<Mesh, BitSet, Result> operation) {
        history.meshJobs().run(label, MeshJobRunner.trianglesOf(wanted.keySet()), () -> {
            Map<Mesh, Result> results = results(wanted, operation);
            List<Mesh> meshes = results.values().stream().map(Result::mesh).toList();
            return new MeshJobRunner.Made(meshes, () -> history.performSelecting(label, () -> swapping(results)));
        });
    }

    private static Map<Mesh, Result> results(Map<Mesh, BitSet> wanted, BiFunction<Mesh, BitSet, Result> operation) {
        Map<Mesh, Result> results = new HashMap<>();
        wanted.forEach((mesh, parts) -> results.put(mesh, operation.apply(mesh, parts)));
        return results;
    }

    private History.Outcome swapping(Map<Mesh, Result> results) {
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
        return new History.Outcome(edit, () -> selection.withParts(Combine.REPLACE, selected));
    }
}
