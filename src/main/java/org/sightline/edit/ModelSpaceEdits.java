package org.sightline.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;

/** Edits that change an object's own coordinates and leave everything where it is in the world. */
public final class ModelSpaceEdits {
    /** A mesh after a change of its coordinates. */
    private record Changed(Mesh mesh, Mat4 newFromOld) {}

    private final Document document;
    private final History history;

    public ModelSpaceEdits(Document document, History history) {
        this.document = document;
        this.history = history;
    }

    /** Puts each object's origin at a world point. A mesh's other instances get the same origin, and stay instances. */
    public void setOrigins(List<SceneObject> objects, Function<SceneObject, Vec3> worldPoint) {
        history.cancelGesture();
        Map<SceneObject, Mat4> changes = new LinkedHashMap<>();
        Map<Mesh, Mat4> ofMesh = new HashMap<>();
        for (SceneObject object : objects) {
            Mat4 modelFromWorld =
                    object.modelFromWorld().orElseThrow(() -> EditRefusedException.flattened("set its origin", object));
            Vec3 point = worldPoint.apply(object);
            // Rounding alone is no reason to rebuild a mesh and drop its shape's dimensions.
            if (point.distanceTo(object.worldFromModel().column(3)) > 1e-9 * (1 + point.length())) {
                Mat4 shift = Mat4.translation(modelFromWorld.point(point).negated());
                if (object.isGroup()) {
                    changes.put(object, shift);
                } else {
                    ofMesh.putIfAbsent(object.requireMesh(), shift);
                }
            }
        }
        document.objects().stream()
                .filter(object -> ofMesh.containsKey(object.mesh()))
                .forEach(object -> changes.put(object, Objects.requireNonNull(ofMesh.get(object.mesh()))));
        if (changes.isEmpty()) {
            throw new EditRefusedException("The origin is there already.");
        }
        perform(
                "Set origin",
                changes,
                object -> object.transform()
                        .withTranslation(object.transform()
                                .matrix()
                                .point(Objects.requireNonNull(changes.get(object))
                                        .column(3)
                                        .negated())));
    }

    /** Moves the rotation, scale and shear of the selected objects, and of all that they hold, into their meshes. */
    public void applyTransforms() {
        history.cancelGesture();
        Map<SceneObject, Mat4> changes = new LinkedHashMap<>();
        for (SceneObject object : document.selection().withDescendants()) {
            Mat4 linear = object.transform().withTranslation(Vec3.ZERO).matrix();
            Mat4 change = changes.getOrDefault(object.parent(), Mat4.IDENTITY).times(linear);
            if (!isIdentity(change)) {
                changes.put(object, change);
            }
        }
        if (changes.isEmpty()) {
            throw new EditRefusedException("The selection has no rotation or scale to apply.");
        }
        perform(
                "Apply transform",
                changes,
                object -> Transform.at(object.transform().translation()),
                true);
    }

    private void perform(String label, Map<SceneObject, Mat4> changes, Function<SceneObject, Transform> own) {
        perform(label, changes, own, false);
    }

    /**
     * @param changes for each object, from its old model space to its new one
     * @param own the new transform of such an object, in its parent's old space
     * @param straightened whether the children of a changed object keep nothing but their position
     */
    private void perform(
            String label, Map<SceneObject, Mat4> changes, Function<SceneObject, Transform> own, boolean straightened) {
        Map<SceneObject, Changed> wanted = new HashMap<>();
        changes.forEach((object, change) -> {
            if (!object.isGroup()) {
                wanted.put(object, new Changed(object.requireMesh(), change));
            }
        });
        Set<Changed> distinct = new HashSet<>(wanted.values());
        long triangles =
                MeshJobRunner.trianglesOf(distinct.stream().map(Changed::mesh).toList());
        MeshLimits.require(document, object -> !wanted.containsKey(object), triangles);
        List<SceneObject> touched = changes.keySet().stream()
                .flatMap(object -> Stream.concat(Stream.of(object), object.children().stream()))
                .distinct()
                .toList();
        history.meshJobs().run(label, triangles, () -> {
            Map<Changed, Mesh> made = new HashMap<>();
            distinct.forEach(one -> made.put(
                    one,
                    MeshOperations.transformed(one.mesh, one.newFromOld)
                            .orElseThrow(EditRefusedException::outOfRange)));
            return new MeshJobRunner.Made(
                    made.values(),
                    () -> history.perform(
                            label,
                            () -> AttributeEdit.of(touched).toEach(i -> {
                                SceneObject object = touched.get(i);
                                Transform transform =
                                        changes.containsKey(object) ? own.apply(object) : object.transform();
                                Vec3 position = changes.getOrDefault(object.parent(), Mat4.IDENTITY)
                                        .point(transform.translation());
                                Attributes placed = object.attributes()
                                        .withTransform(
                                                straightened
                                                        ? Transform.at(position)
                                                        : transform.withTranslation(position));
                                return wanted.containsKey(object)
                                        ? placed.withMesh(made.get(wanted.get(object)), null)
                                        : placed;
                            })));
        });
    }

    private static boolean isIdentity(Mat4 linear) {
        return IntStream.range(0, 3).allMatch(axis -> linear.column(axis).distanceTo(Vec3.axis(axis)) < 1e-14);
    }
}
