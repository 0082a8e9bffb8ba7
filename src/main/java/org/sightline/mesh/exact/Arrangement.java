package org.sightline.mesh.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;

/**
 * A mesh's triangles cut into pieces wherever they meet, so that pieces share whole edges and corners or nothing
 * (Zhou et al. 2016). Where triangles overlap in one plane each keeps pieces of its own, with the same outline.
 * Triangles without area are left out; the edges that they lay along are split to match.
 */
public final class Arrangement {
    /** A segment or point where a triangle meets another. */
    private record Contact(int triangle, int other, Segment segment) {}

    private final GridMesh mesh;
    private final Map<RationalPoint, Integer> numbers = new HashMap<>();
    private final List<RationalPoint> added = new ArrayList<>();
    private final int[] corners;
    private final int[] sources;

    public Arrangement(GridMesh mesh, JobMonitor monitor) {
        this.mesh = mesh;
        Map<Integer, List<Segment>> cuts = new TreeMap<>();
        BitSet touched = new BitSet();
        for (Contact contact : findContacts(monitor.stage(0, 0.6))) {
            cuts.computeIfAbsent(contact.triangle, triangle -> new ArrayList<>())
                    .add(contact.segment);
            touched.set(contact.triangle);
            touched.set(contact.other);
        }
        // A crossing may fall on a point of the mesh, which then touches the triangles that cross.
        touched.stream()
                .forEach(triangle -> cornersOf(triangle).forEach(point -> numbers.put(point, point.gridPoint())));
        List<List<RationalPoint>> pieces = triangulate(cuts, monitor.stage(0.6, 1));

        int most = mesh.triangleCount() + pieces.stream().mapToInt(List::size).sum() / 3;
        int[] allCorners = new int[3 * most];
        int[] allSources = new int[most];
        int filled = 0;
        Iterator<List<RationalPoint>> next = pieces.iterator();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int start = filled;
            if (touched.get(triangle) && cuts.containsKey(triangle)) {
                for (RationalPoint point : next.next()) {
                    allCorners[filled++] = numbers.computeIfAbsent(point, this::add);
                }
            } else if (mesh.hasArea(triangle)) {
                for (int k = 0; k < 3; k++) {
                    allCorners[filled++] = mesh.point(triangle, k);
                }
            }
            Arrays.fill(allSources, start / 3, filled / 3, triangle);
        }
        corners = Arrays.copyOf(allCorners, filled);
        sources = Arrays.copyOf(allSources, filled / 3);
    }

    GridMesh mesh() {
        return mesh;
    }

    /** Three points for each piece. The mesh's own points keep their numbers, and the new ones follow. */
    public int[] corners() {
        return corners;
    }

    public int pointCount() {
        return mesh.pointCount() + added.size();
    }

    /** In the mesh's own space. */
    public Vec3 position(int point) {
        return mesh.inModel(exact(point));
    }

    /** The triangle that each piece is a part of, in ascending order. */
    public int[] sources() {
        return sources;
    }

    RationalPoint corner(int piece, int corner) {
        return exact(corners[3 * piece + corner]);
    }

    private RationalPoint exact(int point) {
        return point < mesh.pointCount() ? mesh.exact(point) : added.get(point - mesh.pointCount());
    }

    private int add(RationalPoint point) {
        added.add(point);
        return pointCount() - 1;
    }

    private List<Contact> findContacts(JobMonitor monitor) {
        TrianglePairs pairs = new TrianglePairs(mesh);
        return pairs.collect(monitor, (first, second, found) -> {
            if (pairs.areCoplanar(first, second)) {
                for (int edge = 0; edge < 3; edge++) {
                    note(first, second, pairs.clip(first, second, edge), found);
                    note(second, first, pairs.clip(second, first, edge), found);
                }
            } else {
                Segment shared = pairs.intersection(first, second);
                note(first, second, shared, found);
                note(second, first, shared, found);
            }
        });
    }

    /** A triangle's own corners and edges cut nothing. */
    private void note(int triangle, int other, @Nullable Segment segment, List<Contact> found) {
        if (segment != null && !cornersOf(triangle).containsAll(List.of(segment.from(), segment.to()))) {
            found.add(new Contact(triangle, other, segment));
        }
    }

    private List<RationalPoint> cornersOf(int triangle) {
        return List.of(
                mesh.exact(mesh.point(triangle, 0)),
                mesh.exact(mesh.point(triangle, 1)),
                mesh.exact(mesh.point(triangle, 2)));
    }

    private List<List<RationalPoint>> triangulate(Map<Integer, List<Segment>> cuts, JobMonitor monitor) {
        AtomicInteger begun = new AtomicInteger();
        return List.copyOf(cuts.entrySet()).parallelStream()
                .map(cut -> {
                    double fraction = (double) begun.getAndIncrement() / cuts.size();
                    return ConstrainedTriangulation.of(
                            mesh, cut.getKey(), cut.getValue(), () -> monitor.reached(fraction));
                })
                .toList();
    }
}
