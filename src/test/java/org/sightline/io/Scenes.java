package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

/** Scenes for the tests, and measures of them. */
public final class Scenes {
    private Scenes() {}

    /** A tetrahedron of volume 1/6, wound outwards. */
    public static Mesh.Builder tetrahedron() {
        return Mesh.of(
                new float[] {-0f, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
    }

    public static ModelNode object(String name, Transform transform, Mesh mesh, ModelNode... children) {
        return new ModelNode(Attributes.of(name, transform, mesh, List.of(Material.DEFAULT)), List.of(children));
    }

    public static List<ModelNode> single(String name) {
        return List.of(object(name, Transform.IDENTITY, tetrahedron().build()));
    }

    /** Enough random triangles for a save or a read to report progress many times. */
    public static List<ModelNode> soup(int triangles) {
        Random random = new Random(triangles);
        float[] positions = new float[9 * triangles];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = random.nextFloat();
        }
        return List.of(object(
                "Soup",
                Transform.IDENTITY,
                Mesh.of(positions, IntStream.range(0, 3 * triangles).toArray()).build()));
    }

    public static List<ModelNode> chain(int depth) {
        ModelNode node = single("Leaf").get(0);
        for (int level = 1; level < depth; level++) {
            node = new ModelNode(Attributes.group("Link", Transform.at(Vec3.X)), List.of(node));
        }
        return List.of(node);
    }

    /** A red pixel. */
    public static byte[] png() {
        return Base64.getDecoder()
                .decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC");
    }

    /** Uses everything that version 1 of the format holds. The committed fixture is this scene, so it never changes. */
    public static List<ModelNode> everythingInVersion1() {
        Texture texture = new Texture("r\u00f6d.png", png());
        Material painted = new Material("Painted \"red\"", new Rgba(0.1, 1 / 3.0, 1, 1), texture, true);
        Material glass = new Material("Glass", new Rgba(-0.0, 0.5, 0.25, 0.5), texture, false);
        Mesh full = tetrahedron()
                .normals(new float[] {-1, 0, 0, 1, 0, 0, 0, 1, -0f, 0, 0, 1})
                .uvs(new float[] {0, 0, 1, 0, Float.MIN_VALUE, 1, 0.25f, 0.75f})
                .colors(new int[] {0xFF102030, 0xFFFF0000, 0x8000FF00, 0xFF0000FF})
                .slots(new int[] {0, 1, 0, 1})
                .polygons(new int[] {0, 1, 2, 7})
                .build();
        Mesh bare = tetrahedron().build();
        Transform odd = new Transform(
                new Vec3(-0.0, 0.1, 1e-300),
                new Quat(0.5, -0.5, 0.5, 0.5),
                new Vec3(2, -3, 0.5),
                new Vec3(0.25, 0, -1));
        ShapeRecipe recipe = new ShapeRecipe(
                "torus", Map.of("radius", 0.1 + 0.2, "zero", -0.0, "\u00f6dd", Double.POSITIVE_INFINITY));
        ModelNode twin = new ModelNode(
                Attributes.of("Twin\nof \"it\" \\", Transform.at(new Vec3(3, 0, 0)), full, List.of(glass, painted)));
        ModelNode hidden = new ModelNode(new Attributes(
                "\0\udc00 \ud83d\ude00", Transform.IDENTITY, bare, List.of(), recipe, true, false, SourceData.NONE));
        return List.of(
                new ModelNode(
                        new Attributes("Full", odd, full, List.of(painted, glass), null, false, true, SourceData.NONE),
                        List.of(twin, hidden)),
                new ModelNode(Attributes.group("", Transform.IDENTITY)));
    }

    /** Every bit of a scene as text, with shared meshes and textures numbered. */
    public static String describe(List<ModelNode> roots) {
        Numbering<Object> shared = new Numbering<>();
        StringBuilder text = new StringBuilder();
        for (FlatNode row : FlatNode.all(roots)) {
            Attributes object = row.attributes();
            text.append(Arrays.asList(
                    row.parent(), object.name(), object.transform(), object.shape(), object.hidden(), object.locked()));
            Mesh mesh = object.mesh();
            if (mesh != null) {
                text.append(Arrays.deepToString(new Object[] {
                    shared.numberOf(mesh),
                    mesh.positions(),
                    mesh.indices(),
                    mesh.normals(),
                    mesh.uvs(),
                    mesh.colors(),
                    mesh.slots(),
                    mesh.polygons()
                }));
            }
            for (Material material : object.materials()) {
                Texture texture = material.texture();
                text.append(material.withTexture(null));
                if (texture != null) {
                    text.append(List.of(shared.numberOf(texture), texture.name(), Arrays.toString(texture.encoded())));
                }
            }
            text.append('\n');
        }
        return text.toString();
    }

    public static List<String> names(List<ModelNode> roots) {
        return FlatNode.all(roots).stream().map(row -> row.attributes().name()).toList();
    }

    /** The corners of every triangle in world space, outside out. */
    public static List<List<Vec3>> triangles(List<ModelNode> roots) throws IOException {
        List<List<Vec3>> triangles = new ArrayList<>();
        for (WorldMesh object : WorldMesh.of(FlatNode.all(roots))) {
            for (int i = 0; i < object.mesh().triangleCount(); i++) {
                triangles.add(List.of(
                        object.point(object.vertex(i, 0)),
                        object.point(object.vertex(i, 1)),
                        object.point(object.vertex(i, 2))));
            }
        }
        return triangles;
    }

    /** The enclosed volume, negative if the surfaces are inside out. */
    public static double volume(List<ModelNode> roots) throws IOException {
        List<List<Vec3>> triangles = triangles(roots);
        Vec3 origin = triangles.get(0).get(0);
        return triangles.stream()
                .mapToDouble(t -> t.get(0)
                                .minus(origin)
                                .dot(t.get(1).minus(origin).cross(t.get(2).minus(origin)))
                        / 6)
                .sum();
    }

    public static Box3 bounds(List<ModelNode> roots) throws IOException {
        return triangles(roots).stream().flatMap(List::stream).reduce(Box3.EMPTY, Box3::including, Box3::union);
    }

    public static void assertBounds(Box3 expected, List<ModelNode> roots, double tolerance) throws IOException {
        Box3 actual = bounds(roots);
        assertTrue(
                expected.min().distanceTo(actual.min()) + expected.max().distanceTo(actual.max()) <= tolerance,
                expected + " but was " + actual);
    }
}
