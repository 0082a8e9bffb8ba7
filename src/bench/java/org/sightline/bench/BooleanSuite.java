package org.sightline.bench;

import java.io.IOException;
import java.util.List;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.Booleans;
import org.sightline.testing.SolidShapes;

/** One ball subtracted from another, beside Manifold, and how the time grows with the triangles. */
final class BooleanSuite implements Suite {
    private static final int ROWS = 248;
    private static final Mat4 ASIDE =
            Mat4.translation(new Vec3(0.7, 0.2, 0.1)).times(Mat4.rotation(Quat.ofEulerDegrees(new Vec3(20, 50, 70))));

    @Override
    public void run(Peers peers) throws IOException, InterruptedException {
        List<Mesh> balls = balls(ROWS);
        peers.writeMesh("first-", balls.get(0));
        peers.writeMesh("second-", balls.get(1));
        double ours = Report.bestOf(15, () -> subtract(balls));
        double[] manifold = peers.numbers("node", "manifold-subtract.mjs");
        double volume = SolidShapes.volume(subtract(balls));
        if (Math.abs(volume / manifold[1] - 1) > 1e-6) {
            throw new IllegalStateException("The volume is " + volume + ", and Manifold's " + manifold[1]);
        }
        Report.compare("Subtracting balls of 245,000 triangles each", ours, "manifold-3d", manifold[0] / 1e3);
        List<Mesh> large = balls((int) Math.round(ROWS * Math.sqrt(10)));
        Report.compare("Ten times the triangles", Report.bestOf(3, () -> subtract(large)), "the row above", ours);
    }

    /** With one vertex at each point, as Manifold needs them. */
    private static List<Mesh> balls(int rows) {
        Mesh ball = SolidShapes.ball(rows);
        return List.of(ball, SolidShapes.moved(ball, ASIDE));
    }

    private static Mesh subtract(List<Mesh> operands) {
        return Booleans.combine(BooleanOperation.SUBTRACT, operands, JobMonitor.NONE);
    }
}
