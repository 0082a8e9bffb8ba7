package org.sightline.edit.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.CompoundEdit;
import org.sightline.edit.Edit;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.edit.MeshLimits;
import org.sightline.edit.ObjectEdits;
import org.sightline.edit.TreeEdit;
import org.sightline.edit.WholeGroups;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/** The edit that gives objects other meshes. */
final class Replacement {
    private Replacement() {}

    /** A job's result, which ends by making the edit as one step and running {@code then}. */
    static MeshJobRunner.Made made(
            Document document,
            History history,
            String label,
            Map<SceneObject, List<JoinedMesh>> outcomes,
            Runnable then) {
        List<Mesh> meshes = outcomes.values().stream()
                .flatMap(List::stream)
                .map(JoinedMesh::mesh)
                .distinct()
                .toList();
        return new MeshJobRunner.Made(meshes, () -> {
            MeshLimits.require(document, object -> !outcomes.containsKey(object), MeshJobRunner.trianglesOf(meshes));
            history.performSelecting(label, () -> of(new ObjectEdits(document, history), outcomes));
            then.run();
        });
    }

    /**
     * Each object takes the first of its meshes, and new objects beside it the rest; all these are selected. One with
     * none is removed, or becomes a group if it holds something that stays.
     */
    private static History.Outcome of(ObjectEdits edits, Map<SceneObject, List<JoinedMesh>> outcomes) {
        List<SceneObject> objects = List.copyOf(outcomes.keySet());
        List<List<JoinedMesh>> meshes = List.copyOf(outcomes.values());
        List<SceneObject> selected = new ArrayList<>();
        List<SceneObject> origins = new ArrayList<>();
        List<ModelNode> further = new ArrayList<>();
        outcomes.forEach((object, pieces) -> {
            if (!pieces.isEmpty()) {
                selected.add(object);
            }
            pieces.stream().skip(1).forEach(piece -> {
                origins.add(object);
                further.add(new ModelNode(with(object.attributes(), piece)));
            });
        });
        List<SceneObject> added = edits.instantiate(further);
        selected.addAll(added);

        List<SceneObject> gone =
                objects.stream().filter(object -> isUsedUp(object, outcomes)).toList();
        TreeEdit tree = new TreeEdit().remove(WholeGroups.of(Selection.of(gone), 1, member -> false));
        for (int i = 0; i < added.size(); i++) {
            tree.insert(Objects.requireNonNull(origins.get(i).parent()), null, List.of(added.get(i)));
        }
        Edit attributes = AttributeEdit.of(objects)
                .toEach(i -> meshes.get(i).isEmpty()
                        ? objects.get(i).attributes().withMesh(null, null).withMaterials(List.of())
                        : with(objects.get(i).attributes(), meshes.get(i).get(0)));
        return new History.Outcome(new CompoundEdit(attributes, tree), () -> Selection.of(selected));
    }

    private static boolean isUsedUp(SceneObject object, Map<SceneObject, List<JoinedMesh>> outcomes) {
        return List.of().equals(outcomes.get(object))
                && object.children().stream().allMatch(child -> isUsedUp(child, outcomes));
    }

    private static Attributes with(Attributes object, JoinedMesh mesh) {
        return object.withMesh(mesh.mesh(), null).withMaterials(mesh.materials());
    }
}
