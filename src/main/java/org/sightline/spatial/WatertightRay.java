package org.sightline.spatial;

import org.sightline.math.Vec3;

/**
 * The ray and triangle test of Woop, Benthin and Wald, in doubles and for both sides. Two triangles compute the same
 * number for the edge they share, so no ray slips between them.
 */
public final class WatertightRay {
    private int axisX;
    private int axisY;
    private int axisZ;
    private double originX;
    private double originY;
    private double originZ;
    private double shearX;
    private double shearY;
    private double scaleZ;

    /** The direction need not have length 1: distances come out in multiples of it. */
    public void aim(Vec3 origin, Vec3 direction) {
        double x = Math.abs(direction.x());
        double y = Math.abs(direction.y());
        double z = Math.abs(direction.z());
        axisZ = z >= x && z >= y ? 2 : y >= x ? 1 : 0;
        axisX = axisZ == 0 ? 1 : 0;
        axisY = axisZ == 2 ? 1 : 2;
        originX = origin.get(axisX);
        originY = origin.get(axisY);
        originZ = origin.get(axisZ);
        scaleZ = 1 / direction.get(axisZ);
        shearX = direction.get(axisX) * scaleZ;
        shearY = direction.get(axisY) * scaleZ;
    }

    /** The distance to the triangle whose corners start at three places in an array, or NaN for a miss. */
    public double distance(float[] positions, int a, int b, int c) {
        double az = positions[a + axisZ] - originZ;
        double bz = positions[b + axisZ] - originZ;
        double cz = positions[c + axisZ] - originZ;
        double ax = positions[a + axisX] - originX - shearX * az;
        double ay = positions[a + axisY] - originY - shearY * az;
        double bx = positions[b + axisX] - originX - shearX * bz;
        double by = positions[b + axisY] - originY - shearY * bz;
        double cx = positions[c + axisX] - originX - shearX * cz;
        double cy = positions[c + axisY] - originY - shearY * cz;
        return depthAtOrigin(ax, ay, az, bx, by, bz, cx, cy, cz);
    }

    public double distance(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 p = sheared(a);
        Vec3 q = sheared(b);
        Vec3 r = sheared(c);
        return depthAtOrigin(p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), r.x(), r.y(), r.z());
    }

    /** The weights of a hit triangle's three corners at the hit. */
    public Vec3 weights(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 p = sheared(a);
        Vec3 q = sheared(b);
        Vec3 r = sheared(c);
        Vec3 areas = new Vec3(r.cross(q).z(), p.cross(r).z(), q.cross(p).z());
        return areas.times(1 / areas.dot(Vec3.ONE));
    }

    private Vec3 sheared(Vec3 point) {
        double z = point.get(axisZ) - originZ;
        return new Vec3(point.get(axisX) - originX - shearX * z, point.get(axisY) - originY - shearY * z, z);
    }

    private double depthAtOrigin(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        double u = cx * by - cy * bx;
        double v = ax * cy - ay * cx;
        double w = bx * ay - by * ax;
        // One branch on the sign bits, for speed; adding zero turns −0 into +0.
        if ((Double.doubleToRawLongBits(u * v + 0.0)
                        | Double.doubleToRawLongBits(v * w + 0.0)
                        | Double.doubleToRawLongBits(w * u + 0.0))
                < 0) {
            return Double.NaN;
        }
        // Seen edge-on, all three areas are rounding error and may agree in sign though the ray passes far away.
        if (Math.min(ax * bx, ax * cx) > 0 || Math.min(ay * by, ay * cy) > 0) {
            return Double.NaN;
        }
        return (u * az + v * bz + w * cz) * scaleZ / (u + v + w);
    }
}
