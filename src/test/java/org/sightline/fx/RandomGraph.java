package org.sightline.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.ParallelCamera;
import javafx.scene.Parent;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.shape.Box;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Shear;
import javafx.scene.transform.Translate;
import org.fxyz3d.shapes.primitives.SpringMesh;
import org.fxyz3d.shapes.primitives.TorusMesh;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;

/** A seeded SubScene of every kind of shape, transform and camera, and random changes to it. */
final class RandomGraph {
    final SubScene subScene;
    private final Dice dice;
    private final List<Group> groups = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<TriangleMesh> meshes = new ArrayList<>();

    RandomGraph(long seed) {
        dice = new Dice(seed);
        groups.add(new Group());
        subScene = new SubScene(groups.get(0), 400, 300, dice.chance(0.85), SceneAntialiasing.DISABLED);
        IntStream.range(0, 25).forEach(unused -> add());
        swapCamera();
    }

    Vec2 pixel() {
        return new Vec2(dice.between(0, subScene.getWidth()), dice.between(0, subScene.getHeight()));
    }

    void change() {
        Node node = dice.oneOf(nodes);
        switch (dice.below(11)) {
            case 0 -> add();
            case 1 -> groups.forEach(group -> group.getChildren().remove(node));
            case 2 -> reparent(node);
            case 3 -> place(node);
            case 4 -> flag(node);
            case 5 -> resize(node);
            case 6 -> editMesh();
            case 7 -> swapCamera();
            case 8 -> swapRoot();
            case 9 ->
                Optional.ofNullable(subScene.getCamera())
                        .ifPresent(camera -> camera.setTranslateX(dice.between(-50, 50)));
            default -> {
                subScene.setWidth(dice.between(200, 500));
                subScene.setHeight(dice.between(200, 500));
            }
        }
    }

    private void add() {
        Node node = dice.chance(0.2) ? new Group() : shape();
        place(node);
        flag(node);
        dice.oneOf(groups).getChildren().add(node);
        nodes.add(node);
        if (node instanceof Group group) {
            groups.add(group);
        }
    }

    private void reparent(Node node) {
        Group parent = dice.oneOf(groups);
        if (Stream.<Node>iterate(parent, Objects::nonNull, Node::getParent).noneMatch(node::equals)
                && node.getParent() != parent) {
            parent.getChildren().add(node);
        }
    }

    private void swapRoot() {
        Parent old = subScene.getRoot();
        Group root = new Group();
        subScene.setRoot(root);
        root.getChildren().add(old);
        root.setRotate(dice.between(0, 30));
        groups.add(root);
    }

    private Shape3D shape() {
        int divisions = dice.oneOf(List.of(1, 5, 14, 62, 64, 70));
        return switch (dice.below(7)) {
            case 0, 1 -> new Box(size(), dice.chance(0.1) ? 0 : size(), size());
            case 2 -> new Sphere(size() / 2, divisions);
            case 3 -> new Cylinder(size() / 2, size(), divisions);
            case 4 -> dice.chance(0.5) ? new TorusMesh(8, 8, 40, 15) : new SpringMesh(30, 8, 20, 200, 30, 5, 0, 0);
            default -> new MeshView(!meshes.isEmpty() && dice.chance(0.3) ? dice.oneOf(meshes) : mesh());
        };
    }

    private TriangleMesh mesh() {
        boolean withNormals = dice.chance(0.5);
        TriangleMesh mesh =
                new TriangleMesh(withNormals ? VertexFormat.POINT_NORMAL_TEXCOORD : VertexFormat.POINT_TEXCOORD);
        mesh.getTexCoords().addAll(0, 0);
        mesh.getNormals().addAll(0, 0, 1);
        IntStream.range(0, 12).forEach(unused -> addFace(mesh));
        meshes.add(mesh);
        return mesh;
    }

    private void addFace(TriangleMesh mesh) {
        for (int corner = 0; corner < 3; corner++) {
            int[] indices = new int[mesh.getVertexFormat().getVertexIndexSize()];
            indices[0] = mesh.getPoints().size() / 3;
            Vec3 point = dice.point(70);
            mesh.getPoints().addAll((float) point.x(), (float) point.y(), (float) point.z());
            mesh.getFaces().addAll(indices);
        }
    }

    private void editMesh() {
        TriangleMesh mesh = meshes.isEmpty() ? mesh() : dice.oneOf(meshes);
        if (dice.chance(0.3)) {
            addFace(mesh);
        } else {
            IntStream.range(0, 20)
                    .forEach(unused ->
                            mesh.getPoints().set(dice.below(mesh.getPoints().size()), (float) dice.between(-90, 90)));
        }
    }

    private void resize(Node node) {
        if (node instanceof Box box) {
            box.setDepth(size());
        } else if (node instanceof Sphere sphere) {
            sphere.setRadius(size());
        } else if (node instanceof Cylinder cylinder) {
            cylinder.setHeight(size());
        } else if (node instanceof TorusMesh torus) {
            torus.setRadius(size());
        } else if (node instanceof MeshView view) {
            view.setMesh(mesh());
        }
    }

    private void flag(Node node) {
        node.setVisible(dice.chance(0.95));
        node.setDisable(dice.chance(0.04));
        node.setMouseTransparent(dice.chance(0.04));
        node.setDepthTest(dice.chance(0.03) ? DepthTest.DISABLE : DepthTest.INHERIT);
        node.setViewOrder(dice.chance(0.1) ? dice.below(3) - 1 : 0);
        if (node instanceof Shape3D shape) {
            shape.setCullFace(dice.oneOf(List.of(CullFace.values())));
            shape.setPickOnBounds((shape instanceof Box || shape instanceof Sphere) && dice.chance(0.1));
        }
    }

    private void place(Node node) {
        Vec3 place = dice.point(node instanceof Group ? 40 : 110);
        node.setTranslateX(place.x());
        node.setLayoutY(place.y());
        node.setTranslateZ(place.z());
        node.setRotationAxis(axis());
        node.setRotate(dice.chance(0.5) ? dice.between(0, 360) : 0);
        node.setScaleY(dice.chance(0.3) ? factor() : 1);
        node.getTransforms()
                .setAll(Stream.generate(this::transform).limit(dice.below(3)).toList());
    }

    private javafx.scene.transform.Transform transform() {
        return switch (dice.below(3)) {
            case 0 -> new Rotate(dice.between(0, 360), 10, -20, 5, axis());
            case 1 -> new Scale(factor(), factor(), factor(), 5, 5, 5);
            default -> new Shear(dice.between(-0.5, 0.5), dice.between(-0.5, 0.5));
        };
    }

    private void swapCamera() {
        int kind = dice.below(7);
        if (kind == 0) {
            // Never back to no camera: JavaFX's stand-in keeps the size that the SubScene had when it was last in use.
            return;
        }
        javafx.scene.Camera camera = kind == 1 ? new ParallelCamera() : new PerspectiveCamera(kind > 3);
        if (camera instanceof PerspectiveCamera lens) {
            lens.setFieldOfView(dice.between(20, 80));
            lens.setVerticalFieldOfView(dice.chance(0.5));
        }
        boolean cuts = dice.chance(0.3);
        if (kind > 3) {
            double distance = dice.between(30, 500);
            camera.getTransforms().add(new Translate(0, 0, -distance));
            camera.setNearClip(cuts ? 0.9 * distance : 0.1);
            camera.setFarClip(cuts ? distance + 40 : 5000);
        } else {
            camera.getTransforms().add(new Translate(-subScene.getWidth() / 2, -subScene.getHeight() / 2));
            camera.setNearClip(cuts ? 0.95 : 0.1);
            camera.setFarClip(cuts ? 1.1 : 100);
        }
        Group rig = new Group(camera);
        rig.getTransforms().add(new Rotate(dice.between(0, 360), axis()));
        if (dice.chance(0.4)) {
            rig.getTransforms().add(dice.chance(0.3) ? new Scale(0.8, 0.8, 0.8) : transform());
        }
        groups.get(0).getChildren().add(rig);
        subScene.setCamera(camera);
    }

    private Point3D axis() {
        return FxValues.point(dice.direction());
    }

    private double size() {
        return dice.between(20, 110);
    }

    private double factor() {
        return dice.between(0.6, 1.5) * (dice.chance(0.25) ? -1 : 1);
    }
}
