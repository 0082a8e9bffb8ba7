package org.sightline.io.ldraw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.brick.StudGrid;
import org.sightline.io.geometry.Normals;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.EdgeAdjacency;

/**
 * Makes a mesh of a part's loose polygons. LDraw has no normals, but its lines tell: a surface is creased along an edge
 * line and smooth across a conditional one.
 */
final class PartSurface {
    /** Points this close, in metres, are one: primitives and the faces beside them are rounded differently. */
    private static final double CELL = 0.047 * StudGrid.UNIT;

    /** The cosines of the sharpest folds that are smoothed where there is no line, and where there is a conditional one. */
    private static final double GENTLE = Math.cos(Math.toRadians(26));

    private static final double STEEP = Math.cos(Math.toRadians(80));

    /** x, y and z of each vertex as its file has it, and the point that it is one with. */
    private final FloatList positions = new FloatList();

    private final IntList pointOfVertex = new IntList();
    private final TupleNumbering points = new TupleNumbering(3);
    private final IntList corners = new IntList();
    private final IntList slots = new IntList();
    private final IntList polygons = new IntList();
    private final BitSet twoSided = new BitSet();
    private int polygonCount;
    private boolean hasSlots;

    /** Each point's edges to earlier points, as a linked list, which is quicker than a hash table of all edges. */
    private final IntList firstEdge = new IntList();

    private final IntList nextEdge = new IntList();
    private final IntList earlierPoint = new IntList();
    private final BitSet creased = new BitSet();
    private final BitSet smooth = new BitSet();

    int triangleCount() {
        return slots.size();
    }

    /** Adds vertices after a transform, and returns the number of the first. */
    int addVertices(List<Vec3> vertices, Mat4 transform) {
        int first = pointOfVertex.size();
        for (int i = 0; i < vertices.size(); i++) {
            Vec3 p = transform.point(vertices.get(i));
            positions.add(p);
            int point = points.add(cellOf(p.x()))
                    .add(cellOf(p.y()))
                    .add(cellOf(p.z()))
                    .number();
            pointOfVertex.add(point);
            if (point == firstEdge.size()) {
                firstEdge.add(-1);
            }
        }
        return first;
    }

    /** The large term keeps the sum positive, so that the cast rounds down. */
    private static int cellOf(double coordinate) {
        return (int) (long) (coordinate * (1 / CELL) + (0x1p32 + 0.5));
    }

    /** Here and below, {@code numbers} name vertices, counted from {@code first}. */
    void copyPositions(int first, IntList numbers, FloatList to) {
        for (int i = 0; i < numbers.size(); i++) {
            copyPosition(first + numbers.get(i), to);
        }
    }

    private void copyPosition(int vertex, FloatList to) {
        float[] all = positions.storage();
        to.add(all[3 * vertex]);
        to.add(all[3 * vertex + 1]);
        to.add(all[3 * vertex + 2]);
    }

    void addLines(int first, IntList numbers, boolean conditional) {
        BitSet marked = conditional ? smooth : creased;
        for (int i = 0; i < numbers.size(); i += 2) {
            marked.set(edgeBetween(first + numbers.get(i), first + numbers.get(i + 1)));
        }
    }

    /** Polygons with so many sides each, as fans. */
    void addPolygons(int first, IntList numbers, int sides, boolean reversed, int slot, boolean culled) {
        int before = slots.size();
        int turn = reversed ? 1 : 0;
        int[] vertices = numbers.storage();
        hasSlots |= slot != 0;
        for (int start = 0; start < numbers.size(); start += sides) {
            for (int last = start + 2; last < start + sides; last++) {
                slots.add(slot);
                polygons.add(polygonCount);
                corners.add(first + vertices[start]);
                corners.add(first + vertices[last - 1 + turn]);
                corners.add(first + vertices[last - turn]);
            }
            polygonCount++;
        }
        twoSided.set(before, slots.size(), !culled);
    }

    private int edgeBetween(int vertex, int other) {
        int[] pointOf = pointOfVertex.storage();
        int earlier = Math.min(pointOf[vertex], pointOf[other]);
        int later = Math.max(pointOf[vertex], pointOf[other]);
        int edge = firstEdge.storage()[later];
        while (edge >= 0 && earlierPoint.storage()[edge] != earlier) {
            edge = nextEdge.storage()[edge];
        }
        if (edge < 0) {
            edge = earlierPoint.size();
            earlierPoint.add(earlier);
            nextEdge.add(firstEdge.get(later));
            firstEdge.storage()[later] = edge;
        }
        return edge;
    }

    /** From here on the loops work on bare arrays: a model's first picture waits for them, mostly before they are optimised. */
    Mesh.Builder build() {
        int[] vertices = corners.toArray();
        int[] edgeOfSide = new int[vertices.length];
        float[] normals = new float[vertices.length];
        for (int first = 0; first < vertices.length; first += 3) {
            edgeOfSide[first] = edgeBetween(vertices[first], vertices[first + 1]);
            edgeOfSide[first + 1] = edgeBetween(vertices[first + 1], vertices[first + 2]);
            edgeOfSide[first + 2] = edgeBetween(vertices[first + 2], vertices[first]);
            findNormal(vertices, first, normals);
        }
        int[] twins = twins(edgeOfSide);
        BitSet flipped = orient(twins);
        flipped.stream()
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .forEach(at -> normals[at] = -normals[at]);
        return shaded(vertices, smoothingGroups(edgeOfSide, twins, normals), normals, flipped);
    }

    /** That of the triangle whose corners start at {@code first}. It is put at the same place among the normals. */
    private void findNormal(int[] vertices, int first, float[] normals) {
        float[] p = positions.storage();
        int a = 3 * vertices[first];
        int b = 3 * vertices[first + 1];
        int c = 3 * vertices[first + 2];
        double ux = p[b] - p[a];
        double uy = p[b + 1] - p[a + 1];
        double uz = p[b + 2] - p[a + 2];
        double vx = p[c] - p[a];
        double vy = p[c + 1] - p[a + 1];
        double vz = p[c + 2] - p[a + 2];
        putUnit(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx, normals, first);
    }

    /** Returns false, and puts nothing, for a vector with no direction. */
    private static boolean putUnit(double x, double y, double z, float[] into, int at) {
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 0) {
            into[at] = (float) (x / length);
            into[at + 1] = (float) (y / length);
            into[at + 2] = (float) (z / length);
        }
        return length > 0;
    }

    /** For each side, named by the corner that it starts at, another on the same edge; or −1. */
    private int[] twins(int[] edgeOfSide) {
        int[] twins = new int[edgeOfSide.length];
        int[] waiting = new int[earlierPoint.size()];
        Arrays.fill(waiting, -1);
        for (int side = 0; side < twins.length; side++) {
            int twin = waiting[edgeOfSide[side]];
            twins[side] = twin;
            waiting[edgeOfSide[side]] = twin < 0 ? side : -1;
            if (twin >= 0) {
                twins[twin] = side;
            }
        }
        return twins;
    }

    /**
     * The triangles to turn over so that those of no stated winding agree with their neighbours and mostly face outwards.
     * They are drawn from both sides anyway, but would be lit in patches.
     */
    private BitSet orient(int[] twins) {
        BitSet flipped = new BitSet();
        BitSet left = (BitSet) twoSided.clone();
        Vec3 middle = left.isEmpty()
                ? Vec3.ZERO
                : IntStream.range(0, twins.length)
                        .mapToObj(this::corner)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .times(1.0 / twins.length);
        IntList patch = new IntList();
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            patch.clear();
            patch.add(seed);
            left.clear(seed);
            double volume = 0;
            for (int i = 0; i < patch.size(); i++) {
                int triangle = patch.get(i);
                volume += (flipped.get(triangle) ? -1 : 1)
                        * corner(3 * triangle).minus(middle).dot(areaNormal(triangle));
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    int twin = twins[side];
                    if (twin >= 0 && left.get(twin / 3)) {
                        left.clear(twin / 3);
                        flipped.set(twin / 3, flipped.get(triangle) ^ runsAlike(side, twin));
                        patch.add(twin / 3);
                    }
                }
            }
            for (int i = 0; volume < 0 && i < patch.size(); i++) {
                flipped.flip(patch.get(i));
            }
        }
        return flipped;
    }

    private boolean runsAlike(int side, int twin) {
        return pointOfVertex.get(corners.get(side)) == pointOfVertex.get(corners.get(twin));
    }

    /** A union-find forest of the corners that share a normal. */
    private int[] smoothingGroups(int[] edgeOfSide, int[] twins, float[] normals) {
        int[] parents = new int[twins.length];
        Arrays.setAll(parents, corner -> corner);
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] > side && isSmooth(edgeOfSide[side], side / 3 * 3, twins[side] / 3 * 3, normals)) {
                join(side, twins[side], parents);
            }
        }
        return parents;
    }

    private boolean isSmooth(int edge, int one, int other, float[] normals) {
        double cosine = normals[one] * normals[other]
                + normals[one + 1] * normals[other + 1]
                + normals[one + 2] * normals[other + 2];
        return cosine > STEEP && (cosine > GENTLE || smooth.get(edge)) && !creased.get(edge);
    }

    private void join(int side, int twin, int[] parents) {
        boolean alike = runsAlike(side, twin);
        parents[root(parents, alike ? twin : EdgeAdjacency.next(twin))] = root(parents, side);
        parents[root(parents, alike ? EdgeAdjacency.next(twin) : twin)] = root(parents, EdgeAdjacency.next(side));
    }

    private static int root(int[] parents, int corner) {
        int at = corner;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Makes a vertex for each group, and more where its corners are not quite at one place. */
    private Mesh.Builder shaded(int[] vertices, int[] groups, float[] normals, BitSet flipped) {
        float[] sums = normalSums(groups, normals);
        float[] all = positions.storage();
        float[] kept = new float[3 * groups.length];
        float[] keptNormals = new float[kept.length];
        int filled = 0;
        // Where each group's last vertex ends among those kept; 0 while it has none.
        int[] ends = new int[groups.length];
        int[] indices = new int[groups.length];
        for (int corner = 0; corner < groups.length; corner++) {
            int group = groups[corner];
            int at = 3 * vertices[corner];
            int end = ends[group];
            if (end == 0 || all[at] != kept[end - 3] || all[at + 1] != kept[end - 2] || all[at + 2] != kept[end - 1]) {
                System.arraycopy(all, at, kept, filled, 3);
                if (!putUnit(sums[3 * group], sums[3 * group + 1], sums[3 * group + 2], keptNormals, filled)) {
                    keptNormals[filled + 1] = 1;
                }
                filled += 3;
                ends[group] = filled;
            }
            indices[corner] = ends[group] / 3 - 1;
        }
        flipped.stream().forEach(triangle -> {
            int first = indices[3 * triangle];
            indices[3 * triangle] = indices[3 * triangle + 2];
            indices[3 * triangle + 2] = first;
        });
        return Mesh.of(Arrays.copyOf(kept, filled), indices)
                .normals(Arrays.copyOf(keptNormals, filled))
                .slots(hasSlots ? slots.toArray() : null)
                .polygons(polygons.toArray());
    }

    /** Also leaves each corner pointing straight at its group's root. */
    private float[] normalSums(int[] groups, float[] normals) {
        float[] sums = new float[3 * groups.length];
        int[] polygonOf = polygons.storage();
        int[] lastPolygon = new int[groups.length];
        Arrays.fill(lastPolygon, -1);
        for (int corner = 0; corner < groups.length; corner++) {
            int group = root(groups, corner);
            int triangle = corner / 3;
            groups[corner] = group;
            // A quad counts once at each end of its diagonal.
            if (lastPolygon[group] != polygonOf[triangle]) {
                lastPolygon[group] = polygonOf[triangle];
                sums[3 * group] += normals[3 * triangle];
                sums[3 * group + 1] += normals[3 * triangle + 1];
                sums[3 * group + 2] += normals[3 * triangle + 2];
            }
        }
        return sums;
    }

    private Vec3 corner(int corner) {
        return Normals.at(positions.storage(), corners.get(corner));
    }

    private Vec3 areaNormal(int triangle) {
        Vec3 first = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .minus(first)
                .cross(corner(3 * triangle + 2).minus(first));
    }
}
