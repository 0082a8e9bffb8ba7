package org.sightline.simplify;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.Boxes;
import org.sightline.mesh.check.Penetrations;
import org.sightline.mesh.check.Surface;
import org.sightline.spatial.MeshIndex;

/**
 * Makes meshes of fewer triangles from one mesh, by meshoptimizer's edge collapses. Open borders stay exactly, seams of
 * textures and materials stay seams, and what was closed stays closed. Any thread may use it.
 */
public final class Simplifier {
    /** What to tell the user of a {@link LinkageError}. */
    public static final String UNAVAILABLE =
            "Simplifying needs the meshoptimizer library, which cannot be loaded on this system.";
    /** The library may pinch a thin part, or push faces through others. It is then asked again, with those places locked. */
    private static final int MOST_TRIES = 6;

    /** Texture coordinates and colours, and what a change in each counts for beside one of the mesh's own size. */
    private static final float[] WEIGHTS = {0.5f, 0.5f, 0.1f, 0.1f, 0.1f};

    /** More crossing faces than this come of parts that lie close all over, and more triangles take too long to search. */
    private static final int MOST_CROSSING = 100;

    private static final int MOST_SEARCHED = 300_000;

    private final Mesh mesh;
    private final Surface surface;
    private final Wedges wedges;

    /** The points whose edges are crowded from the start. */
    private final BitSet crowded = new BitSet();

    public Simplifier(Mesh mesh) {
        this.mesh = mesh;
        surface = Surface.of(mesh);
        wedges = new Wedges(mesh, surface);
        Arrays.stream(surface.crowdedEdges())
                .flatMap(side -> IntStream.of(surface.from(side), surface.to(side)))
                .forEach(crowded::set);
    }

    /** About so many triangles, or more where borders and seams need them; the mesh itself if it has no more. */
    public Mesh to(int triangles, JobMonitor monitor) {
        if (triangles >= mesh.triangleCount()) {
            return mesh;
        }
        BitSet locked = (BitSet) crowded.clone();
        Collapsed best = collapse(triangles, locked, monitor.stage(0, 0.5));
        if (best.mesh.triangleCount() == 0) {
            return to(2 * triangles + 2, monitor);
        }
        Collapsed last = best;
        int wanted = triangles;
        for (int tries = 1; tries < MOST_TRIES; tries++) {
            int lockedBefore = locked.cardinality();
            last.pinches.forEach(pinch -> lockAround(pinch, locked));
            if (locked.cardinality() == lockedBefore && last.shortfall(triangles) == 0) {
                break;
            }
            wanted = Math.min(mesh.triangleCount(), wanted + last.shortfall(triangles));
            last = collapse(wanted, locked, monitor.stage(1 - Math.pow(0.5, tries), 1 - Math.pow(0.5, tries + 1)));
            // Locks must not be what keeps it from the count.
            boolean asFew = last.mesh.triangleCount() <= 1.02 * Math.max(triangles, best.mesh.triangleCount());
            best = asFew && last.faults(triangles) < best.faults(triangles) ? last : best;
        }
        return best.mesh.triangleCount() == mesh.triangleCount() ? mesh : best.mesh;
    }

    /** A result, and the boxes of the faults that locks might avoid. */
    private record Collapsed(Mesh mesh, List<Box3> pinches) {
        /** Beyond the one in a hundred that nobody misses. */
        int shortfall(int triangles) {
            return Math.max(0, triangles - triangles / 100 - 2 - mesh.triangleCount());
        }

        int faults(int triangles) {
            return pinches.size() + 10 * shortfall(triangles);
        }
    }

    private Collapsed collapse(int triangles, BitSet locked, JobMonitor monitor) {
        monitor.reached(0);
        int count = wedges.corners.length;
        IntBuffer indices = BufferUtils.createIntBuffer(wedges.indices.length).put(0, wedges.indices);
        FloatBuffer positions = BufferUtils.createFloatBuffer(3 * count);
        ByteBuffer locks = BufferUtils.createByteBuffer(count);
        for (int wedge = 0; wedge < count; wedge++) {
            positions.put(3 * wedge, surface.mesh().positions(), 3 * pointOf(wedge), 3);
            locks.put(wedge, (byte) (locked.get(pointOf(wedge)) ? MeshOptimizer.meshopt_SimplifyVertex_Lock : 0));
        }
        int[] corners = new int[(int) simplify(indices, positions, locks, 3L * triangles)];
        indices.get(0, corners);
        IntFunction<Vec3> placed =
                wedge -> new Vec3(positions.get(3 * wedge), positions.get(3 * wedge + 1), positions.get(3 * wedge + 2));
        int[] sound = withoutFolds(corners);
        Mesh result = wedges.mesh(sound, placed);
        return new Collapsed(
                result, pinches(Surface.of(result), corner -> crowded.get(pointOf(sound[corner])), monitor));
    }

    /** Changes the buffers in place, and returns how many indices are left. */
    private long simplify(IntBuffer indices, FloatBuffer positions, ByteBuffer locks, long target) {
        int count = wedges.corners.length;
        int stride = 3 * Float.BYTES;
        int options = MeshOptimizer.meshopt_SimplifyLockBorder;
        // Vertices that carry nothing may move to where they keep the shape best.
        if (mesh.uvs() == null
                && mesh.colors() == null
                && mesh.source().attributes().isEmpty()) {
            FloatBuffer none = BufferUtils.createFloatBuffer(0);
            return MeshOptimizer.meshopt_simplifyWithUpdate(
                    indices, positions, count, stride, none, 0, none, locks, target, Float.MAX_VALUE, options, null);
        }
        FloatBuffer weights = BufferUtils.createFloatBuffer(WEIGHTS.length).put(0, WEIGHTS);
        return MeshOptimizer.meshopt_simplifyWithAttributes(
                indices,
                indices,
                positions,
                count,
                stride,
                attributes(),
                (long) Float.BYTES * WEIGHTS.length,
                weights,
                locks,
                target,
                Float.MAX_VALUE,
                options,
                null);
    }

    private FloatBuffer attributes() {
        float[] uvs = mesh.uvs();
        int[] colors = mesh.colors();
        FloatBuffer values = BufferUtils.createFloatBuffer(WEIGHTS.length * wedges.corners.length);
        for (int corner : wedges.corners) {
            int vertex = mesh.indices()[corner];
            values.put(uvs == null ? 0 : uvs[2 * vertex]).put(uvs == null ? 0 : uvs[2 * vertex + 1]);
            for (int shift = 0; shift < 24; shift += 8) {
                values.put(colors == null ? 0 : ((colors[vertex] >> shift) & 255) / 255f);
            }
        }
        return values.flip();
    }

    /** Collapses can lay two triangles back to back. Together they bound nothing, and taking both out opens nothing. */
    private int[] withoutFolds(int[] corners) {
        Map<List<Integer>, Integer> unmatched = new HashMap<>();
        BitSet folded = new BitSet();
        Surface result = Surface.ofWelded(Mesh.of(
                        surface.mesh().positions(),
                        Arrays.stream(corners).map(this::pointOf).toArray())
                .build());
        IntStream suspects = IntStream.concat(
                Arrays.stream(result.crowdedEdges()).flatMap(edge -> Arrays.stream(result.sidesAlong(edge))),
                IntStream.range(0, corners.length)
                        .filter(side -> result.twin(side) >= 0 && result.apex(result.twin(side)) == result.apex(side)));
        suspects.filter(side -> !folded.get(side / 3)).forEach(side -> {
            Integer back = unmatched.remove(List.of(result.to(side), result.from(side), result.apex(side)));
            if (back != null && !folded.get(back)) {
                folded.set(back);
                folded.set(side / 3);
            } else {
                unmatched.put(List.of(result.from(side), result.to(side), result.apex(side)), side / 3);
            }
        });
        return IntStream.range(0, corners.length)
                .filter(corner -> !folded.get(corner / 3))
                .map(corner -> corners[corner])
                .toArray();
    }

    /** The point whose collapse made a pinch is gone from the result, so all near it are locked. */
    private void lockAround(Box3 pinch, BitSet locked) {
        MeshIndex.of(surface.mesh()).bvh().traverse(Boxes.touching(pinch), (triangle, inside) -> {
            Surface.sidesOf(triangle).map(surface::from).forEach(locked::set);
            return true;
        });
    }

    private static List<Box3> pinches(Surface result, IntPredicate wasCrowded, JobMonitor monitor) {
        BitSet crossing = result.triangleCount() > MOST_SEARCHED ? new BitSet() : Penetrations.of(result, monitor);
        if (crossing.cardinality() > MOST_CROSSING) {
            crossing.clear();
        }
        return Stream.concat(
                        Arrays.stream(result.crowdedEdges())
                                .filter(wasCrowded.negate())
                                .mapToObj(result::bounds),
                        crossing.stream()
                                .mapToObj(triangle ->
                                        result.bounds(Surface.sidesOf(triangle).toArray())))
                .toList();
    }

    private int pointOf(int wedge) {
        return surface.from(wedges.corners[wedge]);
    }
}
