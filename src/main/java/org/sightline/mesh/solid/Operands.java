package org.sightline.mesh.solid;

import java.util.Arrays;
import java.util.List;
import org.sightline.math.Mat4;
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

    Operands(List<Mesh> meshes) {
        ends = meshes.stream().mapToInt(Mesh::triangleCount).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        mesh = Concatenation.of(meshes);
        aligned = ends.length > 1 ? FlushFaces.align(mesh, ends) : new FlushFaces(mesh, Mat4.IDENTITY);
        grid = new GridMesh(aligned.mesh());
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
}
