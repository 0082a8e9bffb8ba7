package org.sightline.io.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;

/** A mesh with the material of each slot: what instances share. */
public record MeshWithMaterials(Mesh mesh, List<Material> materials) {
    public MeshWithMaterials {
        materials = List.copyOf(materials);
    }

    /** The material for triangles that a file gives none. It is white under vertex colours, which it multiplies. */
    public static Material plainMaterial(boolean vertexColors) {
        return vertexColors ? Material.of(Rgba.WHITE) : Material.DEFAULT;
    }

    /** Builds a mesh, turning a complaint about its arrays into a fault at a place. */
    public static Mesh checked(Mesh.Builder builder, String place) throws FormatException {
        try {
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new FormatException(place, String.valueOf(e.getMessage()));
        }
    }

    /** An object with some geometry, or a group where there is none. */
    public static Attributes object(String name, Transform transform, @Nullable MeshWithMaterials geometry) {
        return geometry == null ? Attributes.group(name, transform) : geometry.named(name, transform);
    }

    public Attributes named(String name, Transform transform) {
        return Attributes.of(name, transform, mesh, materials);
    }
}
