package org.sightline.io.stl;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.ModelNode;

/** Writes all triangles in world space as one binary solid. STL has no lines or points. */
public final class StlWriter {
    private StlWriter() {}

    public static void write(List<ModelNode> roots, OutputStream stream, Job job) throws IOException {
        List<WorldMesh> objects = WorldMesh.of(FlatNode.shown(roots, job)).stream()
                .filter(object -> object.mesh().elementKind() == ElementKind.TRIANGLES)
                .toList();
        long triangles = WorldMesh.triangleCount(objects);
        if (triangles > Integer.MAX_VALUE) {
            throw new FormatException("STL cannot hold " + triangles + " triangles");
        }
        BinaryOutput out = new BinaryOutput(stream, job, BinaryStl.HEADER_BYTES + BinaryStl.FACET_BYTES * triangles);
        out.putBytes(Arrays.copyOf("Exported by Sightline".getBytes(StandardCharsets.US_ASCII), BinaryStl.TITLE_BYTES));
        out.putInt((int) triangles);
        for (WorldMesh object : objects) {
            if (object.hasColors()) {
                job.leftOut("colours");
            }
            if (object.attributes().materials().stream().anyMatch(material -> material.texture() != null)) {
                job.leftOut("textures");
            }
            if (object.needsDoubles()) {
                job.warn("objects far from the origin lost precision");
            }
            for (int triangle = 0; triangle < object.mesh().triangleCount(); triangle++) {
                Vec3 a = object.point(object.vertex(triangle, 0));
                Vec3 b = object.point(object.vertex(triangle, 1));
                Vec3 c = object.point(object.vertex(triangle, 2));
                out.putFloats(b.minus(a).cross(c.minus(a)).normalized());
                out.putFloats(a);
                out.putFloats(b);
                out.putFloats(c);
                out.putShort(0);
            }
        }
        out.flush();
    }
}
