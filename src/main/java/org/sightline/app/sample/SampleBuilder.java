package org.sightline.app.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.Transform;
import org.sightline.shape.ShapeKind;

/** Makes the objects of a sample. Equal shapes share one mesh, and so are instances. */
final class SampleBuilder {
    /** An object that is being put together. */
    record Piece(Attributes attributes, List<Piece> children) {
        Piece at(double x, double y, double z) {
            return indexed(attributes.transform().withTranslation(new Vec3(x, y, z)));
        }

        Piece turned(double x, double y, double z) {
            return indexed(attributes.transform().withRotation(Quat.ofEulerDegrees(new Vec3(x, y, z))));
        }

        Piece scaled(double x, double y, double z) {
            return indexed(attributes.transform().withScale(new Vec3(x, y, z)));
        }

        Piece locked() {
            return new Piece(attributes.withLocked(true), children);
        }

        Piece seeThrough(double opacity) {
            return new Piece(
                    attributes.withMaterials(
                            List.of(Material.of(attributes.material(0).color().withOpacity(opacity)))),
                    children);
        }

        private Piece indexed(Transform transform) {
            return new Piece(attributes.withTransform(transform), children);
        }
    }

    private final Map<ShapeRecipe, Mesh> meshes = new HashMap<>();

    static Piece group(String name, Piece... children) {
        return group(name, List.of(children));
    }

    static Piece group(String name, List<Piece> children) {
        return new Piece(Attributes.group(name, Transform.IDENTITY), children);
    }

    static List<ModelNode> nodes(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> new ModelNode(piece.attributes, nodes(piece.children)))
                .toList();
    }

    /** The values are those of {@link ShapeKind#parameters}, in order. */
    Piece shape(String name, int rgb, ShapeKind kind, double... values) {
        ShapeRecipe recipe = kind.recipe(values);
        Mesh mesh = meshes.computeIfAbsent(recipe, kind::build);
        return new Piece(
                Attributes.of(name, Transform.IDENTITY, mesh, List.of(Material.of(Rgba.rgb(rgb))))
                        .withMesh(mesh, recipe),
                List.of());
    }

    Piece box(String name, int rgb, double width, double height, double depth) {
        return shape(name, rgb, ShapeKind.BOX, width, height, depth);
    }

    Piece rod(String name, int rgb, double radius, double height) {
        return shape(name, rgb, ShapeKind.CYLINDER, radius, radius, height, radius < 0.3 ? 0 : 1);
    }
}
