package org.sightline.bench;

import java.util.BitSet;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionPicker;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Rectangle;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;

/** Rectangles and lassos through everything, and visible selection. */
public class RegionBench extends Timed {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Marquee {
        @Param({"objects", "VERTEX", "EDGE", "FACE"})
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
        }

        Object take(RegionRule rule) {
            RegionPicker picker = queries.regions();
            return of.equals("objects")
                    ? picker.objects(Workload.CAMERA, Region.of(points), rule, Scope.PICKABLE)
                    : picker.parts(Workload.CAMERA, Region.of(points), rule, PartKind.valueOf(of), Scope.PICKABLE);
        }
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ball {
        final Queries queries = new Queries(new Document(Workload.ball(Workload.MILLION)));
        Camera camera = Workload.CAMERA;
    }

    @Benchmark
    public Object crossing(Marquee scene) {
        return scene.take(RegionRule.CROSSING_THROUGH);
    }

    @Benchmark
    public Object contained(Marquee scene) {
        return scene.take(new RegionRule(true, false));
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
                    seen.set(hit.indexed().number());
                }
            }
        }
        return seen;
    }
}
