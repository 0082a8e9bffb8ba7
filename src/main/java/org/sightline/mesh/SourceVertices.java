package org.sightline.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;

/**
 * What a mesh's file says of its vertices beyond what is drawn. It is in the file's own bind space, so that transforming
 * the mesh changes only the matrices here.
 *
 * @param modelFromBind for each joint of a skin, what took the vertices to their pose; without a skin, one matrix
 */
public record SourceVertices(List<VertexAttribute> attributes, List<Mat4> modelFromBind) {
    public static final SourceVertices NONE = new SourceVertices(List.of(), List.of());

    public SourceVertices {
        attributes = List.copyOf(attributes);
        modelFromBind = attributes.isEmpty()
                ? List.of()
                : modelFromBind.isEmpty() ? List.of(Mat4.IDENTITY) : List.copyOf(modelFromBind);
    }

    public @Nullable VertexAttribute attribute(String name) {
        return attributes.stream()
                .filter(attribute -> attribute.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    public SourceVertices transformed(Mat4 newFromOld) {
        return new SourceVertices(
                attributes, modelFromBind.stream().map(newFromOld::times).toList());
    }
}
