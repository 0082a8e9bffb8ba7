package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;
import org.sightline.mesh.topology.Welding;

/**
 * A snapshot of a mesh with one vertex, or point, for each position, and the edges between them. Each corner remembers
 * where it came from, so that a {@link SurfaceDraft} can change the triangles and their attributes follow at the end.
 */
public final class Surface {
    /** A triangle is a sliver if its height is less than this share of its length. */
    public static final double SLIVER = 1e-5;

    private final Mesh mesh;
    private final int[] points;
    private final float[] positions;
    final int[] origins;
    final BitSet added;
    final BitSet flipped;
    private final EdgeAdjacency adjacency;
    private final int[] irregularEdges;
    private final int[] openEdges;
    private final Box3 bounds;
    private @Nullable BitSet slivers;

    /** Points and lines have no surface. */
    public static Surface of(Mesh source) {
        return ofWelded(
                source.elementKind() == ElementKind.TRIANGLES
                        ? Welding.welded(source)
                        : Mesh.of(new float[0], new int[0]).build());
    }

    /** Of a mesh whose vertices are known to be apart. */
    public static Surface ofWelded(Mesh mesh) {
        int[] origins = new int[mesh.indices().length];
        Arrays.setAll(origins, corner -> corner);
        return new Surface(mesh, boundsOf(mesh), origins, new BitSet(), new BitSet());
    }

    Surface(Mesh mesh, Box3 bounds, int[] origins, BitSet added, BitSet flipped) {
        this.mesh = mesh;
        this.bounds = bounds;
        this.origins = origins;
        this.added = added;
        this.flipped = flipped;
        points = mesh.indices();
        positions = mesh.positions();
        adjacency = new EdgeAdjacency(mesh);
        irregularEdges = findIrregularEdges();
        openEdges = Arrays.stream(irregularEdges).filter(this::isOpen).toArray();
    }

    /** Its vertices are the points. Some of them may be unused. */
    public Mesh mesh() {
        return mesh;
    }

    public int triangleCount() {
        return mesh.triangleCount();
    }

    /** Around the source's triangles. */
    public Box3 bounds() {
        return bounds;
    }

    public Box3 bounds(int... sides) {
        Box3 box = Box3.EMPTY;
        for (int side : sides) {
            box = box.including(start(side)).including(end(side));
        }
        return box;
    }

    /** How far apart two points may be by the rounding of floats alone. */
    public double rounding() {
        return triangleCount() == 0
                ? 0
                : 2
                        * Math.ulp((float)
                                Math.max(bounds.min().length(), bounds.max().length()));
    }

    /** As {@link #rounding}, with the errors of a program that computed in floats or wrote six digits. */
    double noise() {
        return triangleCount() == 0 ? 0 : 2e-6 * bounds.size().length() + rounding();
    }

    /** The corner of the source mesh that a corner stands for; its complement for a new corner within that triangle. */
    public int origin(int corner) {
        return origins[corner];
    }

    /** The triangle of the source mesh that one is, or is a piece of; for an added one, a triangle near it. */
    public int sourceTriangle(int triangle) {
        int origin = origins[3 * triangle];
        return (origin < 0 ? ~origin : origin) / 3;
    }

    /** Whether a triangle is one of the source's, or a piece of one, and is wound the other way now. */
    public boolean isFlipped(int triangle) {
        return flipped.get(triangle) && !added.get(triangle);
    }

    /** Whether a triangle is no part of one of the source's. */
    public boolean isAdded(int triangle) {
        return added.get(triangle);
    }

    public static IntStream sidesOf(int... triangles) {
        return IntStream.range(0, 3 * triangles.length).map(i -> 3 * triangles[i / 3] + i % 3);
    }

    public int from(int side) {
        return points[side];
    }

    public int to(int side) {
        return points[EdgeAdjacency.next(side)];
    }

    /** The third point of a side's triangle. */
    public int apex(int side) {
        return to(EdgeAdjacency.next(side));
    }

    public Vec3 start(int side) {
        return mesh.position(from(side));
    }

    public Vec3 end(int side) {
        return mesh.position(to(side));
    }

    public double length(int side) {
        return Math.sqrt(squaredLength(side));
    }

    private double squaredLength(int side) {
        int from = 3 * from(side);
        int to = 3 * to(side);
        double x = (double) positions[to] - positions[from];
        double y = (double) positions[to + 1] - positions[from + 1];
        double z = (double) positions[to + 2] - positions[from + 2];
        return x * x + y * y + z * z;
    }

    /** Of length 1, or 0 if the triangle has no area. */
    public Vec3 normal(int triangle) {
        return mesh.areaNormal(triangle).normalized();
    }

    public double area(int triangle) {
        // Without vectors: in a short run of the program, these passes are over before the compiler has done away with
        // them.
        int a = 3 * points[3 * triangle];
        int b = 3 * points[3 * triangle + 1];
        int c = 3 * points[3 * triangle + 2];
        double ux = (double) positions[b] - positions[a];
        double uy = (double) positions[b + 1] - positions[a + 1];
        double uz = (double) positions[b + 2] - positions[a + 2];
        double vx = (double) positions[c] - positions[a];
        double vy = (double) positions[c + 1] - positions[a + 1];
        double vz = (double) positions[c + 2] - positions[a + 2];
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        return Math.sqrt(x * x + y * y + z * z) / 2;
    }

    /** The one other side on the same edge, or −1. */
    public int twin(int side) {
        return adjacency.twin(side);
    }

    /** Another side on the same edge; repeating this visits them all and comes back. */
    public int along(int side) {
        return adjacency.along(side);
    }

    public boolean isOpen(int side) {
        return along(side) == side && from(side) != to(side);
    }

    /** All the sides on a side's edge, that one first. */
    public int[] sidesAlong(int side) {
        IntList sides = new IntList();
        sides.add(side);
        for (int other = along(side); other != side; other = along(other)) {
            sides.add(other);
        }
        return sides.toArray();
    }

    /** How many more sides run along an edge in this one's direction than against it. */
    public int balance(int side) {
        int balance = 1;
        for (int other = along(side); other != side; other = along(other)) {
            balance += from(other) == from(side) ? 1 : -1;
        }
        return balance;
    }

    /** The array must not be changed. */
    public int[] openEdges() {
        return openEdges;
    }

    /** One side of each edge that has more than two. */
    public int[] crowdedEdges() {
        return Arrays.stream(irregularEdges)
                .filter(side -> !isOpen(side) && twin(side) < 0)
                .toArray();
    }

    /** One side of each edge whose two sides run the same way. */
    public int[] flippedEdges() {
        return Arrays.stream(irregularEdges).filter(side -> twin(side) >= 0).toArray();
    }

    /** One side of each edge that is run more often in one direction than in the other. */
    public IntStream unbalancedEdges() {
        return Arrays.stream(irregularEdges).filter(side -> balance(side) != 0);
    }

    public boolean isClosed() {
        return unbalancedEdges().findAny().isEmpty();
    }

    /** Whether two of a triangle's corners are one point. */
    public boolean isCollapsed(int triangle) {
        int side = 3 * triangle;
        return from(side) == to(side) || to(side) == apex(side) || apex(side) == from(side);
    }

    /** Whether a triangle has no area, or next to none for its length. */
    public boolean isSliver(int triangle) {
        int side = 3 * triangle;
        return 2 * area(triangle)
                <= SLIVER * Math.max(squaredLength(side), Math.max(squaredLength(side + 1), squaredLength(side + 2)));
    }

    /** The set must not be changed. */
    public BitSet slivers() {
        if (slivers == null) {
            slivers = triangles(this::isSliver);
        }
        return slivers;
    }

    public int longestSide(int triangle) {
        int side = 3 * triangle;
        double first = length(side);
        double second = length(side + 1);
        return length(side + 2) > Math.max(first, second) ? side + 2 : second > first ? side + 1 : side;
    }

    public BitSet triangles(IntPredicate test) {
        BitSet found = new BitSet();
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (test.test(triangle)) {
                found.set(triangle);
            }
        }
        return found;
    }

    /** Collapsed triangles go too, unless none is named. */
    public Surface without(BitSet triangles) {
        return changed(triangles, SurfaceDraft::remove);
    }

    public Surface flipped(BitSet triangles) {
        return changed(triangles, SurfaceDraft::flip);
    }

    private Surface changed(BitSet triangles, ObjIntConsumer<SurfaceDraft> change) {
        if (triangles.isEmpty()) {
            return this;
        }
        SurfaceDraft draft = new SurfaceDraft(this);
        triangles.stream().forEach(triangle -> change.accept(draft, triangle));
        return draft.build();
    }

    /** One side of each edge that has anything but two opposite ones. */
    private int[] findIrregularEdges() {
        IntList edges = new IntList();
        BitSet listed = new BitSet();
        for (int side = 0; side < points.length; side++) {
            int along = adjacency.along(side);
            if ((points[along] == points[side] || adjacency.along(along) != side)
                    && from(side) != to(side)
                    && !listed.get(side)) {
                edges.add(side);
                for (int other = side; !listed.get(other); other = along(other)) {
                    listed.set(other);
                }
            }
        }
        return edges.toArray();
    }

    private static Box3 boundsOf(Mesh mesh) {
        Box3 bounds = Box3.EMPTY;
        for (int point = 0; point < mesh.vertexCount(); point++) {
            bounds = bounds.including(mesh.position(point));
        }
        return bounds;
    }
}
