package org.sightline.view.mesh;

import java.util.IdentityHashMap;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.MeshIndex;

/**
 * The edge lines of a mesh, for all its instances. JavaFX has no lines, so each is a triangle too thin to see, to be drawn
 * as a wireframe.
 */
public final class LineMeshes {
    /** In drawn units. Some graphics cards drop a triangle of no area even from a wireframe. */
    private static final float SLIVER = 2e-5f;

    private final IdentityHashMap<float[], TriangleMesh> byEnds = new IdentityHashMap<>();

    private LineMeshes() {}

    /** Lines given by x, y and z of both ends, in the space of a {@link ChunkedMesh} with the same stretch. */
    public static TriangleMesh of(Mesh mesh, float[] ends, Mat4 stretch) {
        return stretch.equals(Mat4.IDENTITY)
                ? mesh.derived(LineMeshes.class, unused -> new LineMeshes())
                        .byEnds
                        .computeIfAbsent(ends, same -> build(mesh, ends, stretch))
                : build(mesh, ends, stretch);
    }

    private static TriangleMesh build(Mesh mesh, float[] ends, Mat4 stretch) {
        Mat4 drawnFromModel =
                ChunkedMesh.drawnFromModel(MeshIndex.of(mesh).bounds().center(), stretch);
        int count = ends.length / 6;
        float[] points = new float[9 * count];
        int[] faces = new int[9 * count];
        for (int corner = 0; corner < 3 * count; corner++) {
            int k = corner % 3;
            Vec3 point = drawnFromModel.point(MeshBuffers.triple(ends, corner / 3 * 2 + Math.min(k, 1)));
            for (int axis = 0; axis < 3; axis++) {
                points[3 * corner + axis] = (float) point.get(axis) + (k == 2 ? SLIVER : 0);
            }
            faces[3 * corner] = corner;
            faces[3 * corner + 2] = k;
        }
        TriangleMesh lines = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        lines.getPoints().setAll(points);
        lines.getNormals().setAll(0, 1, 0);
        lines.getTexCoords().setAll(PlainTexCoords.LONE_TRIANGLE);
        lines.getFaces().setAll(faces);
        return lines;
    }
}
