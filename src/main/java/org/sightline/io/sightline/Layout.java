package org.sightline.io.sightline;

import java.util.List;
import java.util.Set;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.image.ImageHeader;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.SourceKeys;

/** The names and numbers that the reader and the writer must agree on. */
final class Layout {
    static final String FORMAT = "sightline";
    static final int VERSION = 2;
    static final String SCENE_ENTRY = "scene.json";

    private Layout() {}

    /** The lowest version that holds all of some objects, so that an older Sightline opens whatever it would not strip. */
    static int versionFor(List<FlatNode> nodes) {
        return nodes.stream().map(FlatNode::attributes).anyMatch(Layout::needsVersion2) ? 2 : 1;
    }

    private static boolean needsVersion2(Attributes object) {
        Mesh mesh = object.mesh();
        // An older Sightline does no harm by forgetting the conventions.
        return !Set.of(SourceKeys.CONVENTIONS)
                        .containsAll(object.source().members().keySet())
                || (mesh != null
                        && (mesh.elementKind() != ElementKind.TRIANGLES
                                || !mesh.source().attributes().isEmpty()))
                || object.materials().stream()
                        .anyMatch(material -> !material.doubleSided()
                                || !material.finish().equals(Finish.PLAIN)
                                || !material.source().isEmpty());
    }

    /** Counts a mesh against the limits, on writing too, so that whatever is saved can be opened. */
    static void spend(Job job, int vertices, int triangles) throws FormatException {
        job.spend(Limit.TRIANGLES, triangles);
        job.spend(Limit.VERTICES, vertices);
    }

    static void checkSize(byte[] image) throws FormatException {
        ImageHeader header = ImageHeader.of(image);
        if (header != null) {
            header.checkLimit();
        }
    }
}
