package org.sightline.pick;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mapping;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.spatial.BoxVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.WatertightRay;

/** A ray cast at an object whose matrix has no inverse: boxes and triangles go forward into the world instead. */
final class FlattenedCast implements BoxVisitor {
    private final Placed placed;
    private final Ray ray;
    private final @Nullable IntPredicate skipped;
    private final WatertightRay test = new WatertightRay();

    /** To a frame in which the ray is the Z axis. */
    private final Mat4 rayFromModel;

    private final double slack;
    private double limit;
    private @Nullable Hit nearest;

    FlattenedCast(Placed placed, Ray ray, double limit, @Nullable IntPredicate skipped) {
        this.placed = placed;
        this.ray = ray;
        this.limit = limit;
        this.skipped = skipped;
        test.aim(ray.origin(), ray.direction());
        rayFromModel = Mapping.view(ray.origin(), Quat.between(Vec3.Z, ray.direction()))
                .forward()
                .times(placed.worldFromModel());
        slack = 1e-11
                * (ray.origin().length()
                        + placed.roughBounds().min().length()
                        + placed.roughBounds().max().length());
    }

    @Nullable
    Hit run() {
        placed.index().bvh().walk(this);
        return nearest;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        Box3 box = new Box3(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ)).transformed(rayFromModel);
        boolean around = box.min().x() <= slack
                && box.max().x() >= -slack
                && box.min().y() <= slack
                && box.max().y() >= -slack;
        return around ? Overlap.CROSSING : Overlap.OUTSIDE;
    }

    @Override
    public boolean visit(int triangle, boolean inside) {
        double t = test.distance(
                placed.worldCorner(triangle, 0), placed.worldCorner(triangle, 1), placed.worldCorner(triangle, 2));
        if (t >= ray.start() && t <= limit && (skipped == null || !skipped.test(triangle))) {
            limit = t;
            nearest = new Hit(placed, triangle, ray, t);
        }
        return true;
    }
}
