package org.sightline.host;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.sightline.edit.CompoundEdit;
import org.sightline.edit.Edit;
import org.sightline.host.graph.MirroredMesh;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;

/**
 * Moves the points of a TriangleMesh during one drag. Normals that the program has supplied are turned as far as their faces have
 * turned, rather than worked out anew, so that its creases and its smoothing stay.
 */
final class MeshWriter {
    /** A face is three corners, and a corner the numbers of a point, a normal and a texture coordinate. */
    private static final int CORNER = 3;

    private static final int FACE = 3 * CORNER;

    private final TriangleMesh mesh;
    private final float[] pointsBefore;
    private final float[] normalsBefore;

    /** Empty if the faces name no normals. */
    private final int[] faces;

    MeshWriter(TriangleMesh mesh) {
        this.mesh = mesh;
        pointsBefore = mesh.getPoints().toArray(null);
        boolean hasNormals = mesh.getVertexFormat() == VertexFormat.POINT_NORMAL_TEXCOORD && MirroredMesh.isValid(mesh);
        normalsBefore = hasNormals ? mesh.getNormals().toArray(null) : new float[0];
        faces = hasNormals ? mesh.getFaces().toArray(null) : new int[0];
    }

    /** Takes as many points as the mesh has. */
    void write(float[] points) {
        mesh.getPoints().set(0, points, 0, points.length);
        if (faces.length > 0
                && points.length == pointsBefore.length
                && mesh.getNormals().size() == normalsBefore.length) {
            mesh.getNormals().set(0, normalsFor(points), 0, normalsBefore.length);
        }
    }

    Edit edit() {
        return new CompoundEdit(List.of(
                new ArrayEdit(mesh.getPoints(), pointsBefore), new ArrayEdit(mesh.getNormals(), normalsBefore)));
    }

    private float[] normalsFor(float[] points) {
        BitSet moved = movedFaces(points);
        BitSet touched = new BitSet();
        moved.stream()
                .flatMap(face -> IntStream.range(3 * face, 3 * face + 3))
                .forEach(corner -> touched.set(faces[CORNER * corner + 1]));
        Map<Integer, Turn> turns = new HashMap<>();
        for (int at = 0; at < faces.length; at += CORNER) {
            if (touched.get(faces[at + 1])) {
                turns.computeIfAbsent(faces[at + 1], normal -> new Turn()).add(at, points, moved.get(at / FACE));
            }
        }
        float[] normals = normalsBefore.clone();
        turns.forEach((number, turn) -> {
            Vec3 normal = turn.of(vector(normalsBefore, number));
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * number + axis] = (float) normal.get(axis);
            }
        });
        return normals;
    }

    /** How the faces that use one normal have turned, taken together. */
    private final class Turn {
        private final Set<Vec3> places = new HashSet<>();
        private Vec3 before = Vec3.ZERO;
        private Vec3 after = Vec3.ZERO;
        private boolean allMoved = true;

        void add(int corner, float[] points, boolean moved) {
            int face = corner - corner % FACE;
            places.add(vector(pointsBefore, faces[corner]));
            before = before.plus(areaNormal(face, pointsBefore));
            after = after.plus(areaNormal(face, points));
            allMoved &= moved;
        }

        /** One that also lights unmoved faces elsewhere cannot suit both them and the moved ones, and so stays. */
        Vec3 of(Vec3 normal) {
            return (allMoved || places.size() == 1) && before.length() > 0 && after.length() > 0
                    ? Quat.between(before.normalized(), after.normalized()).rotate(normal)
                    : normal;
        }
    }

    private BitSet movedFaces(float[] points) {
        boolean[] movedPoints = new boolean[points.length / 3];
        for (int at = 0; at < points.length; at++) {
            movedPoints[at / 3] |= Float.compare(points[at], pointsBefore[at]) != 0;
        }
        BitSet moved = new BitSet();
        for (int at = 0; at < faces.length; at += CORNER) {
            if (movedPoints[faces[at]]) {
                moved.set(at / FACE);
            }
        }
        return moved;
    }

    private Vec3 areaNormal(int face, float[] points) {
        Vec3 first = vector(points, faces[face]);
        return vector(points, faces[face + CORNER])
                .minus(first)
                .cross(vector(points, faces[face + 2 * CORNER]).minus(first));
    }

    private static Vec3 vector(float[] array, int number) {
        return new Vec3(array[3 * number], array[3 * number + 1], array[3 * number + 2]);
    }
}
