package org.sightline.bench;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.RayPicker;
import org.sightline.scene.Document;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Meshes;

/** The first hit from a pixel, and the index that makes it fast. */
public class RayBench extends Timed {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Ours {
        @Param({"" + Workload.MILLION, "" + Workload.TEN_MILLION})
        public int rows;

        final double[] pixels = Workload.pixels();
        RayPicker picker;

        @Setup
        public void index() {
            picker = new Queries(new Document(Workload.ball(rows))).rays();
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
    public int ray(Ours scene) {
        return hits(scene.picker, scene.pixels, Workload.RAYS);
    }

    static int hits(RayPicker picker, double[] pixels, int count) {
        int hits = 0;
        for (int i = 0; i < 2 * count; i += 2) {
            hits += picker.first(Workload.CAMERA.ray(pixels[i], pixels[i + 1]), Scope.PICKABLE) == null ? 0 : 1;
        }
        return hits;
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
