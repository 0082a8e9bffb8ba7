package org.sightline.view.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.collections.ObservableFloatArray;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.pick.screen.SectionPlane;

/** Cuts a JavaFX mesh by a plane, since JavaFX has no clipping planes. */
public final class MeshClipper {
    private final SectionPlane plane;
    /** For each attribute that a corner refers to, its values; the points come first. */
    private final List<FloatList> attributes = new ArrayList<>();

    private final int[] widths;
    private final int[] faces;
    private final IntList kept = new IntList();

    private MeshClipper(TriangleMesh whole, SectionPlane plane) {
        this.plane = plane;
        boolean hasNormals = whole.getVertexFormat() == VertexFormat.POINT_NORMAL_TEXCOORD;
        widths = hasNormals ? new int[] {3, 3, 2} : new int[] {3, 2};
        for (ObservableFloatArray source : arraysOf(whole)) {
            FloatList values = new FloatList();
            for (float value : source.toArray(null)) {
                values.add(value);
            }
            attributes.add(values);
        }
        faces = whole.getFaces().toArray(null);
    }

    /** What a plane in the mesh's own space keeps of it; null for nothing. */
    public static @Nullable TriangleMesh clip(TriangleMesh whole, SectionPlane plane) {
        MeshClipper clipper = new MeshClipper(whole, plane);
        for (int face = 0; face < clipper.faces.length; face += 3 * clipper.widths.length) {
            clipper.clipFace(face);
        }
        if (clipper.kept.size() == 0) {
            return null;
        }
        TriangleMesh part = new TriangleMesh(whole.getVertexFormat());
        for (int i = 0; i < clipper.widths.length; i++) {
            arraysOf(part).get(i).setAll(clipper.attributes.get(i).toArray());
        }
        part.getFaces().setAll(clipper.kept.toArray());
        return part;
    }

    public static Box3 boundsOf(TriangleMesh mesh) {
        float[] points = mesh.getPoints().toArray(null);
        Box3 box = Box3.EMPTY;
        for (int point = 0; point < points.length / 3; point++) {
            box = box.including(MeshBuffers.triple(points, point));
        }
        return box;
    }

    private static List<ObservableFloatArray> arraysOf(TriangleMesh mesh) {
        return mesh.getVertexFormat() == VertexFormat.POINT_NORMAL_TEXCOORD
                ? List.of(mesh.getPoints(), mesh.getNormals(), mesh.getTexCoords())
                : List.of(mesh.getPoints(), mesh.getTexCoords());
    }

    private void clipFace(int face) {
        List<int[]> polygon = new ArrayList<>(4);
        for (int k = 0; k < 3; k++) {
            int corner = face + k * widths.length;
            int next = face + (k + 1) % 3 * widths.length;
            double height = heightAt(corner);
            double nextHeight = heightAt(next);
            if (height <= 0) {
                polygon.add(Arrays.copyOfRange(faces, corner, corner + widths.length));
            }
            if ((height <= 0) != (nextHeight <= 0)) {
                polygon.add(between(corner, next, height / (height - nextHeight)));
            }
        }
        for (int last = 2; last < polygon.size(); last++) {
            for (int corner : new int[] {0, last - 1, last}) {
                for (int index : polygon.get(corner)) {
                    kept.add(index);
                }
            }
        }
    }

    private double heightAt(int corner) {
        return plane.heightOf(MeshBuffers.triple(attributes.get(0).storage(), faces[corner]));
    }

    private int[] between(int from, int to, double fraction) {
        int[] corner = new int[widths.length];
        for (int i = 0; i < widths.length; i++) {
            FloatList values = attributes.get(i);
            corner[i] = values.size() / widths[i];
            for (int k = 0; k < widths[i]; k++) {
                float start = values.get(widths[i] * faces[from + i] + k);
                values.add((float) (start + fraction * (values.get(widths[i] * faces[to + i] + k) - start)));
            }
        }
        return corner;
    }
}
