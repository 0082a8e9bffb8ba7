package org.sightline.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** A mesh's index must answer as testing every triangle does. */
class MeshRaycasterTest {
    private final Dice dice = new Dice(11);
    private final MeshRaycaster caster = new MeshRaycaster();

    @ParameterizedTest
    @ValueSource(strings = {"ball", "unwelded", "level", "tilted", "shards", "uneven"})
    void anyShapeIsPickedExactly(String shape) {
        Mesh mesh = shape(shape);
        assertExact(mesh, MeshIndex.of(mesh));
    }

    @ParameterizedTest
    @CsvSource({"1e-30, 0", "1e30, 0", "1, 3000"})
    void sizeAndDistanceFromTheOriginLoseNoHit(double size, double offset) {
        Mesh mesh = mapped(shape("tilted"), point -> point.times(size).plus(Vec3.ONE.times(offset)));
        assertExact(mesh, MeshIndex.of(mesh));
    }

    @ParameterizedTest
    @CsvSource({"ball, 1", "ball, 20", "ball, 600", "unwelded, 100", "unwelded, 5000"})
    void movedVerticesAreFollowed(String shape, int count) {
        Mesh mesh = shape(shape);
        MeshIndex index = MeshIndex.of(mesh);
        int[] moved = move(mesh, count);
        index.trianglesMoved(moved);
        assertExact(mesh, index, moved);
        assertExact(mesh, index);
    }

    @Test
    void eachTriangleIsFollowedWhenItMovesAlone() {
        Mesh mesh = unwelded(Meshes.grid(20));
        MeshIndex index = MeshIndex.of(mesh);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                mesh.positions()[9 * triangle + 3 * corner + 2] = 1 + triangle;
            }
            index.trianglesMoved(new int[] {triangle});
            Ray ray = new Ray(middle(mesh, triangle).plus(Vec3.Z.times(0.25)), Vec3.Z.negated(), 0, 0.5);
            assertEquals(triangle, caster.cast(index, Mat4.IDENTITY, ray, ray.end(), null));
        }
    }

    /** A ribbon's boxes are flat, and its centres differ in one coordinate only. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aRibbonIsPickedExactly(int axis) {
        Mesh mesh = Meshes.surface(
                1000, 1, (along, across) -> Vec3.ZERO.with(axis, along).with((axis + 1) % 3, across / 1000));
        assertExact(mesh, MeshIndex.of(mesh));
    }

    @Test
    void aRebuiltIndexHasTheMovesMadeDuringAndAfterTheRebuild() {
        Mesh mesh = shape("ball");
        MeshIndex index = MeshIndex.of(mesh);
        Supplier<Runnable> rebuild = index.planRebuild();
        int[] during = move(mesh, 20);
        index.trianglesMoved(during);
        rebuild.get().run();
        assertExact(mesh, index, during);
        int[] after = move(mesh, 20);
        index.trianglesMoved(after);
        assertExact(mesh, index, after);
    }

    @Test
    void oneRaycasterFindsEveryTriangleOfMeshesOfManySizes() {
        for (int cells : new int[] {40, 1, 2, 3, 5, 7, 9, 11, 16, 23, 64}) {
            Mesh grid = Meshes.grid(cells);
            for (int triangle = 0; triangle < 2 * cells * cells; triangle++) {
                Ray ray = new Ray(middle(grid, triangle).plus(Vec3.Z), Vec3.Z.negated(), 0, 2);
                assertEquals(triangle, caster.cast(MeshIndex.of(grid), Mat4.IDENTITY, ray, ray.end(), null));
                assertEquals(1, caster.distance(), 1e-12);
            }
        }
    }

    private Mesh shape(String name) {
        Quat tilt = Quat.about(new Vec3(1, -1, 0), Math.acos(1 / Math.sqrt(3)));
        return switch (name) {
            case "ball" -> Meshes.lumpyBall(25);
            case "unwelded" -> unwelded(Meshes.lumpyBall(25));
            case "level" -> Meshes.grid(32);
            case "tilted" -> mapped(Meshes.grid(32), tilt::rotate);
            case "uneven" -> mapped(Meshes.grid(32), point -> tilt.rotate(point.times(Math.pow(point.length(), 8))));
            default -> dice.shards(2000);
        };
    }

    private static Mesh unwelded(Mesh mesh) {
        FloatList positions = new FloatList();
        IntStream.range(0, mesh.indices().length).forEach(i -> positions.add(mesh.corner(i / 3, i % 3)));
        return Mesh.of(
                        positions.toArray(),
                        IntStream.range(0, mesh.indices().length).toArray())
                .build();
    }

    private static Mesh mapped(Mesh mesh, UnaryOperator<Vec3> map) {
        float[] old = mesh.positions();
        FloatList positions = new FloatList();
        for (int at = 0; at < old.length; at += 3) {
            positions.add(map.apply(new Vec3(old[at], old[at + 1], old[at + 2])));
        }
        return Mesh.of(positions.toArray(), mesh.indices()).build();
    }

    /** Moves some vertices, and returns their triangles. */
    private int[] move(Mesh mesh, int count) {
        boolean[] moved = new boolean[mesh.positions().length / 3];
        for (int i = 0; i < count; i++) {
            int vertex = dice.below(moved.length);
            moved[vertex] = true;
            for (int axis = 0; axis < 3; axis++) {
                mesh.positions()[3 * vertex + axis] += (float) dice.between(-0.4, 0.4);
            }
        }
        return IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> Arrays.stream(mesh.indices(), 3 * triangle, 3 * triangle + 3)
                        .anyMatch(vertex -> moved[vertex]))
                .toArray();
    }

    /** A ray that reaches the middle of a triangle, of an edge or a corner at distance 1, from any side or along an axis. */
    private Ray rayAt(Mesh mesh, int triangle, int kind) {
        Vec3 a = mesh.corner(triangle, 0);
        Vec3 b = mesh.corner(triangle, 1);
        Vec3 target =
                switch (kind % 3) {
                    case 0 -> middle(mesh, triangle);
                    case 1 -> a.plus(b).times(0.5);
                    default -> a;
                };
        Vec3 heading = kind % 4 == 1 ? Vec3.ZERO.with(dice.below(3), dice.chance(0.5) ? 1 : -1) : dice.direction();
        Vec3 direction = heading.times(30 * a.minus(b).length());
        return new Ray(target.minus(direction), direction, kind % 5 == 1 ? 0.99 : 0, kind % 7 == 1 ? 1.01 : 9);
    }

    private static Vec3 middle(Mesh mesh, int triangle) {
        return mesh.corner(triangle, 0)
                .plus(mesh.corner(triangle, 1))
                .plus(mesh.corner(triangle, 2))
                .times(1.0 / 3);
    }

    private void assertExact(Mesh mesh, MeshIndex index) {
        assertExact(mesh, index, IntStream.range(0, mesh.triangleCount()).toArray());
    }

    private void assertExact(Mesh mesh, MeshIndex index, int[] targets) {
        WatertightRay exact = new WatertightRay();
        int hits = 0;
        for (int kind = 0; kind < 600; kind++) {
            int target = targets[dice.below(targets.length)];
            Ray ray = rayAt(mesh, target, kind);
            IntPredicate skipped = kind % 11 == 1 ? triangle -> triangle == target : triangle -> false;
            exact.aim(ray.origin(), ray.direction());
            double[] distances = IntStream.range(0, mesh.triangleCount())
                    .mapToDouble(i -> skipped.test(i)
                            ? Double.NaN
                            : exact.distance(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)))
                    .toArray();
            double nearest = Arrays.stream(distances)
                    .filter(distance -> distance >= ray.start() && distance <= ray.end())
                    .min()
                    .orElse(Double.NaN);
            int found = caster.cast(index, Mat4.IDENTITY, ray, ray.end(), skipped);
            assertEquals(nearest, found < 0 ? Double.NaN : distances[found], "the triangle of " + ray);
            assertEquals(nearest, found < 0 ? Double.NaN : caster.distance(), "the distance of " + ray);
            hits += found < 0 ? 0 : 1;
        }
        assertTrue(hits > 400, hits + " hits");
    }
}
