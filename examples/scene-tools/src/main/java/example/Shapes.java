package example;

import javafx.application.Application;
import javafx.geometry.Insets;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import javafx.stage.Stage;
import org.fxyz3d.shapes.primitives.SpringMesh;
import org.fxyz3d.shapes.primitives.TorusMesh;
import org.sightline.fx.SceneTools;

/** An ordinary JavaFX 3D program with a camera rig of its own. Only {@link #addTools} knows Sightline. */
public class Shapes extends Application {
    private final Rotate heading = new Rotate(-25, Rotate.Y_AXIS);
    private final Rotate pitch = new Rotate(-25, Rotate.X_AXIS);
    private final Translate distance = new Translate(0, 0, -900);
    private final Label status = new Label("Click or drag to select. W moves, E turns, R scales. A right drag orbits.");
    private final Box floor = new Box(640, 4, 360);
    private double mouseX;
    private double mouseY;

    private void addTools(SubScene subScene) {
        SceneTools tools = SceneTools.attach(subScene);
        tools.setPickFilter(shape -> shape != floor);
        tools.setOnDragFinished(event -> status.setText("Dragged " + event.getNodes()));
    }

    @Override
    public void start(Stage stage) {
        SubScene subScene = new SubScene(world(), 900, 600, true, SceneAntialiasing.BALANCED);
        subScene.setFill(Color.web("#282D36"));
        PerspectiveCamera camera = new PerspectiveCamera(true);
        camera.setNearClip(1);
        camera.setFarClip(10_000);
        camera.getTransforms().addAll(heading, pitch, distance);
        subScene.setCamera(camera);
        addTools(subScene);

        Pane view = new Pane(subScene);
        view.setMinSize(0, 0);
        subScene.widthProperty().bind(view.widthProperty());
        subScene.heightProperty().bind(view.heightProperty());
        orbitWithTheMouse(view);
        status.setPadding(new Insets(8));
        stage.setScene(new Scene(new BorderPane(view, null, null, status, null), 900, 630));
        stage.setTitle("Shapes");
        stage.show();
    }

    private Group world() {
        TorusMesh torus = new TorusMesh(32, 12, 45, 16);
        SpringMesh spring = new SpringMesh(30, 6, 4, 110, 120, 8, 0, 0);
        spring.getTransforms().add(new Rotate(90, Rotate.X_AXIS));
        Box box = new Box(80, 80, 80);
        box.setRotationAxis(Rotate.Y_AXIS);
        box.setRotate(20);
        PointLight lamp = new PointLight(Color.gray(0.8));
        lamp.getTransforms().add(new Translate(200, -700, -700));
        return new Group(
                placed(floor, "floor", Color.SLATEGRAY, 0, 2),
                placed(torus, "torus", Color.CORAL, -210, -61),
                placed(box, "box", Color.GOLDENROD, -60, -40),
                placed(spring, "spring", Color.MEDIUMSEAGREEN, 80, -20),
                placed(new Sphere(45), "ball", Color.CORNFLOWERBLUE, 210, -45),
                lamp,
                new AmbientLight(Color.gray(0.3)));
    }

    private static Shape3D placed(Shape3D shape, String id, Color color, double x, double y) {
        shape.setId(id);
        shape.setMaterial(new PhongMaterial(color));
        shape.setTranslateX(x);
        shape.setTranslateY(y);
        return shape;
    }

    private void orbitWithTheMouse(Pane view) {
        view.setOnMousePressed(event -> {
            mouseX = event.getX();
            mouseY = event.getY();
        });
        view.setOnMouseDragged(event -> {
            heading.setAngle(heading.getAngle() + 0.3 * (event.getX() - mouseX));
            pitch.setAngle(pitch.getAngle() - 0.3 * (event.getY() - mouseY));
            mouseX = event.getX();
            mouseY = event.getY();
        });
        view.setOnScroll(event -> distance.setZ(distance.getZ() * Math.exp(-0.003 * event.getDeltaY())));
    }
}
