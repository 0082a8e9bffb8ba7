package org.sightline.edit.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Concatenation;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;

/** The meshes of several objects as one, with the material of each of its slots. */
public record JoinedMesh(Mesh mesh, List<Material> materials) {
    static final String BIND_DATA_LOST =
            "A mesh has one skin and one set of morph targets and tangents, so only one object’s were kept.";

    /** An object with a mesh, and where that goes in the joined one. */
    public record Part(Attributes object, Mat4 joinedFromModel) {}

    /** The meshes must be of one kind of element. Nothing if a float cannot hold one of their points. */
    public static Optional<JoinedMesh> of(List<Part> parts) {
        return of(parts, note -> {});
    }

    /** {@code losses} is told of what one mesh cannot hold. */
    static Optional<JoinedMesh> of(List<Part> parts, Consumer<String> losses) {
        Map<Material, Integer> slots = new LinkedHashMap<>();
        List<Mesh> meshes = new ArrayList<>();
        for (Part part : parts) {
            Mesh own = Objects.requireNonNull(part.object.mesh());
            Optional<Mesh> placed = part.joinedFromModel.equals(Mat4.IDENTITY)
                    ? Optional.of(own)
                    : MeshOperations.transformed(own, part.joinedFromModel);
            if (placed.isEmpty()) {
                return Optional.empty();
            }
            int[] numbers = IntStream.range(0, own.slotCount())
                    .map(slot -> slots.computeIfAbsent(part.object.material(slot), material -> slots.size()))
                    .toArray();
            meshes.add(Concatenation.withSlots(placed.get(), slot -> numbers[slot]));
        }
        if (Concatenation.dropsBindData(meshes)) {
            losses.accept(BIND_DATA_LOST);
        }
        Mesh mesh = meshes.isEmpty() ? Mesh.of(new float[0], new int[0]).build() : Concatenation.of(meshes);
        return Optional.of(new JoinedMesh(mesh, List.copyOf(slots.keySet())));
    }
}
