package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.testing.Damage;
import org.sightline.testing.SolidShapes;

class CheckAndRepairTest {
    private static final Mesh TUBE =
            Damage.without(SolidShapes.box(Vec3.ZERO, new Vec3(1, 2, 3)), centre -> centre.z() == 0 || centre.z() == 3);

    @TempDir
    Path folder;

    @Test
    void checkPrintsOneLineBeforeAndAfterARepair() throws Exception {
        String broken = write("tube.stl", TUBE);
        assertEquals(
                "{\"closed\":false,\"openEdges\":8,\"holes\":2,\"crowdedEdges\":0,\"flippedEdges\":0,\"degenerate\":0,"
                        + "\"selfIntersections\":0,\"shells\":1,\"area\":18.0,\"volume\":null,\"size\":[1.0,2.0,3.0]}\n",
                Run.of("check", broken).out());
        String mended = folder.resolve("box.ply").toString();
        assertEquals("Filled 2 holes.", Run.of("repair", broken, mended).err().strip());
        assertEquals(6, Run.of("check", mended).lines().get(0).get("volume").asDouble(), 1e-12);
    }

    @Test
    void allObjectsCountAsOneAndTheUnitFlagsApply() throws Exception {
        String halves = write(
                "halves.obj",
                Damage.without(TUBE, centre -> centre.x() > 0.5),
                Damage.without(TUBE, centre -> centre.x() <= 0.5));
        assertEquals(1, Run.of("check", halves).lines().get(0).get("shells").asInt());
        String mended = folder.resolve("box.stl").toString();
        Run repair = Run.of("repair", halves, mended, "--in-unit=cm", "--in-up-axis=z", "--unit=mm", "--up-axis=z");
        assertTrue(repair.err().contains("The 2 objects of halves.obj were joined into one."), repair.err());
        assertEquals(
                "[10.0,20.0,30.0]",
                Run.of("check", mended).lines().get(0).get("size").toString());
    }

    @Test
    void simplifyKeepsSoManyTrianglesAndRefusesNone() throws Exception {
        String ball = write("ball.stl", SolidShapes.ball(20));
        String fewer = folder.resolve("fewer.glb").toString();
        assertEquals(0, Run.of("simplify", ball, fewer, "--triangles=200").exit());
        assertEquals(200, Run.of("info", fewer).lines().get(0).get("triangles").asInt());
        assertEquals(2, Run.of("simplify", ball, fewer, "--triangles=0").exit());
        assertEquals(2, Run.of("repair", ball, "out.txt").exit());
    }

    @Test
    void aFileWithNoTrianglesIsEmptyAndSaysSo() throws Exception {
        String cloud = write("cloud.ply", Mesh.ofPoints(new float[] {1, 2, 3}).build());
        assertEquals(0, Run.of("check", cloud).lines().get(0).get("shells").asInt());
        Run repair = Run.of("repair", cloud, folder.resolve("none.stl").toString());
        assertTrue(
                repair.exit() == 0
                        && repair.err().contains("Points and lines were left out")
                        && repair.err().contains("The result is empty"),
                repair.err());
    }

    private String write(String name, Mesh... meshes) throws ModelFileException {
        ModelFiles.write(
                IntStream.range(0, meshes.length)
                        .mapToObj(i -> new ModelNode(
                                Attributes.of("Part" + i, Transform.IDENTITY, meshes[i], List.of(Material.DEFAULT))))
                        .toList(),
                folder.resolve(name),
                Progress.NONE);
        return folder.resolve(name).toString();
    }
}
