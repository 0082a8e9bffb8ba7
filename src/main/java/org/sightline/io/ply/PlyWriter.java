package org.sightline.io.ply;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Submesh;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

/** Writes all triangles in world space as one binary mesh, with materials' colours baked into the vertices. */
public final class PlyWriter {
    private record Piece(WorldMesh object, Submesh submesh) {}

    private record Winding(Mesh mesh, boolean reversed) {}

    private final List<Piece> pieces = new ArrayList<>();
    private boolean doubles;
    private final boolean normals;
    private final boolean colors;

    private PlyWriter(List<WorldMesh> objects, Job job) throws FormatException {
        normals = objects.stream().allMatch(object -> object.mesh().normals() != null);
        colors = objects.stream().anyMatch(WorldMesh::hasColors);
        Map<Winding, List<Submesh>> submeshes = new HashMap<>();
        for (WorldMesh object : objects) {
            job.progress(0);
            doubles |= object.needsDoubles();
            Winding winding = new Winding(object.mesh(), object.mirrored());
            for (Submesh submesh : submeshes.computeIfAbsent(winding, key -> Submesh.bySlot(key.mesh, key.reversed))) {
                pieces.add(new Piece(object, submesh));
                if (object.attributes().material(submesh.slot()).texture() != null) {
                    job.leftOut("textures");
                }
            }
        }
    }

    public static void write(List<ModelNode> roots, OutputStream stream, Job job) throws IOException {
        List<WorldMesh> objects = WorldMesh.of(FlatNode.shown(roots, job));
        new PlyWriter(objects, job).write(stream, WorldMesh.triangleCount(objects), job);
    }

    private void write(OutputStream stream, long triangles, Job job) throws IOException {
        long vertices = pieces.stream()
                .mapToLong(piece -> piece.submesh.vertices().length)
                .sum();
        if (vertices > Integer.MAX_VALUE) {
            throw new FormatException("PLY cannot hold " + vertices + " vertices");
        }
        int vertexBytes = (doubles ? 24 : 12) + (normals ? 12 : 0) + (colors ? 4 : 0);
        BinaryOutput out = new BinaryOutput(stream, job, vertices * vertexBytes + 13 * triangles);
        out.putBytes(header(vertices, triangles).getBytes(StandardCharsets.US_ASCII));
        for (Piece piece : pieces) {
            for (int vertex : piece.submesh.vertices()) {
                writeVertex(out, piece, vertex);
            }
        }
        int first = 0;
        for (Piece piece : pieces) {
            int[] indices = piece.submesh.indices();
            for (int i = 0; i < indices.length; i++) {
                if (i % 3 == 0) {
                    out.putByte(3);
                }
                out.putInt(first + indices[i]);
            }
            first += piece.submesh.vertices().length;
        }
        out.flush();
    }

    private String header(long vertices, long triangles) {
        return "ply\nformat binary_little_endian 1.0\ncomment Exported by Sightline\n"
                + "element vertex " + vertices + "\n"
                + properties(doubles ? "double" : "float", "x", "y", "z")
                + (normals ? properties("float", "nx", "ny", "nz") : "")
                + (colors ? properties("uchar", "red", "green", "blue", "alpha") : "")
                + "element face " + triangles + "\n"
                + "property list uchar int vertex_indices\nend_header\n";
    }

    private static String properties(String type, String... names) {
        return Arrays.stream(names)
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
    }

    private void writeVertex(BinaryOutput out, Piece piece, int vertex) throws IOException {
        WorldMesh object = piece.object;
        Vec3 point = object.point(vertex);
        if (doubles) {
            out.putDouble(point.x());
            out.putDouble(point.y());
            out.putDouble(point.z());
        } else {
            out.putFloats(point);
        }
        if (normals) {
            out.putFloats(object.normal(Objects.requireNonNull(object.mesh().normals()), vertex));
        }
        if (colors) {
            int[] own = object.mesh().colors();
            Rgba a = own == null ? Rgba.WHITE : Rgba.argb(own[vertex]);
            Rgba b = object.attributes().material(piece.submesh.slot()).color();
            int argb = new Rgba(
                            a.red() * b.red(), a.green() * b.green(), a.blue() * b.blue(), a.opacity() * b.opacity())
                    .toArgb();
            out.putInt(Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
        }
    }
}
