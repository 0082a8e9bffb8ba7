package org.sightline.host.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Document;

/** The meshes of a mirror's shapes. Shapes that share a TriangleMesh, or are primitives of one kind, share ours too. */
final class MeshStore {
    private record UnitShape(Primitive primitive, boolean turnedOver) {}

    private final Map<UnitShape, Mesh> unitMeshes = new HashMap<>();
    private final IdentityHashMap<TriangleMesh, MirroredMesh> mirrored = new IdentityHashMap<>();
    private final Set<MirroredMesh> changed = new HashSet<>();
    private final Runnable onChange;

    MeshStore(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Reads a shape's geometry into its mirror. Null if it has none that JavaFX would draw. */
    @Nullable
    Mesh read(MirroredNode user, Shape3D shape) {
        boolean turnedOver = shape.getCullFace() == CullFace.FRONT;
        user.primitive = Primitive.of(shape);
        if (user.primitive != null) {
            return unitMeshes.computeIfAbsent(
                    new UnitShape(user.primitive.unit(), turnedOver),
                    unit -> turnedOver ? MirroredMesh.turnedOver(unit.primitive.mesh()) : unit.primitive.mesh());
        }
        TriangleMesh source =
                shape instanceof MeshView view && view.getMesh() instanceof TriangleMesh mesh ? mesh : null;
        if (user.mesh != null && user.mesh.source != source) {
            release(user);
        }
        if (source == null) {
            return null;
        }
        user.mesh = mirrored.computeIfAbsent(source, unused -> new MirroredMesh(source, this::note));
        user.mesh.users.add(user);
        return user.mesh.mesh(turnedOver);
    }

    void release(MirroredNode user) {
        MirroredMesh mesh = user.mesh;
        user.mesh = null;
        if (mesh != null && mesh.users.remove(user) && mesh.users.isEmpty()) {
            mesh.close();
            mirrored.remove(mesh.source);
            changed.remove(mesh);
        }
    }

    /** Catches up with edited meshes, and adds to a set the shapes that must be read again for that. */
    void follow(Document document, Set<MirroredNode> outdated) {
        for (MirroredMesh mesh : changed) {
            if (!mesh.follow(document)) {
                outdated.addAll(mesh.users);
            }
        }
        changed.clear();
    }

    void forgetWelding() {
        mirrored.values().stream().filter(MirroredMesh::forgetWelding).forEach(this::note);
    }

    private void note(MirroredMesh mesh) {
        changed.add(mesh);
        onChange.run();
    }
}
