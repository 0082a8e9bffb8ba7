package org.sightline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Quat;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Seeded random geometry. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        random = new Random(seed);
    }

    public double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public <T> T oneOf(List<T> values) {
        return values.get(below(values.size()));
    }

    public Vec3 point(double reach) {
        return new Vec3(between(-reach, reach), between(-reach, reach), between(-reach, reach));
    }

    public Vec3 direction() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalized();
    }

    public Quat rotation() {
        return Quat.about(direction(), between(0, 2 * Math.PI));
    }

    /** Unevenly scaled, and sometimes mirrored. */
    public Transform transform(double reach) {
        return new Transform(point(reach), rotation(), new Vec3(factor(), factor(), factor()));
    }

    public Vec2 pixel(Camera camera) {
        return new Vec2(between(0, camera.width()), between(0, camera.height()));
    }

    /** Of either kind, looking at about the origin. */
    public Camera camera(double distance) {
        Lens lens = chance(0.6) ? new Lens.Perspective(between(20, 110)) : new Lens.Orthographic(between(4, 14));
        return Camera.lookingAt(direction().times(distance), point(0.3), direction())
                .withLens(lens)
                .withSize(120 + below(80), 80 + below(60))
                .withDepthRange(0.05, 100);
    }

    /** Outside or inside a {@link #scene}, with planes that often cut it. */
    public Camera roamingCamera() {
        Camera camera = camera(chance(0.5) ? between(0.6, 3) : between(8, 14));
        return chance(0.3) ? camera.withDepthRange(Math.max(0.1, camera.focus() - 2), camera.focus() + 2) : camera;
    }

    /** A rectangle, or a lasso that is usually concave and crosses itself. */
    public List<Vec2> regionPoints(Camera camera) {
        return Stream.generate(() -> pixel(camera))
                .limit(chance(0.4) ? 2 : 3 + below(8))
                .toList();
    }

    public Mesh shards(int count) {
        FloatList positions = new FloatList();
        for (int i = 0; i < count; i++) {
            Vec3 center = point(1);
            double size = chance(0.1) ? 2 : 0.3;
            IntStream.range(0, 3).forEach(corner -> positions.add(center.plus(point(size))));
        }
        return Mesh.of(positions.toArray(), IntStream.range(0, 3 * count).toArray())
                .build();
    }

    /** Instances of a few meshes: nested, sheared, mirrored and, on request, flattened. */
    public List<ModelNode> scene(int count, boolean withFlattened) {
        List<Mesh> meshes =
                List.of(Meshes.cube(), Meshes.texturedCube(), Meshes.lumpyBall(5), Meshes.grid(4), shards(40));
        List<ModelNode> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Transform transform = transform(3);
            Mesh mesh = oneOf(meshes);
            if (withFlattened && chance(0.15)) {
                transform = transform.withScale(transform.scale().with(2, 0));
            }
            ModelNode node = Meshes.node("object" + i, mesh, transform);
            nodes.add(chance(0.3) ? Meshes.group("group" + i, transform(1), node) : node);
        }
        return nodes;
    }

    private double factor() {
        return between(0.4, 1.8) * (chance(0.15) ? -1 : 1);
    }
}
