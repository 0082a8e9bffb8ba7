package org.sightline.io.gltf.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.io.gltf.Keys;
import org.sightline.scene.Attributes;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The scenes of a glTF: the default one, of all that is shown, and then the others that its objects' files had. */
final class SceneWriter {
    /** Two files may each have a second scene. */
    private record Other(SourceData file, SourceData header) {}

    private final Set<Integer> shown = new LinkedHashSet<>();
    private final Map<Other, Set<Integer>> others = new LinkedHashMap<>();

    /** Parents come before their children. {@code top} is the node without a parent that the object's is, or is below. */
    void add(Attributes object, boolean isRoot, int top) {
        if (isRoot && !SourceKeys.isOffScene(object)) {
            shown.add(top);
        }
        SourceData file = object.source().child(SourceKeys.FILE);
        file.list(Keys.SCENES, SourceData.class)
                .forEach(header -> others.computeIfAbsent(new Other(file, header), unused -> new LinkedHashSet<>()));
        for (SourceData header : object.source().list(Keys.SCENES, SourceData.class)) {
            others.computeIfAbsent(new Other(file, header), unused -> new LinkedHashSet<>())
                    .add(top);
        }
    }

    /** Puts a new node in the place of some top nodes, in every scene that has any of them. */
    void replace(Set<Integer> tops, int node) {
        Stream.concat(Stream.of(shown), others.values().stream())
                .filter(scene -> scene.removeAll(tops))
                .forEach(scene -> scene.add(node));
    }

    List<SourceData> describe(SourceData ofDefault) {
        List<SourceData> scenes = new ArrayList<>(List.of(withNodes(ofDefault, shown)));
        others.forEach((other, nodes) -> scenes.add(withNodes(other.header.with("number", null), nodes)));
        return scenes;
    }

    private static SourceData withNodes(SourceData header, Set<Integer> nodes) {
        return header.with("nodes", nodes.isEmpty() ? null : List.copyOf(nodes));
    }
}
