package org.sightline.io.ply;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;

class PlyWriterTest extends InFolder {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    private static List<String> elements(Path file) throws Exception {
        return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("element "))
                .toList();
    }

    private Path fromObj(String text) throws Exception {
        return save("out.ply", read(put("in.obj", text)).roots());
    }

    @Test
    void polygonsShareVerticesAndKeepTheirOwnNormals() throws Exception {
        Path file = fromObj(SQUARE + "v 0 0 1\nvn 0 0 1\nvn 0 1 0\nf 1//1 2//1 3//1 4//1\nf 2//2 1//2 5//2\n");
        assertEquals(List.of("element vertex 5", "element face 2"), elements(file));
        Mesh before = first(folder.resolve("in.obj")).mesh();
        Mesh after = first(file).mesh();
        assertArrayEquals(before.positions(), after.positions());
        assertArrayEquals(before.normals(), after.normals());
        assertArrayEquals(new int[] {0, 0, 1}, after.polygons());
    }

    @Test
    void aPolygonMayHaveMoreCornersThanAByteCounts() throws Exception {
        StringBuilder text = new StringBuilder();
        StringBuilder face = new StringBuilder("f");
        for (int i = 1; i <= 300; i++) {
            text.append("v " + Math.cos(i * Math.PI / 150) + " " + Math.sin(i * Math.PI / 150) + " 0\n");
            face.append(" " + i);
        }
        Path file = fromObj(text + face.toString() + "\n");
        assertEquals(List.of("element vertex 300", "element face 1"), elements(file));
        assertEquals(298, first(file).mesh().triangleCount());
    }

    @Test
    void aCloudIsOnlyVertices() throws Exception {
        Path file = fromObj("v 1 2 3 1 0 0.2\nv 4 5 6 0 0 1\nvn 0 0 1\nvn 1 0 0\n");
        assertEquals(List.of("element vertex 2"), elements(file));
        Mesh cloud = first(file).mesh();
        assertEquals(2, cloud.count(ElementKind.POINTS));
        assertArrayEquals(new float[] {1, 2, 3, 4, 5, 6}, cloud.positions());
        assertArrayEquals(new int[] {0xFFFF0033, 0xFF0000FF}, cloud.colors());
        assertArrayEquals(new float[] {0, 0, 1, 1, 0, 0}, cloud.normals());
    }

    @Test
    void facesEdgesAndPointsComeBackAsChildren() throws Exception {
        LoadedModel back = read(fromObj(SQUARE + "f 1 2 3\nl 1 2 3 4\np 4 2\n"));
        assertEquals(List.of(), back.warnings());
        List<Mesh> meshes = back.roots().get(0).children().stream()
                .map(node -> node.attributes().mesh())
                .toList();
        assertEquals(1, meshes.get(0).count(ElementKind.TRIANGLES));
        assertEquals(ElementKind.LINES, meshes.get(1).elementKind());
        assertArrayEquals(new int[] {0, 1, 1, 1, 2, 2, 2, 3, 3}, meshes.get(1).indices());
        assertEquals(ElementKind.POINTS, meshes.get(2).elementKind());
        assertArrayEquals(new float[] {0, 1, 0, 1, 0, 0}, meshes.get(2).positions());
    }
}
