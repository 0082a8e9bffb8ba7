package org.sightline.mesh.topology;

import java.util.Arrays;
import java.util.BitSet;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/** The edges and faces that people see: a cube has 12 and 6. They keep their numbers while vertices are moved. */
public final class Topology {
    private final Welding welding;
    private final int[] faceOfTriangle;
    private final Groups triangles;
    private final int[] edgeOfSide;
    private final int[] edgeEnds;

    public static Topology of(Mesh mesh) {
        return mesh.derived(Topology.class, Topology::new);
    }

    private Topology(Mesh mesh) {
        welding = Welding.of(mesh);
        if (!PartKind.EDGE.occursIn(mesh)) {
            faceOfTriangle = new int[0];
            triangles = new Groups(0, 0, triangle -> 0);
            edgeOfSide = new int[0];
            edgeEnds = new int[0];
            return;
        }
        EdgeAdjacency adjacency = new EdgeAdjacency(mesh, welding);
        int[] faces = PartKind.FACE.occursIn(mesh) ? new FaceFinder(mesh, welding, adjacency).find() : new int[0];
        faceOfTriangle = faces;
        triangles = new Groups(faces.length, Arrays.stream(faces).max().orElse(-1) + 1, triangle -> faces[triangle]);
        edgeOfSide = new int[mesh.indices().length];
        Arrays.fill(edgeOfSide, -1);
        IntList ends = new IntList();
        for (int side = 0; side < edgeOfSide.length; side++) {
            int from = welding.pointAt(side);
            int to = welding.pointAt(EdgeAdjacency.next(side));
            int twin = adjacency.twin(side);
            boolean diagonal = faces.length > 0 && twin >= 0 && faces[twin / 3] == faces[side / 3];
            if (edgeOfSide[side] < 0 && from != to && !diagonal) {
                for (int same = side; edgeOfSide[same] < 0; same = adjacency.along(same)) {
                    edgeOfSide[same] = ends.size() / 2;
                }
                ends.add(from);
                ends.add(to);
            }
        }
        edgeEnds = ends.toArray();
    }

    public Welding welding() {
        return welding;
    }

    public int edgeCount() {
        return edgeEnds.length / 2;
    }

    public int faceCount() {
        return triangles.count();
    }

    /** −1 for a line or a point. */
    public int faceOf(int triangle) {
        return faceOfTriangle.length == 0 ? -1 : faceOfTriangle[triangle];
    }

    /** The triangles of each face. */
    public Groups triangles() {
        return triangles;
    }

    /** The edge that starts at a corner and runs to the next, or −1 for a diagonal inside a face. */
    public int edgeAt(int corner) {
        return edgeOfSide.length == 0 ? -1 : edgeOfSide[corner];
    }

    /** The point at end 0 or 1 of an edge. */
    public int edgeEnd(int edge, int end) {
        return edgeEnds[2 * edge + end];
    }

    /** The model position of end 0 or 1 of an edge. */
    public Vec3 edgePosition(int edge, int end) {
        return welding.position(edgeEnd(edge, end));
    }

    public BitSet trianglesOf(BitSet faces) {
        BitSet result = new BitSet();
        faces.stream().flatMap(face -> Arrays.stream(triangles.members(face))).forEach(result::set);
        return result;
    }

    public BitSet facesOf(BitSet someTriangles) {
        BitSet result = new BitSet();
        someTriangles.stream().map(this::faceOf).filter(face -> face >= 0).forEach(result::set);
        return result;
    }
}
