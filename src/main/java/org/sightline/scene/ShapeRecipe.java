package org.sightline.scene;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The kind and parameters that a mesh was generated from, kept until its vertices are edited. */
public record ShapeRecipe(String kind, Map<String, Double> parameters) {
    public ShapeRecipe {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }
}
