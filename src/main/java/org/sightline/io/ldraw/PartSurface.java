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
            int point = points.add((int) Math.rint(p.x() / CELL))
                    .add((int) Math.rint(p.y() / CELL))
                    .add((int) Math.rint(p.z() / CELL))
                    .number();
            pointOfVertex.add(point);
            if (point == firstEdge.size()) {
                firstEdge.add(-1);
            }
        }
        return first;
    }

    /** Here and below, {@code numbers} name vertices, counted from {@code first}. */
    void copyPositions(int first, IntList numbers, FloatList to) {
        for (int i = 0; i < numbers.size(); i++) {
            copyPosition(first + numbers.get(i), to);
        }
    }

    private void copyPosition(int vertex, FloatList to) {
        to.add(positions.get(3 * vertex));
        to.add(positions.get(3 * vertex + 1));
        to.add(positions.get(3 * vertex + 2));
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
        for (int start = 0; start < numbers.size(); start += sides) {
            for (int last = start + 2; last < start + sides; last++) {
                slots.add(slot);
                polygons.add(polygonCount);
                corners.add(first + numbers.get(start));
                corners.add(first + numbers.get(last - 1 + turn));
                corners.add(first + numbers.get(last - turn));
            }
            polygonCount++;
        }
        twoSided.set(before, slots.size(), !culled);
    }

    private int edgeBetween(int vertex, int other) {
        int earlier = Math.min(pointOfVertex.get(vertex), pointOfVertex.get(other));
        int later = Math.max(pointOfVertex.get(vertex), pointOfVertex.get(other));
        int edge = firstEdge.get(later);
        while (edge >= 0 && earlierPoint.get(edge) != earlier) {
            edge = nextEdge.get(edge);
        }
        if (edge < 0) {
            edge = earlierPoint.size();
            earlierPoint.add(earlier);
            nextEdge.add(firstEdge.get(later));
            firstEdge.storage()[later] = edge;
        }
        return edge;
    }

    Mesh.Builder build() {
        int[] edgeOfSide = new int[corners.size()];
        Arrays.setAll(edgeOfSide, side -> edgeBetween(corners.get(side), corners.get(EdgeAdjacency.next(side))));
        int[] twins = twins(edgeOfSide);
        Vec3[] normals = new Vec3[triangleCount()];
        Arrays.setAll(normals, triangle -> areaNormal(triangle).normalized());
        BitSet flipped = orient(twins);
        flipped.stream().forEach(triangle -> normals[triangle] = normals[triangle].negated());
        return shaded(smoothingGroups(edgeOfSide, twins, normals), normals, flipped);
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
    private int[] smoothingGroups(int[] edgeOfSide, int[] twins, Vec3[] normals) {
        int[] parents = IntStream.range(0, twins.length).toArray();
        for (int side = 0; side < twins.length; side++) {
            int twin = twins[side];
            int edge = edgeOfSide[side];
            if (twin > side
                    && !creased.get(edge)
                    && normals[side / 3].dot(normals[twin / 3]) > (smooth.get(edge) ? STEEP : GENTLE)) {
                boolean alike = runsAlike(side, twin);
                parents[root(parents, alike ? twin : EdgeAdjacency.next(twin))] = root(parents, side);
                parents[root(parents, alike ? EdgeAdjacency.next(twin) : twin)] =
                        root(parents, EdgeAdjacency.next(side));
            }
        }
        return parents;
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
    private Mesh.Builder shaded(int[] groups, Vec3[] normals, BitSet flipped) {
        Arrays.setAll(groups, corner -> root(groups, corner));
        float[] sums = normalSums(groups, normals);
        FloatList kept = new FloatList();
        FloatList keptNormals = new FloatList();
        int[] vertexOfGroup = new int[groups.length];
        Arrays.fill(vertexOfGroup, -1);
        int[] indices = new int[groups.length];
        for (int corner = 0; corner < groups.length; corner++) {
            int group = groups[corner];
            if (vertexOfGroup[group] < 0 || !isAt(corners.get(corner), kept, vertexOfGroup[group])) {
                vertexOfGroup[group] = kept.size() / 3;
                copyPosition(corners.get(corner), kept);
                Vec3 sum = Normals.at(sums, group);
                keptNormals.add(sum.dot(sum) > 0 ? sum.normalized() : Vec3.Y);
            }
            indices[flipped.get(corner / 3) ? corner + 2 - 2 * (corner % 3) : corner] = vertexOfGroup[group];
        }
        return Mesh.of(kept.toArray(), indices)
                .normals(keptNormals.toArray())
                .slots(Arrays.stream(slots.storage()).allMatch(slot -> slot == 0) ? null : slots.toArray())
                .polygons(polygons.toArray());
    }

    private float[] normalSums(int[] groups, Vec3[] normals) {
        float[] sums = new float[3 * groups.length];
        int[] lastPolygon = new int[groups.length];
        Arrays.fill(lastPolygon, -1);
        for (int corner = 0; corner < groups.length; corner++) {
            int group = groups[corner];
            // A quad counts once at each end of its diagonal.
            if (lastPolygon[group] != polygons.get(corner / 3)) {
                lastPolygon[group] = polygons.get(corner / 3);
                sums[3 * group] += (float) normals[corner / 3].x();
                sums[3 * group + 1] += (float) normals[corner / 3].y();
                sums[3 * group + 2] += (float) normals[corner / 3].z();
            }
        }
        return sums;
    }

    private boolean isAt(int vertex, FloatList others, int other) {
        return positions.get(3 * vertex) == others.get(3 * other)
                && positions.get(3 * vertex + 1) == others.get(3 * other + 1)
                && positions.get(3 * vertex + 2) == others.get(3 * other + 2);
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
