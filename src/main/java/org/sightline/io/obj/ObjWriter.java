package org.sightline.io.obj;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Outlines;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;

/** Writes each object's polygons, lines or points in world space. */
public final class ObjWriter {
    /** Some readers have room for only so much of a line. */
    private static final int LONGEST_POLYLINE = 4000;

    private final Writer out;
    private final Job job;
    private final MtlWriter materials;
    private final ObjVertexWriter vertices;
    private final long elements;
    private final StringBuilder line = new StringBuilder();
    private long elementsWritten;
    private int slot;

    private ObjWriter(Writer out, Job job, long elements) {
        this.out = out;
        this.job = job;
        this.materials = new MtlWriter(job.file());
        this.vertices = new ObjVertexWriter(out, job);
        this.elements = elements;
    }

    public static void write(List<ModelNode> roots, StagedFiles files, Job job) throws IOException {
        List<ObjSection> sections = ObjSection.of(FlatNode.shown(roots, job));
        Writer out = new BufferedWriter(new OutputStreamWriter(files.create(job.file()), StandardCharsets.UTF_8));
        ObjWriter writer = new ObjWriter(
                out,
                job,
                WorldMesh.triangleCount(
                        sections.stream().map(ObjSection::object).toList()));
        out.write("# Exported by Sightline\nmtllib " + writer.materials.fileName() + "\n");
        for (ObjSection section : sections) {
            writer.write(section);
        }
        out.flush();
        writer.materials.write(files, job);
    }

    private void write(ObjSection section) throws IOException {
        WorldMesh object = section.object();
        int[] colors = object.mesh().colors();
        if (colors != null
                && object.attributes().materials().stream().anyMatch(Material::usesAlpha)
                && Arrays.stream(colors).anyMatch(color -> color >>> 24 != 255)) {
            job.leftOut("the opacities of vertex colours");
        }
        out.write(section.heading());
        vertices.write(object, section.joined());
        slot = -1;
        switch (object.mesh().elementKind()) {
            case TRIANGLES -> writeFaces(object);
            case LINES -> writeLines(object);
            case POINTS -> writePoints(object);
        }
    }

    private void writeFaces(WorldMesh object) throws IOException {
        Outlines faces = new Outlines(object.mesh(), job);
        int[] indices = object.mesh().indices();
        for (int face = 0; face < faces.count(); face++) {
            begin('f', object, faces.corner(face, 0, false) / 3);
            for (int i = 0; i < faces.size(face); i++) {
                vertices.appendReference(line, indices[faces.corner(face, i, object.mirrored())]);
            }
            end(faces.size(face) - 2);
        }
    }

    /** Segments that follow on from one another make one polyline. */
    private void writeLines(WorldMesh object) throws IOException {
        Mesh mesh = object.mesh();
        int[] indices = mesh.indices();
        int segment = 0;
        while (segment < mesh.triangleCount()) {
            int first = segment;
            begin('l', object, segment);
            vertices.appendReference(line, indices[3 * segment]);
            do {
                vertices.appendReference(line, indices[3 * segment + 1]);
                segment++;
            } while (segment < mesh.triangleCount()
                    && indices[3 * segment] == indices[3 * segment - 2]
                    && mesh.slot(segment) == slot
                    && line.length() < LONGEST_POLYLINE);
            end(segment - first);
        }
    }

    private void writePoints(WorldMesh object) throws IOException {
        for (int point = 0; point < object.mesh().triangleCount(); point++) {
            begin('p', object, point);
            vertices.appendReference(line, object.mesh().indices()[3 * point]);
            end(1);
        }
    }

    private void begin(char keyword, WorldMesh object, int element) throws IOException {
        if (object.mesh().slot(element) != slot) {
            slot = object.mesh().slot(element);
            out.write("usemtl " + materials.nameOf(object.attributes().material(slot)) + "\n");
        }
        line.append(keyword);
    }

    private void end(int count) throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
        elementsWritten += count;
        job.tick(elementsWritten, elements);
    }
}
