package org.sightline.mesh.solid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.exact.Arrangement;

/**
 * Union, difference and intersection of closed meshes, which may run through themselves or hold overlapping shells.
 * The triangles are cut along one another exactly, and those pieces are kept that have the result on just one side.
 * Rounding comes last, and cannot open the surface.
 */
public final class Booleans {
    private Booleans() {}

    /**
     * Combines meshes that are in one space and number their material slots alike. The result may be empty. It states
     * its polygons if any operand does.
     *
     * @throws NotClosedException if one of them has no inside
     */
    public static Mesh combine(BooleanOperation operation, List<Mesh> meshes, JobMonitor monitor) {
        monitor.reached(0);
        Operands operands = new Operands(meshes);
        Arrangement arrangement = new Arrangement(operands.grid, monitor.stage(0.15, 0.7));
        Patches patches = new Patches(operands, arrangement);
        IntFunction<Patches.Fate> fates = patches.fates(operation, monitor.stage(0.75, 0.85));
        if (meshes.size() == 1
                && isUncut(arrangement)
                && IntStream.range(0, arrangement.sources().length)
                        .allMatch(piece -> fates.apply(piece) == Patches.Fate.KEPT)) {
            return meshes.get(0);
        }
        RoundedSurface surface = new RoundedSurface(operands, arrangement, patches, fates);
        SourceFaces faces = new SourceFaces(operands, surface);
        SeamCleanup.run(surface, faces, monitor.stage(0.85, 1));
        return ResultBuilder.build(operands, surface, faces);
    }

    /** The outer surface of a closed mesh whose shells overlap; the mesh itself if that is all it is. */
    public static Mesh selfUnion(Mesh mesh, JobMonitor monitor) {
        return combine(BooleanOperation.UNION, List.of(mesh), monitor);
    }

    private static boolean isUncut(Arrangement arrangement) {
        int[] sources = arrangement.sources();
        return IntStream.range(1, sources.length).noneMatch(piece -> sources[piece] == sources[piece - 1]);
    }
}
