package org.sightline.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** Assertions with a tolerance. */
public final class Near {
    private Near() {}

    public static void assertNear(Vec3 expected, Vec3 actual, double tolerance) {
        assertTrue(expected.distanceTo(actual) <= tolerance, () -> "expected " + expected + " but was " + actual);
    }

    public static void assertNear(Vec2 expected, Vec2 actual, double tolerance) {
        assertTrue(expected.distanceTo(actual) <= tolerance, () -> "expected " + expected + " but was " + actual);
    }

    public static void assertNear(Mat4 expected, Mat4 actual, double tolerance) {
        assertArrayEquals(expected.toColumnMajor(), actual.toColumnMajor(), tolerance);
    }
}
