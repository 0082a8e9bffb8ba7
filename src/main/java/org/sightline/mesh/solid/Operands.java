package org.sightline.mesh.solid;

import java.util.Arrays;
import java.util.List;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.exact.Arrangement;
import org.sightline.mesh.exact.GridMesh;
import org.sightline.mesh.ops.Concatenation;

/** Closed meshes as one, which knows whose each triangle is. */
final class Operands {
    final Mesh mesh;
    final GridMesh grid;
    private final FlushFaces aligned;
    /** For each operand, the number after that of its last triangle. */
    private final int[] ends;

    /** Throws {@link NotClosedException} for the first that is open. */
    Operands(List<Mesh> meshes) {
        ends = meshes.stream().mapToInt(Mesh::triangleCount).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        for (int operand = 0; operand < ends.length; operand++) {
            if (meshes.get(operand).elementKind() != ElementKind.TRIANGLES) {
                throw new NotClosedException(operand);
            }
        }
        mesh = Concatenation.of(meshes);
        aligned = ends.length > 1 ? FlushFaces.align(mesh, ends) : new FlushFaces(mesh, Mat4.IDENTITY);
        grid = new GridMesh(aligned.mesh());
        for (int operand = 0; operand < ends.length; operand++) {
            if (!isClosed(operand == 0 ? 0 : ends[operand - 1], ends[operand])) {
                throw new NotClosedException(operand);
            }
        }
    }

    /** The position of each point of an arrangement of them. Their own vertices stay exactly where they were. */
    float[] positionsOf(Arrangement arrangement) {
        FloatList positions = new FloatList();
        for (int point = 0; point < arrangement.pointCount(); point++) {
            positions.add(
                    point < grid.pointCount()
                            ? mesh.position(grid.vertexOf(point))
                            : aligned.modelFromFrame().point(arrangement.position(point)));
        }
        return positions.toArray();
    }

    int count() {
        return ends.length;
    }

    int operandOf(int triangle) {
        int low = 0;
        for (int high = ends.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > triangle) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Each edge must be run equally often both ways. Then their hashes cancel, and else do so once in 2^64 times. */
    private boolean isClosed(int from, int to) {
        long sum = 0;
        for (int triangle = from; triangle < to; triangle++) {
            for (int k = 0; k < 3; k++) {
                int a = grid.point(triangle, k);
                int b = grid.point(triangle, k == 2 ? 0 : k + 1);
                sum += hash(a, b) - hash(b, a);
            }
        }
        return sum == 0;
    }

    private static long hash(int from, int to) {
        long hash = (long) from << 32 | to;
        for (int round = 0; round < 3; round++) {
            hash = (hash ^ hash >>> 31) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
