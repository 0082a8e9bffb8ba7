package org.sightline.mesh.solid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sightline.mesh.ElementKind;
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
        return surfaceOf(operation::keeps, meshes, monitor);
    }

    /**
     * The outer surface of a closed mesh that faces outwards, without what its overlaps hide and what its folds have
     * turned inside out; the mesh itself if that is all it is.
     */
    public static Mesh selfUnion(Mesh mesh, JobMonitor monitor) {
        return surfaceOf(windings -> windings[0] > 0, List.of(mesh), monitor);
    }

    /** The surface of the places that pass a test of each mesh's winding number there. */
    private static Mesh surfaceOf(Predicate<int[]> keeps, List<Mesh> meshes, JobMonitor monitor) {
        monitor.reached(0);
        IntStream.range(0, meshes.size())
                .parallel()
                .filter(operand -> !isClosed(meshes.get(operand)))
                .min()
                .ifPresent(open -> {
                    throw new NotClosedException(open);
                });
        Operands operands = new Operands(meshes);
        Arrangement arrangement = new Arrangement(operands.grid, monitor.stage(0.15, 0.7));
        Patches patches = new Patches(operands, arrangement);
        IntFunction<Patches.Fate> fates = patches.fates(keeps, monitor.stage(0.75, 0.85));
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

    /** Whether a mesh has an inside: with its vertices joined by position, each edge is run equally often both ways. */
    public static boolean isClosed(Mesh mesh) {
        float[] positions = mesh.positions();
        int[] indices = mesh.indices();
        long sum = 0;
        // Then the hashes of the edges cancel, and else they do so once in 2^64 times.
        for (int corner = 0; corner < indices.length; corner += 3) {
            long a = hashOf(positions, indices[corner]);
            long b = hashOf(positions, indices[corner + 1]);
            long c = hashOf(positions, indices[corner + 2]);
            sum += mixed(3 * a + b)
                    - mixed(3 * b + a)
                    + mixed(3 * b + c)
                    - mixed(3 * c + b)
                    + mixed(3 * c + a)
                    - mixed(3 * a + c);
        }
        return sum == 0 && mesh.elementKind() == ElementKind.TRIANGLES;
    }

    private static long hashOf(float[] positions, int vertex) {
        long hash = 1;
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            // Adding zero turns −0 into +0.
            hash = mixed(hash + Float.floatToRawIntBits(positions[at] + 0f));
        }
        return hash;
    }

    private static long mixed(long value) {
        long spread = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L;
        return (spread ^ spread >>> 29) * 0xBF58476D1CE4E5B9L;
    }

    private static boolean isUncut(Arrangement arrangement) {
        int[] sources = arrangement.sources();
        return IntStream.range(1, sources.length).noneMatch(piece -> sources[piece] == sources[piece - 1]);
    }
}
