package org.sightline.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Doubles;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.check.Faults;
import org.sightline.mesh.check.MeshCheck;
import org.sightline.mesh.check.Orientation;
import org.sightline.mesh.check.Penetrations;
import org.sightline.mesh.check.Rims;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;
import org.sightline.mesh.solid.Booleans;

/** Makes a solid of a mesh. Triangles that no fault touches stay exactly as they are, and in their order. */
public final class MeshRepair {
    /** What can be mended. Loose shells are no fault of a solid. */
    public static final Set<FaultKind> ALL = Set.copyOf(EnumSet.complementOf(EnumSet.of(FaultKind.LOOSE_SHELL)));

    /** The mesh is the same object if nothing was done. */
    public record Result(Mesh mesh, RepairReport report) {}

    private final Mesh source;
    private final Set<FaultKind> kinds;
    private final JobMonitor monitor;
    private final List<String> done = new ArrayList<>();
    private final List<String> left = new ArrayList<>();

    private Surface surface;

    private boolean buried;

    public static Result all(Mesh mesh, JobMonitor monitor) {
        return of(mesh, ALL, monitor);
    }

    /** Mends the faults of some kinds. */
    public static Result of(Mesh mesh, Set<FaultKind> kinds, JobMonitor monitor) {
        return new MeshRepair(mesh, kinds, monitor).run();
    }

    /** Fills one of the holes that a check of the mesh has found. */
    public static Result fillHole(Mesh mesh, Faults holes, int hole, JobMonitor monitor) {
        MeshRepair repair = new MeshRepair(mesh, Set.of(), monitor);
        repair.fill(
                holes.surface(), holes.places(), holes.places().get(hole)::equals, new Orientation(holes.surface()));
        return repair.result(repair.mesh());
    }

    private MeshRepair(Mesh source, Set<FaultKind> kinds, JobMonitor monitor) {
        this.source = source;
        this.kinds = kinds;
        this.monitor = monitor;
        surface = Surface.of(source);
    }

    private Result run() {
        monitor.reached(0.1);
        int slivers = surface.slivers().cardinality();
        if (kinds.contains(FaultKind.SLIVER)) {
            surface = surface.without(surface.triangles(surface::isCollapsed));
        }
        stitchAndDropDoubles();
        if (kinds.contains(FaultKind.CROWDED)) {
            drop(Surplus.fins(surface), count -> "removed " + faces(count) + " of fins and inner walls");
        }
        monitor.reached(0.35);
        turnAndFill();
        if (kinds.contains(FaultKind.SLIVER)) {
            surface = Slivers.removed(surface, monitor.stage(0.6, 0.65));
            note(slivers - surface.slivers().cardinality(), count -> "removed " + FaultKind.SLIVER.counted(count));
        }
        monitor.reached(0.65);
        Mesh mesh = kinds.contains(FaultKind.INTERSECTION) ? merged() : mesh();
        listWhatIsLeft();
        return result(mesh);
    }

    /** Doubles hide open edges, and cracks hide doubles. */
    private void stitchAndDropDoubles() {
        int doubles = dropDoubles();
        if (kinds.contains(FaultKind.CRACK)) {
            Surface cracked = surface;
            surface = Stitching.apply(cracked, monitor.stage(0.15, 0.35));
            if (surface != cracked) {
                int closed = Math.max(1, cracked.openEdges().length - surface.openEdges().length);
                done.add("stitched cracks along " + counted(closed, "edge"));
                doubles += dropDoubles();
            }
        }
        note(doubles, count -> "removed " + FaultKind.DOUBLED.counted(count));
    }

    private int dropDoubles() {
        BitSet doubles = kinds.contains(FaultKind.DOUBLED) ? Doubles.surplus(surface) : new BitSet();
        surface = surface.without(doubles);
        return doubles.cardinality();
    }

    private void turnAndFill() {
        if (kinds.containsAll(Set.of(FaultKind.HOLE, FaultKind.CRACK, FaultKind.DOUBLED, FaultKind.FLIPPED))) {
            Orientation orientation = turn();
            if (!surface.isClosed()) {
                if (drop(Surplus.scraps(orientation), count -> "removed " + faces(count) + " of loose flat sheets")) {
                    orientation = new Orientation(surface);
                }
                fill(surface, Rims.of(surface), rim -> true, orientation);
                // Only now has every shell an inside.
                turn();
            }
        } else {
            if (kinds.contains(FaultKind.HOLE)) {
                Faults holes = new MeshCheck(surface).trueHoles(monitor.stage(0.35, 0.4));
                fill(holes.surface(), holes.places(), rim -> true, new Orientation(holes.surface()));
            }
            // Merging would take a shell that is inside out for empty space.
            if (kinds.contains(FaultKind.FLIPPED) || (kinds.contains(FaultKind.INTERSECTION) && surface.isClosed())) {
                turn();
            }
        }
        note(surface.triangles(surface::isFlipped).cardinality(), count -> "turned " + faces(count) + " the right way");
    }

    private Orientation turn() {
        Orientation orientation = new Orientation(surface);

        buried = orientation.hasBuriedShell();
        surface = surface.flipped(orientation.wrong());
        return orientation;
    }

    /** The rims are on a surface with the same points as this one, whose triangles agree in their winding. */
    private void fill(Surface around, List<int[]> rims, Predicate<int[]> wanted, Orientation orientation) {
        BitSet flat = new BitSet();
        IntStream.range(0, orientation.shells().size())
                .filter(shell -> orientation.shells().get(shell).flat())
                .flatMap(shell -> Arrays.stream(orientation.shellTriangles().members(shell)))
                .forEach(flat::set);
        List<int[]> holes = rims.stream()
                .filter(rim -> !HoleFiller.isOutline(around, rim, flat))
                .toList();
        if (holes.stream().anyMatch(wanted)) {
            SurfaceDraft draft = new SurfaceDraft(surface);
            int filled = new HoleFiller(around, holes, draft).fill(wanted, monitor.stage(0.4, 0.55));
            surface = draft.build();
            done.add("filled " + FaultKind.HOLE.counted(filled));
        }
        int sheets = (int) (rims.stream().filter(wanted).count()
                - holes.stream().filter(wanted).count());
        leave(sheets, count -> counted(count, "flat sheet") + " with no thickness");
    }

    /** Solids that only touch are left as they are. */
    private Mesh merged() {
        Mesh mesh = mesh();
        int crossing = Penetrations.of(surface, monitor.stage(0.65, 0.7)).cardinality();
        if ((crossing > 0 || buried) && surface.isClosed()) {
            Mesh outer = Booleans.selfUnion(mesh, monitor.stage(0.7, 0.9));
            if (outer != mesh) {
                done.add(crossing > 0 ? "merged the overlaps of " + faces(crossing) : "removed buried shells");
                Surface rounded = Surface.of(outer);
                surface = Slivers.removed(rounded, monitor.stage(0.9, 0.95));
                mesh = surface == rounded ? outer : RepairedMesh.of(outer, surface);
                crossing = Penetrations.of(surface, monitor.stage(0.95, 1)).cardinality();
            }
        }
        leave(
                crossing,
                count -> FaultKind.INTERSECTION.counted(count)
                        + (surface.isClosed() ? "" : " of a surface that is not closed"));
        return mesh;
    }

    private void listWhatIsLeft() {
        if (kinds.contains(FaultKind.CRACK) && !kinds.contains(FaultKind.HOLE)) {
            MeshCheck check = new MeshCheck(surface);
            leave(check.holes() - check.trueHoles(monitor.stage(0.95, 1)).count(), FaultKind.CRACK::counted);
        }
        if (kinds.contains(FaultKind.FLIPPED)) {
            leave(
                    surface.flippedEdges().length,
                    count -> counted(count, "edge") + " where a one-sided surface meets itself");
        }
        if (kinds.contains(FaultKind.CROWDED)) {
            leave(surface.crowdedEdges().length, count -> FaultKind.CROWDED.counted(count) + " where parts touch");
        }
        if (kinds.contains(FaultKind.SLIVER)) {
            leave(surface.slivers().cardinality(), FaultKind.SLIVER::counted);
        }
    }

    private void leave(int count, IntFunction<String> phrase) {
        if (count > 0) {
            left.add(phrase.apply(count));
        }
    }

    private boolean drop(BitSet triangles, IntFunction<String> phrase) {
        surface = surface.without(triangles);
        note(triangles.cardinality(), phrase);
        return !triangles.isEmpty();
    }

    private void note(int count, IntFunction<String> phrase) {
        if (count > 0) {
            done.add(phrase.apply(count));
        }
    }

    private Mesh mesh() {
        return done.isEmpty() ? source : RepairedMesh.of(source, surface);
    }

    private Result result(Mesh mesh) {
        return new Result(mesh, new RepairReport(done, left, surface.isClosed()));
    }

    private static String faces(int count) {
        return counted(count, "face");
    }

    private static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
