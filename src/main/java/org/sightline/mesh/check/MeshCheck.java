package org.sightline.mesh.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;

/** What is wrong with a mesh whose vertices are joined by equal position. Later edits of the mesh do not change it. */
public final class MeshCheck {
    private final Surface surface;
    private final BitSet doubles;

    /** Without doubles and collapsed triangles, which would hide holes and part shells. */
    private final Surface single;

    private final Orientation orientation;
    private final Surface oriented;
    private final List<int[]> rims;

    public static MeshCheck of(Mesh mesh) {
        return new MeshCheck(Surface.of(mesh));
    }

    public MeshCheck(Surface surface) {
        this.surface = surface;
        doubles = Doubles.surplus(surface);
        single = surface.without(surface.triangles(triangle -> doubles.get(triangle) || surface.isCollapsed(triangle)));
        orientation = new Orientation(single);
        oriented = single.flipped(orientation.wrong());
        rims = surface.isClosed()
                ? List.of()
                : Rims.of(oriented).stream()
                        .filter(rim -> Arrays.stream(rim).anyMatch(oriented::isOpen))
                        .toList();
    }

    /** Whether each edge is run equally often in both directions. An empty mesh is closed. */
    public boolean closed() {
        return surface.isClosed();
    }

    /** Edges with one triangle. */
    public int openEdges() {
        return surface.openEdges().length;
    }

    /** Loops of open edges, those of cracks among them. */
    public int holes() {
        return rims.size();
    }

    /** Edges with more than two triangles. */
    public int crowdedEdges() {
        return surface.crowdedEdges().length;
    }

    /** Edges that their two triangles run in the same direction. */
    public int flippedEdges() {
        return surface.flippedEdges().length;
    }

    /** Triangles with no area. */
    public int degenerate() {
        return surface.triangles(triangle -> surface.area(triangle) == 0).cardinality();
    }

    /** Triangles that pass through others or lie on them, doubles aside. This takes longer than all the rest. */
    public int selfIntersections(JobMonitor monitor) {
        return Penetrations.of(single, monitor).cardinality();
    }

    /** Connected pieces of surface, those of cavities among them. */
    public int shells() {
        return orientation.shells().size();
    }

    /** Size, area and volume after a transform. */
    public Measures measures(Mat4 worldFromModel) {
        return Measures.of(surface, worldFromModel);
    }

    /** The faults of every kind, with their places. */
    public Map<FaultKind, Faults> faults(JobMonitor monitor) {
        Map<FaultKind, Faults> faults = new EnumMap<>(FaultKind.class);
        Map<Boolean, List<int[]>> byCrack = rimsByCrack(monitor.stage(0, 0.3));
        faults.put(FaultKind.HOLE, Faults.each(oriented, byCrack.getOrDefault(false, List.of())));
        faults.put(FaultKind.CRACK, Faults.each(oriented, byCrack.getOrDefault(true, List.of())));
        faults.put(FaultKind.FLIPPED, Faults.ofTriangles(single, flipped()));
        faults.put(FaultKind.DOUBLED, Faults.ofTriangles(surface, doubles));
        faults.put(FaultKind.CROWDED, Faults.ofEdges(single, single.crowdedEdges()));
        faults.put(FaultKind.SLIVER, Faults.ofTriangles(surface, surface.slivers()));
        faults.put(FaultKind.INTERSECTION, Faults.ofTriangles(single, Penetrations.of(single, monitor.stage(0.3, 1))));
        faults.put(FaultKind.LOOSE_SHELL, Faults.each(single, looseShells(byCrack.getOrDefault(true, List.of()))));
        faults.values().removeIf(found -> found.count() == 0);
        return faults;
    }

    /** The holes that are no cracks. Their surface numbers its points as every other of this mesh does. */
    public Faults trueHoles(JobMonitor monitor) {
        return Faults.each(oriented, rimsByCrack(monitor).getOrDefault(false, List.of()));
    }

    private Map<Boolean, List<int[]>> rimsByCrack(JobMonitor monitor) {
        Map<Boolean, List<int[]>> sorted = new HashMap<>();
        if (!rims.isEmpty()) {
            Cracks cracks = new Cracks(oriented, oriented.openEdges(), new Sheets(oriented)::of);
            for (int rim = 0; rim < rims.size(); rim++) {
                monitor.reached((double) rim / rims.size());
                sorted.computeIfAbsent(cracks.isCrack(rims.get(rim)), crack -> new ArrayList<>())
                        .add(rims.get(rim));
            }
        }
        return sorted;
    }

    /** With those on the seam of a one-sided surface, which no flipping mends. */
    private BitSet flipped() {
        BitSet flipped = (BitSet) orientation.wrong().clone();
        Arrays.stream(oriented.flippedEdges()).forEach(side -> flipped.set(side / 3));
        return flipped;
    }

    /** All but the largest, the cavities, and the pieces that only a crack parts from the rest. */
    private List<int[]> looseShells(List<int[]> cracks) {
        List<Shell> shells = orientation.shells();
        BitSet cracked = new BitSet();
        cracks.forEach(rim -> Arrays.stream(rim).forEach(side -> cracked.set(side / 3)));
        return IntStream.range(0, shells.size())
                .boxed()
                .sorted(Comparator.comparingDouble(shell -> -shells.get(shell).area()))
                .skip(1)
                .filter(shell -> !orientation.isCavity(shell))
                .map(orientation.shellTriangles()::members)
                .filter(triangles -> Arrays.stream(triangles).noneMatch(cracked::get))
                .map(triangles -> Surface.sidesOf(triangles).toArray())
                .toList();
    }
}
