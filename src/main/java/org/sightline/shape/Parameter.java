package org.sightline.shape;

import java.util.HashMap;
import java.util.Map;
import org.sightline.scene.ShapeRecipe;

/** One number of a shape, and the range that keeps its mesh sound and small. {@code key} is its name in files. */
public record Parameter(String key, String label, double initial, double least, double most, boolean isWhole) {
    static Parameter length(String key, String label, double initial) {
        return new Parameter(key, label, initial, 0.001, 10_000, false);
    }

    static Parameter count(String key, String label, int initial, int least, int most) {
        return new Parameter(key, label, initial, least, most, true);
    }

    /** The model axis that a length runs along; X for a radius. */
    public int axis() {
        return switch (key) {
            case "height", "length" -> 1;
            case "depth" -> 2;
            default -> 0;
        };
    }

    /** The allowed value nearest to another. */
    public double limit(double value) {
        return Double.isNaN(value) ? initial : Math.max(least, Math.min(most, isWhole ? Math.rint(value) : value));
    }

    /** This parameter of a recipe, which a file may have left out or put out of range. */
    public double in(ShapeRecipe recipe) {
        return limit(recipe.parameters().getOrDefault(key, initial));
    }

    public ShapeRecipe set(ShapeRecipe recipe, double value) {
        Map<String, Double> values = new HashMap<>(recipe.parameters());
        values.put(key, limit(value));
        return new ShapeRecipe(recipe.kind(), values);
    }
}
