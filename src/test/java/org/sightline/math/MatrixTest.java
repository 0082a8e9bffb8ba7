package org.sightline.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.sightline.testing.Cases;
import org.sightline.testing.Dice;

class MatrixTest {
    private static Matrix4d joml(Mat4 m) {
        return new Matrix4d().set(m.toColumnMajor());
    }

    private static Vector3d joml(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    private static Mat4 ours(Matrix4d m) {
        return Mat4.ofColumnMajor(m.get(new double[16]));
    }

    private static Vec3 ours(Vector3d v) {
        return new Vec3(v.x, v.y, v.z);
    }

    private static Mat4 any(Dice dice) {
        return Mat4.ofColumnMajor(
                DoubleStream.generate(() -> dice.between(-2, 2)).limit(16).toArray());
    }

    @Property(seed = "1", tries = 300)
    void productsAndInversesAgreeWithJoml(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Mat4 a = any(dice);
        Mat4 affine = dice.transform(5).matrix().times(dice.transform(5).matrix());
        assertNear(ours(joml(a).mul(joml(affine))), a.times(affine), 1e-12);
        assertNear(
                ours(joml(a).invert()),
                a.inverse().orElseThrow(),
                1e-10 / Math.pow(Math.min(1, Math.abs(joml(a).determinant())), 2));
        assertNear(ours(joml(affine).invert()), affine.inverse().orElseThrow(), 1e-11);
        Vec3 normal = dice.direction();
        assertNear(
                ours(joml(affine).normal().transformDirection(joml(normal)).normalize()), affine.normal(normal), 1e-12);
    }

    @Property(seed = "2", tries = 300)
    void closedFormsAgreeWithJoml(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Vec3 v = dice.transform(1).scale();
        Quat q = dice.rotation();
        double degrees = dice.between(5, 160);
        double aspect = dice.between(0.3, 3);
        double near = dice.between(0.1, 2);
        double far = near + dice.between(1, 500);
        Quaterniond turn = new Quaterniond(q.x(), q.y(), q.z(), q.w());
        assertMapping(new Matrix4d().translation(joml(v)), Mapping.translation(v));
        assertMapping(new Matrix4d().scaling(v.x(), v.y(), v.z()), Mapping.scale(v));
        assertMapping(new Matrix4d().rotation(turn), Mapping.rotation(q));
        assertMapping(
                new Matrix4d().lookAt(joml(v), joml(v.minus(q.rotate(Vec3.Z))), joml(q.rotate(Vec3.Y))),
                Mapping.view(v, q));
        assertMapping(
                new Matrix4d().perspective(Math.toRadians(degrees), aspect, near, far),
                Mapping.perspective(degrees, aspect, near, far));
        assertMapping(
                new Matrix4d().orthoSymmetric(degrees * aspect, degrees, near, far),
                Mapping.orthographic(degrees, aspect, near, far));
    }

    private static void assertMapping(Matrix4d expected, Mapping actual) {
        assertNear(ours(expected), actual.forward(), 1e-10);
        assertNear(ours(new Matrix4d(expected).invert()), actual.inverse(), 1e-10);
    }

    @Property(seed = "3", tries = 300)
    void singularityDoesNotDependOnScale(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Mat4 units = Mat4.scale(Vec3.ONE.times(Math.pow(10, dice.between(-20, 20))));
        Mat4 flat = dice.transform(1)
                .matrix()
                .times(Mat4.scale(new Vec3(1, 0, 1)))
                .times(dice.transform(1).matrix());
        assertTrue(units.times(dice.transform(1).matrix()).inverse().isPresent());
        assertTrue(units.times(flat).inverse().isEmpty());
        assertTrue(Mapping.perspective(50, 1.5, 0.1, 100)
                .forward()
                .times(flat)
                .inverse()
                .isEmpty());
    }

    @Property(seed = "4", tries = 300)
    void rotationsSurviveEulerAnglesAndAxes(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Quat q = dice.chance(0.2)
                ? Quat.ofEulerDegrees(dice.point(180).with(0, dice.chance(0.5) ? 90 : -90))
                : dice.rotation();
        Mat4 m = Mat4.rotation(q);
        assertNear(m, Mat4.rotation(Quat.ofEulerDegrees(q.eulerDegrees())), 1e-9);
        assertNear(m, Mat4.rotation(Quat.ofAxes(m.column(0), m.column(1), m.column(2))), 1e-12);
    }

    @Test
    void unprojectAgreesWithGluAndProjectUndoesIt() throws IOException {
        int failures = 0;
        for (JsonNode known : Cases.read("glu.jsonl")) {
            double[] box = Cases.numbers(known.get("viewport"));
            GlViewport viewport = new GlViewport(box[0], box[1], box[2], box[3]);
            Mat4 eyeFromModel = Mat4.ofColumnMajor(Cases.numbers(known.get("modelview")));
            Mat4 clipFromEye = Mat4.ofColumnMajor(Cases.numbers(known.get("projection")));
            Vec3 window = Cases.point(known.get("window"));
            Optional<Vec3> found = viewport.unproject(window, eyeFromModel, clipFromEye);
            assertEquals(known.get("object").isNull(), found.isEmpty());
            if (found.isEmpty()) {
                failures++;
            } else {
                assertNear(
                        Cases.point(known.get("object")),
                        found.get(),
                        1e-9 * (1 + found.get().length()));
                assertNear(
                        window,
                        viewport.project(found.get(), eyeFromModel, clipFromEye).orElseThrow(),
                        1e-6);
            }
        }
        assertTrue(failures > 0);
    }

    @Test
    void aPointInTheEyesPlaneDoesNotProject() {
        assertEquals(
                Optional.empty(),
                new GlViewport(0, 0, 10, 10)
                        .project(
                                Vec3.X,
                                Mat4.IDENTITY,
                                Mapping.perspective(45, 1, 1, 9).forward()));
    }
}
