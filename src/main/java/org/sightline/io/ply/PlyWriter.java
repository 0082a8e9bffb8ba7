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
import org.sightline.io.geometry.Outlines;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;

/** Writes all polygons, lines and points in world space as one binary mesh, with materials' colours baked into the vertices. */
public final class PlyWriter {
    /** An object, and the number of its first vertex in the file. */
    private record Placed(WorldMesh object, PlyPiece piece, int first) {}

    private record Look(Mesh mesh, List<Material> materials) {}

    private final List<Placed> placed = new ArrayList<>();
    private final boolean vertexNormals;
    private final boolean cornerNormals;
    private final boolean colors;
    private boolean doubles;
    private long vertices;
    private long faces;
    private long corners;
    private long edges;
    private long points;
    private int mostCorners;

    private PlyWriter(List<WorldMesh> objects, Job job) throws FormatException {
        Map<Look, PlyPiece> pieces = new HashMap<>();
        for (WorldMesh object : objects) {
            job.progress(0);
            doubles |= object.needsDoubles();
            Look look = new Look(object.mesh(), object.attributes().materials());
            place(object, pieces.computeIfAbsent(look, key -> new PlyPiece(key.mesh, key.materials, job)));
            if (look.materials.stream().anyMatch(material -> material.texture() != null)) {
                job.leftOut("textures");
            }
        }
        boolean normals = objects.stream().allMatch(object -> object.mesh().normals() != null);
        if (!normals && objects.stream().anyMatch(object -> object.mesh().normals() != null)) {
            job.leftOut("the normals that only some objects have");
        }
        cornerNormals = normals && pieces.values().stream().anyMatch(PlyPiece::isCreased);
        vertexNormals = normals && (!cornerNormals || edges + points > 0);
        colors = objects.stream().anyMatch(WorldMesh::hasColors);
        // Alone, the vertices are points without being listed.
        points = faces + edges == 0 ? 0 : points;
    }

    public static void write(List<ModelNode> roots, OutputStream stream, Job job) throws IOException {
        new PlyWriter(WorldMesh.of(FlatNode.shown(roots, job)), job).write(stream, job);
    }

    private void place(WorldMesh object, PlyPiece piece) throws FormatException {
        placed.add(new Placed(object, piece, (int) vertices));
        vertices += piece.vertexCount();
        if (vertices > Integer.MAX_VALUE) {
            throw new FormatException("PLY cannot hold more than " + Integer.MAX_VALUE + " vertices");
        }
        edges += piece.mesh.count(ElementKind.LINES);
        points += piece.mesh.count(ElementKind.POINTS);
        for (int face = 0; face < piece.faceCount(); face++) {
            faces++;
            corners += piece.faces.size(face);
            mostCorners = Math.max(mostCorners, piece.faces.size(face));
        }
    }

    private void write(OutputStream stream, Job job) throws IOException {
        int vertexBytes = (doubles ? 24 : 12) + (vertexNormals ? 12 : 0) + (colors ? 4 : 0);
        long bytes = vertices * vertexBytes + faces + corners * (cornerNormals ? 16 : 4) + 8 * edges + 4 * points;
        BinaryOutput out = new BinaryOutput(stream, job, bytes);
        out.putBytes(header().getBytes(StandardCharsets.US_ASCII));
        for (Placed each : placed) {
            for (int vertex = 0; vertex < each.piece.vertexCount(); vertex++) {
                writeVertex(out, each, each.piece.cornerOf(vertex));
            }
        }
        for (Placed each : placed) {
            for (int face = 0; face < each.piece.faceCount(); face++) {
                writeFace(out, each, face);
            }
        }
        for (Placed each : placed) {
            for (int edge = 0; edge < each.piece.mesh.count(ElementKind.LINES); edge++) {
                out.putInt(each.first + each.piece.vertexAt(3 * edge));
                out.putInt(each.first + each.piece.vertexAt(3 * edge + 1));
            }
        }
        for (Placed each : placed) {
            for (int point = 0; points > 0 && point < each.piece.mesh.count(ElementKind.POINTS); point++) {
                out.putInt(each.first + each.piece.vertexAt(3 * point));
            }
        }
        out.flush();
    }

    private String header() {
        return "ply\nformat binary_little_endian 1.0\ncomment Exported by Sightline\n"
                + "element vertex " + vertices + "\n"
                + properties(doubles ? "double" : "float", "x", "y", "z")
                + (vertexNormals ? properties("float", "nx", "ny", "nz") : "")
                + (colors ? properties("uchar", "red", "green", "blue", "alpha") : "")
                + element(
                        "face",
                        faces,
                        list(mostCorners, "int", "vertex_indices")
                                + (cornerNormals ? list(3 * mostCorners, "float", PlyColumns.CORNER_NORMALS) : ""))
                + element("edge", edges, properties("int", "vertex1", "vertex2"))
                + element(PlyColumns.POINT, points, properties("int", "vertex_index"))
                + "end_header\n";
    }

    private static String element(String name, long count, String properties) {
        return count == 0 ? "" : "element " + name + " " + count + "\n" + properties;
    }

    private static String list(int longest, String type, String name) {
        return properties("list " + (longest > 255 ? "int " : "uchar ") + type, name);
    }

    private static void putLength(BinaryOutput out, int length, int longest) throws IOException {
        if (longest > 255) {
            out.putInt(length);
        } else {
            out.putByte(length);
        }
    }

    private static String properties(String type, String... names) {
        return Arrays.stream(names)
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
    }

    private void writeFace(BinaryOutput out, Placed each, int face) throws IOException {
        Outlines outlines = each.piece.faces;
        int size = outlines.size(face);
        putLength(out, size, mostCorners);
        for (int i = 0; i < size; i++) {
            out.putInt(each.first + each.piece.vertexAt(outlines.corner(face, i, each.object.mirrored())));
        }
        if (cornerNormals) {
            putLength(out, 3 * size, 3 * mostCorners);
            for (int i = 0; i < size; i++) {
                out.putFloats(normal(each.object, outlines.corner(face, i, each.object.mirrored())));
            }
        }
    }

    private void writeVertex(BinaryOutput out, Placed each, int corner) throws IOException {
        Vec3 point = each.object.point(each.piece.mesh.indices()[corner]);
        if (doubles) {
            out.putDouble(point.x());
            out.putDouble(point.y());
            out.putDouble(point.z());
        } else {
            out.putFloats(point);
        }
        if (vertexNormals) {
            out.putFloats(normal(each.object, corner));
        }
        if (colors) {
            out.putInt(Integer.reverseBytes(Integer.rotateLeft(each.piece.color(corner), 8)));
        }
    }

    private static Vec3 normal(WorldMesh object, int corner) {
        return object.normal(
                Objects.requireNonNull(object.mesh().normals()), object.mesh().indices()[corner]);
    }
}
