package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.LoadedModel;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** A file that has been read, and is on its way into the scene. */
record ReadModel(Path file, LoadedModel loaded, @Nullable Convention chosen) {
    String name() {
        return String.valueOf(file.getFileName());
    }

    Format format() {
        return Format.of(file).orElseThrow();
    }

    /** How its author measures, where the user or the format tells. */
    @Nullable
    Convention convention() {
        return format() == Format.THREE_MF && loaded.unit() != null ? new Convention(loaded.unit(), true) : chosen;
    }

    /** Several roots get a group, so that the file's model moves as one; a nameless root takes the file's name. */
    List<ModelNode> asOneTree() {
        List<ModelNode> roots = loaded.roots();
        if (roots.size() == 1 && roots.get(0).attributes().name().equals("Group")) {
            return List.of(new ModelNode(
                    roots.get(0).attributes().withName(OpenScene.stemOf(name())),
                    roots.get(0).children()));
        }
        return roots.size() < 2 || depthOf(roots) >= ModelNode.MAX_DEPTH
                ? roots
                : List.of(new ModelNode(Attributes.group(OpenScene.stemOf(name()), Transform.IDENTITY), roots));
    }

    private static int depthOf(List<ModelNode> nodes) {
        int depth = 0;
        for (List<ModelNode> level = nodes; !level.isEmpty(); depth++) {
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
        return depth;
    }
}
