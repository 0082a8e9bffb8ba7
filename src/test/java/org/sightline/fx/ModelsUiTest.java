package org.sightline.fx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.api.Geometry;
import org.sightline.api.World;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;
import org.sightline.testing.FxPicking;
import org.sightline.testing.FxTest;

class ModelsUiTest extends FxTest {
    @TempDir
    Path folder;

    @Test
    void nodesComeBackWithTheirHierarchyPlacesAndTextures() throws IOException {
        WritableImage image = new WritableImage(2, 1);
        image.getPixelWriter().setColor(0, 0, Color.RED);
        image.getPixelWriter().setColor(1, 0, Color.BLUE);
        TriangleMesh mesh = new TriangleMesh();
        mesh.getPoints().setAll(0, 0, 0, 0, 1, 0, 1, 0, 0);
        mesh.getTexCoords().setAll(0.75f, 0.5f);
        mesh.getFaces().setAll(0, 0, 1, 0, 2, 0);
        MeshView flag = new MeshView(mesh);
        flag.setId("flag");
        flag.setMaterial(new PhongMaterial(Color.WHITE, image, null, null, null));
        flag.setTranslateY(-5);
        Group mast = new Group(new Cylinder(0.1, 5), flag, new PointLight());
        mast.setId("mast");
        mast.getTransforms().add(new Rotate(30, Rotate.X_AXIS));

        Path file = folder.resolve("mast.glb");
        assertEquals(List.of("Lights, cameras and 2D nodes were left out."), Models.write(mast, file));
        MeshView back = (MeshView) Models.read(file).root().lookup("#flag");

        assertEquals("mast", back.getParent().getId());
        assertEquals(0, flag.localToScene(0, 1, 0).distance(back.localToScene(0, 1, 0)), 1e-5);
        assertEquals(CullFace.BACK, back.getCullFace());
        assertEquals(0.75f, ((TriangleMesh) back.getMesh()).getTexCoords().get(0));
        assertEquals(
                Color.BLUE,
                ((PhongMaterial) back.getMaterial())
                        .getDiffuseMap()
                        .getPixelReader()
                        .getColor(1, 0));
    }

    @Test
    void aPrimitivesTextureLiesAsInJavaFx() throws IOException {
        Dice dice = new Dice(5);
        for (Shape3D shape : List.of(new Box(90, 70, 50), new Sphere(50), new Cylinder(40, 70))) {
            shape.setMaterial(new PhongMaterial(Color.WHITE, new WritableImage(1, 1), null, null, null));
            Models.write(shape, folder.resolve("shape.glb"));
            List<Group> both = List.of(
                    new Group(shape),
                    new Group(Models.read(folder.resolve("shape.glb")).root()));
            List<SubScene> views = both.stream().map(QueriesUiTest::viewOf).toList();
            for (int i = 0; i < 30; i++) {
                Rotate turn = new Rotate(dice.between(0, 360), FxValues.point(dice.direction()));
                both.forEach(root -> root.getTransforms().setAll(turn));
                Point2D theirs = FxPicking.pick(views.get(0), 205, 146).getIntersectedTexCoord();
                assertEquals(
                        0,
                        theirs.distance(FxPicking.pick(views.get(1), 205, 146).getIntersectedTexCoord()),
                        0.01,
                        shape::toString);
            }
        }
    }

    @Test
    void whatNodesCannotHoldIsNamedAndAWorldKeepsIt() throws IOException {
        Path rigged = Path.of("src/test/resources/org/sightline/io/draco-rigged.glb");
        World world = new World();
        world.read(rigged);
        assertEquals(List.of(), world.write(folder.resolve("rigged.glb")));
        assertEquals(
                List.of(
                        "The model's skins were left out.",
                        "The model's morph targets were left out.",
                        "Vertex colours were left out: a TriangleMesh has none."),
                Models.read(folder.resolve("rigged.glb")).warnings());
    }

    @Test
    void anEmptyObjectAddsNothingToTheBounds() throws IOException {
        World world = new World();
        world.add("crate", Geometry.box(2, 2, 2), Mat4.IDENTITY);
        world.insertGroup("marker", Mat4.translation(new Vec3(9, 9, 9)).times(Mat4.rotation(Quat.about(Vec3.ONE, 1))));
        world.write(folder.resolve("marked.glb"));
        assertEquals(
                2,
                Models.read(folder.resolve("marked.glb"))
                        .root()
                        .getBoundsInParent()
                        .getWidth(),
                1e-6);
    }

    @Test
    void whatIsUpInAFileIsUpInJavaFxAndFacesOutwards() throws IOException {
        World world = new World();
        world.add("high", Geometry.box(2, 2, 2), Mat4.translation(new Vec3(0, 3, 0)));
        world.write(folder.resolve("high.obj"));
        Group root = Models.read(folder.resolve("high.obj")).root();
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.getTransforms().add(new Translate(0, -3, -10));
        SubScene subScene = new SubScene(new Group(root), 100, 100, true, SceneAntialiasing.DISABLED);
        subScene.setCamera(camera);
        assertEquals(9, FxPicking.pick(subScene, 51, 48).getIntersectedDistance(), 0.01);
    }
}
