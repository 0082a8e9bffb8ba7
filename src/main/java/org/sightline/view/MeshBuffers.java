package org.sightline.view;

import java.util.Arrays;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Shading;

/** Collects vertices and triangles for a JavaFX mesh, in the vertex format that JavaFX uploads fastest. */
final class MeshBuffers {
    private final FloatList points = new FloatList();
    private final FloatList normals = new FloatList();
    private final FloatList texCoords = new FloatList();
    private final IntList faces = new IntList();

    static TriangleMesh newMesh() {
        return new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    }

    int vertexCount() {
        return points.size() / 3;
    }

    void vertex(Vec3 point, Vec3 normal) {
        points.add(point);
        normals.add(normal.length() > 0 ? normal : Vec3.Y);
    }

    /** Adds a shaded patch's vertices after a transform, and returns the number of the first. */
    int vertices(Mesh mesh, Shading shading, Mat4 drawnFromModel) {
        int first = vertexCount();
        Vec3 a = drawnFromModel.column(0);
        Vec3 b = drawnFromModel.column(1);
        Vec3 c = drawnFromModel.column(2);
        double sign = drawnFromModel.mirrors() ? -1 : 1;
        Mat4 forNormals = Mat4.ofColumns(
                b.cross(c).times(sign), c.cross(a).times(sign), a.cross(b).times(sign), Vec3.ZERO);
        for (int vertex = 0; vertex < shading.vertexCount(); vertex++) {
            vertex(
                    drawnFromModel.point(mesh.position(shading.source(vertex))),
                    forNormals.direction(shading.normal(vertex)).normalized());
        }
        return first;
    }

    int texCoord(double u, double v) {
        texCoords.add((float) u);
        texCoords.add((float) v);
        return texCoords.size() / 2 - 1;
    }

    void corner(int vertex, int texCoord) {
        faces.add(vertex);
        faces.add(vertex);
        faces.add(texCoord);
    }

    void writeTo(TriangleMesh mesh) {
        // JavaFX makes a vertex of every corner, in buffers that it sizes by the points and then regrows in small
        // steps.
        float[] padded = Arrays.copyOf(points.toArray(), Math.max(points.size(), faces.size()));
        for (int i = points.size(); i < padded.length; i++) {
            padded[i] = padded[i - 3];
        }
        mesh.getPoints().setAll(padded);
        mesh.getNormals().setAll(normals.toArray());
        mesh.getTexCoords().setAll(texCoords.toArray());
        mesh.getFaces().setAll(faces.toArray());
    }
}
