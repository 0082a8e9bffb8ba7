package org.sightline.testing;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;

/** The ways in which meshes come broken. Each makes a triangle soup, as an STL is. */
public final class Damage {
    private Damage() {}

    public static List<List<Vec3>> triangles(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(t -> List.of(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2)))
                .toList();
    }

    public static Mesh soup(Stream<List<Vec3>> triangles) {
        FloatList positions = new FloatList();
        triangles.forEachOrdered(corners -> corners.forEach(positions::add));
        return Mesh.of(
                        positions.toArray(),
                        IntStream.range(0, positions.size() / 3).toArray())
                .build();
    }

    public static Mesh together(Mesh... meshes) {
        return soup(Stream.of(meshes).flatMap(mesh -> triangles(mesh).stream()));
    }

    /** Without the triangles whose centres are in some place. */
    public static Mesh without(Mesh mesh, Predicate<Vec3> place) {
        return soup(triangles(mesh).stream()
                .filter(corners -> !place.test(
                        corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1 / 3.0))));
    }

    /** Without about a share of its triangles, no two of which touch. */
    public static Mesh pierced(Mesh mesh, double share, Random random) {
        Set<Vec3> rims = new HashSet<>();
        return soup(triangles(mesh).stream()
                .filter(corners ->
                        !(random.nextDouble() < share && Collections.disjoint(rims, corners) && rims.addAll(corners))));
    }

    public static Mesh flipped(Mesh mesh, double share, Random random) {
        return soup(triangles(mesh).stream()
                .map(corners -> random.nextDouble() < share
                        ? List.of(corners.get(0), corners.get(2), corners.get(1))
                        : corners));
    }

    public static Mesh insideOut(Mesh mesh) {
        return flipped(mesh, 1, new Random(0));
    }

    public static Mesh doubled(Mesh mesh, double share, Random random) {
        return soup(Stream.concat(
                triangles(mesh).stream(), triangles(mesh).stream().filter(corners -> random.nextDouble() < share)));
    }

    /** With the corners of about a share of its triangles each moved within a cube of some width. */
    public static Mesh cracked(Mesh mesh, double share, double width, Random random) {
        UnaryOperator<Vec3> shake = corner -> corner.plus(
                new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5).times(width));
        return soup(triangles(mesh).stream()
                .map(corners -> random.nextDouble() < share
                        ? corners.stream().map(shake).toList()
                        : corners));
    }
}
