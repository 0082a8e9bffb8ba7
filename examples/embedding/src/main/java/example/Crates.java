package example;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.sightline.api.Geometry;
import org.sightline.api.Sightline;
import org.sightline.api.World;
import org.sightline.api.WorldView;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

public class Crates extends Application {
    @Override
    public void start(Stage stage) {
        World world = new World();
        world.add("Crate", Geometry.box(1, 1, 1), Mat4.translation(new Vec3(-1, 0.5, 0)));
        world.add("Pillar", Geometry.box(0.6, 2, 0.6), Mat4.translation(new Vec3(1, 1, 0)));
        world.onSelected(items -> stage.setTitle("Selected: " + items));
        stage.setScene(new Scene(new WorldView(world), 900, 600));
        stage.show();
    }

    public static class Main {
        public static void main(String[] args) {
            Sightline.enable3d();
            Application.launch(Crates.class, args);
        }
    }
}
