package org.sightline.view.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.testing.Meshes;
import org.sightline.view.ViewportFixture;
import org.sightline.view.toolkit.Fx;

class MeshBuffersUiTest extends ViewportFixture {
    /** The mesh in runs of some triangles each, which is as chunks cut it. */
    private static int[] picture(Mesh mesh, int run, BiConsumer<MeshBuffers, TriangleMesh> writer) {
        Group group = new Group();
        for (int from = 0; from < mesh.triangleCount(); from += run) {
            Shading shading = new Shading(mesh)
                    .shade(IntStream.range(from, Math.min(mesh.triangleCount(), from + run))
                            .toArray());
            MeshBuffers buffers = new MeshBuffers();
            buffers.vertices(mesh, shading, Mat4.scale(Vec3.ONE.times(200)));
            IntStream.range(0, shading.cornerCount()).map(shading::vertexAt).forEach(buffers::corner);
            TriangleMesh written = new TriangleMesh();
            writer.accept(buffers, written);
            group.getChildren().add(Fx.meshView(written, new PhongMaterial(), CullFace.NONE));
        }
        group.setRotationAxis(new Point3D(1, 0.4, 0));
        group.setRotate(50);
        group.setTranslateX(250);
        group.setTranslateY(250);
        SubScene subScene = new SubScene(new Group(group), 500, 500, true, SceneAntialiasing.DISABLED);
        subScene.setCamera(new PerspectiveCamera());
        new Scene(new Group(subScene));
        return pixels(subScene.snapshot(null, null));
    }

    @ParameterizedTest
    @CsvSource({"8, 256", "24, 1152", "120, 9600"})
    void steeredNormalsLightAMeshAsGivenOnesDo(int rows, int run) {
        Mesh mesh = Meshes.surface(2 * rows, rows, (s, t) -> {
            double u = 2 * Math.PI * s;
            double v = 2 * Math.PI * t;
            return new Vec3(
                    (0.7 + 0.3 * Math.cos(v)) * Math.cos(u),
                    -0.3 * Math.sin(v),
                    (0.7 + 0.3 * Math.cos(v)) * Math.sin(u));
        });
        run(() -> {
            List<VertexFormat> formats = new ArrayList<>();
            int[] steered = picture(mesh, run, (buffers, written) -> {
                buffers.writeTo(written);
                formats.add(written.getVertexFormat());
            });
            int[] given = picture(mesh, run, MeshBuffers::writeWithNormals);
            assertEquals(Set.of(VertexFormat.POINT_TEXCOORD), Set.copyOf(formats));
            assertTrue(Arrays.stream(given).distinct().count() > 50);
            long off = IntStream.range(0, given.length)
                    .filter(i -> difference(given[i], steered[i]) > 3)
                    .count();
            assertEquals(0, off);
        });
    }

    @Test
    void workingArraysKeepNothingOfTheChunkBefore() {
        Mesh mesh = Meshes.lumpyBall(40);
        List<int[]> runs = Stream.of(0, 1500, 3000, 3400, 6400)
                .map(from -> IntStream.range(from, from + (from == 3000 ? 400 : 1500))
                        .map(triangle -> triangle % mesh.triangleCount())
                        .toArray())
                .toList();
        Mat4 drawn = Mat4.scale(Vec3.ONE.times(200));
        List<Chunk> together =
                runs.stream().map(run -> new Chunk(mesh, run, drawn)).toList();
        together.forEach(new Chunk.Filler(mesh)::fill);
        for (Chunk chunk : together) {
            Chunk alone = new Chunk(mesh, chunk.triangles(), drawn);
            new Chunk.Filler(mesh).fill(alone);
            assertTrue(alone.fxMesh().getFaces().size() > 0);
            assertEquals(alone.bounds(), chunk.bounds());
            assertArrayEquals(
                    alone.fxMesh().getPoints().toArray(null),
                    chunk.fxMesh().getPoints().toArray(null));
            assertArrayEquals(
                    alone.fxMesh().getTexCoords().toArray(null),
                    chunk.fxMesh().getTexCoords().toArray(null));
            assertArrayEquals(
                    alone.fxMesh().getFaces().toArray(null),
                    chunk.fxMesh().getFaces().toArray(null));
        }
    }

    @Test
    void normalsThatCannotBeSteeredAreGiven() {
        MeshBuffers buffers = new MeshBuffers();
        Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y).forEach(point -> buffers.vertex(point, Vec3.Z.negated()));
        IntStream.range(0, 3).forEach(buffers::corner);
        TriangleMesh written = new TriangleMesh();
        buffers.writeTo(written);
        assertEquals(VertexFormat.POINT_NORMAL_TEXCOORD, written.getVertexFormat());
        assertEquals(-1, written.getNormals().get(2));
    }

    @ParameterizedTest
    @CsvSource({"1e10, 1e10", "1e7, 1", "1e-11, 1e-11"})
    void aTriangleOfAnExtremeShapeIsKeptBesideAnOrdinaryOne(double length, double width) {
        MeshBuffers buffers = new MeshBuffers();
        Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.ZERO, Vec3.X.times(length), Vec3.Y.times(width))
                .forEach(point -> buffers.vertex(point, Vec3.Z));
        IntStream.range(0, 6).forEach(buffers::corner);
        TriangleMesh written = new TriangleMesh();
        buffers.writeTo(written);
        assertEquals(2, written.getFaces().size() / written.getFaceElementSize());
    }
}
