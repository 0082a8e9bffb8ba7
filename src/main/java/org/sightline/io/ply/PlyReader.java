package org.sightline.io.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Tokenizer;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

/** Reads a PLY as one object. Its elements may come in any order. */
public final class PlyReader {
    private final PlyHeader header;
    private final PlyRows rows;
    private final Job job;
    private final VertexPool pool = new VertexPool();
    private final Faces faces;
    private final long vertexCount;
    private final boolean hasNormals;
    private final boolean hasVertexUvs;

    private PlyReader(PlyHeader header, PlyRows rows, Job job) throws FormatException {
        this.header = header;
        this.rows = rows;
        this.job = job;
        faces = new Faces(job);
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
                    ? new PlyRows.Text(tokens)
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
            for (long row = 0; row < element.count() && !element.properties().isEmpty(); row++) {
                rows.read(element, row);
                switch (element.name()) {
                    case "vertex" -> addVertex(columns);
                    case "face" -> addFace(columns);
                    case "tristrips" -> addStrips(columns);
                    case "edge" -> job.leftOut("lines");
                    default -> {}
                }
            }
        }
        if (rows.hasMore()) {
            job.warn("data after the last element that the header counts was left out");
        }
        if (faces.isEmpty()) {
            if (vertexCount > 0) {
                job.leftOut("points");
            }
            return List.of();
        }
        List<UvMaterial> uvMaterials = uvMaterials();
        return List.of(faces.toObject(
                job.baseName(),
                pool,
                texture -> texture >= 0 && texture < uvMaterials.size() ? uvMaterials.get(texture) : null));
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
        int color = columns.hasColor()
                ? Colors.ofSrgb(
                                columns.color(rows, 0),
                                columns.color(rows, 1),
                                columns.color(rows, 2),
                                columns.color(rows, 3))
                        .toArgb()
                : Faces.NONE;
        boolean ownUvs = rows.length(columns.cornerUvs) >= 2 * corners;
        for (int corner = 0; corner < corners; corner++) {
            int uv = ownUvs ? pool.uvCount() : Faces.NONE;
            if (ownUvs) {
                pool.addUv(rows.item(columns.cornerUvs, 2 * corner), rows.item(columns.cornerUvs, 2 * corner + 1));
            }
            addCorner(rows.item(columns.corners, corner), uv, color);
        }
        faces.endFace(columns.texture == PlyHeader.Element.ABSENT ? 0 : (int) rows.value(columns.texture));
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
                    addCorner(a, Faces.NONE, Faces.NONE);
                    addCorner(b, Faces.NONE, Faces.NONE);
                    addCorner(c, Faces.NONE, Faces.NONE);
                    faces.endFace(0);
                }
            }
        }
    }

    private void addCorner(double index, int ownUv, int color) throws FormatException {
        int vertex = (int) index;
        if (vertex != index) {
            throw rows.fault(index + " is not a vertex index");
        }
        if (vertex < 0 || vertex >= vertexCount) {
            throw rows.fault("the index " + vertex + " is out of range: there are " + vertexCount + " vertices");
        }
        faces.addCorner(vertex, hasVertexUvs ? vertex : ownUv, hasNormals ? vertex : Faces.NONE, color);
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
