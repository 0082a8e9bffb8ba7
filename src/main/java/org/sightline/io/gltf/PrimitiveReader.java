package org.sightline.io.gltf;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Normals;
import org.sightline.io.geometry.Submesh;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.text.Json;
import org.sightline.mesh.Mesh;

/** Reads one uncompressed primitive's triangles. */
final class PrimitiveReader {
    private final GltfFile file;
    private final Job job;

    PrimitiveReader(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
    }

    /** How many triangles a primitive declares; 0 for points and lines. */
    int triangleCount(Json primitive) throws FormatException {
        int mode = primitive.get("mode").count(Gl.TRIANGLES);
        Json positions = primitive.get("attributes").get("POSITION");
        if (mode > Gl.TRIANGLE_FAN) {
            throw primitive.get("mode").fault(mode + " is not a primitive mode");
        }
        if (mode < Gl.TRIANGLES || !positions.isPresent()) {
            job.leftOut(mode >= Gl.TRIANGLES ? "primitives without positions" : mode == 0 ? "points" : "lines");
            return 0;
        }
        Json order = primitive.has("indices") ? primitive.get("indices") : positions;
        int corners = file.follow(order, "accessors").get("count").count();
        if (mode == Gl.TRIANGLES && corners % 3 != 0) {
            job.leftOut("corners that make no whole triangle");
        }
        return mode == Gl.TRIANGLES ? corners / 3 : Math.max(corners - 2, 0);
    }

    Mesh read(Json primitive, int uvSet) throws IOException {
        Json attributes = primitive.get("attributes");
        Accessor points = new Accessor(file, attributes.get("POSITION"), "VEC3");
        Submesh submesh = new Submesh(0, indices(primitive, points.count()), points.count());
        int[] indices = submesh.indices();
        int[] vertices = submesh.vertices();
        float[] positions = new float[3 * vertices.length];
        for (int i = 0; i < positions.length; i++) {
            job.tick();
            positions[i] = (float) points.finite(vertices[i / 3], i % 3);
        }
        float[] normals = floats(attributes.get("NORMAL"), "VEC3", vertices, points.count());
        float[] uvs = floats(attributes.get("TEXCOORD_" + uvSet), "VEC2", vertices, points.count());
        if (uvs != null) {
            UvTransform.NONE.applyTo(uvs, 0, vertices.length, job);
        }
        return MeshWithMaterials.checked(
                Mesh.of(positions, indices)
                        .normals(Normals.repaired(normals, positions, indices))
                        .uvs(uvs)
                        .colors(colors(attributes.get("COLOR_0"), vertices, points.count())),
                primitive.place());
    }

    private int[] indices(Json primitive, int vertexCount) throws IOException {
        Accessor order = primitive.has("indices") ? new Accessor(file, primitive.get("indices"), "SCALAR") : null;
        int mode = primitive.get("mode").count(Gl.TRIANGLES);
        int[] indices = new int[3 * triangleCount(primitive)];
        for (int i = 0; i < indices.length; i++) {
            job.tick();
            int element = element(mode, i / 3, i % 3);
            double vertex = order == null ? element : order.get(element, 0);
            if (!(vertex >= 0 && vertex < vertexCount)) {
                throw primitive.fault(
                        "the index " + (long) vertex + " is out of range: there are " + vertexCount + " vertices");
            }
            indices[i] = (int) vertex;
        }
        return indices;
    }

    private static int element(int mode, int triangle, int corner) {
        return switch (mode) {
            case Gl.TRIANGLE_STRIP -> triangle + (triangle % 2 == 0 ? corner : (3 - corner) % 3);
            case Gl.TRIANGLE_FAN -> corner == 2 ? 0 : triangle + 1 + corner;
            default -> 3 * triangle + corner;
        };
    }

    private float @Nullable [] floats(Json index, String type, int[] vertices, int vertexCount) throws IOException {
        if (!index.isPresent()) {
            return null;
        }
        Accessor accessor = new Accessor(file, index, type).covering(vertexCount);
        int width = accessor.width();
        float[] values = new float[width * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            job.tick();
            for (int component = 0; component < width; component++) {
                values[width * i + component] = (float) accessor.get(vertices[i], component);
            }
        }
        return values;
    }

    private int @Nullable [] colors(Json index, int[] vertices, int vertexCount) throws IOException {
        if (!index.isPresent()) {
            return null;
        }
        Accessor linear = new Accessor(file, index, "VEC3", "VEC4").covering(vertexCount);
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
