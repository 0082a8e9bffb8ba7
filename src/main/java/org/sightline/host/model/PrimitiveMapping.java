package org.sightline.host.model;

import java.util.stream.IntStream;
import org.sightline.host.graph.Primitive;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;

/** Lays a texture on a Box, a Sphere or a Cylinder as JavaFX does. */
final class PrimitiveMapping {
    private PrimitiveMapping() {}

    /** The shape's triangles, each with corners of its own. */
    static Mesh textured(Primitive shape) {
        Mesh sized = shape.mesh();
        Mesh unit = new Primitive(shape.kind(), shape.divisions(), Vec3.ONE).mesh();
        FloatList positions = new FloatList();
        FloatList uvs = new FloatList();
        for (int triangle = 0; triangle < unit.triangleCount(); triangle++) {
            Vec3 normal = unit.areaNormal(triangle).normalized();
            boolean flat = shape.kind() == Primitive.Kind.BOX
                    || (shape.kind() == Primitive.Kind.CYLINDER && Math.abs(normal.y()) > 0.5);
            for (int corner = 0; corner < 3; corner++) {
                Vec3 point = unit.corner(triangle, corner);
                Vec2 uv = flat ? onFlatSide(point, normal) : around(point, normal);
                positions.add(sized.corner(triangle, corner));
                uvs.add((float) uv.x());
                uvs.add((float) uv.y());
            }
        }
        return Mesh.of(
                        positions.toArray(),
                        IntStream.range(0, 3 * unit.triangleCount()).toArray())
                .uvs(uvs.toArray())
                .build();
    }

    private static Vec2 onFlatSide(Vec3 point, Vec3 normal) {
        Vec2 centred = Math.abs(normal.y()) > 0.5
                ? new Vec2(point.x(), point.z() * normal.y())
                : new Vec2(point.z() * normal.x() - point.x() * normal.z(), point.y());
        return centred.plus(new Vec2(1, 1)).times(0.5);
    }

    /** The angle is taken near that of the triangle's normal, which settles the seam and the poles. */
    private static Vec2 around(Vec3 point, Vec3 normal) {
        double facing = Math.PI + Math.atan2(-normal.x(), -normal.z());
        double angle = point.x() == 0 && point.z() == 0
                ? facing
                : facing + Math.IEEEremainder(Math.atan2(point.x(), point.z()) - facing, 2 * Math.PI);
        return new Vec2(1 - angle / (2 * Math.PI), (1 + point.y()) / 2);
    }
}
