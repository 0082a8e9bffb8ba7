package org.sightline.app.ui;

import java.util.Collection;
import java.util.StringJoiner;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;

/** Says how many triangles, lines and points some meshes have. */
public final class ElementCounts {
    private ElementCounts() {}

    /** Only the kinds that are there; with none, it counts triangles. */
    public static String of(Collection<Mesh> meshes) {
        StringJoiner text = new StringJoiner("  ·  ").setEmptyValue(of(ElementKind.TRIANGLES, 0));
        for (ElementKind kind : ElementKind.values()) {
            long count = meshes.stream().mapToLong(mesh -> mesh.count(kind)).sum();
            if (count > 0) {
                text.add(of(kind, count));
            }
        }
        return text.toString();
    }

    private static String of(ElementKind kind, long count) {
        return switch (kind) {
            case TRIANGLES -> Controls.count(count, "triangle", "triangles");
            case LINES -> Controls.count(count, "line", "lines");
            case POINTS -> Controls.count(count, "point", "points");
        };
    }
}
