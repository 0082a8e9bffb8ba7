package org.sightline.app.ui;

import java.util.BitSet;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Selection;

/** Words for what is selected. */
public final class SelectionText {
    private SelectionText() {}

    /** Such as "3 objects" or "1 vertex". */
    public static String of(Selection selection) {
        PartKind kind = selection.kind();
        if (kind == null) {
            return Controls.count(selection.objects().size(), "object", "objects");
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

    /** A name from a file may hold line breaks, which would push a row out of shape. */
    public static String oneLine(String name) {
        return name.replaceAll("\\R", " ");
    }
}
