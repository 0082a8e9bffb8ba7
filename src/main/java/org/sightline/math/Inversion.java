package org.sightline.math;

import java.util.Optional;

/** Matrix inverses whose test for singularity does not depend on the units in use. */
final class Inversion {
    /** A result this small beside the terms that were summed to make it is only rounding error. */
    private static final double CANCELLED = 1e-13;

    private Inversion() {}

    static Optional<Mat4> affine(Mat4 m) {
        Vec3 a = m.column(0);
        Vec3 b = m.column(1);
        Vec3 c = m.column(2);
        Vec3 bc = b.cross(c);
        double determinant = a.dot(bc);
        double terms = Math.abs(a.x()) * (Math.abs(b.y() * c.z()) + Math.abs(b.z() * c.y()))
                + Math.abs(a.y()) * (Math.abs(b.z() * c.x()) + Math.abs(b.x() * c.z()))
                + Math.abs(a.z()) * (Math.abs(b.x() * c.y()) + Math.abs(b.y() * c.x()));
        if (Math.abs(determinant) <= CANCELLED * terms) {
            return Optional.empty();
        }
        Vec3 x = bc.times(1 / determinant);
        Vec3 y = c.cross(a).times(1 / determinant);
        Vec3 z = a.cross(b).times(1 / determinant);
        Vec3 t = m.column(3);
        return Optional.of(new Mat4(
                        x.x(), x.y(), x.z(), -x.dot(t), y.x(), y.y(), y.z(), -y.dot(t), z.x(), z.y(), z.z(), -z.dot(t),
                        0, 0, 0, 1))
                .filter(Mat4::isFinite);
    }

    /** Gauss-Jordan with partial pivoting, carrying beside each entry the size of the terms that made it. */
    static Optional<Mat4> general(Mat4 m) {
        double[] entries = m.toColumnMajor();
        double[][] rows = new double[4][12];
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                rows[row][column] = entries[4 * column + row];
                rows[row][8 + column] = Math.abs(entries[4 * column + row]);
            }
            rows[row][4 + row] = 1;
        }
        for (int column = 0; column < 4; column++) {
            int best = -1;
            for (int row = column; row < 4; row++) {
                double size = Math.abs(rows[row][column]);
                if (size > CANCELLED * rows[row][8 + column] && (best < 0 || size > Math.abs(rows[best][column]))) {
                    best = row;
                }
            }
            if (best < 0) {
                return Optional.empty();
            }
            double[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int row = 0; row < 4; row++) {
                if (row != column) {
                    subtract(rows[row], pivot, rows[row][column] / pivot[column]);
                }
            }
        }
        for (int i = 0; i < 16; i++) {
            entries[i] = rows[i % 4][4 + i / 4] / rows[i % 4][i % 4];
        }
        return Optional.of(Mat4.ofColumnMajor(entries)).filter(Mat4::isFinite);
    }

    private static void subtract(double[] row, double[] pivot, double factor) {
        for (int i = 0; i < 8; i++) {
            row[i] -= factor * pivot[i];
        }
        for (int i = 8; i < 12; i++) {
            row[i] += Math.abs(factor) * pivot[i];
        }
    }
}
