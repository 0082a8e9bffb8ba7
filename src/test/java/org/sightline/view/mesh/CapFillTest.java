package org.sightline.view.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.shape.ShapeKind;
import org.sightline.testing.Meshes;

class CapFillTest {
    private static double area(Mesh mesh, SectionPlane plane) {
        List<Vec3> corners = CapFill.of(mesh, plane);
        corners.forEach(corner -> assertEquals(0, plane.heightOf(corner), 1e-9));
        return IntStream.range(0, corners.size() / 4)
                .mapToDouble(i -> corners.get(4 * i + 2)
                                .minus(corners.get(4 * i))
                                .cross(corners.get(4 * i + 3).minus(corners.get(4 * i + 1)))
                                .dot(plane.normal())
                        / 2)
                .sum();
    }

    @Test
    void aCubeCutAcrossItsDiagonalShowsAHexagon() {
        assertEquals(
                3 * Math.sqrt(3) / 4, area(Meshes.cube(), new SectionPlane(Vec3.ZERO, Vec3.ONE.normalized())), 1e-9);
    }

    @Test
    void aTorusCutFlatShowsARingWithItsHole() {
        Mesh torus = ShapeKind.TORUS.build(ShapeKind.TORUS.recipe(2, 0.5, 256, 48));
        assertEquals(Math.PI * (2.5 * 2.5 - 1.5 * 1.5), area(torus, new SectionPlane(Vec3.ZERO, Vec3.Y)), 0.05);
    }
}
