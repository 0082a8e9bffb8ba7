package org.sightline.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.mesh.Groups;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Orientation;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.ops.DerivedMeshBuilder;

/** Splits a mesh into its shells. A cavity stays with the solid that it is in. */
public final class LooseParts {
    private LooseParts() {}

    /** The triangles of each part, the largest part first. Every triangle is in one. */
    public static List<int[]> find(Mesh mesh) {
        Surface whole = Surface.of(mesh);
        Surface surface = whole.without(whole.triangles(whole::isCollapsed));
        Orientation orientation = new Orientation(surface);
        Groups shells = orientation.shellTriangles();
        int[] partOfPoint = new int[whole.mesh().vertexCount()];
        int[] partOf = new int[whole.triangleCount()];
        for (int shell = 0; shell < shells.count(); shell++) {
            for (int triangle : shells.members(shell)) {
                int part = orientation.solidOf(shell);
                partOf[surface.sourceTriangle(triangle)] = part;
                Surface.sidesOf(triangle).forEach(side -> partOfPoint[surface.from(side)] = part);
            }
        }
        whole.triangles(whole::isCollapsed).stream()
                .forEach(triangle -> partOf[triangle] = partOfPoint[whole.from(3 * triangle)]);
        Groups parts = new Groups(partOf.length, Math.max(1, shells.count()), triangle -> partOf[triangle]);
        return IntStream.range(0, parts.count())
                .mapToObj(parts::members)
                .filter(triangles -> triangles.length > 0)
                .sorted(Comparator.comparingInt(triangles -> -triangles.length))
                .toList();
    }

    /** A mesh of each list of triangles. Taking some out costs as much as the whole mesh, hence the halving. */
    public static List<Mesh> extract(Mesh mesh, List<int[]> parts, JobMonitor monitor) {
        monitor.reached(0);
        if (parts.size() == 1) {
            return List.of(subset(mesh, parts));
        }
        List<Mesh> meshes = new ArrayList<>();
        int middle = parts.size() / 2;
        for (List<int[]> half : List.of(parts.subList(0, middle), parts.subList(middle, parts.size()))) {
            List<int[]> renumbered = new ArrayList<>();
            int first = 0;
            for (int[] part : half) {
                renumbered.add(IntStream.range(first, first + part.length).toArray());
                first += part.length;
            }
            meshes.addAll(extract(
                    subset(mesh, half), renumbered, meshes.isEmpty() ? monitor.stage(0, 0.5) : monitor.stage(0.5, 1)));
        }
        return meshes;
    }

    private static Mesh subset(Mesh mesh, List<int[]> parts) {
        DerivedMeshBuilder builder = new DerivedMeshBuilder(mesh);
        int[] polygons = mesh.polygons();
        parts.stream()
                .flatMapToInt(Arrays::stream)
                .forEach(triangle -> builder.triangle(
                        builder.keep(3 * triangle),
                        builder.keep(3 * triangle + 1),
                        builder.keep(3 * triangle + 2),
                        mesh.slot(triangle),
                        polygons == null ? 0 : polygons[triangle]));
        return polygons == null ? builder.buildWithoutPolygons() : builder.build();
    }
}
