package org.sightline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    void insertingAndDeletingKeepTheHistory() {
        front.setHidden(true);
        Item lid = world.insert("Lid", Geometry.box(1, 1, 1), Mat4.translation(new Vec3(0, 0, 5)));
        world.delete(back);
        assertEquals(List.of(front, lid), world.items());
        world.undo();
        assertFalse(world.canUndo());
        assertEquals(
                List.of(lid, front),
                world.pickAll(camera, 400, 300).stream().map(Pick::item).toList());
        assertEquals(
                "Crate 2", world.insert("Crate", lid.geometry(), Mat4.IDENTITY).name());
        assertTrue(world.canRedo());
    }

    @Test
    void aRefusedMatrixAddsNothing() {
        Mat4 broken = Mat4.translation(new Vec3(Double.NaN, 0, 0));
        assertThrows(
                IllegalArgumentException.class,
                () -> world.addAll("Lid", front.geometry(), List.of(Mat4.IDENTITY, broken)));
        assertEquals(List.of(front, back), world.items());
    }

    @Test
    void aGroupCarriesItsChildren() {
        Item shelf = world.insertGroup("Shelf", Mat4.scale(new Vec3(2, 2, 2)));
        Item jar = shelf.insert("Jar", Geometry.box(1, 1, 1), Mat4.translation(new Vec3(0, 0, 2)));
        assertEquals(5, world.pick(camera, 400, 300).orElseThrow().distance(), 1e-12);
        assertEquals(Optional.of(shelf), jar.parent());
        assertEquals(List.of(jar), shelf.children());

        jar.setWorldFromModel(Mat4.translation(new Vec3(0, 0, 7)));
        assertNear(Mat4.translation(new Vec3(0, 0, 7)), jar.worldFromModel(), 1e-12);
        world.select(List.of(jar));
        world.delete(shelf);
        assertEquals(List.of(), world.selection());
        assertEquals(front, world.pick(camera, 400, 300).orElseThrow().item());
        assertThrows(IllegalArgumentException.class, () -> shelf.insertGroup("Late", Mat4.IDENTITY));
    }

    @Test
    void aWorldGoesThroughAFileWithItsHierarchy(@TempDir Path folder) throws IOException {
        front.insert("Handle", back.geometry(), Mat4.translation(new Vec3(0, 0, 2)));
        assertEquals(List.of(), world.write(folder.resolve("store.glb")));

        World other = new World();
        Loaded<Item> loaded = other.read(folder.resolve("store.glb"));
        assertEquals("store", loaded.root().name());
        Pick pick = other.pick(camera, 400, 300).orElseThrow();
        assertEquals(
                "Handle in Crate", pick.item() + " in " + pick.item().parent().orElseThrow());
        assertEquals(6.5, pick.distance(), 1e-6);
        assertSame(pick.item().geometry(), loaded.root().children().get(1).geometry());
        assertEquals(
                "Cannot read none.stl: there is no such file or folder.",
                assertThrows(IOException.class, () -> other.read(folder.resolve("none.stl")))
                        .getMessage());
    }

    @Test
    void withNoOptionalLibraryPlainFormatsWorkAndOthersNameIt(@TempDir Path folder) throws Exception {
        URL ours = World.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader bare = new URLClassLoader(new URL[] {ours}, ClassLoader.getPlatformClassLoader())) {
            Object lone = bare.loadClass(World.class.getName()).getConstructor().newInstance();
            Method read = lone.getClass().getMethod("read", Path.class);
            Method write = lone.getClass().getMethod("write", Path.class);
            for (String extension : List.of("stl", "obj", "ply", "3mf")) {
                Path file = folder.resolve("crates." + extension);
                world.write(file);
                read.invoke(lone, file);
                write.invoke(lone, file);
                assertFalse(new World().read(file).root().children().isEmpty());
            }
            for (String extension : List.of("glb", "gltf", "sightline")) {
                Path file = folder.resolve("crates." + extension);
                world.write(file);
                for (Method method : List.of(read, write)) {
                    Throwable refusal = assertThrows(InvocationTargetException.class, () -> method.invoke(lone, file))
                            .getCause();
                    assertTrue(
                            refusal instanceof IOException
                                    && refusal.getMessage().contains("jackson-databind"),
                            refusal::toString);
                }
            }
        }
    }

    /** In a process of its own, since ImageIO's readers belong to the whole of one. */
    @Test
    void texturesNameTheLibrariesThatTheyNeed(@TempDir Path folder) throws Exception {
        ByteBuffer ktx = ByteBuffer.allocate(200)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a"));
        IntStream.of(43, 1, 1, 1, 0, 0, 1, 1).forEach(ktx::putInt);
        Files.write(folder.resolve("a.ktx2"), ktx.array());
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR),
                "tga",
                folder.resolve("b.tga").toFile());
        Files.writeString(folder.resolve("c.webp"), "RIFF\0\0\0\0WEBPVP8L");
        StringBuilder materials = new StringBuilder();
        StringBuilder faces = new StringBuilder("mtllib flag.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\n");
        for (String image : List.of("a.ktx2", "b.tga", "c.webp")) {
            materials.append("newmtl " + image + "\nmap_Kd " + image + "\n");
            faces.append("usemtl " + image + "\nf 1/1 2/1 3/1\n");
        }
        Files.writeString(folder.resolve("flag.mtl"), materials);
        Path model = Files.writeString(folder.resolve("flag.obj"), faces);
        Path program = Files.writeString(folder.resolve("Read.java"), """
                class Read {
                    public static void main(String[] args) throws Exception {
                        new org.sightline.api.World().read(java.nio.file.Path.of(args[0])).warnings().forEach(System.out::println);
                    }
                }""");
        Path ours = Path.of(
                World.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process bare = new ProcessBuilder(java, "-cp", ours.toString(), program.toString(), model.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(bare.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        for (String named :
                List.of("a.ktx2.*org.lwjgl:lwjgl-ktx", "b.tga.*imageio:imageio-tga", "c.webp.*imageio:imageio-webp")) {
            assertTrue(Pattern.compile(named).matcher(said).find(), said);
        }
    }

    @Test
    void anLdrawModelStaysTheMainOne(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("sail.ldr"), "0 A sail\n0 Name: sail.ldr\n3 4 0 0 0 20 0 0 0 20 0\n");
        World read = new World();
        read.read(file);
        assertEquals(List.of(), read.write(file));
        assertEquals(
                List.of("0 FILE sail.ldr", "0 A sail"), Files.readAllLines(file).subList(0, 2));
    }

    @Test
    void theGuideShowsTheExampleProjectsOwnCode() throws IOException {
        String guide = Files.readString(Path.of("docs/embedding.md"));
        for (String name : List.of("Crates", "Headless")) {
            String source = Files.readString(Path.of("examples/embedding/src/main/java/example", name + ".java"));
            assertTrue(guide.contains(source.substring(source.indexOf("public class"))), name);
        }
        String shapes = Files.readString(Path.of("examples/scene-tools/src/main/java/example/Shapes.java"));
        String added = shapes.substring(shapes.indexOf("        SceneTools tools"), shapes.indexOf("    }\n"));
        assertTrue(Files.readString(Path.of("docs/scene-tools.md")).contains(added.indent(-8)));
    }
}
