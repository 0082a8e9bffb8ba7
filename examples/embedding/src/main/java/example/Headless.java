package example;

import java.util.List;
import org.sightline.api.Geometry;
import org.sightline.api.Marquee;
import org.sightline.api.World;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

public class Headless {
    public static void main(String[] args) {
        World world = new World();
        world.add("Crate", Geometry.box(1, 1, 1), Mat4.IDENTITY);
        Camera camera = Camera.lookingAt(new Vec3(0, 0, 5), Vec3.ZERO).withSize(800, 600);

        world.pick(camera, 400, 300).ifPresent(pick -> System.out.println(pick.item() + " at " + pick.distance()));
        List<Vec2> rectangle = List.of(new Vec2(200, 100), new Vec2(600, 500));
        System.out.println(world.itemsIn(camera, rectangle, Marquee.CONTAINED));
    }
}
