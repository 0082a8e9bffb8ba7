package org.sightline.io.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Job;
import org.sightline.mesh.Groups;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;

/**
 * The faces of a triangle mesh as loops of corners, a corner being a place in its index array. The triangles of a
 * polygon make one face if a simple loop holds all their vertices; with a hole, a seam or an inner vertex they stay
 * triangles.
 */
public final class Outlines {
    /** Null when each triangle is a face. */
    private final int @Nullable [] corners;

    private final IntList ends = new IntList();
    private final int count;

    public Outlines(Mesh mesh, Job job) {
        int[] polygons = mesh.polygons();
        if (polygons == null) {
            corners = null;
            count = mesh.triangleCount();
            return;
        }
        TupleNumbering numbers = new TupleNumbering(2);
        int[] faceOf = new int[polygons.length];
        Arrays.setAll(faceOf, i -> numbers.add(polygons[i]).add(mesh.slot(i)).number());
        Groups faces = new Groups(faceOf.length, numbers.count(), triangle -> faceOf[triangle]);
        Tracer tracer = new Tracer(mesh, job);
        IntList found = new IntList();
        for (int face = 0; face < faces.count(); face++) {
            job.tick();
            int[] triangles = faces.members(face);
            int[] loop = triangles.length == 1 ? null : tracer.loopAround(triangles);
            if (loop != null) {
                add(found, loop);
            } else {
                for (int triangle : triangles) {
                    add(found, 3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
                }
            }
        }
        corners = found.toArray();
        count = ends.size();
    }

    public int count() {
        return count;
    }

    public int size(int face) {
        return start(face + 1) - start(face);
    }

    /** A face's corner. Reversing keeps the first, so that a fan from it still gives the same triangles. */
    public int corner(int face, int index, boolean reversed) {
        int at = start(face) + (reversed && index > 0 ? size(face) - index : index);
        return corners == null ? at : corners[at];
    }

    private int start(int face) {
        return corners == null || face == 0 ? 3 * face : ends.get(face - 1);
    }

    private void add(IntList found, int... loop) {
        for (int corner : loop) {
            found.add(corner);
        }
        ends.add(found.size());
    }

    /** Walks round sets of triangles. Vertices that are equal in every way count as one. */
    private static final class Tracer {
        private final int[] indices;
        private final int[] pointOf;
        private final int[] twinOf;
        /** For each twin, the corner at which the outline leaves it, and how many of the triangles meet there. */
        private final int[] exits;

        private final int[] uses;
        /** For each point, the last walk that passed it. */
        private final int[] visits;

        private int walk;

        Tracer(Mesh mesh, Job job) {
            indices = mesh.indices();
            pointOf = new int[mesh.vertexCount()];
            twinOf = new int[mesh.vertexCount()];
            float[] normals = mesh.normals();
            float[] uvs = mesh.uvs();
            int[] colors = mesh.colors();
            TupleNumbering points = new TupleNumbering(3);
            TupleNumbering twins = new TupleNumbering(2 + (normals == null ? 0 : 3) + (uvs == null ? 0 : 2));
            for (int vertex = 0; vertex < pointOf.length; vertex++) {
                job.tick();
                pointOf[vertex] = points.addFloats(mesh.position(vertex)).number();
                twins.add(pointOf[vertex]).add(colors == null ? 0 : colors[vertex]);
                if (normals != null) {
                    twins.addFloats(Normals.at(normals, vertex));
                }
                if (uvs != null) {
                    twins.addFloat(uvs[2 * vertex]).addFloat(uvs[2 * vertex + 1]);
                }
                twinOf[vertex] = twins.number();
            }
            exits = new int[twins.count()];
            uses = new int[twins.count()];
            visits = new int[points.count()];
        }

        int @Nullable [] loopAround(int[] triangles) {
            int[] all = new int[3 * triangles.length];
            Arrays.setAll(all, i -> 3 * triangles[i / 3] + i % 3);
            long[] edges = new long[all.length];
            for (int i = 0; i < all.length; i++) {
                edges[i] = edge(all[i], next(all[i]));
                exits[twin(all[i])] = -1;
                uses[twin(all[i])] = 0;
            }
            Arrays.sort(edges);
            int sides = 0;
            for (int corner : all) {
                uses[twin(corner)]++;
                if (Arrays.binarySearch(edges, edge(next(corner), corner)) < 0) {
                    exits[twin(corner)] = corner;
                    sides++;
                }
            }
            // Readers cut a polygon into a fan from its first corner, so it begins where most triangles meet.
            int hub = twin(all[0]);
            for (int corner : all) {
                hub = uses[twin(corner)] > uses[hub] ? twin(corner) : hub;
            }
            return sides == triangles.length + 2 ? walkFrom(hub, sides) : null;
        }

        private int @Nullable [] walkFrom(int first, int sides) {
            walk++;
            int[] loop = new int[sides];
            int at = first;
            for (int i = 0; i < sides; i++) {
                loop[i] = exits[at];
                if (loop[i] < 0 || visits[pointOf[indices[loop[i]]]] == walk) {
                    return null;
                }
                visits[pointOf[indices[loop[i]]]] = walk;
                at = twin(next(loop[i]));
            }
            return at == first ? loop : null;
        }

        private long edge(int from, int to) {
            return (long) twin(from) << 32 | twin(to);
        }

        private int twin(int corner) {
            return twinOf[indices[corner]];
        }

        private static int next(int corner) {
            return corner % 3 == 2 ? corner - 2 : corner + 1;
        }
    }
}
