package org.sightline.view.mesh;

import java.util.Arrays;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;

/** Collects vertices and triangles for a JavaFX mesh, and writes them in the vertex format that JavaFX takes fastest. */
public final class MeshBuffers {
    private final FloatList points = new FloatList();
    private final FloatList normals = new FloatList();
    private final FloatList texCoords = new FloatList();
    private final IntList cornerVertices = new IntList();
    private final IntList cornerTexCoords = new IntList();
    private final IntList faces = new IntList();
    private final NormalSteering steering = new NormalSteering();

    static Vec3 triple(float[] values, int index) {
        return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    /** Starts another mesh in the same arrays. */
    public void clear() {
        points.clear();
        normals.clear();
        texCoords.clear();
        cornerVertices.clear();
        cornerTexCoords.clear();
    }

    public int vertexCount() {
        return points.size() / 3;
    }

    public void vertex(Vec3 point, Vec3 normal) {
        points.add(point);
        addNormal(normal);
    }

    /** Adds a vertex some of the way from one to another, and returns its number. */
    int vertexBetween(int from, int to, double fraction) {
        vertex(
                between(points, from, to, fraction),
                between(normals, from, to, fraction).normalized());
        return vertexCount() - 1;
    }

    private static Vec3 between(FloatList values, int from, int to, double fraction) {
        return triple(values.storage(), from)
                .times(1 - fraction)
                .plus(triple(values.storage(), to).times(fraction));
    }

    private void addNormal(Vec3 normal) {
        boolean usable = normal.dot(normal) > 0;
        normals.add(usable ? (float) normal.x() : 0);
        normals.add(usable ? (float) normal.y() : 1);
        normals.add(usable ? (float) normal.z() : 0);
    }

    /** Adds a shaded patch's vertices after a transform, and returns the number of the first. */
    public int vertices(Mesh mesh, Shading shading, Mat4 drawnFromModel) {
        int first = vertexCount();
        Vec3 a = drawnFromModel.column(0);
        Vec3 b = drawnFromModel.column(1);
        Vec3 c = drawnFromModel.column(2);
        double sign = drawnFromModel.mirrors() ? -1 : 1;
        Mat4 forNormals = Mat4.ofColumns(
                b.cross(c).times(sign), c.cross(a).times(sign), a.cross(b).times(sign), Vec3.ZERO);
        for (int vertex = 0; vertex < shading.vertexCount(); vertex++) {
            points.add(drawnFromModel.point(mesh.position(shading.source(vertex))));
            addNormal(forNormals.direction(shading.normal(vertex)).normalized());
        }
        return first;
    }

    public int texCoord(double u, double v) {
        texCoords.add((float) u);
        texCoords.add((float) v);
        return texCoords.size() / 2 - 1;
    }

    /** A corner of a triangle with no texture; a mesh has these or textured ones, not both. */
    public void corner(int vertex) {
        cornerVertices.add(vertex);
    }

    public void corner(int vertex, int texCoord) {
        cornerVertices.add(vertex);
        cornerTexCoords.add(texCoord);
    }

    public void writeTo(TriangleMesh mesh) {
        if (!steering.steer(points, normals, cornerVertices)) {
            writeWithNormals(mesh);
            return;
        }
        listSteeredFaces(cornerTexCoords.size() == 0 ? new PlainTexCoords(points, normals, texCoords) : null);
        FloatList microCorners = steering.microCorners;
        mesh.setVertexFormat(VertexFormat.POINT_TEXCOORD);
        mesh.getPoints().ensureCapacity(points.size() + microCorners.size());
        mesh.getPoints().setAll(points.storage(), 0, points.size());
        mesh.getPoints().addAll(microCorners.storage(), 0, microCorners.size());
        mesh.getNormals().clear();
        mesh.getTexCoords().setAll(texCoords.storage(), 0, texCoords.size());
        mesh.getFaces().setAll(faces.storage(), 0, faces.size());
    }

    private void listSteeredFaces(@Nullable PlainTexCoords plain) {
        faces.clear();
        int[] corners = cornerVertices.storage();
        int[] texCoordOfVertex = new int[plain == null ? vertexCount() : 0];
        for (int first = 0; first < cornerVertices.size(); first += 3) {
            if (steering.degenerate.get(first / 3)) {
                continue;
            }
            int projection = plain == null ? 0 : plain.projectionNear(corners[first]);
            for (int corner = first; corner < first + 3; corner++) {
                int vertex = corners[corner];
                if (plain == null) {
                    texCoordOfVertex[vertex] = cornerTexCoords.get(corner);
                }
                faces.add(vertex);
                faces.add(plain == null ? texCoordOfVertex[vertex] : PlainTexCoords.of(vertex, projection));
            }
        }
        for (int micro = 0; micro < steering.microVertices.size(); micro++) {
            int vertex = steering.microVertices.get(micro);
            for (int corner = 0; corner < 3; corner++) {
                faces.add(corner == 0 ? vertex : vertexCount() + 2 * micro + corner - 1);
                faces.add(plain == null ? texCoordOfVertex[vertex] : corner);
            }
        }
    }

    /** The slow way, which takes any normals. */
    public void writeWithNormals(TriangleMesh mesh) {
        boolean textured = cornerTexCoords.size() > 0;
        faces.clear();
        for (int corner = 0; corner < cornerVertices.size(); corner++) {
            faces.add(cornerVertices.get(corner));
            faces.add(cornerVertices.get(corner));
            faces.add(textured ? cornerTexCoords.get(corner) : corner % 3);
        }
        // JavaFX sizes its buffers by the points, and would regrow them in small steps to hold every corner.
        float[] padded = Arrays.copyOf(points.storage(), Math.max(points.size(), faces.size()));
        for (int i = points.size(); i < padded.length; i++) {
            padded[i] = padded[i - 3];
        }
        mesh.setVertexFormat(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(padded);
        mesh.getNormals().setAll(normals.storage(), 0, normals.size());
        mesh.getTexCoords().setAll(textured ? texCoords.toArray() : PlainTexCoords.LONE_TRIANGLE);
        mesh.getFaces().setAll(faces.storage(), 0, faces.size());
    }
}
