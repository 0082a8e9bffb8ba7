package org.sightline.io.obj;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

class ObjWriterTest extends InFolder {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    private static List<String> statements(Path file, String keywords) throws Exception {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("(" + keywords + ") .*"))
                .toList();
    }

    private Path again(String text) throws Exception {
        return save("out.obj", read(put("in.obj", text)).roots());
    }

    @Test
    void polygonsStayWholeAndFacesStayJoinedAcrossCreases() throws Exception {
        Path file = again(SQUARE + "v 0 0 1\nvn 0 0 1\nvn 0 1 0\nf 1//1 2//1 3//1 4//1\nf 2//2 1//2 5//2\n");
        assertEquals(List.of("f 1//1 2//1 3//1 4//1", "f 2//2 1//2 5//2"), statements(file, "f"));
        assertEquals(5, statements(file, "v").size());
        assertEquals(2, statements(file, "vn").size());
    }

    @Test
    void aConcavePolygonKeepsItsCornersAndArea() throws Exception {
        Mesh mesh = first(again(Samples.OBJ)).mesh();
        assertArrayEquals(new int[] {0, 0, 0, 1}, mesh.polygons());
        assertEquals(
                5.7,
                IntStream.range(0, 3)
                        .mapToDouble(i -> mesh.areaNormal(i).z() / 2)
                        .sum(),
                1e-6);
    }

    @Test
    void aPolygonWithAHoleOrAnInnerVertexGoesOutAsTriangles() throws Exception {
        Path keyhole = again(SQUARE + "v .2 .2 0\nv .5 .8 0\nv .8 .2 0\nf 1 2 3 4 1 5 6 7 5\n");
        assertEquals(7, statements(keyhole, "f").size());
        Mesh fan = Mesh.of(
                        new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0.2f, 0.2f, 0}, new int[] {0, 1, 3, 1, 2, 3, 2, 0, 3})
                .polygons(new int[] {9, 9, 9})
                .build();
        Path file = save("fan.obj", List.of(Scenes.object("Fan", Transform.IDENTITY, fan)));
        assertEquals(List.of("f 1 2 4", "f 2 3 4", "f 3 1 4"), statements(file, "f"));
    }

    @Test
    void aMirroredQuadKeepsItsOutsideAndItsDiagonal() throws Exception {
        Mesh bent = Mesh.of(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0}, new int[] {0, 1, 3, 1, 2, 3})
                .polygons(new int[] {0, 0})
                .build();
        Transform mirror = Transform.IDENTITY.withScale(new Vec3(-1, 1, 1));
        assertEquals(List.of("f 2 1 4 3"), statements(save("a.obj", List.of(Scenes.object("A", mirror, bent))), "f"));
    }

    @Test
    void objectAndGroupNamesComeBackAndGroupsShareVertices() throws Exception {
        String text = SQUARE + "g Loose\nf 1 2 3\ng Other\nf 1 3 4\no Car\ng Door\nf 1 2 3\ng Roof\nf 1 3 4\n"
                + "o Sign\ng Plate\nf 1 2 3\no Plain\nf 1 2 3\n";
        Path file = again(text);
        assertEquals(statements(folder.resolve("in.obj"), "o|g"), statements(file, "o|g"));
        assertEquals(4 + 4 + 3 + 3, statements(file, "v").size());
        Path saved = save("a.sightline", read(file).roots());
        assertEquals(
                statements(file, "o|g"),
                statements(save("later.obj", read(saved).roots()), "o|g"));
    }

    @Test
    void membersOfOneNameStayApart() throws Exception {
        ModelNode leg = Scenes.single("Leg").get(0);
        Path file =
                save("a.obj", List.of(new ModelNode(Attributes.group("Table", Transform.IDENTITY), List.of(leg, leg))));
        assertEquals(List.of("Table", "Leg", "Leg 2"), Scenes.names(read(file).roots()));
        assertEquals(8, statements(file, "v").size());
    }

    @Test
    void linesAndPointsComeBack() throws Exception {
        Path file = again("o Mixed\n" + SQUARE + "f 1 2 3\nl 1 2 3 4\nl 1 3\np 4 -3\n");
        List<ModelNode> roots = read(file).roots();
        assertEquals(List.of("Mixed", "Mixed", "Mixed lines", "Mixed points"), Scenes.names(roots));
        assertEquals(List.of("l 4 5 6 7", "l 4 6", "p 8", "p 9"), statements(file, "l|p"));
        assertEquals(4, roots.get(0).children().get(1).attributes().mesh().count(ElementKind.LINES));
        assertArrayEquals(
                new float[] {0, 1, 0, 1, 0, 0},
                roots.get(0).children().get(2).attributes().mesh().positions());
        assertEquals(1, Scenes.triangles(read(save("a.stl", roots)).roots()).size());
    }

    @Test
    void aCloudKeepsItsColoursNormalsAndTwins() throws Exception {
        Mesh cloud = first(again("vn 0 0 1\nv 1 2 3 255 0 51\nvn 1 0 0\nv 1 2 3 255 0 51\n"))
                .mesh();
        assertEquals(2, cloud.count(ElementKind.POINTS));
        assertArrayEquals(new int[] {0xFFFF0033, 0xFFFF0033}, cloud.colors());
        assertArrayEquals(new float[] {0, 0, 1, 1, 0, 0}, cloud.normals());
    }
}
