package org.sightline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

class WorldTest {
    @Test
    void removedListenersHearNothingMore() {
        World world = new World();
        Item crate = world.add("Crate", Geometry.box(1, 1, 1), Mat4.IDENTITY);
        List<String> heard = new ArrayList<>();
        Consumer<List<Item>> onSelected = items -> heard.add("selected " + items);
        Runnable onEdited = () -> heard.add("edited");
        world.onSelected(onSelected);
        world.onEdited(onEdited);
        world.select(List.of(crate));
        crate.setColor(0xFF0000);
        world.removeSelectedListener(onSelected);
        world.removeEditedListener(onEdited);
        world.select(List.of());
        world.undo();
        assertEquals(List.of("selected [Crate]", "edited"), heard);
    }

    private final World world = new World();
    private final Camera camera =
            Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO).withSize(800, 600);
    private final Item front = world.add("Crate", Geometry.box(2, 2, 2), Mat4.translation(Vec3.Z));
    private final Item back = world.add("Crate", Geometry.box(1, 1, 1), Mat4.translation(new Vec3(0, 0, -3)));

    @Test
    void picksAndRegions() {
        Pick pick = world.pick(camera, 400, 300).orElseThrow();
        assertEquals(8, pick.distance(), 1e-12);
        assertNear(Vec3.Z, pick.modelPoint(), 1e-12);
        assertNear(Vec3.Z, pick.normal(), 0);
        assertEquals(
                List.of("Crate", "Crate 2"),
                world.pickAll(camera, 400, 300).stream()
                        .map(each -> each.item().name())
                        .toList());
        List<Vec2> middle = List.of(new Vec2(350, 250), new Vec2(450, 350));
        assertEquals(List.of(front), world.itemsIn(camera, middle, Marquee.VISIBLE));
        assertEquals(List.of(back), world.itemsIn(camera, middle, Marquee.CONTAINED));
    }

    @Test
    void changesAreUndoneButAddingIsNot() {
        assertFalse(world.canUndo());
        front.setLocked(true);
        assertEquals(back, world.pick(camera, 400, 300).orElseThrow().item());
        world.undo();
        assertEquals(front, world.pick(camera, 400, 300).orElseThrow().item());
    }

    @Test
    void removingASelectedItemTellsTheListener() {
        List<List<Item>> told = new ArrayList<>();
        world.onSelected(told::add);
        world.select(List.of(back, front));
        world.remove(back);
        assertEquals(List.of(List.of(back, front), List.of(front)), told);
        assertThrows(IllegalArgumentException.class, () -> world.select(List.of(back)));
    }

    @Test
    void theGuideShowsTheExampleProjectsOwnCode() throws IOException {
        String guide = Files.readString(Path.of("docs/embedding.md"));
        for (String name : List.of("Crates", "Headless")) {
            String source = Files.readString(Path.of("examples/embedding/src/main/java/example", name + ".java"));
            assertTrue(guide.contains(source.substring(source.indexOf("public class"))), name);
        }
    }
}
