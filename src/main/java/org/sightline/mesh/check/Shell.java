package org.sightline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;

/**
 * The measures of some connected triangles, as they would be with some of them flipped.
 *
 * @param volume negative if it faces inwards; for an open shell, as if its holes were spanned
 * @param mixed whether some of its triangles are flipped and others not
 */
public record Shell(double area, double volume, boolean open, boolean flat, boolean mixed) {
    public static List<Shell> all(Surface surface, Groups triangles, BitSet flipped) {
        BitSet open = new BitSet();
        Arrays.stream(surface.openEdges()).forEach(open::set);
        return IntStream.range(0, triangles.count())
                .mapToObj(shell -> of(surface, triangles.members(shell), flipped, open))
                .toList();
    }

    private static Shell of(Surface surface, int[] triangles, BitSet flipped, BitSet openSides) {
        Vec3 origin = surface.start(3 * triangles[0]);

        Vec3 rim = Vec3.ZERO;
        double[] normals = new double[3];
        double area = 0;
        double volume = 0;
        int openEdges = 0;
        int flips = 0;
        for (int triangle : triangles) {
            flips += flipped.get(triangle) ? 1 : 0;
            Vec3 normal = surface.mesh().areaNormal(triangle).times(flipped.get(triangle) ? -0.5 : 0.5);
            area += normal.length();
            normals[0] += normal.x();
            normals[1] += normal.y();
            normals[2] += normal.z();
            volume += surface.start(3 * triangle).minus(origin).dot(normal) / 3;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {

                if (openSides.get(side)) {
                    rim = rim.plus(surface.start(side).minus(origin));
                    openEdges++;
                }
            }
        }
        Vec3 opening = new Vec3(normals[0], normals[1], normals[2]);
        // Cones from the middle of the rims close it.
        volume -= rim.dot(opening) / (3.0 * Math.max(1, openEdges));
        return new Shell(
                area, volume, openEdges > 0, opening.length() >= 0.9999 * area, flips > 0 && flips < triangles.length);
    }
}
