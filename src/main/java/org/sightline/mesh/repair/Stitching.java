package org.sightline.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Cracks;
import org.sightline.mesh.check.DisjointSets;
import org.sightline.mesh.check.Sheets;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;
import org.sightline.mesh.topology.EdgeAdjacency;

/** Closes cracks: joins the ends of open edges that belong together, and splits edges at T-junctions. */
final class Stitching {
    /** A round mends all that it sees, but joining points can bring more to light. */
    private static final int MOST_ROUNDS = 12;

    /**
     * An end of an open edge, and the place across the crack from it.
     *
     * @param partner the point at that place, or −1 if it is within an edge
     */
    private record Link(int point, Cracks.Mate mate, int partner) {}

    private Stitching() {}

    static Surface apply(Surface cracked, JobMonitor monitor) {
        Surface surface = NearbyPoints.joined(cracked, Cracks.noise(cracked), Double.POSITIVE_INFINITY);

        if (surface.openEdges().length == 0) {
            return surface;
        }
        int[] faces = facesOfSourceTriangles(surface);
        surface = NearbyPoints.joined(surface, Cracks.narrowGap(surface), 0.25);
        int[] sides = surface.openEdges();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Surface now = surface;
            Cracks cracks = new Cracks(now, sides, triangle -> faces[now.sourceTriangle(triangle)]);
            List<Link> links =
                    links(now, sides, cracks, monitor.stage((double) round / MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS));
            if (links.isEmpty()) {
                break;
            }
            // Joining points moves the edges that would be split, and narrow gaps may leave nothing for the wide.
            surface = mend(
                    now, preferring(preferring(links, link -> link.partner >= 0), link -> cracks.isNarrow(link.mate)));
            sides = stillOpen(now, links, surface);
        }
        return surface;
    }

    /** The open sides at the points that had links. The others are the rims of holes, and need no second look. */
    private static int[] stillOpen(Surface before, List<Link> links, Surface after) {
        BitSet linked = new BitSet();
        links.forEach(link -> IntStream.of(link.point, before.from(link.mate.side()), before.to(link.mate.side()))
                .forEach(linked::set));
        return Arrays.stream(after.openEdges())
                .filter(side -> linked.get(after.from(side)) || linked.get(after.to(side)))
                .toArray();
    }

    /** The sheet of each source triangle, which still tells the faces apart once they are partly stitched. */
    private static int[] facesOfSourceTriangles(Surface surface) {
        Sheets sheets = new Sheets(surface);
        int[] sources = IntStream.range(0, surface.triangleCount())
                .map(surface::sourceTriangle)
                .toArray();
        int[] faces = new int[Arrays.stream(sources).max().orElse(0) + 1];
        for (int triangle = 0; triangle < sources.length; triangle++) {
            faces[sources[triangle]] = sheets.of(triangle);
        }
        return faces;
    }

    private static List<Link> links(Surface surface, int[] sides, Cracks cracks, JobMonitor monitor) {
        List<Link> links = new ArrayList<>();
        double noise = Cracks.noise(surface);
        for (int i = 0; i < sides.length; i++) {
            if (i % 4096 == 0) {
                monitor.reached((double) i / sides.length);
            }
            for (int point : new int[] {surface.from(sides[i]), surface.to(sides[i])}) {
                Cracks.Mate mate = cracks.mateOf(sides[i], surface.mesh().position(point), point);
                if (mate != null && surface.apex(mate.side()) != point) {
                    boolean atEnd = Math.min(mate.along(), 1 - mate.along()) * surface.length(mate.side())
                            <= Math.max(noise, mate.distance());
                    links.add(new Link(
                            point,
                            mate,
                            !atEnd ? -1 : mate.along() < 0.5 ? surface.from(mate.side()) : surface.to(mate.side())));
                }
            }
        }
        return links;
    }

    private static List<Link> preferring(List<Link> links, Predicate<Link> sure) {
        return links.stream().anyMatch(sure) ? links.stream().filter(sure).toList() : links;
    }

    private static Surface mend(Surface surface, List<Link> links) {
        SurfaceDraft draft = new SurfaceDraft(surface);
        if (links.get(0).partner < 0) {
            split(draft, links);
        } else {
            DisjointSets points = new DisjointSets(surface.mesh().vertexCount());
            links.forEach(link -> points.join(link.point, link.partner));
            draft.merge(points);
        }
        return draft.build();
    }

    private static void split(SurfaceDraft draft, List<Link> links) {
        // Backwards, so that a side is moved to another triangle at most once before its turn.
        List<Link> ordered = links.stream()
                .distinct()
                .sorted(Comparator.<Link>comparingInt(link -> link.mate.side())
                        .thenComparingDouble(link -> link.mate.along())
                        .reversed())
                .toList();
        Map<Integer, Integer> moved = new HashMap<>();
        for (Link link : ordered) {
            int side = link.mate.side();
            moved.putIfAbsent(EdgeAdjacency.next(side), draft.split(moved.getOrDefault(side, side), link.point));
        }
    }
}
