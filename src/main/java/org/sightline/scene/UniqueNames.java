package org.sightline.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out names that no other object has: a repeat of "Wheel" becomes "Wheel 2". */
public final class UniqueNames {
    private static final Pattern SUFFIX = Pattern.compile(" \\d{1,9}$");

    private static final Pattern COUNT = Pattern.compile(" #\\d{1,9}$");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public UniqueNames(Collection<SceneObject> existing) {
        existing.forEach(object -> taken.add(object.name()));
    }

    /** A name without the number at its end. */
    public static String stemOf(String name) {
        return SUFFIX.matcher(name).replaceFirst("");
    }

    /** A brick's name without the count that tells it from its like. */
    public static String withoutCount(String name) {
        return COUNT.matcher(name).replaceFirst("");
    }

    public String claim(String wanted) {
        String name = wanted.isEmpty() ? "Object" : wanted;
        return claim(name, stemOf(name) + " ");
    }

    /** Frees the name of an object that has gone. */
    public void release(String name) {
        taken.remove(name);
        // Only the last number is handed out again: a search for the lowest free one would pass all the others.
        lastSuffix.computeIfPresent(
                stemOf(name) + " ", (stem, last) -> name.equals(stem + (last + 1)) ? last - 1 : last);
    }

    /** A brick's last number is its size, so a repeat of "Brick 2 x 4" becomes "Brick 2 x 4 #2". */
    private String claim(Attributes object) {
        return object.source().has(SourceKeys.LDRAW) && !object.name().isEmpty()
                ? claim(object.name(), withoutCount(object.name()) + " #")
                : claim(object.name());
    }

    private String claim(String wanted, String stem) {
        String name = wanted;
        while (!taken.add(name)) {
            name = stem + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** Makes objects of some trees. Names that are free are claimed first, so that no repeat takes one of them. */
    public List<SceneObject> instantiate(List<ModelNode> nodes) {
        List<SceneObject> roots = nodes.stream().map(SceneObject::new).toList();
        List<SceneObject> repeats = new ArrayList<>();
        for (SceneObject root : roots) {
            root.forEachInTree(object -> {
                if (object.name().isEmpty() || !taken.add(object.name())) {
                    repeats.add(object);
                }
            });
        }
        repeats.forEach(object -> object.set(object.attributes().withName(claim(object.attributes()))));
        return roots;
    }
}
