package org.sightline.shape;

import static org.sightline.shape.Parameter.count;
import static org.sightline.shape.Parameter.length;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ShapeRecipe;

/** The shapes that can be added. Each is centred on its origin, with Y up. */
public enum ShapeKind {
    BOX,
    SPHERE,
    CYLINDER,
    CONE,
    TORUS,
    CAPSULE,
    PLANE,
    SPRING,
    KNOT;

    /** Nothing for a recipe that this version does not know. */
    public static Optional<ShapeKind> of(ShapeRecipe recipe) {
        return Stream.of(values())
                .filter(kind -> kind.key().equals(recipe.kind()))
                .findFirst();
    }

    public String label() {
        return name().charAt(0) + key().substring(1);
    }

    public List<Parameter> parameters() {
        Parameter radius = length("radius", "Radius", 0.5);
        Parameter height = length("height", "Height", 1);
        Parameter segments = count("segments", "Segments", 32, 4, 128);
        Parameter sides = count("sides", "Sides", 16, 3, 48);
        return switch (this) {
            case BOX -> List.of(length("width", "Width", 1), height, length("depth", "Depth", 1));
            case SPHERE -> List.of(radius, segments);
            case CYLINDER ->
                List.of(
                        length("bottom", "Bottom", 0.5),
                        length("top", "Top", 0.5),
                        height,
                        count("detail", "Detail", 0, 0, 4));
            case CONE -> List.of(radius, height, count("segments", "Segments", 32, 3, 128));
            case TORUS ->
                List.of(radius, length("tube", "Tube", 0.18), count("segments", "Segments", 48, 3, 256), sides);
            case CAPSULE ->
                List.of(
                        length("radius", "Radius", 0.3),
                        length("length", "Length", 0.7),
                        count("segments", "Segments", 24, 4, 96));
            case PLANE ->
                List.of(
                        length("width", "Width", 2),
                        length("depth", "Depth", 2),
                        count("divisions", "Divisions", 1, 1, 128));
            case SPRING ->
                List.of(
                        length("radius", "Radius", 0.35),
                        length("wire", "Wire", 0.05),
                        height,
                        count("turns", "Turns", 5, 1, 40),
                        sides);
            case KNOT ->
                List.of(
                        radius,
                        length("tube", "Tube", 0.11),
                        count("p", "Windings", 2, 1, 9),
                        count("q", "Loops", 3, 1, 9),
                        sides);
        };
    }

    /** A recipe from values in the order of {@link #parameters}; those left out take their initial value. */
    public ShapeRecipe recipe(double... values) {
        ShapeRecipe recipe = new ShapeRecipe(key(), Map.of());
        List<Parameter> parameters = parameters();
        for (int i = 0; i < parameters.size(); i++) {
            recipe = parameters
                    .get(i)
                    .set(
                            recipe,
                            i < values.length ? values[i] : parameters.get(i).initial());
        }
        return recipe;
    }

    /** The initial recipe with every length multiplied. */
    public ShapeRecipe recipeAtScale(double factor) {
        return recipe(parameters().stream()
                .mapToDouble(parameter -> parameter.initial() * (parameter.isWhole() ? 1 : factor))
                .toArray());
    }

    public Mesh build(ShapeRecipe recipe) {
        double[] v = parameters().stream()
                .mapToDouble(parameter -> parameter.in(recipe))
                .toArray();
        return switch (this) {
            case BOX -> FxyzShapes.box(v[0], v[1], v[2]);
            case SPHERE -> FxyzShapes.sphere(v[0], (int) v[1]);
            case CYLINDER -> FxyzShapes.cylinder(v[0], v[1], v[2], (int) v[3]);
            case CONE -> FxyzShapes.cone(v[0], v[1], (int) v[2]);
            case TORUS -> FxyzShapes.torus(v[0], v[1], (int) v[2], (int) v[3]);
            case CAPSULE -> FxyzShapes.capsule(v[0], v[1], (int) v[2]);
            case PLANE -> FxyzShapes.plane(v[0], v[1], (int) v[2]);
            case SPRING -> FxyzShapes.spring(v[0], v[1], v[2], (int) v[3], (int) v[4]);
            case KNOT -> FxyzShapes.knot(v[0], v[1], (int) v[2], (int) v[3], (int) v[4]);
        };
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
