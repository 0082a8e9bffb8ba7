package org.sightline.mesh.topology;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sightline.mesh.Mesh;

/** The parts of a mesh that can be selected. A set of parts is a bit set of their numbers. */
public enum PartKind {
    VERTEX,
    EDGE,
    FACE;

    public int count(Mesh mesh) {
        return switch (this) {
            case VERTEX -> Welding.of(mesh).pointCount();
            case EDGE -> Topology.of(mesh).edgeCount();
            case FACE -> Topology.of(mesh).faceCount();
        };
    }

    /** Lines have no faces, and points no edges either. */
    public boolean occursIn(Mesh mesh) {
        return switch (mesh.elementKind()) {
            case TRIANGLES -> true;
            case LINES -> this != FACE;
            case POINTS -> this == VERTEX;
        };
    }

    /** The welded points that some parts are made of. */
    public BitSet pointsOf(Mesh mesh, BitSet parts) {
        BitSet points = new BitSet();
        parts.stream().flatMap(pointsOfPart(mesh)).forEach(points::set);
        return points;
    }

    /** The parts all of whose points are among those given. */
    public BitSet madeOf(Mesh mesh, BitSet points) {
        IntFunction<IntStream> pointsOfPart = pointsOfPart(mesh);
        BitSet parts = new BitSet();
        Welding.of(mesh).trianglesAt(points).stream()
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .map(partAtCorner(mesh))
                .filter(part -> part >= 0)
                .forEach(parts::set);
        parts.stream()
                .filter(part -> !pointsOfPart.apply(part).allMatch(points::get))
                .forEach(parts::clear);
        return parts;
    }

    /** The triangles that cannot stay when some parts are removed. */
    public BitSet trianglesUsing(Mesh mesh, BitSet parts) {
        IntUnaryOperator partAt = partAtCorner(mesh);
        BitSet triangles = new BitSet();
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            int part = partAt.applyAsInt(corner);
            if (part >= 0 && parts.get(part)) {
                triangles.set(corner / 3);
            }
        }
        if (!FACE.occursIn(mesh)) {
            return triangles;
        }
        Topology topology = Topology.of(mesh);
        return topology.trianglesOf(topology.facesOf(triangles));
    }

    private IntUnaryOperator partAtCorner(Mesh mesh) {
        if (this == VERTEX) {
            return Welding.of(mesh)::pointAt;
        }
        Topology topology = Topology.of(mesh);
        return this == EDGE ? topology::edgeAt : corner -> topology.faceOf(corner / 3);
    }

    private IntFunction<IntStream> pointsOfPart(Mesh mesh) {
        if (this == VERTEX) {
            return IntStream::of;
        }
        Topology topology = Topology.of(mesh);
        if (this == EDGE) {
            return edge -> IntStream.of(topology.edgeEnd(edge, 0), topology.edgeEnd(edge, 1));
        }
        return face -> IntStream.range(0, 3 * topology.triangles().size(face))
                .map(i -> topology.welding().pointAt(3 * topology.triangles().get(face, i / 3) + i % 3));
    }
}
