package org.sightline.pick;

import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.WatertightRay;

/** Where a ray meets a triangle. The derived values are read from the object as it is when they are asked for. */
public record Hit(Placed placed, int triangle, Ray ray, double distance) {
    public SceneObject object() {
        return placed.object();
    }

    public Vec3 point() {
        return ray.at(distance);
    }

    public Vec3 modelPoint() {
        Mat4 modelFromWorld = placed.modelFromWorld();
        if (modelFromWorld != null) {
            return modelFromWorld.point(point());
        }
        WatertightRay test = new WatertightRay();
        test.aim(ray.origin(), ray.direction());
        Vec3 weights = test.weights(
                placed.worldCorner(triangle, 0), placed.worldCorner(triangle, 1), placed.worldCorner(triangle, 2));
        Mesh mesh = placed.mesh();
        return mesh.corner(triangle, 0)
                .times(weights.x())
                .plus(mesh.corner(triangle, 1).times(weights.y()))
                .plus(mesh.corner(triangle, 2).times(weights.z()));
    }

    /** The unit world normal of the triangle's outer side, whichever side was hit. */
    public Vec3 normal() {
        Vec3 normal = placed.worldFromModel().normal(placed.mesh().areaNormal(triangle));
        return normal.length() > 0 ? normal : ray.direction().normalized().negated();
    }

    /** The unit world normal of the side that was hit. */
    public Vec3 facingNormal() {
        Vec3 normal = normal();
        return normal.dot(ray.direction()) > 0 ? normal.negated() : normal;
    }
}
