package org.sightline.view.scene;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.sightline.brick.Part;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Solidity;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.spatial.MeshIndex;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.points.BrickLayer;

/** Does the slow work of showing a model, on any thread, before it is put into a document. */
public final class ScenePreparation {
    private ScenePreparation() {}

    public static void prepare(List<ModelNode> nodes) {
        List<Attributes> objects = new ArrayList<>();
        for (List<ModelNode> level = nodes;
                !level.isEmpty();
                level = level.stream().flatMap(node -> node.children().stream()).toList()) {
            level.forEach(node -> objects.add(node.attributes()));
        }
        meshesOf(objects.stream().filter(object -> Part.of(object).isEmpty())).forEach(ScenePreparation::prepare);
        // Bricks are many small meshes, and never batched.
        meshesOf(objects.stream().filter(object -> Part.of(object).isPresent())).parallelStream()
                .forEach(BrickLayer.suits(objects.stream()) ? MeshIndex::quickly : ChunkedMesh::shared);
        objects.stream()
                .filter(object ->
                        object.mesh() != null && object.materials().stream().anyMatch(Material::hasMaps))
                .map(object ->
                        new DrawState(Objects.requireNonNull(object.mesh()), object.materials(), Mat4.IDENTITY, null))
                .distinct()
                .forEach(state -> new Surfaces(state.mesh(), state.materials()).prepare());
    }

    private static List<Mesh> meshesOf(Stream<Attributes> objects) {
        return objects.map(Attributes::mesh).filter(Objects::nonNull).distinct().toList();
    }

    public static void prepare(Mesh mesh) {
        if (mesh.elementKind() != ElementKind.TRIANGLES) {
            // They need no chunks, and the first hover over a selected cloud would stall on its welding.
            Welding.weldBeside(mesh, () -> MeshIndex.of(mesh));
            return;
        }
        if (mesh.normals() == null && mesh.triangleCount() > 50_000) {
            Welding.weldBeside(mesh, () -> MeshIndex.of(mesh));
        }
        if (MeshIndex.of(mesh).bvh().size() > Drawings.LARGEST_BATCHED) {
            ChunkedMesh.shared(mesh);
            Solidity.isSolid(mesh);
        }
        if (mesh.triangleCount() > 200_000 && mesh.triangleCount() < 4_000_000) {
            // The first picture does not need edges and faces, but the first switch to them should not stall.
            // For the very largest meshes the memory is not worth spending on the chance.
            WeakReference<Mesh> whileOpen = new WeakReference<>(mesh);
            CompletableFuture.delayedExecutor(5, TimeUnit.SECONDS)
                    .execute(() -> Optional.ofNullable(whileOpen.get()).ifPresent(Topology::of));
        }
    }
}
