package org.sightline.pick.screen;

import java.util.ArrayList;
import java.util.List;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.spatial.Overlap;

/** A plane that cuts the view open. What lies on the side that its unit normal points to is neither drawn nor picked. */
public record SectionPlane(Vec3 point, Vec3 normal) {
    /** Above 0 for what is cut away. */
    public double heightOf(Vec3 position) {
        return position.minus(point).dot(normal);
    }

    /** Inside is wholly kept, and outside wholly cut away. */
    public Overlap classify(Box3 box) {
        Vec3 half = box.max().minus(box.center());
        double reach =
                Math.abs(normal.x() * half.x()) + Math.abs(normal.y() * half.y()) + Math.abs(normal.z() * half.z());
        double height = heightOf(box.center());
        return height + reach <= 0 ? Overlap.INSIDE : height - reach > 0 ? Overlap.OUTSIDE : Overlap.CROSSING;
    }

    /** The same plane in another space. Its normal is then of any length, so that heights stay the same. */
    public SectionPlane in(Mat4 worldFromOther) {
        Vec3 there = new Vec3(
                normal.dot(worldFromOther.column(0)),
                normal.dot(worldFromOther.column(1)),
                normal.dot(worldFromOther.column(2)));
        double atOrigin = heightOf(worldFromOther.column(3));
        // An object flattened parallel to the plane is wholly on one side.
        return there.length() > 0
                ? new SectionPlane(there.times(-atOrigin / there.dot(there)), there)
                : new SectionPlane(Vec3.X.times(atOrigin > 0 ? -1e30 : 1e30), Vec3.X);
    }

    /** Where a segment leaves the kept side. Counting from its kept end gives two neighbours the very same point. */
    public Vec3 meet(Vec3 kept, Vec3 cutAway) {
        return kept.towards(cutAway, heightOf(kept) / (heightOf(kept) - heightOf(cutAway)));
    }

    /** The part of a convex polygon that is kept. */
    public List<Vec3> clip(List<Vec3> polygon) {
        List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
        Vec3 previous = polygon.get(polygon.size() - 1);
        for (Vec3 corner : polygon) {
            boolean keeps = heightOf(corner) <= 0;
            if (keeps != (heightOf(previous) <= 0)) {
                kept.add(keeps ? meet(corner, previous) : meet(previous, corner));
            }
            if (keeps) {
                kept.add(corner);
            }
            previous = corner;
        }
        return kept;
    }

    /** The part of a ray that is kept. Its start lies beyond its end if there is none. */
    public Ray clip(Ray ray) {
        double rate = ray.direction().dot(normal);
        double crossing = ray.meetPlane(point, normal);
        if (rate == 0) {
            return heightOf(ray.origin()) > 0 ? new Ray(ray.origin(), ray.direction(), 1, 0) : ray;
        }
        return rate < 0
                ? new Ray(ray.origin(), ray.direction(), Math.max(ray.start(), crossing), ray.end())
                : ray.endingAt(Math.min(ray.end(), crossing));
    }
}
