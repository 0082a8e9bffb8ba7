package org.sightline.io.fbx;

import java.util.List;

/** A node of an FBX's syntax tree. Values are strings, longs and doubles; an array's numbers are values too. */
record FbxRecord(String name, List<Object> values, List<FbxRecord> children) {
    /** Longer arrays and strings are geometry, animation and images, which are Assimp's to read. */
    static final int MOST_VALUES = 64;

    static final int LONGEST_TEXT = 4096;

    private static final FbxRecord ABSENT = new FbxRecord("", List.of(), List.of());

    /** The first child of a name, or an empty record. */
    FbxRecord child(String childName) {
        return children.stream()
                .filter(child -> child.name.equals(childName))
                .findFirst()
                .orElse(ABSENT);
    }

    String text(int index) {
        return index < values.size() && values.get(index) instanceof String text ? text : "";
    }

    /** An object's number; -1 where there is none. */
    long id(int index) {
        return index < values.size() && values.get(index) instanceof Long id ? id : -1;
    }

    double[] numbers() {
        return values.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }
}
