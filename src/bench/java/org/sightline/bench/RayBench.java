package org.sightline.bench;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.sightline.api.World;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Meshes;

/** A click and the index that makes it fast, beside jMonkeyEngine. {@link PickSuite} has the other peers and real models. */
public class RayBench extends Timed {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ours {
        final double[] pixels = Workload.pixels();
        World world;

        @Setup
        public void index() {
            world = Workload.worldOfBall(Workload.MILLION);
        }
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ball {
        final Mesh mesh = Meshes.lumpyBall(Workload.MILLION);
        final double[] pixels = Workload.pixels();
        final com.jme3.scene.Mesh monkeyMesh = new com.jme3.scene.Mesh();
        com.jme3.scene.Geometry monkey;

        @Setup
        public void copy() {
            monkeyMesh.setBuffer(VertexBuffer.Type.Position, 3, mesh.positions());
            monkeyMesh.setBuffer(VertexBuffer.Type.Index, 3, mesh.indices());
            monkeyMesh.updateBound();
            monkey = new com.jme3.scene.Geometry("ball", monkeyMesh);
            monkey.updateGeometricState();
        }
    }

    @Benchmark
    @OperationsPerInvocation(Workload.RAYS)
    public void ray(Ours scene, Blackhole picks) {
        for (int i = 0; i < 2 * Workload.RAYS; i += 2) {
            picks.consume(scene.world.pick(Workload.CAMERA, scene.pixels[i], scene.pixels[i + 1]));
        }
    }

    @Benchmark
    @OperationsPerInvocation(Workload.RAYS / 10)
    public int monkeyRay(Ball ball) {
        CollisionResults found = new CollisionResults();
        int hits = 0;
        for (int i = 0; i < Workload.RAYS / 5; i += 2) {
            Vec3 direction =
                    Workload.CAMERA.ray(ball.pixels[i], ball.pixels[i + 1]).direction();
            found.clear();
            ball.monkey.collideWith(
                    new com.jme3.math.Ray(
                            new Vector3f(0, 0, 3),
                            new Vector3f((float) direction.x(), (float) direction.y(), (float) direction.z())),
                    found);
            hits += found.getClosestCollision() == null ? 0 : 1;
        }
        return hits;
    }

    @Benchmark
    public MeshIndex build(Ball ball) {
        return MeshIndex.of(ball.mesh.copy());
    }

    @Benchmark
    public void monkeyBuild(Ball ball) {
        ball.monkeyMesh.createCollisionData();
    }
}
