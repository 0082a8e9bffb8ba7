package org.sightline.mesh.exact;

import java.util.ArrayList;
import java.util.List;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/**
 * The ray from inside a piece of an arrangement up the axis that the piece faces most. The triangles that it passes
 * give the winding numbers on both sides of the piece. It runs an infinitely small step to one side, so that it never
 * meets an edge.
 */
public final class WindingRay {
    /** A triangle on the ray. {@code facing} is 1 if it faces along the ray, and −1 if against it. */
    public record Crossing(int triangle, int facing, boolean atStart) {}

    private final GridMesh mesh;
    private final RationalPoint start;
    private final int axis;

    private WindingRay(GridMesh mesh, RationalPoint start, int axis) {
        this.mesh = mesh;
        this.start = start;
        this.axis = axis;
    }

    /** Those at the start are the piece's own triangle and any that lie on it there. */
    public static List<Crossing> from(Arrangement arrangement, int piece) {
        RationalPoint start = RationalPoint.within(
                arrangement.corner(piece, 0), arrangement.corner(piece, 1), arrangement.corner(piece, 2));
        GridMesh mesh = arrangement.mesh();
        return new WindingRay(mesh, start, mesh.axisOf(arrangement.sources()[piece])).cast();
    }

    private List<Crossing> cast() {
        float[] low = new float[3];
        float[] high = new float[3];
        for (int i = 0; i < 3; i++) {
            low[i] = (float) Math.floor(start.near(i));
            high[i] = i == axis ? Float.MAX_VALUE : (float) Math.ceil(start.near(i));
        }
        Volume ray = (minX, minY, minZ, maxX, maxY, maxZ) -> minX <= high[0]
                        && low[0] <= maxX
                        && minY <= high[1]
                        && low[1] <= maxY
                        && minZ <= high[2]
                        && low[2] <= maxZ
                ? Overlap.CROSSING
                : Overlap.OUTSIDE;
        List<Crossing> crossings = new ArrayList<>();
        mesh.bvh().traverse(ray, (triangle, inside) -> {
            int facing = Long.signum(mesh.normal(triangle, axis));
            if (facing != 0
                    && turn(triangle, 0) == facing
                    && turn(triangle, 1) == facing
                    && turn(triangle, 2) == facing) {
                int side = mesh.height(triangle, start).signum();
                if (side != facing) {
                    crossings.add(new Crossing(triangle, facing, side == 0));
                }
            }
            return true;
        });
        return crossings;
    }

    /** The side of an edge that the ray passes on, after a step of ε along the next axis and ε² along the last. */
    private int turn(int triangle, int edge) {
        int from = mesh.point(triangle, edge);
        int to = mesh.point(triangle, (edge + 1) % 3);
        int turn = RationalPoint.turn(mesh.exact(from), mesh.exact(to), start, axis);
        if (turn == 0) {
            turn = Long.signum(mesh.coordinate(from, (axis + 2) % 3) - mesh.coordinate(to, (axis + 2) % 3));
        }
        return turn != 0
                ? turn
                : Long.signum(mesh.coordinate(to, (axis + 1) % 3) - mesh.coordinate(from, (axis + 1) % 3));
    }
}
