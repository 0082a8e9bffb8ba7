package org.sightline.tool.brick;

import java.util.stream.IntStream;
import org.sightline.brick.StudGrid;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.MeshIndex;

/** The box that a part takes up in a wall: whole studs across, from its underside to its top without the studs. */
record BrickBody(Box3 box) {
    /** Less than any real step, and more than the rounding in a part's file. */
    static final double SLACK = 0.6 * StudGrid.UNIT;

    /** In the mesh's own space. */
    static Box3 of(Mesh mesh) {
        return mesh.derived(BrickBody.class, BrickBody::measure).box;
    }

    /** The level of the plates' grid at or below a height. A stud is half a plate high, so this passes over it. */
    static double levelBelow(double height) {
        return Math.floor((height + SLACK) / StudGrid.STUDS.up) * StudGrid.STUDS.up;
    }

    private static BrickBody measure(Mesh mesh) {
        if (mesh.triangleCount() == 0) {
            return new BrickBody(new Box3(Vec3.ZERO, Vec3.ZERO));
        }
        Box3 all = MeshIndex.of(mesh).bounds();
        double bottom = all.min().y();
        // Clips and handles stick out above, so the underside tells which studs it stands on.
        Box3 underside = IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::position)
                .filter(point -> point.y() < bottom + SLACK)
                .reduce(Box3.EMPTY, Box3::including, Box3::union);
        Vec3 middle = StudGrid.HALVES.rounded(underside.center());
        Vec3 half =
                new Vec3(studs(underside.size().x()), 0, studs(underside.size().z())).times(0.5);
        double floor = Math.rint(bottom / StudGrid.UNIT) * StudGrid.UNIT;
        return new BrickBody(new Box3(
                middle.minus(half).with(1, floor),
                middle.plus(half).with(1, Math.max(floor, levelBelow(all.max().y())))));
    }

    private static double studs(double width) {
        return Math.max(1, Math.rint(width / StudGrid.STUDS.across)) * StudGrid.STUDS.across;
    }
}
