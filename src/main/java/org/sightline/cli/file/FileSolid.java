package org.sightline.cli.file;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.solid.JoinedMesh;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;

/**
 * All the triangles of a file as one mesh, which is what a solid operation acts on. Objects that share one transform
 * keep it, and with it their coordinates to the last digit.
 */
public record FileSolid(
        String name,
        Mesh mesh,
        List<Material> materials,
        Mat4 worldFromMesh,
        int objects,
        @Nullable LengthUnit unit) {
    /** Warns of what it leaves out. */
    public static FileSolid of(Document document, Consumer<String> warn) throws IOException {
        List<SceneObject> all =
                document.objects().stream().filter(object -> !object.isGroup()).toList();
        List<SceneObject> shown =
                all.stream().filter(object -> !object.isHidden()).toList();
        List<SceneObject> solids = shown.stream()
                .filter(object -> object.requireMesh().count(ElementKind.TRIANGLES) > 0)
                .toList();
        if (shown.size() < all.size()) {
            warn.accept("Hidden objects were left out.");
        }
        if (shown.stream().anyMatch(object -> object.requireMesh().elementKind() != ElementKind.TRIANGLES)) {
            warn.accept("Points and lines were left out: a solid has only triangles.");
        }
        if (solids.stream()
                        .mapToLong(object -> object.requireMesh().triangleCount())
                        .sum()
                > ModelNode.MAX_TRIANGLES) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "The objects have more than %,d triangles together, which is too many for one mesh.",
                    ModelNode.MAX_TRIANGLES));
        }
        boolean shared =
                solids.stream().map(SceneObject::worldFromModel).distinct().count() == 1;
        JoinedMesh joined = JoinedMesh.of(solids.stream()
                        .map(object -> new JoinedMesh.Part(
                                object.attributes(), shared ? Mat4.IDENTITY : object.worldFromModel()))
                        .toList())
                .orElseThrow(FileSolid::outOfRange);
        return new FileSolid(
                solids.isEmpty() ? "Solid" : solids.get(0).name(),
                joined.mesh(),
                joined.materials(),
                shared ? solids.get(0).worldFromModel() : Mat4.IDENTITY,
                solids.size(),
                document.chosenUnit());
    }

    /** The same, with its mesh in world space. */
    public FileSolid inWorld() throws IOException {
        Mesh placed = worldFromMesh.equals(Mat4.IDENTITY)
                ? mesh
                : MeshOperations.transformed(mesh, worldFromMesh).orElseThrow(FileSolid::outOfRange);
        return new FileSolid(name, placed, materials, Mat4.IDENTITY, objects, unit);
    }

    /** With another mesh in the same space. */
    public FileSolid with(Mesh other, List<Material> itsMaterials) {
        return new FileSolid(name, other, itsMaterials, worldFromMesh, objects, unit);
    }

    /** What to write; nothing if there are no triangles. */
    List<ModelNode> roots() {
        return mesh.triangleCount() == 0
                ? List.of()
                : List.of(new ModelNode(Attributes.of(name, Transform.of(worldFromMesh), mesh, materials)));
    }

    private static IOException outOfRange() {
        return new IOException("The coordinates are too large for one mesh.");
    }
}
