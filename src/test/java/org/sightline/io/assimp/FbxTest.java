package org.sightline.io.assimp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Finish;
import org.sightline.scene.Finish.MapKind;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** Each test adds to a board: 10 by 20 units at x = 10, y = 30, where Z is up and a unit is 10 cm. */
@Timeout(60)
class FbxTest extends InFolder {
    private LoadedModel boardWith(String objects, String connections) throws Exception {
        String text = new String(resource("board.fbx"), StandardCharsets.UTF_8)
                .replace("\tModel: 2,", objects + "\tModel: 2,")
                .replace("C: \"OO\",1,2", "C: \"OO\",1,2\n" + connections);
        return read(put("board.fbx", text.replace('\'', '"')));
    }

    private static String links(int... sourcesAndTargets) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sourcesAndTargets.length; i += 2) {
            text.append("C: 'OO',%d,%d\n".formatted(sourcesAndTargets[i], sourcesAndTargets[i + 1]));
        }
        return text.toString();
    }

    private static String joint(int id, String name, String move, String turn, int scale, int inheritType) {
        return """
                Model: %d, 'Model::%s', 'LimbNode' { Version: 232
                  Properties70: {
                    P: 'Lcl Translation', 'Lcl Translation', '', 'A',%s
                    P: 'Lcl Rotation', 'Lcl Rotation', '', 'A',%s
                    P: 'Lcl Scaling', 'Lcl Scaling', '', 'A',%d,%<d,%<d
                    P: 'InheritType', 'enum', '', '',%d
                  }
                }
                """.formatted(id, name, move, turn, scale, inheritType);
    }

    /** Two vertices, bound when their joint was at a height above the board's model. */
    private static String cluster(int id, String vertices, int height) {
        return """
                Deformer: %d, 'SubDeformer::', 'Cluster' {
                  Indexes: *2 { a: %s }
                  Weights: *2 { a: 0.5,0.5 }
                  Transform: *16 { a: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,%d,1 }
                  TransformLink: *16 { a: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,%d,1 }
                }
                """.formatted(id, vertices, -height, height);
    }

    private static String skin() {
        return "Deformer: 20, 'Deformer::', 'Skin' { Version: 101 }\n" + cluster(21, "0,1", 0) + cluster(22, "2,3", 10);
    }

    private static String shape(int id, String name, int vertex, String offset) {
        return "Geometry: %d, 'Geometry::%s', 'Shape' {\nIndexes: *1 { a: %d }\nVertices: *3 { a: %s }\nNormals: *3 { a: 0,0,0 }\n}\n"
                .formatted(id, name, vertex, offset);
    }

    private static String channel(int id, String name, int percent, int stops, String fullWeights) {
        return "Deformer: %d, 'SubDeformer::%s', 'BlendShapeChannel' {\nDeformPercent: %d\nFullWeights: *%d { a: %s }\n}\n"
                .formatted(id, name, percent, stops, fullWeights);
    }

    @Test
    void aSkinFollowsItsOwnJointsWhereverItsModelHasMoved() throws Exception {
        LoadedModel model = boardWith(
                joint(9, "Knee", "500,0,0", "0,0,0", 1, 1)
                        + joint(10, "Hip", "0,0,0", "0,0,0", 2, 1)
                        + joint(11, "Knee", "0,0,10", "90,0,0", 1, 1)
                        + skin(),
                links(9, 0, 10, 0, 11, 10, 20, 1, 21, 20, 22, 20, 10, 21, 11, 22));
        Scenes.assertBounds(new Box3(new Vec3(2, 0, 0), new Vec3(4, 2, 2)), model.roots(), 1e-5);
        assertEquals(4, model.roots().get(0).attributes().mesh().vertexCount());
        assertMentions(model.warnings(), "keep the pose");
    }

    @Test
    void aJointMayIgnoreItsParentsScale() throws Exception {
        LoadedModel model = boardWith(
                joint(10, "Hip", "0,0,0", "0,0,0", 2, 1) + joint(11, "Knee", "0,0,10", "90,0,0", 1, 2) + skin(),
                links(10, 0, 11, 10, 20, 1, 21, 20, 22, 20, 10, 21, 11, 22));
        Scenes.assertBounds(new Box3(new Vec3(1, 0, 0), new Vec3(4, 2, 1)), model.roots(), 1e-5);
    }

    @Test
    void defaultMorphWeightsApplyWithTheirInBetweens() throws Exception {
        LoadedModel model = boardWith(
                "Deformer: 20, 'Deformer::', 'BlendShape' { Version: 100 }\n"
                        + channel(21, "Wide", 25, 1, "100")
                        + channel(22, "Off", 0, 1, "100")
                        + channel(23, "Tall", 60, 2, "20,100")
                        + shape(31, "Wide", 1, "40,0,0")
                        + shape(32, "Off", 0, "0,70,0")
                        + shape(33, "Half", 2, "0,0,10")
                        + shape(34, "Full", 2, "0,0,50"),
                links(20, 1, 21, 20, 22, 20, 23, 20, 31, 21, 32, 22, 33, 23, 34, 23));
        Scenes.assertBounds(new Box3(new Vec3(1, 0, -3), new Vec3(3, 5, -3)), model.roots(), 1e-5);
    }

    @Test
    void userPropertiesAreNamedButNotThoseThatExportersAdd() throws Exception {
        String model = "Model: 6, 'Model::Tag', 'Null' { Version: 232\nProperties70: {\n%s\n} }\n";
        String own = "P: 'currentUVSet', 'KString', '', 'U', 'map1'\nP: 'MaxHandle', 'int', 'Integer', 'UH',1";
        assertEquals(List.of(), boardWith(model.formatted(own), links(6, 0)).warnings());
        assertMentions(
                boardWith(model.formatted("P: 'Price', 'Number', '', 'A+U',5"), links(6, 0))
                        .warnings(),
                "user properties were left out");
    }

    @Test
    void anAuthorIsNamedAsLeftOut() throws Exception {
        String text = new String(resource("board.fbx"), StandardCharsets.UTF_8)
                .replace("FBXVersion: 7400", "FBXVersion: 7400\nSceneInfo: \"\" {\nMetaData: {\nAuthor: \"Ann\"\n}\n}");
        assertMentions(read(put("board.fbx", text)).warnings(), "author and comments were left out");
    }

    @Test
    void linesAreRead() throws Exception {
        LoadedModel model = boardWith("""
                Geometry: 5, 'Geometry::', 'Line' {
                  Points: *9 { a: 0,0,0,1,0,0,1,2,0 }
                  PointsIndex: *3 { a: 0,1,-3 }
                }
                Model: 6, 'Model::Wire', 'Line' { Version: 232 }
                Geometry: 7, 'Geometry::', 'NurbsSurface' { Version: 100 }
                """, links(6, 0, 5, 6));
        Mesh wire = model.roots().get(1).attributes().mesh();
        assertEquals(ElementKind.LINES, wire.elementKind());
        assertArrayEquals(new int[] {0, 1, 1, 1, 2, 2}, wire.indices());
        assertEquals(new Vec3(1, 2, 0), wire.position(2));
        assertMentions(model.warnings(), "NURBS");
    }

    @Test
    void aMaterialKeepsItsMapsEmissionAndWrapping() throws Exception {
        StringBuilder objects = new StringBuilder("""
                Material: 5, 'Material::Paint', '' { ShadingModel: 'phong'
                  Properties70: {
                    P: 'EmissiveColor', 'Color', '', 'A',1,0,0
                    P: 'EmissiveFactor', 'Number', '', 'A',0.5
                  }
                }
                """);
        StringBuilder connections = new StringBuilder(links(5, 2));
        int id = 10;
        for (String use : List.of("DiffuseColor", "NormalMap", "TransparentColor", "SpecularColor")) {
            put(use + ".png", Scenes.png());
            objects.append("""
                    Texture: %d, 'Texture::', '' { RelativeFilename: '%s.png'
                      Properties70: { P: 'WrapModeV', 'enum', '', '',1 }
                    }
                    """.formatted(id, use));
            connections.append("C: 'OP',%d,5,'%s'\n".formatted(id++, use));
        }
        String board = new String(resource("board.fbx"), StandardCharsets.UTF_8)
                .replace("\tModel: 2,", objects + "\tModel: 2,")
                .replace("C: \"OO\",1,2", "C: \"OO\",1,2\n" + connections)
                .replace("\t\tPolygonVertexIndex", """
                        LayerElementMaterial: 0 { MappingInformationType: 'AllSame'
                          ReferenceInformationType: 'IndexToDirect'
                          Materials: *1 { a: 0 }
                        }
                        Layer: 0 { LayerElement: { Type: 'LayerElementMaterial'
                          TypedIndex: 0
                        } }
                        PolygonVertexIndex""");
        LoadedModel model = read(put("board.fbx", board.replace('\'', '"')));
        Material paint = model.roots().get(0).attributes().material(0);
        assertEquals("DiffuseColor.png", paint.texture().name());
        assertEquals(
                Map.of(MapKind.NORMAL, "NormalMap.png", MapKind.OPACITY, "TransparentColor.png"),
                paint.finish().maps().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, map -> map.getValue().name())));
        assertEquals(new Rgba(0.5, 0, 0, 1), paint.finish().emission());
        assertEquals(
                new Finish.Sampler(Finish.Wrap.REPEAT, Finish.Wrap.CLAMP, false),
                paint.finish().sampler());
        assertMentions(model.warnings(), "textures other than");
    }

    @Test
    void aRefusalNamesTheTrueCause() throws Exception {
        String text = new String(resource("board.fbx"), StandardCharsets.UTF_8);
        assertRefused(put("text.fbx", text.replace("7400", "6100")), "FBX version 6.1", "7.1");
        byte[] bytes = new byte[200];
        ByteBuffer binary = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        binary.put("Kaydara FBX Binary  \0\032\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(6000);
        assertRefused(put("binary.fbx", bytes), "FBX version 6.0");
        assertRefused(put("page.fbx", "<html>Not found</html>"), "not an FBX file");
        assertRefused(put("pointer.fbx", "version https://git-lfs.github.com/spec/v1\nsize 9\n"), "Git LFS");
    }
}
