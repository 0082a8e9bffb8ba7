package org.sightline.shape;

import java.math.BigInteger;
import org.fxyz3d.shapes.primitives.CapsuleMesh;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.shapes.primitives.CuboidMesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import org.fxyz3d.shapes.primitives.KnotMesh;
import org.fxyz3d.shapes.primitives.SegmentedTorusMesh;
import org.fxyz3d.shapes.primitives.SpheroidMesh;
import org.fxyz3d.shapes.primitives.SpringMesh;
import org.fxyz3d.shapes.primitives.SurfacePlotMesh;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;

/** Asks FXyz3D for each shape, and puts right its axes, origin, open ends and texture coordinates. */
final class FxyzShapes {
    private static final int STEPS_PER_TURN = 32;

    private FxyzShapes() {}

    static Mesh box(double width, double height, double depth) {
        return new ShapeMesh(new CuboidMesh(width, height, depth))
                .facingOut()
                .mapped(Unwrap.flat(new Vec3(width, height, depth)))
                .toMesh();
    }

    static Mesh sphere(double radius, int segments) {
        return new ShapeMesh(new SpheroidMesh(even(segments), radius, radius))
                .facingOut()
                .mapped(Unwrap.around(point -> Math.acos(Math.max(-1, Math.min(1, point.y() / radius))) / Math.PI))
                .toMesh();
    }

    static Mesh cylinder(double bottom, double top, double height, int detail) {
        // FXyz3D's first radius is at +Y, which is its bottom and our top.
        return new ShapeMesh(new FrustumMesh(top, bottom, height, detail))
                .withPlainEnds()
                .facingOut()
                .mapped(Unwrap.drum(Math.max(top, bottom), height))
                .toMesh();
    }

    static Mesh cone(double radius, double height, int segments) {
        // It hangs from its apex at the origin.
        return new ShapeMesh(new ConeMesh(segments, radius, height))
                .moved(point -> new Vec3(point.x(), height / 2 - point.y(), -point.z()))
                .joinedWithin(1e-4 * radius)
                .withPlainEnds()
                .facingOut()
                .mapped(Unwrap.drum(radius, height))
                .toMesh();
    }

    static Mesh torus(double radius, double tube, int segments, int sides) {
        return new ShapeMesh(new SegmentedTorusMesh(segments, sides, 0, radius, tube))
                .facingOut()
                .toMesh();
    }

    static Mesh capsule(double radius, double length, int segments) {
        return new ShapeMesh(new CapsuleMesh(even(segments), radius, length))
                .facingOut()
                .mapped(Unwrap.around(point -> 0.5 - point.y() / (length + 2 * radius)))
                .toMesh();
    }

    static Mesh plane(double width, double depth, int divisions) {
        return new ShapeMesh(new SurfacePlotMesh(point -> 0, width, depth, divisions, divisions, 1))
                .facingUp()
                .mapped(Unwrap.flat(new Vec3(width, 1, depth)))
                .toMesh();
    }

    static Mesh spring(double radius, double wire, double height, int turns, int sides) {
        // Its pitch is the rise for one radian, and it climbs Z from the origin.
        double pitch = height / (2 * Math.PI * turns);
        return new ShapeMesh(new SpringMesh(radius, wire, pitch, height, STEPS_PER_TURN * turns, sides, 0, 0))
                .moved(point -> new Vec3(point.x(), point.z() - height / 2, -point.y()))
                .capped()
                .facingOut()
                .toMesh();
    }

    static Mesh knot(double radius, double tube, int windings, int loops, int sides) {
        // With a common factor the tube would run along the same path several times.
        int common = BigInteger.valueOf(windings).gcd(BigInteger.valueOf(loops)).intValue();
        int p = windings / common;
        int q = loops / common;
        return new ShapeMesh(new KnotMesh(radius, 0.45 * radius, tube, p, q, STEPS_PER_TURN * (p + q), sides, 0, 0))
                .joinedEndToEnd(sides)
                .facingOut()
                .toMesh();
    }

    /** Round ends are built in two halves. */
    private static int even(int segments) {
        return segments + segments % 2;
    }
}
