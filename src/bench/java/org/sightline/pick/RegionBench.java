package org.sightline.pick;

import java.util.BitSet;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sightline.bench.Timed;
import org.sightline.bench.Workload;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.PartKind;
import org.sightline.mesh.Topology;
import org.sightline.scene.Document;
import org.sightline.spatial.Overlap;

/** Regions through the hierarchy, and by putting every triangle to the same test. */
public class RegionBench extends Timed {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Marquee {
        @Param({"objects", "faces"})
        public String of;

        @Param({"rectangle", "lasso"})
        public String shape;

        Queries queries;
        List<Vec2> points;

        @Setup
        public void index() {
            queries = new Queries(
                    new Document(of.equals("objects") ? Workload.cubes(100_000) : Workload.ball(Workload.MILLION)));
            points = Workload.tenthOfTheView(shape);
            queries.index().all().stream().limit(1).forEach(placed -> Topology.of(placed.mesh()));
        }
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ball {
        final Queries queries = new Queries(new Document(Workload.ball(Workload.MILLION)));
        Camera camera = Workload.CAMERA;
    }

    /** The size of what a marquee over faces adds to a mesh's index. */
    public static long patchBytes(Mesh mesh) {
        return FacePatches.of(mesh).bytes();
    }

    @Benchmark
    public Object region(Marquee scene) {
        RegionPicker picker = scene.queries.regions();
        return scene.of.equals("objects")
                ? picker.objects(Workload.CAMERA, Region.of(scene.points), RegionRule.CROSSING_THROUGH, Scope.PICKABLE)
                : picker.parts(
                        Workload.CAMERA,
                        Region.of(scene.points),
                        RegionRule.CROSSING_THROUGH,
                        PartKind.FACE,
                        Scope.PICKABLE);
    }

    @Benchmark
    public BitSet everyTriangle(Marquee scene) {
        RegionVolume volume = new RegionVolume(Workload.CAMERA, Region.of(scene.points));
        BitSet taken = new BitSet();
        for (Placed placed : scene.queries.index().all()) {
            volume.aim(placed);
            Topology faces = scene.of.equals("faces") ? Topology.of(placed.mesh()) : null;
            for (int triangle = 0; triangle < placed.mesh().triangleCount(); triangle++) {
                if (volume.triangle(placed.mesh(), triangle) != Overlap.OUTSIDE) {
                    taken.set(faces == null ? placed.number : faces.faceOf(triangle));
                }
            }
        }
        return taken;
    }

    @Benchmark
    public Object visible(Ball ball) {
        // Another far plane makes it another camera, so that the raster is drawn afresh.
        ball.camera = ball.camera.withDepthRange(0.1, ball.camera.far() + 1);
        return visibleAgain(ball);
    }

    @Benchmark
    public Object visibleAgain(Ball ball) {
        return ball.queries
                .regions()
                .objects(ball.camera, Rectangle.of(ball.camera), new RegionRule(false, true), Scope.PICKABLE);
    }

    @Benchmark
    public BitSet rayPerPixel(Ball ball) {
        BitSet seen = new BitSet();
        for (int y = 0; y < 1000; y++) {
            for (int x = 0; x < 1600; x++) {
                Hit hit = ball.queries.rays().first(ball.camera.ray(x + 0.5, y + 0.5), Scope.PICKABLE);
                if (hit != null) {
                    seen.set(hit.placed().number);
                }
            }
        }
        return seen;
    }
}
