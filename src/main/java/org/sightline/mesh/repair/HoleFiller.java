package org.sightline.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.mesh.Groups;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;

/** Chooses a patch for each hole: a plane face, the fewest bends between plane faces, or a fair surface. */
final class HoleFiller {
    /** The longest rims spanned in one piece: where that is the patch, and where it is only a start for fairing. */
    private static final int MOST_CORNERS = 200;

    private static final int MOST_CORNERS_TO_FAIR = 24;

    private final Surface surface;
    private final List<int[]> rims;
    private final SurfaceDraft draft;
    private final Set<Patch.Edge> taken = new HashSet<>();

    /** The draft must have the same points as the surface that the rims are on. */
    HoleFiller(Surface surface, List<int[]> rims, SurfaceDraft draft) {
        this.surface = surface;
        this.rims = rims;
        this.draft = draft;
        BitSet onRims = new BitSet();
        // A triangular hole needs no new edge.
        rims.stream()
                .filter(rim -> rim.length > 3)
                .flatMapToInt(Arrays::stream)
                .map(surface::from)
                .forEach(onRims::set);
        for (int side = 0; side < 3 * surface.triangleCount(); side++) {
            if (onRims.get(surface.from(side)) && onRims.get(surface.to(side))) {
                taken.add(new Patch.Edge(surface.from(side), surface.to(side)).ascending());
            }
        }
    }

    /** Whether a rim goes round some flat triangles, so that a patch would only lie on their backs. */
    static boolean isOutline(Surface surface, int[] rim, BitSet flat) {
        return Arrays.stream(rim).allMatch(side -> flat.get(side / 3))
                && Hole.areaVector(surface, rim).dot(surface.normal(rim[0] / 3)) <= 0;
    }

    /** Fills the wanted rims, and those that bound one face with them. Returns how many. */
    int fill(Predicate<int[]> wanted, JobMonitor monitor) {
        Groups sidesFrom =
                new Groups(3 * surface.triangleCount(), surface.mesh().vertexCount(), surface::from);
        Map<Boolean, List<Hole>> byPlane = rims.stream()
                .map(rim -> new Hole(surface, rim, sidesFrom))
                .collect(Collectors.partitioningBy(Hole::isPlane));
        List<FlatFace> faces = FlatFace.of(byPlane.getOrDefault(true, List.of())).stream()
                .filter(face -> face.holes().stream().anyMatch(hole -> wanted.test(hole.sides)))
                .toList();
        List<Hole> bent = byPlane.getOrDefault(false, List.of()).stream()
                .filter(hole -> wanted.test(hole.sides))
                .toList();
        int filled = 0;
        for (FlatFace face : faces) {
            fillPlane(face, at(monitor, filled));
            filled += face.holes().size();
        }
        for (Hole hole : bent) {
            fillAlone(hole, hole.isOnCurvedSurface(), at(monitor, filled++));
        }
        return filled;
    }

    private JobMonitor at(JobMonitor monitor, int filled) {
        return monitor.stage((double) filled / rims.size(), (filled + 1.0) / rims.size());
    }

    private void fillPlane(FlatFace face, JobMonitor monitor) {
        if (face.outer().sides.length == 3 && face.islands().isEmpty()) {
            int[] rim = face.outer().sides;
            int[] reversed = {rim[0], rim[2], rim[1]};
            draft.add(
                    Arrays.stream(reversed).map(surface::from).toArray(),
                    Arrays.stream(reversed).map(surface::origin).toArray());
            return;
        }
        boolean curved = face.islands().isEmpty() && face.outer().isOnCurvedSurface();
        int[] sides = face.holes().stream()
                .flatMapToInt(hole -> Arrays.stream(hole.sides))
                .toArray();
        Patch patch = new Patch(surface, sides, taken);
        if (!curved && sides.length > 4 && face.span(patch, monitor)) {
            patch.addTo(draft);
        } else {
            face.holes().forEach(hole -> fillAlone(hole, curved, monitor));
        }
    }

    private void fillAlone(Hole hole, boolean curved, JobMonitor monitor) {
        Patch patch = new Patch(surface, hole.sides, taken);
        int[] loop = curved
                ? patch.closeNotches()
                : IntStream.range(0, hole.sides.length).toArray();
        RimTriangulation.span(patch, hole, loop, curved ? MOST_CORNERS_TO_FAIR : MOST_CORNERS, monitor);
        if (curved) {
            patch.refine(monitor);
            // The weights come from the shape, so each step is taken twice.
            for (int pass = 0; pass < 2; pass++) {
                Fairing.membrane(patch, hole, monitor);
                patch.relax();
            }
            if (patch.bendAtRim() < Hole.LID) {
                Fairing.thinPlate(patch, hole, monitor);
                Fairing.thinPlate(patch, hole, monitor);
            }
        }
        patch.addTo(draft);
    }
}
