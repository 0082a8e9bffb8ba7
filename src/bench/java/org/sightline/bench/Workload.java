package org.sightline.bench;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.api.Geometry;
import org.sightline.api.World;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** The scenes, cameras and pixels that the benchmarks and the peers share. */
public final class Workload {
    /** The rows of the lumpy ball with a million triangles. */
    public static final int MILLION = 500;

    public static final int TEN_MILLION = 1581;
    public static final int RAYS = 200_000;
    public static final Camera CAMERA =
            Camera.lookingAt(new Vec3(0, 0, 3), Vec3.ZERO).withSize(1600, 1000).withDepthRange(0.1, 100);

    private Workload() {}

    public static List<ModelNode> ball(int rows) {
        return List.of(Meshes.node("sphere", Meshes.lumpyBall(rows), Transform.IDENTITY));
    }

    public static World worldOfBall(int rows) {
        Mesh ball = Meshes.lumpyBall(rows);
        World world = new World();
        world.add("ball", Geometry.of(ball.positions(), ball.indices()), Mat4.IDENTITY);
        return world;
    }

    /** Scattered at random over the middle of the view, as x, y pairs. */
    public static double[] pixels() {
        Dice dice = new Dice(1);
        return IntStream.range(0, 2 * RAYS)
                .mapToDouble(i -> i % 2 == 0 ? dice.between(300, 1300) : dice.between(0, 1000))
                .toArray();
    }

    /** Small turned cubes of eight colours, in a slab that just fills the camera's view. */
    public static List<ModelNode> cubes(int count) {
        Dice dice = new Dice(2);
        Mesh cube = Meshes.cube();
        List<Rgba> colors = Stream.generate(() -> Rgba.rgb(dice.below(1 << 24) | 0x404040))
                .limit(8)
                .toList();
        return IntStream.range(0, count)
                .mapToObj(i -> Meshes.painted(
                        Meshes.node(
                                "cube" + i,
                                cube,
                                new Transform(
                                        new Vec3(
                                                dice.between(-1.85, 1.85),
                                                dice.between(-1.15, 1.15),
                                                dice.between(-0.1, 0.1)),
                                        dice.rotation(),
                                        Vec3.ONE.times(0.004))),
                        dice.oneOf(colors)))
                .toList();
    }

    /** A tenth of the view, about its middle: a rectangle, or a five-petalled lasso of 200 points. */
    public static List<Vec2> tenthOfTheView(String shape) {
        if (shape.equals("rectangle")) {
            return List.of(new Vec2(547, 342), new Vec2(1053, 658));
        }
        return IntStream.range(0, 200)
                .mapToObj(i -> {
                    double angle = i * Math.PI / 100;
                    return new Vec2(800, 500)
                            .plus(new Vec2(Math.cos(angle), Math.sin(angle))
                                    .times(221 * (1 + 0.3 * Math.sin(5 * angle))));
                })
                .toList();
    }
}
