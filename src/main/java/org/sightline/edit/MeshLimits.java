package org.sightline.edit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;

/** A scene beyond the limits of a file could not be saved, so no edit may lead there. */
public final class MeshLimits {
    private MeshLimits() {}

    /** Refuses an edit that adds so many triangles to those of the objects that keep their meshes. */
    public static void require(Document document, Predicate<SceneObject> keepsMesh, long added) {
        List<Mesh> kept = document.objects().stream()
                .filter(keepsMesh)
                .map(SceneObject::mesh)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (MeshJobRunner.trianglesOf(kept) + added > ModelNode.MAX_TRIANGLES) {
            throw new EditRefusedException(String.format(
                    Locale.ROOT,
                    "That is too many triangles: a scene holds at most %,d distinct ones.",
                    ModelNode.MAX_TRIANGLES));
        }
    }
}
