package org.sightline.io.obj;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.io.common.Colors;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;

/** Writes each distinct position, texture coordinate and normal of a mesh once, and then the references to them. */
final class ObjVertexWriter {
    private static final List<String> COMPONENTS =
            IntStream.range(0, 256).mapToObj(value -> " " + value / 255f).toList();

    private final Writer out;
    private final Job job;
    private final StringBuilder line = new StringBuilder();
    private final References positions = new References();
    private final References uvs = new References();
    private final References normals = new References();
    private TupleNumbering sharedPositions = new TupleNumbering(4);
    private boolean far;
    private boolean inCloud;

    ObjVertexWriter(Writer out, Job job) {
        this.out = out;
        this.job = job;
    }

    /** With {@code joined}, positions that the mesh before wrote are used again. */
    void write(WorldMesh object, boolean joined) throws IOException {
        Mesh mesh = object.mesh();
        BitSet used = new BitSet();
        for (int vertex : mesh.indices()) {
            used.set(vertex);
        }
        boolean wasFar = far;
        boolean wasCloud = inCloud;
        far = object.needsDoubles();
        // Points are not joined to anything, so looking for equal ones would only cost time.
        inCloud = mesh.elementKind() == ElementKind.POINTS;
        if (!joined || far != wasFar || inCloud || wasCloud) {
            sharedPositions = new TupleNumbering(far ? 7 : 4);
            positions.restart();
        }
        writePositions(object, used);
        writeUvs(mesh, used);
        writeNormals(object, used);
    }

    /** Appends a vertex of the mesh written last, as v, v/t, v//n or v/t/n. */
    void appendReference(StringBuilder statement, int vertex) {
        statement.append(' ').append(positions.of(vertex));
        if (uvs.exist()) {
            statement.append('/').append(uvs.of(vertex));
        }
        if (normals.exist()) {
            statement.append(uvs.exist() ? "/" : "//").append(normals.of(vertex));
        }
    }

    private void writePositions(WorldMesh object, BitSet used) throws IOException {
        int[] colors = object.mesh().colors();
        positions.numbers = new int[object.mesh().vertexCount()];
        for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
            Vec3 point = object.point(vertex);
            int color = colors == null ? Colors.WHITE : colors[vertex];
            if (positions.isNew(vertex, inCloud ? positions.count : numberOf(point, color))) {
                line.append('v');
                if (far) {
                    line.append(' ')
                            .append(point.x())
                            .append(' ')
                            .append(point.y())
                            .append(' ')
                            .append(point.z());
                } else {
                    append(point);
                }
                for (int shift = 16; colors != null && shift >= 0; shift -= 8) {
                    line.append(COMPONENTS.get(color >> shift & 255));
                }
                endLine();
            }
        }
    }

    private int numberOf(Vec3 point, int color) {
        if (far) {
            sharedPositions.addDouble(point.x()).addDouble(point.y()).addDouble(point.z());
        } else {
            sharedPositions.addFloats(point);
        }
        return sharedPositions.add(color & 0xFFFFFF).number();
    }

    private void writeUvs(Mesh mesh, BitSet used) throws IOException {
        float[] values = mesh.uvs();
        uvs.restart();
        if (values == null) {
            return;
        }
        uvs.numbers = new int[mesh.vertexCount()];
        TupleNumbering distinct = new TupleNumbering(2);
        for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
            float u = values[2 * vertex];
            float v = 1 - values[2 * vertex + 1];
            if (uvs.isNew(
                    vertex,
                    inCloud ? uvs.count : distinct.addFloat(u).addFloat(v).number())) {
                line.append("vt ").append(u).append(' ').append(v);
                endLine();
            }
        }
    }

    private void writeNormals(WorldMesh object, BitSet used) throws IOException {
        float[] values = object.mesh().normals();
        normals.restart();
        if (values == null) {
            return;
        }
        normals.numbers = new int[object.mesh().vertexCount()];
        TupleNumbering distinct = new TupleNumbering(3);
        for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
            Vec3 normal = object.normal(values, vertex);
            if (normals.isNew(
                    vertex, inCloud ? normals.count : distinct.addFloats(normal).number())) {
                line.append("vn");
                append(normal);
                endLine();
            }
        }
    }

    private void append(Vec3 vector) {
        line.append(' ')
                .append((float) vector.x())
                .append(' ')
                .append((float) vector.y())
                .append(' ')
                .append((float) vector.z());
    }

    private void endLine() throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
        job.tick();
    }

    /** Which statement of one kind each vertex refers to. */
    private static final class References {
        private long first = 1;
        private int count;
        private int[] numbers = new int[0];

        void restart() {
            first += count;
            count = 0;
            numbers = new int[0];
        }

        /** Gives a vertex its number, and tells whether that statement is yet to be written. */
        boolean isNew(int vertex, int number) {
            numbers[vertex] = number;
            boolean isNew = number == count;
            count += isNew ? 1 : 0;
            return isNew;
        }

        boolean exist() {
            return numbers.length > 0;
        }

        long of(int vertex) {
            return first + numbers[vertex];
        }
    }
}
