package org.sightline.pick.ray;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.IndexedObject;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.WatertightRay;

/**
 * Where a ray meets a triangle, a line or a point. The derived values are read from the object as it is when they are
 * asked for.
 *
 * @param capNormal the section's normal if the ray met the object's cut face; the triangle is then the one behind that
 */
public record Hit(
        IndexedObject indexed,
        int triangle,
        Ray ray,
        double distance,
        @Nullable Vec3 capNormal) {
    public Hit(IndexedObject indexed, int triangle, Ray ray, double distance) {
        this(indexed, triangle, ray, distance, null);
    }

    public boolean isCap() {
        return capNormal != null;
    }

    public SceneObject object() {
        return indexed.object();
    }

    public Vec3 point() {
        return ray.at(distance);
    }

    public Vec3 modelPoint() {
        Mat4 modelFromWorld = indexed.modelFromWorld();
        if (modelFromWorld != null) {
            return modelFromWorld.point(point());
        }
        if (!indexed.isSurface()) {
            Vec3 from = indexed.worldCorner(triangle, 0);
            double length = from.distanceTo(indexed.worldCorner(triangle, 1));
            return indexed.mesh()
                    .corner(triangle, 0)
                    .towards(indexed.mesh().corner(triangle, 1), length > 0 ? from.distanceTo(point()) / length : 0);
        }
        WatertightRay test = new WatertightRay();
        test.aim(ray.origin(), ray.direction());
        Vec3 weights = test.weights(
                indexed.worldCorner(triangle, 0), indexed.worldCorner(triangle, 1), indexed.worldCorner(triangle, 2));
        Mesh mesh = indexed.mesh();
        return mesh.corner(triangle, 0)
                .times(weights.x())
                .plus(mesh.corner(triangle, 1).times(weights.y()))
                .plus(mesh.corner(triangle, 2).times(weights.z()));
    }

    /** The unit world normal of the triangle's outer side, whichever side was hit. A point or a line faces the ray. */
    public Vec3 normal() {
        if (capNormal != null) {
            return capNormal;
        }
        Vec3 normal = indexed.worldFromModel().normal(indexed.mesh().areaNormal(triangle));
        return normal.length() > 0 ? normal : ray.direction().normalized().negated();
    }

    /** The unit world normal of the side that was hit. */
    public Vec3 facingNormal() {
        Vec3 normal = normal();
        return normal.dot(ray.direction()) > 0 ? normal.negated() : normal;
    }
}
