package org.sightline.app.ui;

import java.util.BitSet;
import java.util.Collection;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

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

    /** Such as "67 objects, 15 groups". An object has triangles, here as on the command line. */
    public static String of(Collection<SceneObject> nodes) {
        long groups = nodes.stream().filter(SceneObject::isGroup).count();
        String objectText = Controls.count(nodes.size() - groups, "object", "objects");
        String groupText = Controls.count(groups, "group", "groups");
        return groups == 0 ? objectText : groups == nodes.size() ? groupText : objectText + ", " + groupText;
    }

    /** A name from a file may hold line breaks, which would push a row out of shape. */
    public static String oneLine(String name) {
        return name.replaceAll("\\R", " ");
    }
}
