package org.sightline.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.view.toolkit.Fx;

/** The baseline: one {@code MeshView} for each object, in JavaFX's default vertex format and light. */
final class PlainScene extends Pane {
    private final Affine cameraPlacement = new Affine();

    PlainScene(List<ModelNode> nodes, SceneAntialiasing antialiasing) {
        Map<Mesh, TriangleMesh> meshes = new HashMap<>();
        Map<Rgba, PhongMaterial> paints = new HashMap<>();
        List<MeshView> views = nodes.stream()
                .map(ModelNode::attributes)
                .map(object -> {
                    MeshView view = new MeshView(meshes.computeIfAbsent(object.mesh(), PlainScene::convert));
                    view.setCullFace(CullFace.NONE);
                    view.setMaterial(paints.computeIfAbsent(
                            object.material(0).color(), color -> new PhongMaterial(Fx.color(color))));
                    Affine placement = new Affine();
                    Fx.set(placement, object.transform().matrix());
                    view.getTransforms().add(placement);
                    return view;
                })
                .toList();
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.setFieldOfView(45);
        camera.getTransforms().add(cameraPlacement);
        SubScene subScene =
                new SubScene(new Group(views.toArray(Node[]::new)), Screen.WIDTH, Screen.HEIGHT, true, antialiasing);
        subScene.setCamera(camera);
        subScene.setFill(Color.DIMGRAY);
        subScene.setMouseTransparent(true);
        getChildren().add(subScene);
        look(Workload.CAMERA);
    }

    void look(Camera camera) {
        Fx.set(cameraPlacement, camera.worldFromEye().times(Mat4.scale(new Vec3(1, -1, -1))));
    }

    static TriangleMesh convert(Mesh mesh) {
        TriangleMesh converted = new TriangleMesh();
        converted.getPoints().setAll(mesh.positions());
        converted.getTexCoords().setAll(0, 0);
        converted
                .getFaces()
                .setAll(Arrays.stream(mesh.indices())
                        .flatMap(vertex -> IntStream.of(vertex, 0))
                        .toArray());
        return converted;
    }
}
