package org.sightline.io.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Tokenizer;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;

/** Reads a PLY as one object, with children if it mixes faces, edges and points. Its elements may come in any order. */
public final class PlyReader {
    private final PlyHeader header;
    private final PlyRows rows;
    private final Job job;
    private final VertexPool pool = new VertexPool();
    private final Faces faces;
    private final Faces lines;
    private final Faces points;
    private final TupleNumbering cornerNormals = new TupleNumbering(3);
    private final BitSet used = new BitSet();
    private final boolean isPointCloud;
    private final long vertexCount;
    private final boolean hasNormals;
    private final boolean hasVertexUvs;

    private PlyReader(PlyHeader header, PlyRows rows, Job job) throws FormatException {
        this.header = header;
        this.rows = rows;
        this.job = job;
        faces = new Faces(job);
        lines = new Faces(job, ElementKind.LINES);
        points = new Faces(job, ElementKind.POINTS);
        isPointCloud = header.isPointCloud();
        vertexCount = header.countOf("vertex");
        List<PlyColumns> vertices = columnsOf("vertex");
        if (vertices.size() > 1) {
            throw new FormatException("the header", "there is more than one vertex element");
        }
        hasNormals = vertices.stream().anyMatch(columns -> columns.normal.length > 0);
        hasVertexUvs = vertices.stream().anyMatch(columns -> columns.uv.length > 0)
                && columnsOf("face").stream().allMatch(columns -> columns.cornerUvs == PlyHeader.Element.ABSENT);
    }

    public static List<ModelNode> read(Job job) throws IOException {
        try (Tokenizer tokens = new Tokenizer(job.file(), job, false);
                FileChannel channel = FileChannel.open(job.file())) {
            job.stage(0.7);
            PlyHeader header = PlyHeader.read(tokens, channel.size());
            ByteOrder order = header.order();
            PlyRows rows = order == null
                    ? new PlyRows.Text(tokens, job)
                    : new PlyRows.Binary(channel, tokens.offsetOfRest(), order, job);
            return new PlyReader(header, rows, job).readElements();
        }
    }

    private List<PlyColumns> columnsOf(String name) {
        return header.elements().stream()
                .filter(element -> element.name().equals(name))
                .map(PlyColumns::new)
                .toList();
    }

    private List<ModelNode> readElements() throws IOException {
        for (PlyHeader.Element element : header.elements()) {
            PlyColumns columns = new PlyColumns(element);
            checkColumns(element, columns);
            if (element.name().equals("vertex") && element.count() > 0) {
                pool.reserve((int) vertexCount);
                List<String> unused = columns.unusedOfVertex();
                if (!unused.isEmpty()) {
                    job.leftOut("the vertex properties " + FormatException.quote(String.join(", ", unused)));
                }
            }
            for (long row = 0; row < element.count() && !element.properties().isEmpty(); row++) {
                rows.read(element, row);
                switch (element.name()) {
                    case "vertex" -> addVertex(columns);
                    case "face" -> addFace(columns);
                    case "tristrips" -> addStrips(columns);
                    case "edge" -> addEdge(columns);
                    case PlyColumns.POINT -> addPoint(columns);
                    default -> {}
                }
            }
        }
        if (rows.hasMore()) {
            job.warn("data after the last element that the header counts was left out");
        }
        job.stage(1);
        return toObjects();
    }

    private List<ModelNode> toObjects() throws IOException {
        if (faces.isEmpty() && lines.isEmpty() && points.isEmpty()) {
            int count = pool.positionCount();
            return count == 0 ? List.of() : List.of(pool.toPoints(job.baseName(), 0, count, job));
        }
        if (used.cardinality() < vertexCount) {
            job.leftOut("vertices that no face or edge uses");
        }
        for (int i = 0; i < cornerNormals.count(); i++) {
            pool.addNormal(cornerNormals.floatAt(i, 0), cornerNormals.floatAt(i, 1), cornerNormals.floatAt(i, 2));
        }
        List<UvMaterial> uvMaterials = uvMaterials();
        List<ModelNode> objects = Faces.toObjects(
                job.baseName(),
                List.of(faces, lines, points),
                pool,
                texture -> texture >= 0 && texture < uvMaterials.size() ? uvMaterials.get(texture) : null);
        return objects.size() == 1
                ? objects
                : List.of(new ModelNode(Attributes.group(job.baseName(), Transform.IDENTITY), objects));
    }

    private static void checkColumns(PlyHeader.Element element, PlyColumns columns) throws FormatException {
        if (element.count() > 0 && element.name().equals("vertex") && columns.position.length == 0) {
            throw new FormatException("the header", "the vertices lack x, y or z");
        }
        boolean hasCorners = element.name().equals("face") || element.name().equals("tristrips");
        if (element.count() > 0 && hasCorners && columns.corners == PlyHeader.Element.ABSENT) {
            throw new FormatException("the header", "the faces lack a vertex_indices list");
        }
    }

    private void addVertex(PlyColumns columns) throws FormatException {
        for (int column : columns.position) {
            if (!Float.isFinite((float) rows.value(column))) {
                // Scanners write NaN where they saw nothing.
                if (isPointCloud && Double.isNaN(rows.value(column))) {
                    job.leftOut("points that are not numbers");
                    return;
                }
                throw rows.fault("a coordinate is " + (float) rows.value(column));
            }
        }
        pool.addPosition(
                rows.value(columns.position[0]), rows.value(columns.position[1]), rows.value(columns.position[2]));
        if (hasNormals) {
            pool.addNormal(rows.value(columns.normal[0]), rows.value(columns.normal[1]), rows.value(columns.normal[2]));
        }
        if (hasVertexUvs) {
            pool.addUv(rows.value(columns.uv[0]), rows.value(columns.uv[1]));
        }
        if (columns.hasColor()) {
            pool.colorLast(
                    columns.color(rows, 0), columns.color(rows, 1), columns.color(rows, 2), columns.color(rows, 3));
        }
    }

    private void addFace(PlyColumns columns) throws FormatException {
        int corners = rows.length(columns.corners);
        if (corners < 3) {
            job.leftOut("faces with fewer than three corners");
            return;
        }
        int color = colorOfRow(columns);
        boolean ownNormals = rows.length(columns.cornerNormals) == 3 * corners;
        boolean ownUvs = rows.length(columns.cornerUvs) >= 2 * corners;
        for (int corner = 0; corner < corners; corner++) {
            int uv = ownUvs ? pool.uvCount() : Faces.NONE;
            if (ownUvs) {
                pool.addUv(rows.item(columns.cornerUvs, 2 * corner), rows.item(columns.cornerUvs, 2 * corner + 1));
            }
            int normal = ownNormals ? cornerNormal(columns.cornerNormals, corner) : Faces.NONE;
            addCorner(faces, rows.item(columns.corners, corner), uv, normal, color);
        }
        faces.endFace(columns.texture == PlyHeader.Element.ABSENT ? 0 : (int) rows.value(columns.texture));
    }

    /** Its number in the pool, where the normals of corners come after those of the vertices. */
    private int cornerNormal(int column, int corner) throws FormatException {
        for (int axis = 0; axis < 3; axis++) {
            cornerNormals.addFloat((float) rows.item(column, 3 * corner + axis));
        }
        int number = cornerNormals.number();
        Limit.VERTICES.check(cornerNormals.count());
        return (hasNormals ? (int) vertexCount : 0) + number;
    }

    /** An edge has two ends, or a list of vertices as a face does. */
    private void addEdge(PlyColumns columns) throws FormatException {
        boolean hasEnds = columns.ends.length > 0;
        int count = hasEnds ? 2 : rows.length(columns.corners);
        if (count < 2) {
            job.leftOut("edges that do not name two vertices");
            return;
        }
        int color = colorOfRow(columns);
        for (int i = 0; i < count; i++) {
            addCorner(
                    lines,
                    hasEnds ? rows.value(columns.ends[i]) : rows.item(columns.corners, i),
                    Faces.NONE,
                    Faces.NONE,
                    color);
        }
        lines.endFace(Faces.NONE);
    }

    private void addPoint(PlyColumns columns) throws FormatException {
        if (columns.vertex == PlyHeader.Element.ABSENT) {
            job.leftOut("point elements without a vertex_index");
            return;
        }
        addCorner(points, rows.value(columns.vertex), Faces.NONE, Faces.NONE, Faces.NONE);
        points.endFace(Faces.NONE);
    }

    private int colorOfRow(PlyColumns columns) {
        return columns.hasColor()
                ? Colors.ofSrgb(
                                columns.color(rows, 0),
                                columns.color(rows, 1),
                                columns.color(rows, 2),
                                columns.color(rows, 3))
                        .toArgb()
                : Faces.NONE;
    }

    /** Strips are parted by -1, and turn corners by repeating a vertex. */
    private void addStrips(PlyColumns columns) throws FormatException {
        int start = 0;
        for (int i = 0; i < rows.length(columns.corners); i++) {
            double c = rows.item(columns.corners, i);
            if (c == -1) {
                start = i + 1;
            } else if (i - start >= 2) {
                int odd = (i - start) % 2;
                double a = rows.item(columns.corners, i - 2 + odd);
                double b = rows.item(columns.corners, i - 1 - odd);
                if (a != b && b != c && c != a) {
                    addCorner(faces, a, Faces.NONE, Faces.NONE, Faces.NONE);
                    addCorner(faces, b, Faces.NONE, Faces.NONE, Faces.NONE);
                    addCorner(faces, c, Faces.NONE, Faces.NONE, Faces.NONE);
                    faces.endFace(0);
                }
            }
        }
    }

    private void addCorner(Faces target, double index, int ownUv, int ownNormal, int color) throws FormatException {
        int vertex = (int) index;
        if (vertex != index) {
            throw rows.fault(index + " is not a vertex index");
        }
        if (vertex < 0 || vertex >= vertexCount) {
            throw rows.fault("the index " + vertex + " is out of range: there are " + vertexCount + " vertices");
        }
        used.set(vertex);
        target.addCorner(
                vertex,
                hasVertexUvs ? vertex : ownUv,
                hasNormals && ownNormal == Faces.NONE ? vertex : ownNormal,
                color);
    }

    private List<UvMaterial> uvMaterials() throws IOException {
        LinkedFiles files = new LinkedFiles(job.file());
        TextureLoader loader = new TextureLoader(job, files);
        List<UvMaterial> uvMaterials = new ArrayList<>();
        for (String name : header.textures()) {
            uvMaterials.add(new UvMaterial(Material.of(Rgba.WHITE).withTexture(loader.linked(files.folder(), name))));
        }
        return uvMaterials;
    }
}
