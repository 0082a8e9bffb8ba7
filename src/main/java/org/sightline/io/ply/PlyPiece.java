package org.sightline.io.ply;

import java.util.List;
import org.sightline.io.common.Colors;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.Normals;
import org.sightline.io.geometry.Outlines;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** A mesh as a PLY holds it: with one vertex for all the corners that have the same position and colour. */
final class PlyPiece {
    final Mesh mesh;
    final Outlines faces;
    private final List<Material> materials;
    /** A corner for each of the file's vertices, and the file's vertex for each corner. Points need neither. */
    private final IntList firstCorners = new IntList();

    private final int[] vertexOfCorner;
    private boolean creased;

    PlyPiece(Mesh mesh, List<Material> materials, Job job) {
        this.mesh = mesh;
        this.materials = materials;
        faces = new Outlines(mesh, job);
        int[] indices = mesh.indices();
        float[] normals = mesh.normals();
        // Only faces have a place for the normals of their corners.
        boolean partsByNormal = mesh.elementKind() == ElementKind.LINES;
        vertexOfCorner = new int[isCloud() ? 0 : indices.length];
        TupleNumbering distinct = new TupleNumbering(normals != null && partsByNormal ? 7 : 4);
        for (int corner = 0; corner < vertexOfCorner.length; corner++) {
            job.tick();
            distinct.addFloats(mesh.position(indices[corner])).add(color(corner));
            if (normals != null && partsByNormal) {
                distinct.addFloats(Normals.at(normals, indices[corner]));
            }
            int vertex = distinct.number();
            vertexOfCorner[corner] = vertex;
            if (vertex == firstCorners.size()) {
                firstCorners.add(corner);
            } else if (normals != null && !creased) {
                creased = Normals.at(normals, indices[corner])
                                .distanceTo(Normals.at(normals, indices[firstCorners.get(vertex)]))
                        > 1e-6;
            }
        }
    }

    /** Whether corners that share a vertex differ in their normals. */
    boolean isCreased() {
        return creased;
    }

    int vertexCount() {
        return isCloud() ? mesh.triangleCount() : firstCorners.size();
    }

    int faceCount() {
        return mesh.elementKind() == ElementKind.TRIANGLES ? faces.count() : 0;
    }

    int cornerOf(int vertex) {
        return isCloud() ? 3 * vertex : firstCorners.get(vertex);
    }

    int vertexAt(int corner) {
        return isCloud() ? corner / 3 : vertexOfCorner[corner];
    }

    /** A corner's own colour times that of its material, as ARGB. */
    int color(int corner) {
        int[] colors = mesh.colors();
        Rgba a = Rgba.argb(colors == null ? Colors.WHITE : colors[mesh.indices()[corner]]);
        Rgba b = Material.inSlot(materials, mesh.slot(corner / 3)).color();
        return new Rgba(a.red() * b.red(), a.green() * b.green(), a.blue() * b.blue(), a.opacity() * b.opacity())
                .toArgb();
    }

    private boolean isCloud() {
        return mesh.elementKind() == ElementKind.POINTS;
    }
}
