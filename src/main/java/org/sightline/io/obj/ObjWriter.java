package org.sightline.io.obj;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

/** Writes each object's triangles in world space. */
public final class ObjWriter {
    private final Writer out;
    private final Job job;
    private final MtlWriter materials;
    private final long triangles;
    private final StringBuilder line = new StringBuilder();
    private long trianglesWritten;
    private long firstPosition = 1;
    private long firstUv = 1;
    private long firstNormal = 1;

    private ObjWriter(Writer out, Job job, long triangles) {
        this.out = out;
        this.job = job;
        this.materials = new MtlWriter(job.file());
        this.triangles = triangles;
    }

    public static void write(List<ModelNode> roots, StagedFiles files, Job job) throws IOException {
        List<WorldMesh> objects = WorldMesh.of(FlatNode.shown(roots, job));
        Writer out = new BufferedWriter(new OutputStreamWriter(files.create(job.file()), StandardCharsets.UTF_8));
        ObjWriter writer = new ObjWriter(out, job, WorldMesh.triangleCount(objects));
        out.write("# Exported by Sightline\nmtllib " + writer.materials.fileName() + "\n");
        for (WorldMesh object : objects) {
            out.write("o " + MtlWriter.oneLine(object.attributes().name()) + "\n");
            writer.writeVertices(object);
            writer.writeFaces(object);
        }
        out.flush();
        writer.materials.write(files, job);
    }

    private void writeVertices(WorldMesh object) throws IOException {
        Mesh mesh = object.mesh();
        int[] colors = mesh.colors();
        float[] uvs = mesh.uvs();
        float[] normals = mesh.normals();
        boolean far = object.needsDoubles();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 point = object.point(vertex);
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
            if (colors != null) {
                Rgba color = Rgba.argb(colors[vertex]);
                append(new Vec3(color.red(), color.green(), color.blue()));
            }
            endLine();
        }
        for (int i = 0; uvs != null && i < uvs.length; i += 2) {
            line.append("vt ").append(uvs[i]).append(' ').append(1 - uvs[i + 1]);
            endLine();
        }
        for (int vertex = 0; normals != null && vertex < mesh.vertexCount(); vertex++) {
            line.append("vn");
            append(object.normal(normals, vertex));
            endLine();
        }
    }

    private void writeFaces(WorldMesh object) throws IOException {
        Mesh mesh = object.mesh();
        boolean hasUvs = mesh.uvs() != null;
        boolean hasNormals = mesh.normals() != null;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (triangle == 0 || mesh.slot(triangle) != mesh.slot(triangle - 1)) {
                line.append("usemtl ")
                        .append(materials.nameOf(object.attributes().material(mesh.slot(triangle))));
                endLine();
            }
            line.append('f');
            for (int corner = 0; corner < 3; corner++) {
                int vertex = object.vertex(triangle, corner);
                line.append(' ').append(firstPosition + vertex);
                if (hasUvs) {
                    line.append('/').append(firstUv + vertex);
                }
                if (hasNormals) {
                    line.append(hasUvs ? "/" : "//").append(firstNormal + vertex);
                }
            }
            trianglesWritten++;
            endLine();
        }
        firstPosition += mesh.vertexCount();
        firstUv += hasUvs ? mesh.vertexCount() : 0;
        firstNormal += hasNormals ? mesh.vertexCount() : 0;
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
        job.tick(trianglesWritten, triangles);
    }
}
