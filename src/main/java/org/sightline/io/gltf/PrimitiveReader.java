package org.sightline.io.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Normals;
import org.sightline.io.geometry.Submesh;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.text.Json;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;

/** Reads one primitive: its triangles, lines or points, and all its vertex attributes. */
final class PrimitiveReader {
    /** Opens the accessor of a named attribute, wherever its data is. */
    private interface Opener {
        Accessor open(String name, Json index, String... types) throws IOException;
    }

    private final GltfFile file;
    private final Job job;

    PrimitiveReader(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
    }

    static ElementKind kindOf(Json primitive) throws FormatException {
        int mode = primitive.get("mode").count(Gl.TRIANGLES);
        return mode == Gl.POINTS ? ElementKind.POINTS : mode < Gl.TRIANGLES ? ElementKind.LINES : ElementKind.TRIANGLES;
    }

    /** How many triangles, lines or points a primitive declares. */
    int triangleCount(Json primitive) throws FormatException {
        int mode = primitive.get("mode").count(Gl.TRIANGLES);
        Json positions = primitive.get("attributes").get("POSITION");
        if (mode > Gl.TRIANGLE_FAN) {
            throw primitive.get("mode").fault(mode + " is not a primitive mode");
        }
        if (!positions.isPresent()) {
            job.leftOut("primitives without positions");
            return 0;
        }
        Json order = primitive.has("indices") ? primitive.get("indices") : positions;
        int corners = file.follow(order, "accessors").get("count").count();
        if (mode == Gl.TRIANGLES && corners % 3 != 0) {
            job.leftOut("corners that make no whole triangle");
        }
        return switch (mode) {
            case Gl.POINTS -> corners;
            case Gl.LINES -> corners / 2;
            case Gl.LINE_LOOP -> corners < 2 ? 0 : corners;
            case Gl.LINE_STRIP -> Math.max(corners - 1, 0);
            case Gl.TRIANGLES -> corners / 3;
            default -> Math.max(corners - 2, 0);
        };
    }

    /** {@code draco} is what was unpacked for it, if anything. */
    Mesh read(Json primitive, int uvSet, DracoDecoder.@Nullable Unpacked draco) throws IOException {
        Json attributes = primitive.get("attributes");
        Map<String, ByteBuffer> unpacked = draco == null ? Map.of() : draco.attributes();
        Opener opener = (name, index, types) -> new Accessor(file, index, unpacked.get(name), types);
        Accessor points = opener.open("POSITION", attributes.get("POSITION"), "VEC3");
        Submesh submesh = draco == null
                ? new Submesh(0, indices(primitive, points.count()), points.count())
                : new Submesh(
                        0, draco.indices(), points.covering(draco.vertexCount()).count());
        int[] indices = submesh.indices();
        int[] vertices = submesh.vertices();
        float[] positions = new float[3 * vertices.length];
        for (int i = 0; i < positions.length; i++) {
            job.tick();
            positions[i] = (float) points.finite(vertices[i / 3], i % 3);
        }
        String uvName = "TEXCOORD_" + uvSet;
        float[] normals = attributes.has("NORMAL")
                ? floats(opener.open("NORMAL", attributes.get("NORMAL"), "VEC3"), vertices)
                : null;
        float[] uvs =
                attributes.has(uvName) ? floats(opener.open(uvName, attributes.get(uvName), "VEC2"), vertices) : null;
        int[] colors = attributes.has("COLOR_0")
                ? colors(opener.open("COLOR_0", attributes.get("COLOR_0"), "VEC3", "VEC4"), vertices)
                : null;
        if (uvs != null) {
            UvTransform.NONE.applyTo(uvs, 0, vertices.length, job);
        }
        return MeshWithMaterials.checked(
                Mesh.of(positions, indices)
                        .normals(Normals.repaired(normals, positions, indices))
                        .uvs(uvs)
                        .colors(colors)
                        .elementKind(kindOf(primitive))
                        .source(new SourceVertices(furtherAttributes(primitive, uvName, vertices, opener), List.of())),
                primitive.place());
    }

    private List<VertexAttribute> furtherAttributes(Json primitive, String uvName, int[] vertices, Opener opener)
            throws IOException {
        Map<String, Json> accessors = new LinkedHashMap<>();
        for (String name : primitive.get("attributes").keys()) {
            accessors.put(name, primitive.get("attributes").get(name));
        }
        accessors.keySet().removeAll(List.of("POSITION", "NORMAL", "COLOR_0", uvName));
        if (accessors.keySet().removeIf(name -> !name.matches("TANGENT|(TEXCOORD|COLOR|JOINTS|WEIGHTS)_\\d+|_.*"))) {
            job.leftOut("vertex attributes with names that glTF does not allow");
        }
        List<Json> targets = primitive.get("targets").items();
        for (int target = 0; target < targets.size(); target++) {
            for (String name : targets.get(target).keys()) {
                Json index = targets.get(target).get(name);
                accessors.put(Keys.target(target) + name, index);
                // Unlike those of other accessors, some files have these stand for the targets' names.
                if (file.follow(index, "accessors").has(Keys.NAME)) {
                    job.leftOut("the names of morph targets' accessors");
                }
            }
        }
        List<VertexAttribute> attributes = new ArrayList<>();
        for (Map.Entry<String, Json> accessor : accessors.entrySet()) {
            String type =
                    file.follow(accessor.getValue(), "accessors").get("type").text();
            if (type.matches("SCALAR|VEC[234]")) {
                job.spend(Limit.SOURCE_NUMBERS, (long) Gl.widthOf(type) * vertices.length);
                attributes.add(new VertexAttribute(
                        accessor.getKey(),
                        Gl.widthOf(type),
                        floats(opener.open(accessor.getKey(), accessor.getValue(), type), vertices)));
            } else {
                job.leftOut("vertex attributes that are matrices");
            }
        }
        return attributes;
    }

    private int[] indices(Json primitive, int vertexCount) throws IOException {
        Accessor order = primitive.has("indices") ? new Accessor(file, primitive.get("indices"), "SCALAR") : null;
        int mode = primitive.get("mode").count(Gl.TRIANGLES);
        int[] indices = new int[3 * triangleCount(primitive)];
        for (int i = 0; i < indices.length; i++) {
            job.tick();
            int element = element(mode, i / 3, i % 3, indices.length / 3);
            double vertex = order == null ? element : order.get(element, 0);
            if (!(vertex >= 0 && vertex < vertexCount)) {
                throw primitive.fault(
                        "the index " + (long) vertex + " is out of range: there are " + vertexCount + " vertices");
            }
            indices[i] = (int) vertex;
        }
        return indices;
    }

    private static int element(int mode, int triangle, int corner, int count) {
        return switch (mode) {
            case Gl.POINTS -> triangle;
            case Gl.LINES -> 2 * triangle + Math.min(1, corner);
            case Gl.LINE_LOOP -> (triangle + Math.min(1, corner)) % count;
            case Gl.LINE_STRIP -> triangle + Math.min(1, corner);
            case Gl.TRIANGLE_STRIP -> triangle + (triangle % 2 == 0 ? corner : (3 - corner) % 3);
            case Gl.TRIANGLE_FAN -> corner == 2 ? 0 : triangle + 1 + corner;
            default -> 3 * triangle + corner;
        };
    }

    private float[] floats(Accessor accessor, int[] vertices) throws FormatException {
        int width = accessor.covering(vertices[vertices.length - 1] + 1).width();
        float[] values = new float[width * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            job.tick();
            for (int component = 0; component < width; component++) {
                values[width * i + component] = (float) accessor.get(vertices[i], component);
            }
        }
        return values;
    }

    private int[] colors(Accessor linear, int[] vertices) throws FormatException {
        linear.covering(vertices[vertices.length - 1] + 1);
        int[] colors = new int[vertices.length];
        for (int i = 0; i < colors.length; i++) {
            job.tick();
            int vertex = vertices[i];
            double opacity = linear.width() == 4 ? linear.get(vertex, 3) : 1;
            colors[i] = Colors.ofLinear(linear.get(vertex, 0), linear.get(vertex, 1), linear.get(vertex, 2), opacity)
                    .toArgb();
        }
        return colors;
    }
}
