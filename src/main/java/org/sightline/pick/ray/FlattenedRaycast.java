package org.sightline.pick.ray;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mapping;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.pick.index.IndexedObject;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.spatial.WatertightRay;

/** A ray cast at an object whose matrix has no inverse: boxes and triangles go forward into the world instead. */
final class FlattenedRaycast implements Volume, BvhVisitor {
    private final IndexedObject indexed;
    private final Ray ray;
    private final @Nullable IntPredicate skipped;
    private final WatertightRay test = new WatertightRay();

    /** To a frame in which the ray is the Z axis. */
    private final Mat4 rayFromModel;

    private final double slack;
    private double limit;
    private @Nullable Hit nearest;

    FlattenedRaycast(IndexedObject indexed, Ray ray, double limit, @Nullable IntPredicate skipped) {
        this.indexed = indexed;
        this.ray = ray;
        this.limit = limit;
        this.skipped = skipped;
        test.aim(ray.origin(), ray.direction());
        rayFromModel = Mapping.view(ray.origin(), Quat.between(Vec3.Z, ray.direction()))
                .forward()
                .times(indexed.worldFromModel());
        slack = 1e-11
                * (ray.origin().length()
                        + indexed.roughBounds().min().length()
                        + indexed.roughBounds().max().length());
    }

    @Nullable
    Hit run() {
        indexed.index().bvh().traverse(this, this);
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
                indexed.worldCorner(triangle, 0), indexed.worldCorner(triangle, 1), indexed.worldCorner(triangle, 2));
        if (t >= ray.start() && t <= limit && (skipped == null || !skipped.test(triangle))) {
            limit = t;
            nearest = new Hit(indexed, triangle, ray, t);
        }
        return true;
    }
}
