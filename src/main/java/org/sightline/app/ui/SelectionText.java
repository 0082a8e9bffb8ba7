package org.sightline.app.ui;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** Words for what is selected. */
public final class SelectionText {
    private SelectionText() {}

    /** Such as "3 objects" or "1 vertex". */
    public static String of(Selection selection) {
        PartKind kind = selection.kind();
        if (kind == null) {
            return of(selection.objects());
        }
        long parts = selection.parts().values().stream()
                .mapToLong(BitSet::cardinality)
                .sum();
        return switch (kind) {
            case VERTEX -> Controls.count(parts, "vertex", "vertices");
            case EDGE -> Controls.count(parts, "edge", "edges");
            case FACE -> Controls.count(parts, "face", "faces");
        };
    }

    /** Such as "67 objects, 15 groups, 1 camera". An object has a mesh, here as on the command line. */
    public static String of(Collection<SceneObject> nodes) {
        Map<String, Long> counts =
                nodes.stream().collect(Collectors.groupingBy(SelectionText::kindOf, Collectors.counting()));
        return nodes.isEmpty()
                ? "0 objects"
                : Stream.of("object", "group", "camera", "light")
                        .filter(counts::containsKey)
                        .map(kind -> Controls.count(counts.getOrDefault(kind, 0L), kind, kind + "s"))
                        .collect(Collectors.joining(", "));
    }

    private static String kindOf(SceneObject object) {
        SourceData source = object.attributes().source();
        return !object.isGroup()
                ? "object"
                : source.has(SourceKeys.CAMERA) ? "camera" : source.has(SourceKeys.LIGHT) ? "light" : "group";
    }

    /** A name from a file may hold line breaks, which would push a row out of shape. */
    public static String oneLine(String name) {
        return name.replaceAll("\\R", " ");
    }
}
