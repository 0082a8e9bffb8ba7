package org.sightline.io.obj;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

class ObjReaderTest extends InFolder {
    private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    private static final String FACE = "f 1 2 3\n";

    @Test
    void aConcaveFaceKeepsItsAreaAndStaysOnePolygon() throws Exception {
        Mesh mesh = first(put("a.obj", Samples.OBJ)).mesh();
        assertArrayEquals(new int[] {0, 0, 0, 1}, mesh.polygons());
        assertEquals(
                9 - 3 * 2.2 / 2,
                IntStream.range(0, 3)
                        .mapToDouble(i -> mesh.areaNormal(i).length() / 2)
                        .sum(),
                1e-6);
    }

    @Test
    void objectsHoldTheirGroups() throws Exception {
        Path file = put(
                "loose.obj",
                POINTS + FACE + "o Car\ng Left door\n" + FACE + "g Roof\n" + FACE + "g Left door\n" + FACE
                        + "o Sign\ng x\n" + FACE);
        List<ModelNode> roots = read(file).roots();
        assertEquals(List.of("loose", "Car", "Left door", "Roof", "Sign"), Scenes.names(roots));
        assertEquals(2, roots.get(1).children().get(0).attributes().mesh().triangleCount());
        assertNull(roots.get(0).attributes().mesh().normals());
    }

    @Test
    void materialsComeFromSeveralLibrariesInAnyOrder() throws Exception {
        put("one two.mtl", "newmtl Material #25\nKd 1 0 0\nTr 0.25\n");
        put("sub/three.mtl", "NEWMTL Wood\nKd 0 0 0\nTr 1\nmap_Kd -s 2 2 -o 0.5 0 1 grain.png\n");
        put("sub/grain.png", Scenes.png());
        Attributes object = first(put(
                "a.obj",
                POINTS + "vt 1 1\nusemtl wood\nf 1/1 2/1 3/1\nusemtl Material #25\n" + FACE
                        + "mtllib one\\ two.mtl sub\\three.mtl\n"));
        assertEquals(Rgba.WHITE, object.material(0).color());
        assertEquals(new Rgba(1, 0, 0, 0.75), object.material(1).color());
        assertArrayEquals(new float[] {2.5f, -1}, Arrays.copyOf(object.mesh().uvs(), 2));
    }

    @Test
    void vertexColoursRunToOneOrTo255() throws Exception {
        for (String colour : List.of("1 0 0.2", "255 0 51")) {
            Attributes object = first(put("a.obj", POINTS.replace("v 1 0 0", "v 1 0 0 " + colour) + FACE));
            assertArrayEquals(
                    new int[] {0xFFFFFFFF, 0xFFFF0033, 0xFFFFFFFF},
                    object.mesh().colors());
            assertEquals(Rgba.WHITE, object.material(0).color());
        }
    }

    @Test
    void harmlessFlawsAreWarnings() throws Exception {
        LoadedModel loaded = read(put(
                "a.obj", "mtllib gone.mtl\nusemtl x\nf 1/1 2/2 3/3\n" + POINTS + "v nan 0 0\nv 5 5 5\nl 1\nf 1 2\n"));
        assertEquals(1, Scenes.triangles(loaded.roots()).size());
        assertMentions(
                loaded.warnings(),
                "gone.mtl",
                "too few vertices",
                "no face, line or point uses",
                "fewer than three",
                "unused vertices",
                "texture coordinates");
    }

    @Test
    void verticesAloneArePoints() throws Exception {
        LoadedModel cloud = read(put("a.obj", POINTS));
        assertEquals(3, cloud.roots().get(0).attributes().mesh().count(ElementKind.POINTS));
        assertMentions(cloud.warnings(), "no faces", "cut off");
        List<ModelNode> roots = read(put("a.obj", "o Face\n" + POINTS + FACE + "o Scan\nv 7 8 9\nv 1 2 3\n"))
                .roots();
        assertEquals(List.of("Face", "Scan"), Scenes.names(roots));
        assertArrayEquals(
                new float[] {7, 8, 9, 1, 2, 3}, roots.get(1).attributes().mesh().positions());
    }

    @Test
    void faultsNameTheirLine() throws Exception {
        assertRefused(put("a.obj", POINTS + "f 1 2 4\n" + FACE), "line 4", "vertex 4", "out of range");
        assertRefused(put("a.obj", POINTS + "f 1 2 -4\n"), "line 4", "out of range");
        assertRefused(put("a.obj", POINTS + "l 1 4\n"), "line 4", "a line uses vertex 4");
        assertRefused(put("a.obj", POINTS + "f 0 1 2\n"), "line 4", "counts from 1");
        assertRefused(put("a.obj", POINTS.replace("v 1", "v NaN") + FACE), "line 2", "NaN");
    }
}
