package org.sightline.api;

import org.sightline.math.Vec3;
import org.sightline.pick.ray.Hit;

/** Where a ray met an item. */
public final class Pick {
    private final Item item;
    private final int triangle;
    private final Vec3 point;
    private final Vec3 modelPoint;
    private final Vec3 normal;
    private final double distance;

    Pick(Item item, Hit hit) {
        this.item = item;
        triangle = hit.triangle();
        point = hit.point();
        modelPoint = hit.modelPoint();
        normal = hit.normal();
        distance = hit.distance();
    }

    /** The item that was hit. */
    public Item item() {
        return item;
    }

    /** The triangle's number in the item's geometry; in an item of points or lines, that point's or line's. */
    public int triangle() {
        return triangle;
    }

    /** The point in world space. */
    public Vec3 point() {
        return point;
    }

    /** The point in the item's model space. */
    public Vec3 modelPoint() {
        return modelPoint;
    }

    /** The unit world normal of the triangle's outer side, whichever side was hit. */
    public Vec3 normal() {
        return normal;
    }

    /** The distance from the ray's origin. */
    public double distance() {
        return distance;
    }
}
